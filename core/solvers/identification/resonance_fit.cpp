#include "core/solvers/identification/resonance_fit.h"

#include "core/solvers/statistics/roots.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>
#include <optional>
#include <utility>

namespace staylife {
namespace {

using Line = std::complex<double>;

constexpr double turn = 2 * std::numbers::pi;
constexpr double narrowest = 0.004;
/// A few minutes are far from the long record for which a likelihood's intervals hold. In simulated records
/// they need this factor to cover the truth as often as they claim.
constexpr double widening = 1.12;

double powerOf(Line line) {
    return line.real() * line.real() + line.imag() * line.imag();
}

struct LineRange {
    std::size_t first = 0;
    std::size_t end = 0;
};

LineRange linesAround(const RecordLines& lines, const PeakRoom& room, double centre, double reach) {
    constexpr double leastReach = 4;
    // Towards a neighbour, its flank would swamp the background.
    const double from = centre - std::max(leastReach, std::min(reach, 0.4 * room.below));
    const double to = centre + std::max(leastReach, std::min(reach, 0.4 * room.above));
    return {static_cast<std::size_t>(std::max(1.0, std::round(from))),
            std::min(lines.front().size(), static_cast<std::size_t>(to + 1.5))};
}

/// The leading eigenvector of the axes' cross powers, by repeated multiplication.
std::vector<double> strongestDirection(const RecordLines& lines, LineRange range) {
    const std::size_t axes = lines.size();
    std::vector cross(axes, std::vector<double>(axes));
    std::size_t strongest = 0;
    for (std::size_t one = 0; one < axes; ++one) {
        for (std::size_t other = 0; other < axes; ++other) {
            for (std::size_t line = range.first; line < range.end; ++line) {
                cross[one][other] += std::real(lines[one][line] * std::conj(lines[other][line]));
            }
        }
        strongest = cross[one][one] > cross[strongest][strongest] ? one : strongest;
    }
    std::vector<double> direction(axes);
    direction[strongest] = 1;
    for (int round = 0; round < 30; ++round) {
        std::vector<double> next(axes);
        std::ranges::transform(cross, next.begin(), [&](const std::vector<double>& row) {
            return std::inner_product(row.begin(), row.end(), direction.begin(), 0.0);
        });
        const double size = std::sqrt(std::inner_product(next.begin(), next.end(), next.begin(), 0.0));
        std::ranges::transform(next, direction.begin(), [size](double part) { return part / size; });
    }
    return direction;
}

struct PeakShape {
    double centre = 0;
    double halfWidth = 0;
    double logStrength = 0; ///< Of the mode's variance, over the background of one line.
    double tilt = 0;        ///< Of the background.
};

/// A mode's complex amplitude has the autocorrelation exp(−a·|τ|). With u = 1/(a·T + i·T·(ω − ω₀)) and
/// q = 1 − exp(−1/u), the lines k and l of a record of length T then have the covariance
/// δ·2·Re(u_k) − 2·Re(q·u_k·u_l): a diagonal, and a part of rank two that Woodbury's identity handles. For a
/// wide peak that part vanishes, and neighbouring lines are pooled (Whittle's likelihood).
class PeakLikelihood {
public:
    PeakLikelihood(const RecordLines& lines, const std::vector<double>& direction, LineRange range)
        : m_first(static_cast<double>(range.first)), m_pooled(1 + (range.end - range.first) / 200) {
        for (std::size_t line = range.first; line + m_pooled <= range.end; line += m_pooled) {
            m_powers.push_back(0);
            for (std::size_t part = line; part < line + m_pooled; ++part) {
                Line along = 0;
                for (std::size_t axis = 0; axis < lines.size(); ++axis) {
                    along += direction[axis] * lines[axis][part];
                }
                m_powers.back() += powerOf(along);
                if (m_pooled == 1) {
                    m_lines.push_back(along);
                }
            }
        }
    }

    [[nodiscard]] double width() const { return static_cast<double>(m_pooled * m_powers.size()); }

