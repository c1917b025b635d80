#include "core/solvers/signal/spectral_density.h"

#include "core/solvers/signal/real_fft.h"

#include <bit>
#include <complex>
#include <numeric>

namespace staylife {
class SpectralDensity::Transform {
public:
    explicit Transform(std::size_t length)
        : m_window(hannWindow(length)), m_fft(length, RealFft::Towards::Lines), m_sums(length / 2 + 1) {}

    void add(std::span<const double> segment) {
        const double mean = std::reduce(segment.begin(), segment.end()) / static_cast<double>(segment.size());
        for (std::size_t index = 0; index < segment.size(); ++index) {
            m_fft.samples()[index] = (segment[index] - mean) * m_window[index];
        }
        m_fft.run();
        for (std::size_t index = 0; index < m_sums.size(); ++index) {
            const std::complex<double> line = m_fft.lines()[index];
            m_sums[index] += line.real() * line.real() + line.imag() * line.imag();
        }
        ++m_segments;
    }

    [[nodiscard]] std::vector<double> density() const {
        const double power = std::inner_product(m_window.begin(), m_window.end(), m_window.begin(), 0.0);
        std::vector<double> values = m_sums;
        for (double& value : values) {
            value *= 2 / (power * m_segments);
        }
        values.front() /= 2;
        values.back() /= 2;
        return values;
    }

private:
    std::vector<double> m_window;
    RealFft m_fft;
    std::vector<double> m_sums;
    double m_segments = 0;
};

SpectralDensity::SpectralDensity() = default;
SpectralDensity::~SpectralDensity() = default;

void SpectralDensity::add(std::span<const double> samples) {
    m_waiting.insert(m_waiting.end(), samples.begin(), samples.end());
    if (m_transform || m_waiting.size() >= 4 * longestSegment) {
        takeSegments(longestSegment);
    }
}

std::vector<double> SpectralDensity::finish() {
    if (!m_transform && m_waiting.size() >= 64) {
        takeSegments(std::bit_floor(m_waiting.size() / 4));
    }
    return m_transform ? m_transform->density() : std::vector<double>();
}

void SpectralDensity::takeSegments(std::size_t length) {
    if (!m_transform) {
        m_transform = std::make_unique<Transform>(length);
    }
    std::size_t start = 0;
    for (; start + length <= m_waiting.size(); start += length / 2) {
        m_transform->add(std::span(m_waiting).subspan(start, length));
    }
    m_waiting.erase(m_waiting.begin(), m_waiting.begin() + static_cast<std::ptrdiff_t>(start));
}

} // namespace staylife
