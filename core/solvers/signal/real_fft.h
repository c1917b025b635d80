#pragma once

#include <complex>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

struct fftw_plan_s;

namespace staylife {

/// The Fourier transform between real samples and their lines from zero to half the sample rate. Neither
/// direction divides by the length, and the one towards the samples overwrites the lines.
class RealFft {
public:
    enum class Towards : std::uint8_t { Lines, Samples };

    RealFft(std::size_t length, Towards direction);

    [[nodiscard]] std::span<double> samples() { return m_samples; }
    [[nodiscard]] std::span<std::complex<double>> lines() { return m_lines; }
    void run();

private:
    std::vector<double> m_samples;
    std::vector<std::complex<double>> m_lines;
    std::unique_ptr<fftw_plan_s, void (*)(fftw_plan_s*)> m_plan;
};

/// Copies that overlap by half add up to 1.
[[nodiscard]] std::vector<double> hannWindow(std::size_t length);

} // namespace staylife
