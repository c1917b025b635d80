#include "core/solvers/modes/mode_series.h"

#include "core/solvers/modes/beam_equations.h"
#include "core/solvers/statistics/roots.h"

#include <cmath>
#include <stdexcept>
#include <utility>

namespace staylife {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

/// The frequency at which the span's material fits this many half waves into the whole length.
double frequencyOfHalfWaves(const SegmentedBeam& beam, double halfWaves) {
    const double wavenumber = halfWaves * std::numbers::pi / beam.length();
    return wavenumber * std::sqrt((beam.tension + beam.span().bendingStiffness * wavenumber * wavenumber) /
                                  beam.span().massPerLength);
}

struct CountedFrequency {
    double omega;
    int modesBelow;
};

/// Sag makes the lowest modes swap places and gain loops, so theirs are counted.
std::size_t antinodesOf(const SegmentedBeam& beam, const BeamShape& shape, std::size_t index) {
    constexpr std::size_t countedModes = 12;
    constexpr int samples = 200;
    if (beam.sagStiffness == 0 || index >= countedModes) {
        return index + 1;
    }
    std::size_t count = 0;
    double before = 0;
    double here = 0;
    for (int sample = 1; sample <= samples; ++sample) {
        const double next = std::abs(shape.at(beam.length() * sample / samples).deflection);
        count += here > before && here >= next && here > 0.05 ? 1 : 0;
        before = std::exchange(here, next);
    }
    return count;
}

Mode naturalMode(const SegmentedBeam& beam, std::size_t index) {
    const double omega = naturalAngularFrequency(beam, index);
    const double wavenumber = SegmentSolution(beam.span(), beam.tension, omega).wavenumber();
    BeamShape shape = freeShape(beam, omega);
    const ShapeIntegrals sums = integrate(shape);
    const double inFirstLoop =
        shape.at(std::min(beam.spanStart() + 1 / wavenumber, beam.length() / 2)).deflection;
    shape.scale(std::copysign(1 / sums.peak, inFirstLoop));
    const double sagLoad =
        beam.span().massPerLength * omega * omega *
        shape.pieces()[static_cast<std::size_t>(&beam.span() - beam.segments.data())].offset;
    const double peak2 = sums.peak * sums.peak;
    return {omega,
            wavenumber,
            sums.absolute / sums.peak,
            sums.square / peak2,
            sums.massSquare / peak2,
            shape.momentsAt(beam),
            [shape](double distance) { return shape.at(distance); },
            beam.sagCurvature > 0 ? std::abs(sagLoad) / beam.sagCurvature : 0,
            antinodesOf(beam, shape, index)};
}

} // namespace

double naturalAngularFrequency(const SegmentedBeam& beam, std::size_t index) {
    const auto wanted = static_cast<int>(index);
    const auto counted = [&beam](double omega) { return CountedFrequency{omega, modesBelow(beam, omega)}; };
    // The odd fractions keep trial points off the frequencies of a uniform beam, where the count is in doubt.
    CountedFrequency low = counted(frequencyOfHalfWaves(beam, wanted + 0.7071));
    CountedFrequency high = low;
    for (double step = 1.0137 / (wanted + 1); low.modesBelow > wanted || high.modesBelow <= wanted;
         step *= 2) {
        if (step > 1e6) {
            throw std::runtime_error("a natural frequency of the member was not found");
        }
        if (low.modesBelow > wanted) {
            high = std::exchange(low, counted(low.omega / (1 + step)));
        } else {
            low = std::exchange(high, counted(high.omega * (1 + step)));
        }
    }
    const auto determinant = [&beam](double omega) { return frequencyDeterminant(beam, omega); };
    while (high.omega - low.omega > 1e-13 * high.omega) {
        if (high.modesBelow - low.modesBelow == 1) {
            const double atLow = determinant(low.omega);
            const double atHigh = determinant(high.omega);
            if (std::signbit(atLow) != std::signbit(atHigh)) {
                return rootBetween(determinant, {low.omega, atLow}, {high.omega, atHigh}, 46);
            }
        }
        const CountedFrequency middle = counted((low.omega + high.omega) / 2);
        (middle.modesBelow > wanted ? high : low) = middle;
    }
    return low.omega;
}

std::optional<double> tensionForFrequency(SegmentedBeam beam, std::size_t index, double frequency) {
    beam.sagStiffness = 0;
    const auto excess = [&](double tension) {
        beam.tension = tension;
        return std::pow(naturalAngularFrequency(beam, index) / (fullTurn * frequency), 2) - 1;
    };
    const double atZero = excess(0);
    if (atZero > 0) {
        return std::nullopt;
    }
    double high = beam.span().massPerLength *
                  std::pow(2 * beam.length() * frequency / static_cast<double>(index + 1), 2);
    while (excess(high) < 0) {
        high *= 2;
    }
    return rootBetween(excess, {0, atZero}, {high, excess(high)}, 46);
}

ModeSeries::ModeSeries(SegmentedBeam beam) : m_beam(std::move(beam)) {}

ModeSeries ModeSeries::ofCantilever(const SteppedShell& shell, double frequency) {
    const double height = shell.height;
    const double omega = fullTurn * frequency;
    const double atBase = omega * omega * shell.inertiaMoment(0);
    const auto shape = [=](double distance) {
        const double z = distance / height;
        return BendingState{z * z, omega * omega * shell.inertiaMoment(distance)};
    };
    ModeSeries series;
    series.m_modes.push_back({omega,
                              0,
                              height / 3,
                              height / 5,
                              shell.equivalentMass * height / 5,
                              {atBase, atBase, atBase, 0, 0, 0},
                              shape});
    return series;
}

const Mode& ModeSeries::operator[](std::size_t index) const {
    while (m_beam && m_modes.size() <= index) {
        m_modes.push_back(naturalMode(*m_beam, m_modes.size()));
    }
    return m_modes.at(index);
}

std::size_t ModeSeries::nearestTo(double frequency) const {
    const std::size_t above = std::min(countBelow(frequency), limit() - 1);
    const bool lowerIsNearer =
        above > 0 && 2 * frequency < (*this)[above - 1].frequency() + (*this)[above].frequency();
    return lowerIsNearer ? above - 1 : above;
}

std::size_t ModeSeries::countBelow(double frequency) const {
    if (!m_beam) {
        return m_modes.front().frequency() <= frequency ? 1 : 0;
    }
    // Far beyond the limit the exact count is of no use, and may not fit an int.
    const double omega = std::min(fullTurn * frequency, frequencyOfHalfWaves(*m_beam, 100.3 * mostModes));
    return omega < 0.5 * (*this)[0].angularFrequency ? 0
                                                     : static_cast<std::size_t>(modesBelow(*m_beam, omega));
}

} // namespace staylife
