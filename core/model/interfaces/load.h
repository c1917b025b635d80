#pragma once

#include "core/fields/flag_field.h"
#include "core/fields/item_container.h"
#include "core/model/interfaces/load_cycles.h"
#include "core/model/interfaces/named_item.h"
#include "core/model/interfaces/run.h"
#include "core/model/interfaces/structure.h"

#include <functional>

namespace staylife {

/// The shortest life of all the project's checks under some cycles.
struct Governing {
    double life = 0;
    std::vector<double> damageShares{}; ///< Of each class, or of each mode if that has several.
    Place place{};
    std::string check{}; ///< Its name, in plain text; or that of a place without a detail.
    bool hasDetail = true;
};

/// Lets a load try other cycles than its own, as it must to size a damper.
struct Trial {
    std::function<Governing(const LoadCycles&)> governing{}; ///< Empty if the project has no check.
    /// The same, with the places of the member that have no detail.
    std::function<Governing(const LoadCycles&)> governingAnywhere{};
    double requiredLife = 0;
    Run run{};
};

/// Gives cycles of one effect over a known time.
///
/// A load knows the member and the wind, but no detail: the chain takes its cycles to each section. All
/// quantities are in N, mm, s and tonnes, and every cycle is given by its range, never by its amplitude.
/// cycles() and sketch() are called only when the load's inputs are valid, its needs are met and validateIn()
/// has found no error. They must not change the load, since several threads may assess one project at once.
class Load : public NamedItem {
public:
    /// What its ranges are of. It is asked during validation too, so it must cope with invalid inputs.
    [[nodiscard]] virtual Effect effect() const = 0;
    /// The parts of the Structure that it reads. Validation refuses a project that lacks one.
    [[nodiscard]] virtual Needs needs() const { return {}; }
    /// Names what does not suit this load in the rest of the project, once its needs are met.
    virtual void validateIn(const Structure& /*structure*/, Problems& /*problems*/) const {}
    /// Gives a load that is added in the window the best inputs that the project allows.
    virtual void startIn(const Structure& /*structure*/) {}

    /// The member's own decrement, if this load finds it from an observation. Throws InputFault.
    [[nodiscard]] virtual std::optional<OwnDamping> observedDamping(const Structure& /*structure*/) const {
        return std::nullopt;
    }

    /// Returns the cycles, with a positive period in seconds, and writes its steps, values and warnings to
    /// the sheet. A load that bends the member returns ranges of its movement, with the bending per unit of
    /// it; any other returns ranges of its effect. A long calculation throws Stopped when the trial's run
    /// asks for it, and a fault of the input that only the calculation shows throws InputFault.
    [[nodiscard]] virtual LoadCycles cycles(const Structure& structure, const Trial& trial,
                                            CalcSheet& sheet) const = 0;
    /// Stands above its form and in the report. It may be empty.
    [[nodiscard]] virtual Sketch sketch(const Structure& structure) const = 0;

    [[nodiscard]] bool isJoint() const { return actsTogether() && !forComparison(); }

    FlagField forComparison{this,
                            {.key = "for_comparison",
                             .label = "For comparison only",
                             .help = "Its lives are shown, but decide no verdict and no damper's size.",
                             .isSavedOnlyIfChanged = true,
                             .rareIf = [this] { return container() == nullptr || container()->size() < 2; }},
                            false};
    FlagField actsTogether{
        this,
        {.key = "acts_together",
         .label = "Acts together with other loads",
         .help = "Ticked loads get an extra column with their combined damage and each one's share.",
         .citation = {Reference::Eccs, "section 1.1.5"},
         .shownIf = [this] { return actsTogether() || (container() != nullptr && container()->size() > 1); },
         .overriddenIf = [this] { return forComparison(); },
         .isSavedOnlyIfChanged = true},
        false};
};

} // namespace staylife
