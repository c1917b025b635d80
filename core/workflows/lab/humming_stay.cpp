#include "core/workflows/lab/humming_stay.h"

#include "core/project/assessment/assessment.h"
#include "core/project/tree/editing.h"
#include "core/solvers/modes/damped_modes.h"
#include "core/solvers/vortex/cable_amplitudes.h"
#include "core/workflows/lab/scene.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

constexpr double crackStressFactor = 1.15;

std::unique_ptr<Project> hummingProject(const HumSetting& setting, const CrackedRod& rod) {
    const std::string damper =
        setting.damperCoefficient > 0
            ? fmt::format(R"(, "damper": {{"type": "viscous", "position_m": {}, "coefficient_kNs_m": {}}})",
                          units::m.fromCore(HummingStay::damperPlace),
                          units::kNsPerM.fromCore(setting.damperCoefficient))
            : "";
    return projectWith(fmt::format(R"("title": "Lab: twenty-three days",
        "note": "The stay of the lab. The cable's diameter and the rod are the Hovenring's; all else is our assumption. The first load is the vibration that a steady wind of {} m/s drives with this damping, by the energy balance. The second is a year of wind, which reaches higher modes too.",
        "member": {{"type": "cable", "length_m": 53, "diameter_mm": 50, "mass_kg_m": 13.8, "tension_kN": 500,
            "bending_stiffness_kNm2": 30, "inclination_deg": 50,
            "anchorage": {{"rod": {{"thread": "M72x4", "free_length_mm": 250}},
                "socket": {{"length_mm": 300, "diameter_mm": 130}}, "rotational_stiffness_kNm_rad": 3000}}}},
        "wind": {{"mean_speed_m_s": 22}},
        "loads": [{{"name": "Steady wind", "type": "vibration", "mode": 1, "amplitude_mm": 1}},
                  {{"name": "A year of wind", "type": "vortex", "log_decrement": {}{}}}],
        "details": [{{"name": "Anchor rod",
            "section": {{"type": "threaded_rod", "thread": "M72x4", "proof_stress_MPa": 655, "tensile_strength_MPa": 790}},
            "checks": [{{"name": "Eurocode", "type": "sn", "curve": {{"type": "en1993_1_9", "category_MPa": 50}}, "consequence": "low"}},
                {{"name": "Crack growth", "type": "crack_growth", "geometry": "thread_bending", "initial_depth_mm": {},
                  "final_depth_mm": {}, "gamma_stress": {}}}]}}])",
                                   units::mPerS.fromCore(setting.windSpeed), setting.logDecrement, damper,
                                   rod.initialDepth, rod.depthLimit, crackStressFactor));
}

double addedDecrement(const MemberProperties& member, std::size_t mode, double coefficient) {
    const std::array dashpot{
        DamperLaw{[=](std::complex<double> omega) { return std::complex(0.0, coefficient) * omega; }}};
    return 2 * pi *
           DamperSites(*member.modes, {HummingStay::damperPlace}).damped(mode - 1, dashpot).addedDampingRatio;
}

} // namespace

HummingStay::HummingStay(const HumSetting& setting)
    : rod{{Surface::Thread, 0}, 72, 0.288, 35, {5.21e-13, 3, 63}} {
    const std::shared_ptr<Project> whole = hummingProject(setting, rod);
    CalcSheet unused;
    const MemberProperties member = whole->member->properties(unused);
    const ModeSeries& modes = *member.modes;
    const double shedding = usualStrouhal * setting.windSpeed / member.diameter;
    mode = modes.nearestTo(shedding) + 1;
    frequency = modes[mode - 1].frequency();
    const double decrement =
        setting.logDecrement +
        (setting.damperCoefficient > 0 ? addedDecrement(member, mode, setting.damperCoefficient) : 0);
    amplitude = roundedTo(member.diameter * energyBalanceRatio({.mode = &modes[mode - 1],
                                                                .diameter = member.diameter,
                                                                .logDecrement = decrement}),
                          4);
    setFieldText(*whole, "loads[0].mode", std::to_string(mode));
    setFieldText(*whole, "loads[0].amplitude_mm", formatExact(amplitude));
    project = whole;

    const std::shared_ptr<Project> steady = whole->copy();
    removeItem(*steady, "loads[1]");
    const Assessment assessment = assess(steady);
    stressRange = assessment.cell(0, 0).largestRange;
    minerLife = assessment.cell(0, 0).life;
    crackLife = assessment.cell(1, 0).life;
    growth = growCrack(rod.path(rod.initialDepth, rod.depthLimit),
                       SpectrumGrowthRate({{{crackStressFactor * stressRange, 1}}, 1}, rod.law))
                 .history;
}

double HummingStay::depthAt(double time) const {
    const double cycles = time * frequency;
    const auto after = std::ranges::upper_bound(growth, cycles, {}, &CrackState::cycles);
    if (after == growth.end()) {
        return growth.back().depth;
    }
    return std::lerp(after[-1].depth, after->depth,
                     (cycles - after[-1].cycles) / (after->cycles - after[-1].cycles));
}

} // namespace staylife
