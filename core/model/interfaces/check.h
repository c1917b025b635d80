#pragma once

#include "core/fields/item_container.h"
#include "core/model/interfaces/named_item.h"
#include "core/model/interfaces/published_life.h"
#include "core/model/interfaces/section.h"
#include "core/model/interfaces/traffic.h"
#include "core/solvers/sn/spectrum.h"
#include "core/solvers/stochastic_vortex/simulated_year.h"

#include <functional>
#include <stop_token>

namespace staylife {

/// What one load asks of one detail.
struct Demand {
    Spectrum stresses{};
    double requiredLife = 0;
    std::stop_token stop{};            ///< For a check that takes long.
    StressProcesses processes{};       ///< Of a stochastic load.
    std::optional<ModelRange> model{}; ///< Of a moving load, as is the next.
    std::optional<Action> shear{};     ///< The stresses for a combined check.

    /// As the printed steps call them; both times are in hours.
    [[nodiscard]] Term largestRangeTerm() const { return {"Δσ_{max}", stresses.largestRegularRange()}; }
    /// The largest range that a cracked section must bear, with a step of its own if it is a rare one.
    [[nodiscard]] Term peakRangeTerm(CalcSheet& sheet) const;
    [[nodiscard]] Term cyclesTerm() const { return {"n", stresses.totalCycles()}; }
    [[nodiscard]] Term periodTerm() const {
        // A typed period is shown whole, but not one of 20 s.
        const double hours = units::hours.fromCore(stresses.period);
        return {"T", hours, roundedTo(hours, 9) == roundedTo(hours, inputDigits) ? inputDigits : stepDigits};
    }
    [[nodiscard]] Term requiredLifeTerm() const {
        return {"L_{req}", units::hours.fromCore(requiredLife), inputDigits};
    }
};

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

/// What a check takes of a load that has a shear force too.
enum class ShearUse : std::uint8_t { None, Alone, Combined };

/// Sees only a stress spectrum and the section.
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

    /// Records the part of the calculation that holds for every load. The rule refers to this check.
    [[nodiscard]] virtual DamageRule resistance(const SectionProperties& section, CalcSheet& sheet) const = 0;
    [[nodiscard]] virtual Sketch sketch(const SectionProperties& section) const = 0;

    List<PublishedLife> published{
        this, {.key = "published", .label = "Published lives"}, {&PublishedLife::itemType()}, 200};
};

/// A factor under 1 is allowed, but is more often a slip.
void warnIfBelowOne(const NumberField& factor, CalcSheet& sheet);

/// Elastic methods end at 1.5·f_y, or 1.5·f_y/√3 in shear (EN 1993-1-9:2005, clause 8).
void warnBeyondElasticRange(double range, const SectionProperties& section, bool shear, const Check& check,
                            CalcSheet& sheet);

} // namespace staylife
