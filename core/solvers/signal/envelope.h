#pragma once

#include <span>
#include <vector>

namespace staylife {

/// The least and the largest sample of each stretch of a signal, so that no peak is lost in a picture of it.
/// The stretches double in length whenever there are too many.
class Envelope {
public:
    static constexpr std::size_t mostStretches = 32768;

    void add(std::span<const double> samples);

    [[nodiscard]] std::size_t samplesPerStretch() const { return m_length; }
    [[nodiscard]] const std::vector<double>& lows() const { return m_lows; }
    [[nodiscard]] const std::vector<double>& highs() const { return m_highs; }

private:
    void halve();

    std::vector<double> m_lows;
    std::vector<double> m_highs;
    std::size_t m_length = 1;
    std::size_t m_room = 0; ///< In the last stretch.
};

} // namespace staylife
