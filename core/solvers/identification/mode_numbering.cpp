#include "core/solvers/identification/mode_numbering.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>
#include <set>

namespace staylife {
namespace {

// The probabilities in this file are our assumptions. The trial of random stays tests them.

constexpr double impossible = -1e300;
constexpr int highestMode = 400;

double logFactorial(int count) {
    static const std::vector<double> table = [] {
        std::vector<double> sums(2 * highestMode + 10);
        for (std::size_t index = 2; index < sums.size(); ++index) {
            sums[index] = sums[index - 1] + std::log(static_cast<double>(index));
        }
        return sums;
    }();
    return table[std::min(static_cast<std::size_t>(count), table.size() - 1)];
}

double logOfSum(double one, double other) {
    return std::max(one, other) + std::log1p(std::exp(-std::abs(one - other)));
}

/// That just these modes show. Each does so with one unknown probability, which is high more often than low.
double logOfShowing(int shown, int missing) {
    return std::log(3.0) + logFactorial(shown + 2) + logFactorial(missing) -
           logFactorial(shown + missing + 3);
}

/// Besides, a sensor near an end misses the lowest modes, and one at midspan the even ones.
double logOfPattern(int first, int last, int shown, bool areAllOdd) {
    const double usual = logOfSum(
        logOfShowing(shown, last - shown),
        first > 1 ? -1.25 - 0.25 * first + logOfShowing(shown, last - first + 1 - shown) : impossible);
    const double atMidspan = areAllOdd ? -2.3 + logOfShowing(shown, (last + 1) / 2 - shown) : impossible;
    return logOfSum(usual, atMidspan) - std::log(4.0 * last);
}

/// Per unit of its logarithm, which is spread evenly over the stresses of service.
double logOfStress(double stress) {
    const double beyond = std::max({0.0, std::log(20 / stress) / 0.8, std::log(stress / 850) / 0.25});
    return -std::log(5.0) - beyond * beyond / 2;
}

/// That so many peaks belong to the deck or a machine, in whatever order. Two are usual.
double logOfForeign(int count) {
    return logFactorial(count) + count * std::log(2.0 / 3);
}

class NumberingSearch {
public:
    NumberingSearch(std::span<const PeakToNumber> peaks, const ModeLadder& ladder)
        : m_peaks(peaks), m_ladder(&ladder) {
        for (const PeakToNumber& peak : peaks) {
            // A foreign peak lies anywhere on a logarithmic scale of frequency, or on a linear one.
            m_logForeignDensity.push_back(
                std::log(0.1 + 0.5 * peak.frequency / (1.3 * peaks.back().frequency)));
        }
    }

    /// Gives each mode near a peak to that peak, up to the mode that is best to stop at.
    [[nodiscard]] Numbering matched(const LadderFit& fit) const {
        std::vector<Match> matches;
        for (std::size_t peak = 0; peak < m_peaks.size(); ++peak) {
            const Match match = matchOf(peak, fit.point);
            const bool isRival = !matches.empty() && matches.back().mode >= match.mode;
            if (isRival && match.isGiven && matches.back().isGiven) {
                continue;
            }
            if (isRival && match.mode == matches.back().mode && match.rank() > matches.back().rank()) {
                matches.back() = match;
            } else if (match.isGiven) {
                std::erase_if(matches, [&](const Match& one) { return one.mode >= match.mode; });
                matches.push_back(match);
            } else if (!isRival && match.gain > 0) {
                matches.push_back(match);
            }
        }
        Numbering numbering{std::vector<int>(m_peaks.size()), fit, impossible};
        const int all = static_cast<int>(m_peaks.size());
        std::size_t kept = 0;
        double gains = 0;
        bool areAllOdd = true;
        for (std::size_t index = 0; index < matches.size(); ++index) {
            const int shown = static_cast<int>(index) + 1;
            gains += matches[index].gain;
            areAllOdd = areAllOdd && matches[index].mode % 2 == 1;
            const double evidence =
                gains + logOfPattern(matches.front().mode, matches[index].mode, shown, areAllOdd) +
                logOfForeign(all - shown) - logOfForeign(all);
            if (evidence > numbering.evidence || matches[index].isGiven) {
                numbering.evidence = evidence;
                kept = index + 1;
            }
        }
        for (const Match& match : std::span(matches).first(kept)) {
            numbering.modes[match.peak] = match.mode;
        }
        numbering.evidence +=
            logOfStress(m_ladder->stressAt(fit.point)) + fit.logVolume - (fit.cost - fit.misfit) / 2;
        numbering.evidence = std::isfinite(numbering.evidence) ? numbering.evidence : impossible;
        return numbering;
    }

