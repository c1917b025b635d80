#include "core/model/loads/vortex/vortex_case.h"

#include "core/base/text.h"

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
    double largest = 0;
    for (const ModeResponse& mode : regular()) {
        largest = std::max(largest, mode.largestAmplitude());
    }
    return largest;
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

std::vector<const MethodOutcome*> VortexCase::deciding() const {
    std::vector outcomes{&chosen};
    for (const MethodOutcome& other : compared) {
        if (other.method != chosen.method && std::ranges::count(setting->deciding, other.method) > 0) {
            outcomes.push_back(&other);
        }
    }
    return outcomes;
}

} // namespace staylife