    /// Its logarithm, with the best overall scale.
    [[nodiscard]] double operator()(const PeakShape& shape) const {
        const double strength = std::exp(shape.logStrength);
        const auto pooled = static_cast<double>(m_pooled);
        const double decay = turn * shape.halfWidth;
        double squares = 0;
        double logVariances = 0;
        double product = 1;
        double own = 0;
        Line mixed = 0;
        Pair seen{};
        for (std::size_t index = 0; index < m_powers.size(); ++index) {
            const double place = pooled * static_cast<double>(index) + (pooled - 1) / 2;
            const double detuning = turn * (m_first + place - shape.centre);
            const double size = 1 / (decay * decay + detuning * detuning);
            const double tilted = 1 + shape.tilt * (2 * place / width() - 1);
            const double variance = tilted * tilted + 2 * strength * decay * size;
            const double weight = 1 / variance;
            squares += m_powers[index] * weight;
            // One logarithm for several lines, as it is the slowest part.
            product *= variance;
            if (product > 1e200 || product < 1e-200) {
                logVariances += std::log(std::exchange(product, 1));
            }
            if (!m_lines.empty()) {
                const double real = decay * size;
                const double imaginary = detuning * size;
                const Line inPhase = weight * real * m_lines[index];
                const Line across = weight * imaginary * Line(-m_lines[index].imag(), m_lines[index].real());
                own += weight * size;
                mixed += weight * Line(real * real - imaginary * imaginary, 2 * real * imaginary);
                seen = {seen[0] + inPhase + across, seen[1] + inPhase - across};
            }
        }
        logVariances = pooled * (logVariances + std::log(product));
        const double result = m_lines.empty()
                                  ? -width() * std::log(squares) - logVariances
                                  : withEnds({squares, own, mixed, seen}, strength,
                                             1.0 - std::exp(Line(-decay, turn * (shape.centre - m_first)))) -
                                        logVariances;
        return std::isfinite(result) ? result : -1e300;
    }

    /// Sets the strength that is best for the rest of the shape.
    double profile(PeakShape& shape) const {
        const auto at = [&](double logStrength) {
            shape.logStrength = logStrength;
            return (*this)(shape);
        };
        return at(peakBetween(at, -2, 26, 10));
    }

private:
    using Pair = std::array<Line, 2>;

    /// Over the lines y, each divided by its variance on the diagonal.
    struct Sums {
        double squares = 0; ///< Of |y|².
        double own = 0;     ///< Of |u|².
        Line mixed{};       ///< Of ū².
        Pair seen{};        ///< Of ū·y and u·y.
    };

    /// The log-likelihood with the part of rank two, but without the diagonal's determinant. A record may
    /// also begin just after a pluck. So it is averaged over starts that are far above the steady state, each
    /// of which adds a multiple of u_k·ū_l.
    [[nodiscard]] double withEnds(const Sums& sums, double strength, Line q) const {
        const Line link = -strength * q;
        const Line diagonal = 1.0 + link * std::conj(sums.mixed);
        const double determinant = powerOf(diagonal) - powerOf(link) * sums.own * sums.own;
        const Line across = std::conj(diagonal) * link / determinant;
        const double along = -powerOf(link) * sums.own / determinant;
        const auto taken = [&](const Pair& left, const Pair& right) {
            return std::conj(left[0]) * (along * right[0] + across * right[1]) +
                   std::conj(left[1]) * (std::conj(across) * right[0] + along * right[1]);
        };
        const Pair ofStart{sums.own, std::conj(sums.mixed)};
        const double squares = sums.squares - taken(sums.seen, sums.seen).real();
        const double weight = sums.own - taken(ofStart, ofStart).real();
        const double overlap = powerOf(sums.seen[0] - taken(ofStart, sums.seen));
        constexpr std::array excesses{0.0, 1e1, 1e2, 1e3, 1e5, 1e7, 1e9};
        constexpr double rarity = 3;
        std::array<double, excesses.size()> each{};
        std::ranges::transform(excesses, each.begin(), [&](double excess) {
            const double added = excess * strength * powerOf(q);
            const double growth = 1 + added * weight;
            return -width() * std::log(std::max(squares - added * overlap / growth, 1e-13 * sums.squares)) -
                   std::log(growth * determinant) - (excess > 0 ? rarity : 0);
        });
        const double best = std::ranges::max(each);
        return best + std::log(std::accumulate(each.begin(), each.end(), 0.0, [best](double sum, double one) {
                   return sum + std::exp(one - best);
               }));
    }