    [[nodiscard]] Numbering refined(Numbering numbering) const {
        for (int round = 0; round < 6 && numbering.count() > 0; ++round) {
            const std::vector<int> before = numbering.modes;
            numbering = matched(m_ladder->fit(rungsOf(m_peaks, before), numbering.fit.point));
            if (numbering.modes == before) {
                break;
            }
        }
        return numbering;
    }

    /// From every numbering of every two prominent peaks.
    [[nodiscard]] std::vector<Numbering> starts() const {
        const std::vector<std::size_t> anchors = anchorPeaks();
        std::vector<Numbering> found;
        for (std::size_t low = 0; low < anchors.size(); ++low) {
            if (const PeakToNumber& peak = m_peaks[anchors[low]]; peak.given) {
                const std::array rung{Rung{peak.frequency, *peak.given, peak.deviation}};
                found.push_back(matched(m_ladder->fit(rung, m_ladder->startFor(rung[0]))));
            }
            for (std::size_t high = low + 1; high < anchors.size(); ++high) {
                addStarts(m_peaks[anchors[low]], m_peaks[anchors[high]], found);
            }
        }
        return found;
    }

private:
    struct Match {
        std::size_t peak = 0;
        int mode = 0;
        double gain = impossible; ///< Over that peak being foreign.
        bool isGiven = false;

        [[nodiscard]] std::pair<bool, double> rank() const { return {isGiven, gain}; }
    };

    [[nodiscard]] Match matchOf(std::size_t index, const LadderPoint& point) const {
        const PeakToNumber& peak = m_peaks[index];
        const LadderPlace place = m_ladder->placeOf(peak.frequency, point);
        if (!peak.given && !(place.mode > 0.5 && place.mode < highestMode)) {
            return {};
        }
        const int mode = peak.given.value_or(static_cast<int>(std::lround(place.mode)));
        const double sag = m_ladder->sagEffect(mode, point);
        const double offset = (place.mode - mode) / place.perLogFrequency;
        const double deviations = (offset - std::clamp(offset, 0.0, sag)) / peak.deviation;
        if (mode == 0 || (!peak.given && std::abs(deviations) > 5)) {
            return {};
        }
        // One frequency in ten is twice as far out as the model allows.
        const double half = deviations * deviations / 2;
        const double logShape = logOfSum(std::log(0.9) - half, std::log(0.1 / 2) - half / 4);
        return {index, mode,
                logShape - std::log(std::sqrt(2 * std::numbers::pi) * peak.deviation + sag) -
                    m_logForeignDensity[index],
                peak.given.has_value()};
    }

    /// The numbered ones, the most prominent, and the lowest, in ascending order.
    [[nodiscard]] std::vector<std::size_t> anchorPeaks() const {
        constexpr std::size_t mostProminent = 6;
        constexpr std::size_t lowest = 3;
        std::vector<std::size_t> order(m_peaks.size());
        std::iota(order.begin(), order.end(), 0);
        std::erase_if(order, [this](std::size_t peak) { return m_peaks[peak].given == 0; });
        std::set<std::size_t> anchors(order.begin(),
                                      order.begin() + std::min<std::ptrdiff_t>(lowest, std::ssize(order)));
        std::ranges::stable_sort(order, std::greater(), [this](std::size_t peak) {
            return std::pair(m_peaks[peak].given.has_value(), m_peaks[peak].prominence);
        });
        anchors.insert(order.begin(),
                       order.begin() + std::min<std::ptrdiff_t>(mostProminent, std::ssize(order)));
        return {anchors.begin(), anchors.end()};
    }

