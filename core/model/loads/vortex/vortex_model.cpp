#include "core/model/loads/vortex/vortex_model.h"

#include "core/base/number_format.h"
#include "core/model/loads/vortex/vortex_case.h"
#include "core/solvers/wind/replay.h"

namespace staylife {
namespace {

ResponseRequest requestFor(VortexMethod method, const Damping& damping) {
    return {method, [&damping](std::size_t index) {
                return ModeDamping{&damping.mode(index), damping.decrement(index)};
            }};
}

} // namespace

const VortexProblem& VortexModel::problemFor(VortexMethod method) const {
    const double bandwidth = m_setting.bandwidthOf(method);
    return m_problems
        .try_emplace(bandwidth, m_setting.undamped, *m_setting.modes, m_setting.wind, bandwidth,
                     m_setting.exposure, m_setting.site ? &*m_setting.site : nullptr)
        .first->second;
}

std::vector<ModeResponse> VortexModel::respond(VortexMethod method, const Damping& damping) const {
    return problemFor(method).respond(requestFor(method, damping));
}

LoadCycles VortexModel::cycles(const Damping& damping, double turbulenceFactor) const {
    const auto by = [&](VortexMethod method) {
        ResponseRequest request = requestFor(method, damping);
        request.turbulenceFactor = turbulenceFactor;
        request.listsUnreached = false;
        LoadCycles cycles = cyclesOf(problemFor(method).respond(request));
        cycles.method = methodInSentence(method);
        return cycles;
    };
    LoadCycles cycles = by(m_setting.deciding.front());
    if (m_setting.deciding.size() > 1) {
        cycles.rival = std::make_shared<const LoadCycles>(by(m_setting.deciding.back()));
    }
    return cycles;
}

LoadCycles VortexModel::cyclesOf(std::span<const ModeResponse> modes) const {
    const bool isSpread = !modes.empty() && !modes.front().classes.empty();
    LoadCycles cycles{.spectrum = {.period = units::years.size, .classesAreModes = !isSpread},
                      .classesPerBending = isSpread ? turbulenceClassCount : 1};
    if (const Replay* replay = m_setting.wind.replay()) {
        cycles.spectrum.period = replay->coveredTime();
        cycles.periodInWords = "the recorded " + formatDuration(replay->coveredTime());
    }
    const double years = units::years.fromCore(cycles.spectrum.period);
    cycles.bendingPerUnit.reserve(modes.size());
    for (const ModeResponse& mode : modes) {
        if (!mode.isReached) {
            break;
        }
        const std::array whole{AmplitudeClass{mode.amplitude, 1, mode.occurrence}};
        for (const AmplitudeClass& one :
             isSpread ? std::span(mode.classes) : std::span<const AmplitudeClass>(whole)) {
            cycles.spectrum.classes.push_back({2 * one.amplitude, one.share * years * mode.cyclesPerYear()});
            cycles.spectrum.occurrences.push_back(one.occurrence);
        }
        cycles.highestMode = mode.oscillator.number;
        cycles.bendingPerUnit.push_back(
            bendingOf(*mode.oscillator.mode, mode.damping, mode.oscillator.logDecrement));
    }
    return cycles;
}

} // namespace staylife
