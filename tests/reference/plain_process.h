#pragma once

#include "core/solvers/sn/spectrum.h"
#include "core/solvers/statistics/random_draws.h"
#include "core/solvers/stochastic_vortex/process_model.h"

#include <memory>
#include <span>

namespace staylife::test {

/// The Münster-Hiltrup example's hanger, with a force factor of 4.
[[nodiscard]] ProcessModel hangerModel();

/// One process at a time, in scalar double precision, with its whole history in memory.
class PlainProcess {
public:
    /// The spectrum's lines and the FFT's plan are made once.
    PlainProcess(const ProcessModel& model, double meanSpeed);
    PlainProcess(const PlainProcess&) = delete;
    PlainProcess(PlainProcess&&) = delete;
    PlainProcess& operator=(const PlainProcess&) = delete;
    PlainProcess& operator=(PlainProcess&&) = delete;
    ~PlainProcess();

    /// The speeds, from the same phases as the program's.
    std::span<const double> wind(const RandomDraws& draws, std::uint64_t number);
    /// The amplitude at each turning point, with its sign.
    [[nodiscard]] std::vector<double> extremes(std::span<const double> speeds, double initialAmplitude) const;
    /// The deflection at each turning point, by Newmark's average acceleration with so many steps to each of
    /// the wind's.
    [[nodiscard]] std::vector<double> extremesByNewmark(std::span<const double> speeds,
                                                        double initialAmplitude, int substeps) const;
    [[nodiscard]] Spectrum counted(std::span<const double> extremes) const;

private:
    struct Buffers;

    ProcessModel m_model;
    double m_meanSpeed;
    std::unique_ptr<Buffers> m_buffers;
};

} // namespace staylife::test
