#include "core/solvers/modes/segment_solution.h"

#include <cmath>

namespace staylife {
namespace {

double decayRateOf(const Segment& segment, double tension, double omega) {
    const double root =
        std::hypot(tension, 2 * omega * std::sqrt(segment.bendingStiffness * segment.massPerLength));
    return std::sqrt((tension + root) / (2 * segment.bendingStiffness));
}

double sineOver(double rate, double x) {
    return rate == 0 ? x : std::sin(rate * x) / rate;
}

double sinhOver(double rate, double x) {
    return rate == 0 ? x : std::sinh(rate * x) / rate;
}

/// (sinh u − u)/u³ for z = u², and (u − sin u)/u³ for z = −u².
double cubicRemainder(double z) {
    double term = 1.0 / 6;
    double sum = term;
    for (int k = 1; k <= 11; ++k) {
        term *= z / ((2 * k + 2) * (2 * k + 3));
        sum += term;
    }
    return sum;
}

} // namespace

SegmentSolution::SegmentSolution(const Segment& segment, double tension, double angularFrequency)
    : m_segment(segment), m_tension(tension), m_alpha(decayRateOf(segment, tension, angularFrequency)),
      m_beta(m_alpha == 0
                 ? 0
                 : angularFrequency * std::sqrt(segment.massPerLength / segment.bendingStiffness) / m_alpha) {
}

std::array<BeamState, 4> SegmentSolution::at(double x) const {
    const double stiffness = m_segment.bendingStiffness;
    const double alpha2 = m_alpha * m_alpha;
    const double beta2 = m_beta * m_beta;
    const double cosine = std::cos(m_beta * x);
    const double sine = sineOver(m_beta, x);
    // S = EJ·(α² − β²), so the shear is −EJ·α²·w′ in a wave and EJ·β²·w′ in a decaying solution.
    const auto wave = [&](double w, double slope) {
        return BeamState{w, slope, -stiffness * beta2 * w, -stiffness * alpha2 * slope};
    };
    const auto decay = [&](double w, double slope) {
        return BeamState{w, slope, stiffness * alpha2 * w, stiffness * beta2 * slope};
    };
    if (m_alpha * m_segment.length > 2) {
        const double fromStart = std::exp(-m_alpha * x);
        const double fromEnd = std::exp(-m_alpha * (m_segment.length - x));
        return {wave(cosine, -beta2 * sine), wave(sine, cosine), decay(fromStart, -m_alpha * fromStart),
                decay(fromEnd, m_alpha * fromEnd)};
    }
    const double share = alpha2 == 0 ? 1 : alpha2 / (alpha2 + beta2);
    const auto mix = [share](double hyperbolic, double circular) {
        return share * hyperbolic + (1 - share) * circular;
    };
    // Each is the derivative of the one before; the first is (sinh αx/α − sin βx/β)/(α² + β²).
    const double cubic = x * x * x * mix(cubicRemainder(alpha2 * x * x), cubicRemainder(-beta2 * x * x));
    const double square =
        2 * mix(std::pow(sinhOver(m_alpha, x / 2), 2), std::pow(sineOver(m_beta, x / 2), 2));
    const double linear = mix(sinhOver(m_alpha, x), sine);
    const double level = mix(std::cosh(m_alpha * x), cosine);
    const double rise = mix(alpha2 * sinhOver(m_alpha, x), -beta2 * sine);
    return {wave(cosine, -beta2 * sine), wave(sine, cosine),
            BeamState{square, linear, stiffness * level, stiffness * rise - m_tension * linear},
            BeamState{cubic, square, stiffness * linear, stiffness * level - m_tension * square}};
}

} // namespace staylife
