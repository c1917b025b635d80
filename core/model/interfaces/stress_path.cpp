#include "core/model/interfaces/stress_path.h"

#include "core/model/interfaces/load_cycles.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {

bool StressPath::carries(const SectionProperties& section, const Effect& effect) const {
    if (effect.kind == Effect::Kind::Stress) {
        return m_nominal == NominalStress::Taken;
    }
    return (effect.kind == Effect::Kind::Moment ? section.sectionModulus : section.area).has_value();
}

std::string StressPath::refusal(const SectionProperties& section, const Effect& effect,
                                const std::string& load) const {
    if (carries(section, effect)) {
        return {};
    }
    return effect.kind == Effect::Kind::Stress
               ? fmt::format("needs a moment or a force, but the load {} gives a stress; remove it, or "
                             "choose a load that moves the member",
                             load)
               : fmt::format("cannot turn the {} of the load {} into stress; choose a section with {}",
                             effect.name, load,
                             effect.kind == Effect::Kind::Force ? "an area" : "a section modulus");
}

Term StressPath::recordLargest(double range, const DetailSite& site, const Effect& effect,
                               const LoadCycles& cycles, CalcSheet& sheet) const {
    const std::vector<Bending>& bending = cycles.bendingPerUnit;
    if (bending.empty()) {
        return {effect.rangeSymbol, range};
    }
    const Place place = site.place();
    const bool hasAxialForce = std::ranges::any_of(bending, [](const Bending& one) {
        return one.moments.axialForce() > 1e-6 * one.moments.atBearing(End::First);
    });
    if (hasAxialForce && place.kern == 0) {
        sheet.warn(
            "sag_stress_left_out", site.sectionPath,
            "The sag also varies the tension, but that stress is left out. Use a section with an area.");
    }
    if (std::ranges::all_of(bending,
                            [&](const Bending& one) { return one.moments.atBearing(place.end) == 0; }) &&
        cycles.spectrum.largestRange() > 0) {
        sheet.warnOnVerdict(
            "pinned_end", site.endPath,
            fmt::format("the {} end is taken as a pin, which carries no moment", endName(place.end)),
            "The end is modelled as a pin, so the detail gets little or no bending. Friction usually clamps "
            "a real anchorage at the small amplitudes of a vibration. Check it as clamped too.");
    }
    const char* ofOneMode = hasAxialForce && place.kern > 0 ? "2 · (M + N · W / A)" : "2 · M";
    return sheet.summarise({fmt::format("Largest moment range at the {} end{}", endName(place.end),
                                        place.inCable ? ", in the cable" : ""),
                            effect.rangeSymbol, effect.unit, asDefined},
                           cycles.atStations ? "counted in Σ M_{j}(t)" : ofOneMode, range);
}

Term StressPath::stressRange(const SectionProperties& section, const Effect& effect, const Term& range,
                             CalcSheet& /*sheet*/) const {
    if (effect.kind == Effect::Kind::Moment) {
        return range / Term("W", section.sectionModulus.value_or(0));
    }
    const Term nominal =
        effect.kind == Effect::Kind::Force ? range / Term("A", section.area.value_or(0)) : range;
    return m_concentration ? Term("K_{t}", *m_concentration) * nominal : nominal;
}

Spectrum StressPath::stressRanges(const SectionProperties& section, const Effect& effect,
                                  Spectrum ranges) const {
    CalcSheet unused;
    const double perUnit = stressRange(section, effect, 1.0, unused).value();
    for (CycleClass& one : ranges.classes) {
        one.range *= perUnit;
    }
    return ranges;
}

} // namespace staylife
