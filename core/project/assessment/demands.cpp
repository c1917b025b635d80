#include "core/project/assessment/demands.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace staylife {
namespace {

Term stressRangeOf(const PreparedCheck& prepared, const Effect& effect, const Term& range, CalcSheet& sheet) {
    const std::optional<Term> nominal = prepared.section.stressRange(effect, range, sheet);
    if (!nominal) {
        throw std::logic_error("the section cannot carry a " + std::string(effect.name));
    }
    return prepared.detail->stressFactor.term() * *nominal;
}

double stressRangeOf(const PreparedCheck& prepared, const Effect& effect, double range) {
    CalcSheet unused;
    return stressRangeOf(prepared, effect, range, unused).value();
}

/// What the section takes of one unit of a movement: a moment, or a deflection.
double takenOf(const PreparedCheck& prepared, const Bending& bending) {
    return prepared.section.deflection
               ? bending.asDeflectionIn(prepared.section.deflection->reference, prepared.end)
               : bending.moments.at(prepared.location());
}

bool takesWheels(const PreparedCheck& prepared, const Effect& effect) {
    return prepared.section.wheelArea && effect.hasWheels;
}

bool takesShearForce(const PreparedCheck& prepared, const Effect& effect) {
    return prepared.check->shearUse() == ShearUse::Alone && effect.hasShear;
}

Spectrum rangesTaken(const PreparedCheck& prepared, const Effect& effect, const LoadCycles& cycles) {
    return takesWheels(prepared, effect) ? cycles.traffic->wheels.spectrum
                                         : cycles.ranges(prepared.location(), [&](const Bending& bending) {
                                               return takenOf(prepared, bending);
                                           });
}

void recordMomentAtEnd(const PreparedCheck& prepared, const LoadCycles& cycles, double largest,
                       CalcSheet& sheet) {
    const Place place = prepared.location();
    const bool hasAxialForce = std::ranges::any_of(cycles.bendingPerUnit, [](const Bending& one) {
        return one.moments.axialForce() > 1e-6 * one.moments.atBearing(End::First);
    });
    const char* ofOneMode = hasAxialForce && place.kern > 0 ? "2 · (M + N · W / A)" : "2 · M";
    sheet.summarise({prepared.section.momentPath
                         ? "Largest moment range at the base"
                         : fmt::format("Largest moment range at the {} end{}", endName(place.end),
                                       place.inCable ? ", in the cable" : ""),
                     effects::moment.rangeSymbol,
                     effects::moment.unit,
                     {Reference::Definition}},
                    cycles.atStations ? "counted in Σ M_{j}(t)" : ofOneMode, largest);
    if (hasAxialForce && place.kern == 0) {
        sheet.warn(
            "sag_stress_left_out",
            "The sag makes the tension vary too. This section has no area, so that stress is left out.",
            prepared.detail->section->path());
    }
    const bool isPinned = std::ranges::all_of(
        cycles.bendingPerUnit, [&](const Bending& one) { return one.moments.atBearing(place.end) == 0; });
    if (isPinned && cycles.spectrum.largestRange() > 0) {
        sheet.warnOnVerdict(
            "pinned_end",
            fmt::format("the {} end is taken as a pin, which carries no moment", endName(place.end)),
            "This end is a pin, which carries no moment, so the detail feels little or no bending. A real "
            "anchorage under tension is seldom a pin: friction clamps it at the small amplitudes of a "
            "vibration. "
            "Check it as clamped too.",
            prepared.detail->end.path());
    }
}

void recordLargestRange(const PreparedCheck& prepared, const Effect& effect, const LoadCycles& cycles,
                        CalcSheet& sheet) {
    const double largest = rangesTaken(prepared, effect, cycles).largestRegularRange();
    std::string_view symbol = takesWheels(prepared, effect) ? "Q_{max}" : effect.rangeSymbol;
    if (prepared.section.deflection && effect.isModal) {
        symbol = "Δw";
        sheet.summarise({"Largest range of the deflection, in the section's mode",
                         symbol,
                         units::mm,
                         {Reference::Definition}},
                        cycles.atStations ? "counted in the sum of the modes" : "2 · A", largest);
    } else if (!cycles.bendingPerUnit.empty()) {
        recordMomentAtEnd(prepared, cycles, largest, sheet);
    }
    const Term stress = stressRangeOf(prepared, effect, Term(symbol, largest), sheet);
    sheet.compute({"Largest stress range at the detail", "Δσ_{max}", units::MPa, {Reference::Definition}},
                  stress);
}

void recordHistory(std::vector<Series> histories, double perUnit, const char* quantity, CalcSheet& sheet) {
    for (Series& series : histories) {
        for (Point& point : series.points) {
            point.y *= perUnit;
        }
    }
    sheet.charts.push_back({fmt::format("{} history of a crossing", quantity),
                            {.label = "Place of the leading axle", .unit = units::m, .showsZero = false},
                            {quantity, units::MPa},
                            std::move(histories)});
}

ModelRange modelOf(const PreparedCheck& prepared, const Effect& effect, const Traffic& traffic,
                   CalcSheet& sheet) {
    const bool isLocal = takesWheels(prepared, effect);
    ModelRange model = isLocal ? traffic.wheels.model : traffic.model;
    if (prepared.check->usesLoadModel()) {
        const Term stress =
            stressRangeOf(prepared, effect, Term(isLocal ? "Q_{p}" : "E_{p}", model.range), sheet);
        model.range = sheet
                          .compute({isLocal ? "Stress range under the load model's wheel"
                                            : "Stress range from the range E_{p} of the load model",
                                    "Δσ_{p}",
                                    units::MPa,
                                    {Reference::Eccs, "section 1.2"}},
                                   stress)
                          .value();
    }
    if (!isLocal) {
        recordHistory(traffic.histories, stressRangeOf(prepared, effect, 1.0), "Stress", sheet);
    }
    return model;
}

/// The shear stresses. The local one changes sign as a wheel passes. Under the wheels, every cycle gains the
/// local range of the heaviest [ours].
Action shearOf(const PreparedCheck& prepared, const Traffic& traffic, CalcSheet& sheet) {
    Action shear = traffic.shear.value_or(Action());
    const Term factor = prepared.detail->stressFactor.term();
    const Term area("A_{v}", prepared.section.shearArea.value_or(1));
    const std::optional<double> wheelArea = prepared.section.wheelArea;
    const auto stressOf = [&](const Term& force, const Term& wheel) {
        return wheelArea ? factor * (force / area +
                                     2 * Term("k_{τ}", prepared.section.localShearShare, inputDigits) *
                                         wheel / Term("A_{w}", *wheelArea))
                         : factor * force / area;
    };
    const Citation source = wheelArea ? Citation{Reference::En1993Cranes} : Citation{Reference::Definition};
    const Term heaviest("Q_{max}", traffic.wheels.spectrum.largestRange());
    sheet.compute({"Largest shear stress range at the detail", "Δτ_{max}", units::MPa, source},
                  stressOf(Term("ΔV", shear.spectrum.largestRange()), heaviest));
    if (prepared.check->usesLoadModel()) {
        shear.model.range =
            sheet
                .compute(
                    {"Shear stress range of the load model", "Δτ_{p}", units::MPa, source},
                    stressOf(Term("ΔV_{p}", shear.model.range), Term("Q_{p}", traffic.wheels.model.range)))
                .value();
    }
    const double perForce = stressOf(1, 0).value();
    const double local = stressOf(0, heaviest).value();
    for (CycleClass& one : shear.spectrum.classes) {
        one.range = one.range * perForce + local;
    }
    if (wheelArea) {
        shear.model.code = traffic.shearUnderWheels;
        sheet.basis.emplace_back(
            "Our assumption: under the wheels, every cycle of the shear force gains the local "
            "shear range of the heaviest wheel.");
    }
    for (const std::optional<Warning>& warning :
         {traffic.ofShearBeforeSupport,
          prepared.check->usesLoadModel() ? traffic.ofShearLength : std::nullopt}) {
        if (warning) {
            sheet.warnings.push_back(*warning);
        }
    }
    recordHistory(traffic.shearHistories, perForce, wheelArea ? "Global shear stress" : "Shear stress",
                  sheet);
    return shear;
}

StressProcesses processesAt(const PreparedCheck& prepared, const Effect& effect, const LoadCycles& cycles) {
    StressProcesses processes{cycles.simulated};
    for (std::size_t mode = 0; cycles.simulated && mode < cycles.simulated->modes.size(); ++mode) {
        processes.stressPerDeflection.push_back(stressRangeOf(
            prepared, effect, takenOf(prepared, cycles.bendingPerUnit.at(mode * RangeClasses::count))));
    }
    return processes;
}

} // namespace

