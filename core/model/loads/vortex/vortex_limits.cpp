
#include "core/model/loads/vortex/vortex_sheet.h"
#include "core/solvers/vortex/cable_amplitudes.h"

#include <fmt/format.h>

#include <algorithm>

namespace staylife {
namespace {

Markup basisOf(VortexMethod method) {
    switch (method) {
    case VortexMethod::Approach1:
        return "Approach 1 of EN 1991-1-4 is not an upper bound: lightly damped members have vibrated far "
               "more. Its force coefficient and its count of cycles are confirmed by one public source only.";
    case VortexMethod::Approach2:
        return "Approach 2 of EN 1991-1-4 is taken without turbulence, and every cycle has its peak "
               "amplitude. Its constants and its count of cycles are confirmed by one public source only.";
    case VortexMethod::HarmonicLift:
        return "The harmonic lift acts on the whole length, in phase with the mode. C_{L} is assumed.";
    case VortexMethod::EnergyBalance:
        break;
    }
    return "The energy balance takes Diana and Falco's wind power, which is confirmed by one public source "
           "only, and one decrement for all modes that were not measured. A real cable damps its high modes "
           "more.";
}

void warnOutsideEnergyBalance(const MethodOutcome& outcome, double diameter, const VortexPaths& paths,
                              CalcSheet& sheet) {
    const auto any = [&](auto test) { return std::ranges::any_of(outcome.regular(), test); };
    if (any([=](const ModeResponse& mode) {
            return mode.largestAmplitude() >= WindPower::largestTestedRatio * diameter;
        })) {
        sheet.warn("amplitude_at_curve_end", paths.damping,
                   "The wind's power input exceeds the dissipation at 0.85 diameters, where the power curve "
                   "ends. That amplitude is used, but the real one may be larger. Add damping.");
    }
    if (any([=](const ModeResponse& mode) {
            return mode.amplitude < WindPower::smallestTestedRatio * diameter;
        })) {
        sheet.remark({Reference::DianaFalco},
                     "Some amplitudes are under 0.01 diameters, where the wind power curve is extrapolated.");
    }
    if (any([](const ModeResponse& mode) { return mode.oscillator.reynolds() > 3e5; })) {
        sheet.warn("reynolds_too_high", paths.method,
                   "Some modes lock in above Re = 3×10^{5}, beyond the subcritical flow of the wind power "
                   "curve. Compare the other methods.");
    }
}

void warnOfOtherVerdicts(const VortexCase& shedding, const VortexPaths& paths, CalcSheet& sheet) {
    if (!shedding.chosen.governing) {
        return;
    }
    const double life = shedding.chosen.governing->life;
    const bool passes = life >= shedding.requiredLife;
    std::vector<Markup> clauses;
    for (const MethodOutcome& other : shedding.compared) {
        if (other.governing && methodApplies(other.method, shedding.member->kind) &&
            (other.governing->life >= shedding.requiredLife) != passes) {
            clauses.push_back(fmt::format("by {} the life is {}", methodInSentence(other.method),
                                          formatLifeAgainst(other.governing->life, shedding.requiredLife)));
        }
    }
    if (!clauses.empty()) {
        const Markup others = fmt::to_string(fmt::join(clauses, ", and "));
        sheet.warnOnVerdict("methods_disagree", paths.method, others,
                            "The methods disagree. By {} the life is {}, which {}, but {}. {}",
                            methodInSentence(shedding.chosen.method),
                            formatLifeAgainst(life, shedding.requiredLife), passes ? "passes" : "fails",
                            others,
                            passes ? "Justify the choice of method, or add damping until all of them pass."
                                   : "The verdict is that of the chosen method.");
    }
}

void warnOfLargerMethod(const VortexCase& shedding, const VortexPaths& paths, CalcSheet& sheet) {
    const VortexMethod usual = usualMethod(shedding.member->kind);
    const MethodOutcome& other = *std::ranges::find(shedding.compared, usual, &MethodOutcome::method);
    const ModeResponse& leading = shedding.chosen.leading();
    const double theirs = other.modes.at(leading.oscillator.number - 1).amplitude;
    if (leading.isRegular() && theirs > 1.5 * leading.amplitude) {
        sheet.warn("method_no_upper_bound", paths.method,
                   "This method is not an upper bound: in mode {} it gives {}, and the usual "
                   "method for this member ({}) gives {}.",
                   leading.oscillator.number, formatQuantity(leading.amplitude, units::mm, 3),
                   methodName(usual), formatQuantity(theirs, units::mm, 3));
    }
}

void recordLimitsOf(const MethodOutcome& outcome, const MemberProperties& member, const VortexPaths& paths,
                    CalcSheet& sheet) {
    sheet.basis.push_back(basisOf(outcome.method));
    if (std::ranges::any_of(outcome.reached(), [](const ModeResponse& mode) {
            return mode.leastCyclesPerYear > mode.cyclesInBand();
        })) {
        sheet.basis.emplace_back(
            "Each mode that the wind reaches has at least the minimum number of cycles in the required life, "
            "and lives are computed at that rate. The default of 10^{4} is recalled from EN 1991-1-4, "
            "E.1.5.2.6, and confirmed by no public source.");
    }
    if (!methodApplies(outcome.method, member.kind)) {
        sheet.warnOnVerdict(
            "method_not_for_member", paths.method, "the method is not meant for this member",
            member.kind == MemberKind::Chimney
                ? "This method is meant for cables, not for a chimney."
                : "Approach 2 is meant for the first mode of a cantilever, not for this member.");
    }
    if (outcome.method == VortexMethod::EnergyBalance) {
        warnOutsideEnergyBalance(outcome, member.diameter, paths, sheet);
    } else if (outcome.largestAmplitude() > member.diameter) {
        sheet.warn("amplitude_beyond_model", paths.damping,
                   "The amplitude exceeds one diameter, our limit for this method. Check the damping.");
    }
}

void warnOfFrequencyShift(const ModeResponse& mode, const VortexPaths& paths, CalcSheet& sheet) {
    const Markup shift =
        fmt::format("The damper shifts the frequency of mode {} by {} %, beyond our limit of 5 %.",
                    mode.oscillator.number, formatNumber(100 * mode.damping.frequencyShift, 2));
    if (mode.damping.momentsPerAmplitude.atStation(firstDamperStation) > 0) {
        sheet.warn(
            "damper_shifts_frequency", paths.load,
            shift +
                " Critical speeds and cycles still take the undamped frequency, so they are off by as much.");
    } else {
        sheet.warnOnVerdict("damper_shifts_frequency", paths.load,
                            "the damper bends the member where it sits",
                            shift + " It then acts as a support or a mass, and bends the member where it "
                                    "sits. Add it to the member to have that place checked.");
    }
}

} // namespace

void recordVortexLimits(const VortexCase& shedding, const VortexPaths& paths, CalcSheet& sheet) {
    const MethodOutcome& outcome = shedding.chosen;
    const MemberProperties& member = *shedding.member;
    MemberMoments largest;
    for (const MethodOutcome* one : shedding.deciding()) {
        recordLimitsOf(*one, member, paths, sheet);
        for (const ModeResponse& mode : one->regular()) {
            largest = largest.envelope(mode.damping.momentsPerAmplitude.scaled(mode.largestAmplitude()));
        }
    }
    sheet.basis.emplace_back(
        "One mode vibrates at a time, at its full amplitude for as long as the wind across the member is in "
        "its band. Where two bands overlap, each mode takes the half nearer to it.");
    if (!shedding.isDesign()) {
        warnOfOtherVerdicts(shedding, paths, sheet);
        warnOfLargerMethod(shedding, paths, sheet);
    }
    if (const double critical = outcome.modes.front().oscillator.criticalSpeed();
        outcome.reached().empty() && critical < 1.1 * shedding.wind->reach()) {
        sheet.warnOnVerdict(
            "first_mode_just_beyond_wind", paths.load,
            "the first mode lies just above the highest wind speed",
            "No mode is assessed, but the first critical speed is only {} above the highest wind "
            "speed considered. A slightly lower frequency would allow lock-in. Check the "
            "frequency and the support stiffness.",
            formatQuantity(critical / shedding.wind->reach() - 1, units::percent, 2));
    }
    // A uniform cantilever's second frequency is 6.27 times its first.
    if (member.kind == MemberKind::Chimney &&
        6.27 * outcome.modes.front().oscillator.criticalSpeed() < shedding.wind->reach()) {
        sheet.warnOnVerdict("second_mode_reached", paths.load, "the wind may reach the second mode",
                            "The wind may also reach the chimney's second mode, at about 6.3 times this "
                            "critical speed. It is not assessed.");
    }
    auto regular = outcome.regular();
    for (const ModeResponse& mode : regular) {

        if (!mode.damping.found) {
            sheet.warn("damped_mode_not_found", paths.load,
                       "The damped mode {} was not found, so the damper gets no credit in it.",
                       mode.oscillator.number);
        }
    }
    const auto shifted = std::ranges::max_element(
        regular, {}, [](const ModeResponse& mode) { return std::abs(mode.damping.frequencyShift); });
    if (shifted != regular.end() && std::abs(shifted->damping.frequencyShift) > 0.05) {
        warnOfFrequencyShift(*shifted, paths, sheet);
    }
    reviewEndMoments(member, largest, paths.load, sheet);
}

void recordRainWindScreen(const VortexCase& shedding, const VortexPaths& paths, CalcSheet& sheet) {
    constexpr double highestFrequency = 3;
    constexpr double leastNumber = 10;
    const ModeResponse* weakest = &shedding.chosen.modes.front();
    for (const ModeResponse& mode : shedding.chosen.modes) {
        if (mode.oscillator.mode->frequency() <= highestFrequency &&
            mode.oscillator.scruton() < weakest->oscillator.scruton()) {
            weakest = &mode;
        }
    }
    const Citation screen{Reference::Practice, "rain-wind screen"};
    const Term number =
        sheet.compute({fmt::format("Scruton number m·ζ/(ρ·b²) of mode {}, the lowest up to 3 Hz",
                                   weakest->oscillator.number),
                       "Sc′", units::none, screen},
                      Term("Sc", weakest->oscillator.scruton()) / (4 * Term::pi()));
    sheet.publish("rain_wind_number", number.value());
    if (number.value() >= leastNumber) {
        sheet.remark(screen, "Sc′ ≥ 10: rain-wind vibration is unlikely.");
    } else {
        sheet.warnOnVerdict(
            "rain_wind_possible", paths.damping, "the damping is too low to rule out rain-wind vibration",
            "The Scruton number Sc′ = m·ζ/(ρ·b²) is {}, under 10, so rain-wind vibration cannot "
            "be ruled out. The lives do not include it. Add the stability checks to the project.",
            formatNumber(number.value(), 3));
    }
}

} // namespace staylife
