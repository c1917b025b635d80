#include "core/solvers/vortex/vortex_response.h"

#include "core/base/units.h"
#include "core/solvers/vortex/annex_e.h"
#include "core/solvers/vortex/cable_amplitudes.h"
#include "core/solvers/wind/replay.h"

namespace staylife {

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

double usualBandwidth(VortexMethod method) {
    return method == VortexMethod::Approach2 ? 0.15 : 0.3;
}

double ModeResponse::largestAmplitude() const {
    const auto regular = std::ranges::find(classes, Occurrence::Regular, &AmplitudeClass::occurrence);
    return regular == classes.end() ? amplitude : std::max(amplitude, regular->amplitude);
}

VortexProblem::VortexProblem(const Oscillator& undamped, const ModeSeries& modes, const CrossWind& wind,
                             double bandwidth, const Exposure& exposure, const SiteTurbulence* site)
    : m_leastCyclesPerYear(exposure.leastCycles / units::years.fromCore(exposure.requiredLife)),
      m_isReplay(wind.replay() != nullptr), m_lifeYears(units::years.fromCore(exposure.requiredLife)),
      m_judgedYears(m_isReplay ? units::years.fromCore(wind.replay()->coveredTime()) : m_lifeYears) {
    const std::size_t reached = reachedCount(undamped, modes, wind);
    std::vector<double> speeds;
    for (std::size_t index = 0; index < std::min(std::max(reached, leastModeCount), modes.limit()); ++index) {
        ModeResponse& response =
            m_undamped.emplace_back(ModeResponse{.oscillator = undamped, .isReached = index < reached});
        response.oscillator.mode = &modes[index];
        response.oscillator.number = index + 1;
        if (response.isReached) {
            speeds.push_back(response.oscillator.criticalSpeed());
            response.turbulence = site != nullptr ? std::optional(site->at(speeds.back())) : std::nullopt;
        }
    }
    // The next mode takes its part of the last band, although it is not assessed.
    if (reached < modes.limit()) {
        speeds.push_back(undamped.diameter * modes[reached].frequency() / undamped.flow.strouhal);
    }
    const std::vector<LockIn> bands = lockInBands(speeds, bandwidth, wind);
    for (std::size_t index = 0; index < std::min(reached, m_undamped.size()); ++index) {
        ModeResponse& response = m_undamped[index];
        response.band = bands[index];
        response.occurrence =
            occurrenceOf(m_judgedYears * response.band.timePerYear, m_lifeYears * response.cyclesInBand());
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

void VortexProblem::spreadOverTurbulence(const WeibullLaw& law, ModeResponse& response) const {
    Oscillator oscillator = response.oscillator;
    response.classes.reserve(turbulenceClassCount);
    for (const TurbulenceClass& one : turbulenceClasses()) {
        oscillator.flow.turbulenceIntensity = one.intensityIn(law);
        const Occurrence own = occurrenceOf(one.share * m_judgedYears * response.band.timePerYear,
                                            one.share * m_lifeYears * response.cyclesInBand());
        // From the median on, a class is reached or exceeded at least half as often as the mode itself.
        response.classes.push_back(
            {energyBalanceRatio(oscillator) * oscillator.diameter, one.share,
             oscillator.flow.turbulenceIntensity >= response.oscillator.flow.turbulenceIntensity
                 ? response.occurrence
                 : own});
    }
    response.turbulence = law;
}

std::vector<ModeResponse> VortexProblem::respond(const ResponseRequest& request) const {
    std::vector<ModeResponse> responses(m_undamped.begin(),
                                        request.listsUnreached
                                            ? m_undamped.end()
                                            : std::ranges::find(m_undamped, false, &ModeResponse::isReached));
    for (ModeResponse& response : responses) {
        Oscillator& oscillator = response.oscillator;
        const ModeDamping damping = request.damping(oscillator.number - 1);
        response.damping = *damping.damped;
        oscillator.logDecrement = damping.logDecrement;
        oscillator.flow.turbulenceIntensity *= request.turbulenceFactor;
        if (response.turbulence && request.method == VortexMethod::EnergyBalance) {
            const WeibullLaw law{request.turbulenceFactor * response.turbulence->scale,
                                 response.turbulence->shape};
            oscillator.flow.turbulenceIntensity = medianOf(law);
            spreadOverTurbulence(law, response);
        }
        if (response.isReached) {
            response.amplitude = amplitudeRatio(request.method, oscillator) * oscillator.diameter;
        }
        // A replay tells which modes the wind did not reach.
        if (isOfAnnexE(request.method) && response.isReached &&
            (!m_isReplay || response.band.timePerYear > 0)) {
            response.leastCyclesPerYear = m_leastCyclesPerYear;
            response.occurrence = Occurrence::Regular;
        }
    }
    return responses;
}

} // namespace staylife
