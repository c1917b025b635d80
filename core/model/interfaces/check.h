#pragma once

#include "core/fields/item_container.h"
#include "core/model/interfaces/demand.h"
#include "core/model/interfaces/named_item.h"
#include "core/model/interfaces/published_life.h"
#include "core/model/interfaces/section.h"
#include "core/solvers/sn/spectrum.h"

#include <functional>
#include <stop_token>

namespace staylife {

struct Damage {
    double total = 0;
    std::vector<double> shares{}; ///< Of each class; all zero if there is no damage.
};

/// Infinite for a detail that fails at once, even under no cycles.
[[nodiscard]] double damageOf(const Spectrum& spectrum, double cyclesToFailure);

/// Both give the damage over the spectrum's period: 1 uses up the life, 0 means an unlimited life, and
/// infinity a failure at once.
struct DamageRule {
    /// With its steps, tables and charts.
    std::function<double(const Demand& demand, CalcSheet& sheet)> recorded{};
    /// The numbers alone, for searches and studies.
    std::function<Damage(const Spectrum& stresses)> plain{};
    /// What follows the life in the sheet, such as its probability. May be empty.
    std::function<void(const Demand& demand, CalcSheet& sheet)> afterLife{};
};

/// Turns the stress ranges at a detail into damage.
///
/// A check sees the section's properties and a Demand, but neither the load nor the member. Stresses are
/// ranges in MPa without partial factors, which the check applies itself; times are in seconds. resistance()
/// is called once for each assessment, and only when neither validation has found an error. The rule that it
/// returns is called for each load, and its plain part hundreds of times in a search, so that must be quick.
/// Neither may change the check or return NaN. The recorded parts throw Stopped when the demand asks for it.
class Check : public NamedItem {
public:
    /// Each names what makes no sense together with this check.
    virtual void validateOn(const SectionProperties& section, Problems& problems) const = 0;
    virtual void validateUnder(const Effect& /*effect*/, const SectionProperties& /*section*/,
                               Problems& /*problems*/) const {}

    /// Of a section that has one; otherwise it is at the plate's edge.
    [[nodiscard]] virtual bool isAtWeld() const { return false; }
    [[nodiscard]] virtual ShearUse shearUse() const { return ShearUse::None; }
    [[nodiscard]] virtual bool usesLoadModel() const { return false; }
    /// γ_Mf, of a check against an S-N curve.
    [[nodiscard]] virtual std::optional<double> strengthFactor() const { return std::nullopt; }

    /// Null unless it allows for the mean stress.
    [[nodiscard]] virtual const MeanStressRule* meanStressRule() const { return nullptr; }

    /// Records the part of the calculation that holds for every load. The rule refers to this check.
    [[nodiscard]] virtual DamageRule resistance(const SectionProperties& section, CalcSheet& sheet) const = 0;
    [[nodiscard]] virtual Sketch sketch(const SectionProperties& section) const = 0;

    List<PublishedLife> published{
        this, {.key = "published", .label = "Published lives"}, {&PublishedLife::itemType}, 200};
};

/// A factor under 1 is allowed, but is more often a slip.
void warnIfBelowOne(const NumberField& factor, CalcSheet& sheet);

/// Elastic methods end at 1.5·f_y, or 1.5·f_y/√3 in shear (EN 1993-1-9:2005, clause 8).
void warnBeyondElasticRange(double range, const SectionProperties& section, bool shear, const Check& check,
                            CalcSheet& sheet);

} // namespace staylife
