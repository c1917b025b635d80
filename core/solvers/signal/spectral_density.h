#pragma once

#include <memory>
#include <span>
#include <vector>

namespace staylife {

/// Welch's estimate of the one-sided spectral density, as the samples stream by: the mean over segments that
/// overlap by half, each without its own mean and under a Hann window.
class SpectralDensity {
public:
    static constexpr std::size_t longestSegment = 8192;

    SpectralDensity();
    SpectralDensity(const SpectralDensity&) = delete;
    SpectralDensity(SpectralDensity&&) = delete;
    SpectralDensity& operator=(const SpectralDensity&) = delete;
    SpectralDensity& operator=(SpectralDensity&&) = delete;
    ~SpectralDensity();

    void add(std::span<const double> samples);
    /// At even steps from zero to half the sample rate, for a rate of 1: it integrates to the variance. A
    /// short signal gets shorter segments, and one of under 64 samples no estimate.
    [[nodiscard]] std::vector<double> finish();

private:
    class Transform;

    void takeSegments(std::size_t length);

    std::vector<double> m_waiting;
    std::unique_ptr<Transform> m_transform;
};

} // namespace staylife
