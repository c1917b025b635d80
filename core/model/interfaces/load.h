#pragma once

#include "core/fields/flag_field.h"
#include "core/fields/item_container.h"
#include "core/model/interfaces/bending.h"
#include "core/model/interfaces/effect.h"
#include "core/model/interfaces/named_item.h"
#include "core/model/interfaces/run.h"
#include "core/model/interfaces/structure.h"
#include "core/model/interfaces/traffic.h"
#include "core/solvers/sn/spectrum.h"
#include "core/solvers/stochastic_vortex/simulated_year.h"

#include <functional>

namespace staylife {

/// The cycles of the bending at each station, over its root mean square there.
using StationCycles = std::array<std::vector<CycleClass>, stationCount>;

struct LoadCycles {
    /// Ranges of the load's effect. For a load that bends the member: ranges of its movement.
    Spectrum spectrum{};
    /// For a load that bends the member: the moments per unit of that movement, of each class or once for
    /// all.
    std::vector<Bending> bendingPerUnit{};
    std::size_t highestMode = 0; ///< The number of the last mode that it needs described.
    Markup periodInWords{};      ///< For a period that was measured: "the recorded 220 s".

    std::shared_ptr<const SimulatedYear>
        simulated{}; ///< Of a stochastic load, whose spectrum is its mean year.
    std::shared_ptr<const Traffic> traffic{};
    /// Of modes that act at once, and so add up differently at each station. `bendingPerUnit` then holds each
    /// mode at its root mean square.
    std::shared_ptr<const StationCycles> atStations{};

    [[nodiscard]] Spectrum momentRangesAt(const Place& place) const;
    /// The amplitudes at each station, under the regular classes.
    [[nodiscard]] MemberMoments largestMoments() const;
    /// The ranges of what a section at this place takes, which it gives per unit of the movement.
    [[nodiscard]] Spectrum ranges(const Place& place,
                                  const std::function<double(const Bending&)>& perUnit) const;
};

/// The shortest life of all the project's checks under some cycles.
struct Governing {
    double life = 0;
    std::vector<double> damageShares{}; ///< Of each class.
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
class Load : public NamedItem {
public:
    [[nodiscard]] virtual Effect effect() const = 0;
    [[nodiscard]] virtual Needs needs() const { return {}; }
    /// Names what does not suit this load in the rest of the project, once its needs are met.
    virtual void validateIn(const Structure& /*structure*/, Problems& /*problems*/) const {}
    [[nodiscard]] virtual LoadCycles cycles(const Structure& structure, const Trial& trial,
                                            CalcSheet& sheet) const = 0;
    [[nodiscard]] virtual Sketch sketch(const Structure& structure) const = 0;

    FlagField actsTogether{
        this,
        {.key = "acts_together",
         .label = "Acts together with other loads",
         .help =
             "The loads that are ticked get one more column, with their joint damage and the share of each.",
         .citation = {Reference::Eccs, "section 1.1.5"},
         .shownIf = [this] { return actsTogether() || (container() != nullptr && container()->size() > 1); },
         .isSavedOnlyIfChanged = true},
        false};
};

} // namespace staylife
