#include "core/model/loads/vortex/vortex_case.h"

#include "core/base/text.h"
#include "core/solvers/wind/replay.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {

std::span<const ModeResponse> MethodOutcome::reached() const {
    return {modes.begin(), std::ranges::find(modes, false, &ModeResponse::isReached)};
}

double MethodOutcome::damageShare(std::size_t index) const {
    return governing && index < governing->damageShares.size() ? governing->damageShares[index] : 0;
}

const ModeResponse& MethodOutcome::leading() const {
    return *std::ranges::max_element(modes, {}, [this](const ModeResponse& mode) {
        return std::pair(damageShare(mode.oscillator.number - 1), mode.amplitude * mode.cyclesPerYear());
    });
}

double MethodOutcome::largestAmplitude() const {
    return regular().empty() ? 0 : std::ranges::max(regular(), {}, &ModeResponse::amplitude).amplitude;
}

std::string_view methodName(VortexMethod method) {
    switch (method) {
    case VortexMethod::Approach1:
        return "Annex E, approach 1";
    case VortexMethod::Approach2:
        return "Annex E, approach 2";
    case VortexMethod::HarmonicLift:
        return "Harmonic lift";
    case VortexMethod::EnergyBalance:
        break;
    }
    return "Energy balance";
}

std::string methodInSentence(VortexMethod method) {
    if (isOfAnnexE(method)) {
        return fmt::format("approach {} of Annex E", method == VortexMethod::Approach1 ? 1 : 2);
    }
    return "the " + asciiLower(methodName(method));
}

VortexMethod usualMethod(MemberKind kind) {
    return kind == MemberKind::Chimney ? VortexMethod::Approach2 : VortexMethod::EnergyBalance;
}

bool methodApplies(VortexMethod method, MemberKind kind) {
    return method == VortexMethod::Approach1 ||
           (method == VortexMethod::Approach2) == (kind == MemberKind::Chimney);
}

LoadCycles cyclesOf(std::span<const ModeResponse> modes, const CrossWind& wind) {
    LoadCycles cycles{.spectrum = {.period = units::years.size, .classesAreModes = true}};
    if (const Replay* replay = wind.replay()) {
        cycles.spectrum.period = replay->coveredTime();
        cycles.periodInWords = "the recorded " + formatDuration(replay->coveredTime());
    }
    const double years = units::years.fromCore(cycles.spectrum.period);
    for (const ModeResponse& mode : modes) {
        if (mode.isReached) {
            cycles.spectrum.classes.push_back({2 * mode.amplitude, years * mode.cyclesPerYear()});
            cycles.spectrum.occurrences.push_back(mode.occurrence);
            cycles.highestMode = mode.oscillator.number;
            cycles.bendingPerUnit.emplace_back(bendingOf(*mode.oscillator.mode)).moments =
                mode.damping.momentsPerAmplitude;
        }
    }
    return cycles;
}

} // namespace staylife
