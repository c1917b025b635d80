#include "core/solvers/vortex/vortex_response.h"

#include "core/base/units.h"
#include "core/solvers/vortex/annex_e.h"
#include "core/solvers/vortex/cable_amplitudes.h"
#include "core/solvers/wind/replay.h"

namespace staylife {
namespace {

double amplitudeRatio(VortexMethod method, const Oscillator& oscillator) {
    switch (method) {
    case VortexMethod::Approach1:
        return approach1(oscillator).amplitudeRatio;
    case VortexMethod::Approach2:
        return approach2(oscillator).amplitudeRatio;
    case VortexMethod::HarmonicLift:
        return harmonicLiftRatio(oscillator);
    case VortexMethod::EnergyBalance:
        break;
    }
    return energyBalanceRatio(oscillator);
}

} // namespace

double usualBandwidth(VortexMethod method) {
    return method == VortexMethod::Approach2 ? 0.15 : 0.3;
}

VortexProblem::VortexProblem(const Oscillator& undamped, const ModeSeries& modes, std::size_t leastCount,
                             const CrossWind& wind, double bandwidth, const Exposure& exposure)
    : m_leastCyclesPerYear(exposure.leastCycles / units::years.fromCore(exposure.requiredLife)),
      m_isReplay(wind.replay() != nullptr) {
    const std::size_t reached = reachedCount(undamped, modes, wind);
    std::vector<double> speeds;
    for (std::size_t index = 0; index < std::min(std::max(reached, leastCount), modes.limit()); ++index) {
        ModeResponse& response =
            m_undamped.emplace_back(ModeResponse{.oscillator = undamped, .isReached = index < reached});
        response.oscillator.mode = &modes[index];
        response.oscillator.number = index + 1;
        if (response.isReached) {
            speeds.push_back(response.oscillator.criticalSpeed());
        }
    }
    // The next mode takes its part of the last band, although it is not assessed.
    if (reached < modes.limit()) {
        speeds.push_back(undamped.diameter * modes[reached].frequency() / undamped.flow.strouhal);
    }
    const std::vector<LockIn> bands = lockInBands(speeds, bandwidth, wind);
    const double lifeYears = units::years.fromCore(exposure.requiredLife);
    const double judgedYears = m_isReplay ? units::years.fromCore(wind.replay()->coveredTime()) : lifeYears;
    for (std::size_t index = 0; index < std::min(reached, m_undamped.size()); ++index) {
        ModeResponse& response = m_undamped[index];
        response.band = bands[index];
        response.occurrence =
            occurrenceOf(judgedYears * response.band.timePerYear, lifeYears * response.cyclesInBand());
    }
    // Where every mode is rare, the most frequent one stands for the load.
    if (ModeResponse& usual = *std::ranges::max_element(
            m_undamped, {}, [](const ModeResponse& one) { return one.band.timePerYear; });
        usual.band.timePerYear > 0) {
        usual.occurrence = Occurrence::Regular;
    }
}

std::size_t VortexProblem::reachedCount(const Oscillator& undamped, const ModeSeries& modes,
                                        const CrossWind& wind) {
    return modes.countBelow(undamped.flow.strouhal * wind.reach() / undamped.diameter);
}

std::vector<ModeResponse> VortexProblem::respond(VortexMethod method,
                                                 std::span<const DampedMode> damping) const {
    std::vector<ModeResponse> responses = m_undamped;
    for (std::size_t index = 0; index < responses.size(); ++index) {
        ModeResponse& response = responses[index];
        response.damping = damping[index];
        response.oscillator.logDecrement += 2 * pi * damping[index].addedDampingRatio;
        if (response.isReached) {
            response.amplitude = amplitudeRatio(method, response.oscillator) * response.oscillator.diameter;
        }
        // A replay tells which modes the wind did not reach.
        if (isOfAnnexE(method) && response.isReached && (!m_isReplay || response.band.timePerYear > 0)) {
            response.leastCyclesPerYear = m_leastCyclesPerYear;
            response.occurrence = Occurrence::Regular;
        }
    }
    return responses;
}

} // namespace staylife