    double m_first;
    std::size_t m_pooled;
    std::vector<double> m_powers;
    std::vector<Line> m_lines; ///< Unless they are pooled.
};

double profileAt(const PeakLikelihood& likelihood, PeakShape shape, double logWidth) {
    shape.halfWidth = std::exp(logWidth);
    return likelihood.profile(shape);
}

/// The centre and the tilt hardly depend on the width, so a few rounds of one after the other suffice.
void improve(const PeakLikelihood& likelihood, PeakShape& shape) {
    for (int round = 0; round < 3; ++round) {
        likelihood.profile(shape);
        const double reach = 0.5 + shape.halfWidth;
        PeakShape tried = shape;
        shape.centre += reach * (peakBetween(
                                     [&](double shift) {
                                         tried.centre = shape.centre + reach * (shift - 1);
                                         return likelihood(tried);
                                     },
                                     0, 2, 12) -
                                 1);
        tried = shape;
        shape.tilt = peakBetween(
            [&](double tilt) {
                tried.tilt = tilt;
                return likelihood(tried);
            },
            -0.85, 0.85, 5);
        shape.halfWidth =
            std::exp(peakBetween([&](double logWidth) { return profileAt(likelihood, shape, logWidth); },
                                 std::log(narrowest), std::log(likelihood.width() / 2), 8));
    }
}

/// Where the likelihood has fallen as far as a normal distribution's at the end of its interval. Nothing if
/// it stays above that up to the limit.
std::optional<double> intervalEnd(const PeakLikelihood& likelihood, const PeakShape& shape, double limit) {
    const double best = std::log(shape.halfWidth);
    const double top = profileAt(likelihood, shape, best);
    const auto excess = [&](double logWidth) {
        return std::sqrt(2 * std::max(0.0, top - profileAt(likelihood, shape, logWidth))) -
               widening * intervalDeviations;
    };
    const double atLimit = excess(std::log(limit));
    if (atLimit <= 0) {
        return std::nullopt;
    }
    // The root finder counts its digits from zero, so the places are moved away from there.
    const std::array ends{BracketEnd{best, -widening * intervalDeviations},
                          BracketEnd{std::log(limit), atLimit}};
    const auto [low, high] = std::ranges::minmax(ends, {}, &BracketEnd::place);
    return std::exp(rootBetween([&](double place) { return excess(place - 20); }, {low.place + 20, low.value},
                                {high.place + 20, high.value}, 13) -
                    20);
}

/// The middle of the power near where the peak was seen.
double centreOfPower(const RecordLines& lines, LineRange range) {
    double sum = 0;
    double moment = 0;
    for (const std::vector<Line>& axis : lines) {
        for (std::size_t line = range.first; line < range.end; ++line) {
            sum += powerOf(axis[line]);
            moment += powerOf(axis[line]) * static_cast<double>(line);
        }
    }
    return moment / sum;
}

} // namespace

Resonance fitResonance(const RecordLines& lines, const PeakRoom& room) {
    const LineRange core = linesAround(lines, room, room.centre, 2 * room.resolution);
    const std::vector<double> direction = strongestDirection(lines, core);
    PeakShape shape{centreOfPower(lines, core), room.resolution / 2};
    const auto likelihoodFor = [&] {
        return PeakLikelihood(lines, direction,
                              linesAround(lines, room, shape.centre, 30 + 15 * shape.halfWidth));
    };
    PeakLikelihood likelihood = likelihoodFor();
    improve(likelihood, shape);
    if (shape.halfWidth > room.resolution) {
        likelihood = likelihoodFor();
        improve(likelihood, shape);
    }
    const double top = likelihood.profile(shape);
    const double step = std::sqrt(shape.halfWidth / (2 * turn)) + 0.02;
    double fall = 0;
    for (const double shift : {-step, step}) {
        PeakShape shifted = shape;
        shifted.centre += shift;
        fall += top - likelihood(shifted);
    }
    const double widest = 2 * likelihood.width();
    return {shape.centre,
            widening * step / std::sqrt(std::clamp(fall, 0.02, 1.0)),
            {shape.halfWidth, intervalEnd(likelihood, shape, narrowest).value_or(0),
             intervalEnd(likelihood, shape, widest).value_or(widest)}};
}

} // namespace staylife