    void addStarts(const PeakToNumber& low, const PeakToNumber& high, std::vector<Numbering>& found) const {
        constexpr double largestCost = 25;
        const int most =
            high.given.value_or(std::min(highestMode, 30 + 3 * static_cast<int>(m_peaks.size())));
        for (int first = low.given.value_or(1); first <= low.given.value_or(most); ++first) {
            std::array rungs{Rung{low.frequency, first, low.deviation},
                             Rung{high.frequency, 0, high.deviation}};
            LadderPoint point = m_ladder->startFor(rungs[0]);
            // Bending stiffness only spreads the frequencies, whereas sag may raise the lower one.
            const double ratio = high.frequency / low.frequency * (1.01 + m_ladder->sagEffect(first, point));
            const int highest =
                std::min(most, static_cast<int>(std::min<double>(highestMode, first * ratio)));
            for (int second = high.given.value_or(highest);
                 second > first && second >= high.given.value_or(0); --second) {
                rungs[1].mode = second;
                const LadderFit fit = m_ladder->fit(rungs, point);
                if (fit.cost < largestCost && m_ladder->stressAt(fit.point) > 1) {
                    found.push_back(matched(fit));
                    point = fit.point;
                } else if (m_ladder->placeOf(high.frequency, fit.point).mode > second &&
                           second < highest - 1) {
                    break;
                }
            }
        }
    }

    std::span<const PeakToNumber> m_peaks;
    const ModeLadder* m_ladder;
    std::vector<double> m_logForeignDensity;
};

/// Whether most peaks have the same number in both.
bool agree(const Numbering& one, const Numbering& other) {
    std::size_t same = 0;
    for (std::size_t peak = 0; peak < one.modes.size(); ++peak) {
        same += one.modes[peak] > 0 && one.modes[peak] == other.modes[peak] ? 1 : 0;
    }
    return 2 * same > std::min(one.count(), other.count());
}

} // namespace

std::size_t Numbering::count() const {
    return modes.size() - static_cast<std::size_t>(std::ranges::count(modes, 0));
}

std::vector<Rung> rungsOf(std::span<const PeakToNumber> peaks, std::span<const int> modes) {
    std::vector<Rung> rungs;
    for (std::size_t peak = 0; peak < peaks.size(); ++peak) {
        if (modes[peak] > 0) {
            rungs.push_back({peaks[peak].frequency, modes[peak], peaks[peak].deviation});
        }
    }
    return rungs;
}

std::vector<Numbering> numberingsOf(std::span<const PeakToNumber> peaks, const ModeLadder& ladder) {
    constexpr std::size_t mostRefined = 60;
    const NumberingSearch search(peaks, ladder);
    // One member in five follows the model less well.
    std::vector<PeakToNumber> blurred(peaks.begin(), peaks.end());
    for (PeakToNumber& peak : blurred) {
        peak.deviation = std::hypot(peak.deviation, 0.004);
    }
    const NumberingSearch lenient(blurred, ladder);
    std::vector<Numbering> starts = search.starts();
    std::ranges::stable_sort(starts, std::greater(), &Numbering::evidence);
    std::set<std::vector<int>> tried;
    std::vector<Numbering> all;
    for (const Numbering& start : starts) {
        if (tried.size() < mostRefined && tried.insert(start.modes).second) {
            all.push_back(search.refined(start));
            all.push_back(lenient.refined(start));
            all.back().evidence -= std::log(4.0);
        }
    }
    std::ranges::stable_sort(all, std::greater(), &Numbering::evidence);
    std::vector<Numbering> distinct;
    for (const Numbering& one : all) {
        if (one.count() > 0 &&
            std::ranges::none_of(distinct, [&](const Numbering& better) { return agree(one, better); })) {
            distinct.push_back(one);
        }
    }
    return distinct;
}

} // namespace staylife
