#include "core/solvers/modes/damped_modes.h"

#include "core/solvers/modes/beam_equations.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace staylife {
namespace {

constexpr std::size_t neighbourCount = 12;

/// Several times as fast as the library's division, whose care for infinities is not needed here.
std::complex<double> reciprocal(std::complex<double> value) {
    return std::conj(value) / (value.real() * value.real() + value.imag() * value.imag());
}

} // namespace

DamperSite::DamperSite(const SegmentedBeam& beam, const ModeSeries& modes, std::size_t modeCount,
                       double distance) {
    const auto responseOf = [](double deflection, const AtStations& moments, double divisor) {
        Response response{deflection / divisor};
        std::ranges::transform(moments, response.begin() + 1,
                               [divisor](double moment) { return moment / divisor; });
        return response;
    };
    for (std::size_t index = 0; index < modeCount + neighbourCount; ++index) {
        const Mode& mode = modes[index];
        const double massRoot = std::sqrt(mode.modalMass);
        m_poles.push_back({std::pow(mode.angularFrequency, 2), massRoot, mode.axialForce,
                           responseOf(mode.shape(distance).deflection, mode.moments, massRoot)});
    }
    // Gap k lies below mode k. Sag can bring two modes together, so the wider of two gaps is taken.
    const auto below = [this](std::size_t gap) { return gap == 0 ? 0 : m_poles[gap - 1].omega2; };
    const auto wider = [&](std::size_t near, std::size_t far) {
        const std::size_t gap =
            m_poles[near].omega2 - below(near) > 0.1 * (m_poles[far].omega2 - below(far)) ? near : far;
        return (below(gap) + m_poles[gap].omega2) / 2;
    };
    for (std::size_t index = 0; index < modeCount; ++index) {
        const auto remainderAt = [&](double omega2) {
            const BeamShape exact = forcedShape(beam, std::sqrt(omega2), distance);
            Response rest = responseOf(exact.at(distance).deflection, exact.momentsAt(beam), 1);
            for (std::size_t other = firstNeighbour(index); other < endOfNeighbours(index); ++other) {
                const Pole& pole = m_poles[other];
                for (std::size_t output = 0; output < rest.size(); ++output) {
                    rest.at(output) -= pole.shape.front() * pole.shape.at(output) / (pole.omega2 - omega2);
                }
            }
            return rest;
        };
        const double low = wider(index, index == 0 ? 0 : index - 1);
        const double high = wider(index + 1, index + 2);
        Remainder line{low, remainderAt(low), remainderAt(high)};
        std::ranges::transform(line.slope, line.value, line.slope.begin(),
                               [&](double atHigh, double atLow) { return (atHigh - atLow) / (high - low); });
        m_remainders.push_back(line);
    }
}

std::size_t DamperSite::firstNeighbour(std::size_t index) const {
    return index - std::min(index, neighbourCount);
}

std::size_t DamperSite::endOfNeighbours(std::size_t index) const {
    return std::min(index + neighbourCount + 1, m_poles.size());
}

DamperSite::Complex DamperSite::othersResponse(std::size_t index, std::size_t output, Complex omega2) const {
    const Remainder& line = m_remainders[index];
    Complex sum = line.value.at(output) + line.slope.at(output) * (omega2 - line.omega2);
    for (std::size_t other = firstNeighbour(index); other < endOfNeighbours(index); ++other) {
        if (other != index) {
            const Pole& pole = m_poles[other];
            sum += pole.shape.front() * pole.shape.at(output) * reciprocal(pole.omega2 - omega2);
        }
    }
    return sum;
}

std::optional<DamperSite::Complex> DamperSite::rootNear(std::size_t index, const DynamicStiffness& damper,
                                                        double strength, Complex omega2) const {
    const Pole& own = m_poles[index];
    // 1 + s·H, multiplied by the mode's own denominator.
    const auto residual = [&](Complex trial) {
        const Complex stiffness = strength * damper(std::sqrt(trial));
        return (own.omega2 - trial) * (1.0 + stiffness * othersResponse(index, 0, trial)) +
               stiffness * own.shape.front() * own.shape.front();
    };
    Complex previous = omega2 * (1 + 1e-7);
    Complex atPrevious = residual(previous);
    for (int iteration = 0; iteration < 9; ++iteration) {
        const Complex atPresent = residual(omega2);
        const Complex step = atPresent * (omega2 - previous) * reciprocal(atPresent - atPrevious);
        previous = std::exchange(omega2, omega2 - step);
        atPrevious = atPresent;
        if (std::norm(step) < 1e-22 * own.omega2 * own.omega2) {
            return omega2;
        }
    }
    return std::nullopt;
}

