#include "core/solvers/signal/real_fft.h"

#include <fftw3.h>

#include <mutex>
#include <numbers>

namespace staylife {

namespace {

/// FFTW's planner is not thread-safe.
std::mutex plannerMutex;

void destroyPlan(fftw_plan plan) {
    const std::scoped_lock lock(plannerMutex);
    fftw_destroy_plan(plan);
}

} // namespace

RealFft::RealFft(std::size_t length, Towards direction)
    : m_samples(length), m_lines(length / 2 + 1), m_plan(nullptr, &destroyPlan) {
    auto* lines = reinterpret_cast<fftw_complex*>(m_lines.data());
    const auto size = static_cast<int>(length);
    const std::scoped_lock lock(plannerMutex);
    m_plan.reset(direction == Towards::Lines
                     ? fftw_plan_dft_r2c_1d(size, m_samples.data(), lines, FFTW_ESTIMATE)
                     : fftw_plan_dft_c2r_1d(size, lines, m_samples.data(), FFTW_ESTIMATE));
}

void RealFft::run() {
    fftw_execute(m_plan.get());
}

std::vector<double> hannWindow(std::size_t length) {
    std::vector<double> window(length);
    for (std::size_t index = 0; index < length; ++index) {
        window[index] = std::pow(
            std::sin(std::numbers::pi * static_cast<double>(index) / static_cast<double>(length)), 2);
    }
    return window;
}

} // namespace staylife
