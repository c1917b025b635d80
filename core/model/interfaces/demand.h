#pragma once

#include "core/base/number_format.h"
#include "core/model/interfaces/mean_stress_rule.h"
#include "core/model/interfaces/stress_path.h"

#include <stop_token>

namespace staylife {

/// What one load asks of one detail.
struct Demand {
    Spectrum stresses{};
    double requiredLife = 0;
    std::stop_token stop{};          ///< For a check that takes long.
    std::optional<Spectrum> shear{}; ///< The stresses for a combined check.
    bool hasOwnScatter = false; ///< Then its life is a fractile already, and needs no test of its margin.
    Attachments extras{};       ///< What only its kind of load gives, such as the ranges of a load model.
    /// If the stresses are effective ranges, which allow for the mean stress: the largest real one.
    std::optional<double> uncorrectedRange{};

    /// As the printed steps call them; both times are in hours.
    [[nodiscard]] Term largestRangeTerm() const {
        return {uncorrectedRange ? "Δσ_{eff}" : "Δσ_{max}", stresses.largestRegularRange()};
    }
    /// The largest range that a cracked section must bear, with a step of its own if it is a rare one.
    [[nodiscard]] Term peakRangeTerm(CalcSheet& sheet) const;
    [[nodiscard]] Term cyclesTerm() const { return {"n", stresses.totalCycles()}; }
    [[nodiscard]] Term periodTerm() const {
        // A typed period is shown whole, but not one of 20 s.
        const double hours = units::hours.fromCore(stresses.period);
        return {"t_{ref}", hours,
                roundedTo(hours, 9) == roundedTo(hours, inputDigits) ? inputDigits : stepDigits};
    }
    [[nodiscard]] Term requiredLifeTerm() const {
        return {"t_{req}", units::hours.fromCore(requiredLife), inputDigits};
    }
};

/// What a check takes of a load that has a shear force too.
enum class ShearUse : std::uint8_t { None, Alone, Combined };

/// One check's place in the structure, as a load meets it.
struct DetailSite {
    SectionProperties section{};
    End end = End::First;
    bool inCable = false;
    Term stressFactor = 1;
    ShearUse shearUse = ShearUse::None;
    bool usesLoadModel = false;
    std::string sectionPath{}; ///< The inputs to which warnings lead.
    std::string endPath{};
    const MeanStressRule* meanStressRule = nullptr; ///< It belongs to the check.
    std::optional<std::size_t> station{};           ///< Of a guide or a damper, in place of an end.

    [[nodiscard]] Place place() const {
        return {end, inCable, section.area ? section.sectionModulus.value_or(0) / *section.area : 0, station};
    }
    /// With the detail's stress factor.
    [[nodiscard]] Term stressRange(const Effect& effect, const Term& range, CalcSheet& sheet) const {
        return stressFactor * section.path->stressRange(section, effect, range, sheet);
    }
    [[nodiscard]] Spectrum stressRanges(const Effect& effect, Spectrum ranges) const {
        return section.path->stressRanges(section, effect, std::move(ranges)).scaled(stressFactor.value());
    }
};

} // namespace staylife