double DamperSite::gapBelow(std::size_t index) const {
    return m_poles[index].omega2 - (index == 0 ? 0 : m_poles[index - 1].omega2);
}

std::optional<DamperSite::Complex> DamperSite::followedRoot(std::size_t index,
                                                            const DynamicStiffness& damper) const {
    const Pole& own = m_poles[index];
    const double gap = std::min(gapBelow(index), gapBelow(index + 1));
    const double reach = 1.5 * std::max(gapBelow(index), gapBelow(index + 1));
    Complex omega2 = own.omega2;
    double strength = 0;
    double step = 1;
    for (int attempt = 0; attempt < 200 && strength < 1 && std::abs(omega2 - own.omega2) < reach; ++attempt) {
        const double next = std::min(1.0, strength + step);
        const std::optional<Complex> root = rootNear(index, damper, next, omega2);
        // A root that lands far away may belong to another mode.
        if (root && std::abs(*root - omega2) < 0.15 * std::max(gap, std::abs(omega2 - own.omega2))) {
            omega2 = *root;
            strength = next;
            step *= 3;
        } else {
            step = (next - strength) / 4;
        }
    }
    return strength == 1 ? std::optional(omega2) : std::nullopt;
}

std::optional<DamperSite::Complex> DamperSite::leastDampedRootNear(std::size_t index,
                                                                   const DynamicStiffness& damper) const {
    const double own = m_poles[index].omega2;
    const double low = own - gapBelow(index);
    const double high = own + gapBelow(index + 1);
    constexpr int starts = 24;
    std::optional<Complex> least;
    for (int start = 0; start < starts; ++start) {
        const std::optional<Complex> root =
            rootNear(index, damper, 1, {std::lerp(low, high, (start + 0.5) / starts), 0.01 * (high - low)});
        const bool isNear = root && root->real() > std::max(0.0, low - gapBelow(index) / 2) &&
                            root->real() < high + gapBelow(index + 1) / 2;
        if (isNear && (!least || std::arg(*root) < std::arg(*least))) {
            least = root;
        }
    }
    return least;
}

DampedMode DamperSite::damped(std::size_t index, const DynamicStiffness& damper) const {
    const Pole& own = m_poles.at(index);
    std::optional<Complex> root = followedRoot(index, damper);
    if (!root) {
        root = leastDampedRootNear(index, damper);
    }
    const bool found = root.has_value();
    const Complex omega2 = root.value_or(own.omega2);

    // The damper's force, per unit of this mode's amplitude, bends the other modes too.
    const Complex stiffness = found ? damper(std::sqrt(omega2)) : 0;
    const Complex force =
        -stiffness * own.shape.front() / (1.0 + stiffness * othersResponse(index, 0, omega2));
    // They also hold a part of the energy, and the amplitude is that of an undamped mode with the same.
    double energy = 1;
    for (std::size_t other = firstNeighbour(index); other < endOfNeighbours(index); ++other) {
        energy += other == index ? 0
                                 : std::norm(force * m_poles[other].shape.front() *
                                             reciprocal(m_poles[other].omega2 - omega2));
    }
    AtStations moments{};
    for (std::size_t station = 0; station < stationCount; ++station) {
        moments.at(station) =
            own.massRoot / std::sqrt(energy) *
            std::abs(own.shape.at(station + 1) + force * othersResponse(index, station + 1, omega2));
    }
    const Complex omega = std::sqrt(omega2);
    return {std::max(0.0, omega.imag() / std::abs(omega)),
            MemberMoments(moments, own.axialForce / std::sqrt(energy)),
            std::abs(omega) / std::sqrt(own.omega2) - 1, found};
}

} // namespace staylife