Place PreparedCheck::location() const {
    return {end, detail->section->liesInCable(),
            section.area ? section.sectionModulus.value_or(0) / *section.area : 0};
}

Spectrum PreparedCheck::stressesUnder(const Effect& effect, const LoadCycles& cycles,
                                      double loadFactor) const {
    if (takesShearForce(*this, effect)) {
        CalcSheet unused;
        return shearOf(*this, *cycles.traffic, unused).spectrum.scaled(loadFactor);
    }
    if (std::optional<Spectrum> ranges = momentsUnder(effect, cycles)) {
        for (CycleClass& one : ranges->classes) {
            one.range = stressUnderMoment(loadFactor * one.range);
        }
        return std::move(*ranges);
    }
    return rangesTaken(*this, effect, cycles).scaled(loadFactor * stressRangeOf(*this, effect, 1.0));
}

std::optional<Spectrum> PreparedCheck::momentsUnder(const Effect& effect, const LoadCycles& cycles) const {
    return section.momentPath && effect.kind == Effect::Kind::Moment
               ? std::optional(rangesTaken(*this, effect, cycles))
               : std::nullopt;
}

double PreparedCheck::stressUnderMoment(double range) const {
    return section.momentPath ? detail->stressFactor() * section.momentPath->stressRange(range) : 0;
}

Demand PreparedCheck::demandOf(const Effect& effect, const LoadCycles& cycles, CalcSheet& sheet) const {
    if (takesShearForce(*this, effect)) {
        Action shear = shearOf(*this, *cycles.traffic, sheet);
        return {.stresses = std::move(shear.spectrum), .model = shear.model};
    }
    recordLargestRange(*this, effect, cycles, sheet);
    Demand demand{.stresses = stressesUnder(effect, cycles), .processes = processesAt(*this, effect, cycles)};

    if (cycles.traffic) {
        demand.model = modelOf(*this, effect, *cycles.traffic, sheet);
        if (check->shearUse() == ShearUse::Combined && effect.hasShear) {
            demand.shear = shearOf(*this, *cycles.traffic, sheet);
        }
    }
    return demand;
}

} // namespace staylife
