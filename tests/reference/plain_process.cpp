#include "tests/reference/plain_process.h"

#include "core/solvers/rainflow/four_point.h"
#include "core/solvers/stochastic_vortex/gusts.h"

#include <fftw3.h>

#include <complex>

namespace staylife::test {
namespace {

using Phasor = std::complex<double>;

/// y, over its value in a steady wind of this ratio, decays and turns.
Phasor advanced(const ProcessModel& model, Phasor lift, double ratio, double angle) {
    const double decay = model.liftDecay();
    const Phasor steady = (model.exponent == 3 ? ratio * ratio : std::pow(ratio, model.exponent - 1)) /
                          (1 + decay * decay) * Phasor(decay, 1);
    return steady + (lift - steady) * std::polar(std::exp(-decay * ratio * angle), ratio * angle);
}

/// As a deflection at rest. `velocity` is over ω.
double forceOf(const ProcessModel& model, Phasor lift, double ratio, double amplitude, double velocity) {
    const bool isLocked = std::abs(ratio - 1) < model.lockInBand + model.lockInPerAmplitude * amplitude;
    return model.staticDeflection *
           (isLocked ? std::sqrt(std::norm(lift)) * velocity / amplitude : lift.real());
}

Phasor firstLift(const ProcessModel& model, double speed) {
    return std::pow(std::abs(speed) / model.criticalSpeed, model.exponent - 1) /
           Phasor(model.liftDecay(), -1);
}

} // namespace

ProcessModel hangerModel() {
    return {.frequency = 6.8,
            .logDecrement = 5e-4,
            .criticalSpeed = 4155,
            .staticDeflection = 4 * 6.71e-4,
            .turbulence = 0.2,
            .spectrum = {30000},
            .lockInBand = 0.1,
            .lockInPerAmplitude = 0.5 / 110,
            .duration = 5243,
            .steps = 1U << 19U};
}

struct PlainProcess::Buffers {
    std::vector<double> roots;
    std::vector<Phasor> circle;
    std::vector<Phasor> lines;
    std::vector<double> speeds;
    fftw_plan plan = nullptr;
};

PlainProcess::PlainProcess(const ProcessModel& model, double meanSpeed)
    : m_model(model), m_meanSpeed(meanSpeed), m_buffers(new Buffers{std::vector<double>(model.steps / 2),
                                                                    {},
                                                                    std::vector<Phasor>(model.steps / 2 + 1),
                                                                    std::vector<double>(model.steps)}) {
    for (std::size_t line = 1; line < model.steps / 2; ++line) {
        m_buffers->roots[line] =
            std::sqrt(model.spectrum.shape(static_cast<double>(line) / model.duration, meanSpeed));
    }
    for (std::size_t phase = 0; phase < phaseCount; ++phase) {
        m_buffers->circle.push_back(
            std::polar(1.0, 2 * std::numbers::pi * static_cast<double>(phase) / phaseCount));
    }
    m_buffers->plan = fftw_plan_dft_c2r_1d(static_cast<int>(model.steps),
                                           reinterpret_cast<fftw_complex*>(m_buffers->lines.data()),
                                           m_buffers->speeds.data(), FFTW_ESTIMATE);
}

PlainProcess::~PlainProcess() {
    fftw_destroy_plan(m_buffers->plan);
}

std::span<const double> PlainProcess::wind(const RandomDraws& draws, std::uint64_t number) {
    Buffers& buffers = *m_buffers;
    const std::vector<std::uint16_t> phases = gustPhases(draws, number, buffers.roots.size());
    for (std::size_t line = 0; line < phases.size(); ++line) {
        buffers.lines[line] = buffers.roots[line] * buffers.circle[phases[line]];
    }
    buffers.lines.back() = 0;
    fftw_execute(buffers.plan);
    double squares = 0;
    for (const double gust : buffers.speeds) {
        squares += gust * gust;
    }
    const double scale = m_model.turbulence / std::sqrt(squares / static_cast<double>(m_model.steps));
    for (double& speed : buffers.speeds) {
        speed = m_meanSpeed * (1 + scale * speed);
    }
    return buffers.speeds;
}

std::vector<double> PlainProcess::extremes(std::span<const double> speeds, double initialAmplitude) const {
    const double angle = m_model.stepAngle();
    const double damped = std::sqrt(1 - m_model.dampingRatio() * m_model.dampingRatio());
    const Phasor freeMotion = std::polar(std::exp(-m_model.dampingRatio() * angle), -damped * angle);
    Phasor lift = firstLift(m_model, speeds.front());
    Phasor state = std::max(1e-9, initialAmplitude);
    std::vector<double> points{state.real()};
    for (const double speed : speeds) {
        const double ratio = std::abs(speed) / m_model.criticalSpeed;
        const double amplitude = std::sqrt(std::norm(state));
        lift = advanced(m_model, lift, ratio, angle);
        state = (state + Phasor(0, angle / damped * forceOf(m_model, lift, ratio, amplitude, state.imag()))) *
                freeMotion;
        if ((state.imag() > 0) == (points.back() > 0)) {
            points.push_back(state.imag() > 0 ? -amplitude : amplitude);
        }
    }
    return points;
}

std::vector<double> PlainProcess::extremesByNewmark(std::span<const double> speeds, double initialAmplitude,
                                                    int substeps) const {
    // In the mode's phase, w″ + 2ζ·w′ + w = force.
    const double step = m_model.stepAngle() / substeps;
    const double damping = 2 * m_model.dampingRatio();
    Phasor lift = firstLift(m_model, speeds.front());
    double deflection = initialAmplitude;
    double velocity = 0;
    double acceleration = -deflection;
    std::vector<double> points{deflection};
    for (const double speed : speeds) {
        const double ratio = std::abs(speed) / m_model.criticalSpeed;
        for (int substep = 0; substep < substeps; ++substep) {
            lift = advanced(m_model, lift, ratio, step);
            const double force = forceOf(m_model, lift, ratio, std::hypot(deflection, velocity),
                                         velocity + step * acceleration);
            deflection += step * velocity + step * step / 4 * acceleration;
            velocity += step / 2 * acceleration;
            acceleration =
                (force - damping * velocity - deflection) / (1 + damping * step / 2 + step * step / 4);
            deflection += step * step / 4 * acceleration;
            velocity += step / 2 * acceleration;
            if ((velocity > 0) == (points.back() > 0)) {
                points.push_back(deflection);
            }
        }
    }
    return points;
}

Spectrum PlainProcess::counted(std::span<const double> extremes) const {
    FourPointStack stack;
    std::vector<double> closed;
    stack.add(extremes, closed);
    Spectrum spectrum{.period = m_model.duration};
    for (std::size_t index = 0; index < closed.size(); index += 2) {
        spectrum.classes.push_back({std::abs(closed[index] - closed[index + 1]), 1});
    }
    for (const Cycle& cycle : residueCycles(stack.residue(), m_model.residue)) {
        spectrum.classes.push_back({cycle.range, cycle.count});
    }
    return spectrum;
}

} // namespace staylife::test
