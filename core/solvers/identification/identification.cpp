#include "core/solvers/identification/identification.h"

#include "core/solvers/identification/mode_numbering.h"
#include "core/solvers/identification/tension_fit.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace staylife {
namespace {

// Ours: the odds that a numbering needs against chance and against its best rival, and how far the tension
// may be in doubt for the entered ends.
constexpr double oddsAgainstChance = 100;
constexpr double oddsAgainstRival = 30;
constexpr double largestDoubt = 0.05;
constexpr double largestDoubtByUser = 0.3;

PossibleNumbering outlineOf(const Numbering& numbering, const RecordSurvey& survey) {
    const auto lowest = std::ranges::find_if(numbering.modes, [](int mode) { return mode > 0; });
    return {std::exp(numbering.fit.point.logTension),
            survey.peaks[static_cast<std::size_t>(lowest - numbering.modes.begin())].frequency, *lowest};
}

/// Rods, sockets, plates and guides shift each mode in their own way. So the peaks are numbered once more,
/// without the shifts that the first numbering implies.
std::vector<Numbering> numberingsWithParts(std::vector<PeakToNumber> peaks, const KnownMember& member,
                                           const Numbering& first) {
    constexpr int mostModes = 200;
    const ModeLadder ladder = ladderOf(member);
    Identification rough{.modes = std::vector<IdentifiedMode>(first.count())};
    fitTension(rungsOf(peaks, first.modes), first.fit.point, member, rough);
    const LadderPoint point{std::log(rough.tension.value), std::log(rough.bendingStiffness.value)};
    const SegmentedBeam beam = beamAt(member.beam, point);
    int mode = 1;
    double exact = straightFrequency(beam, 1);
    double next = straightFrequency(beam, 2);
    for (PeakToNumber& peak : peaks) {
        while (2 * peak.frequency > exact + next && mode < mostModes) {
            exact = std::exchange(next, straightFrequency(beam, ++mode + 1));
        }
        peak.frequency /= excessOver(ladder, point, mode, exact);
    }
    return numberingsOf(peaks, ladder);
}

std::vector<std::size_t> aliasesAmong(const RecordSurvey& survey, const Numbering& numbering,
                                      const ModeLadder& ladder) {
    std::vector<std::size_t> aliases;
    for (std::size_t peak = 0; peak < survey.peaks.size(); ++peak) {
        const LadderPlace place =
            ladder.placeOf(survey.sampleRate - survey.peaks[peak].frequency, numbering.fit.point);
        if (numbering.modes[peak] == 0 &&
            std::abs(place.mode - std::round(place.mode)) < std::min(0.1, 0.004 * place.perLogFrequency) &&
            place.mode < 2 * std::ranges::max(numbering.modes) + 2) {
            aliases.push_back(peak);
        }
    }
    // One of several foreign peaks may lie there by chance.
    return 3 * aliases.size() > survey.peaks.size() - numbering.count() ? aliases
                                                                        : std::vector<std::size_t>();
}

} // namespace

Identification identify(const RecordSurvey& survey, std::span<const std::optional<int>> given,
                        const KnownMember& member) {
    std::vector<PeakToNumber> peaks;
    peaks.reserve(survey.peaks.size());
    for (const MeasuredPeak& peak : survey.peaks) {
        peaks.push_back({peak.frequency, std::hypot(peak.deviation / peak.frequency, member.modelDeviation),
                         peak.prominence, given[peaks.size()]});
    }
    const bool isByUser = std::ranges::any_of(given, [](std::optional<int> mode) { return mode > 0; });
    Identification result;
    if (!isByUser && std::ranges::count(given, std::optional<int>()) < 3) {
        return result;
    }
    const ModeLadder ladder = ladderOf(member);
    std::vector<Numbering> all = numberingsOf(peaks, ladder);
    if (!all.empty() && (member.beam.segments.size() > 1 || !member.beam.guides.empty())) {
        all = numberingsWithParts(peaks, member, all.front());
    }
    result.outcome = Identified::NoSeries;
    if (all.empty() ||
        (!isByUser && (all.front().count() < 3 || all.front().evidence < std::log(oddsAgainstChance)))) {
        return result;
    }
    const Numbering& best = all.front();
    result.evidence = best.evidence;
    for (const Numbering& one : all) {
        const bool differs = std::abs(one.fit.point.logTension - best.fit.point.logTension) > 0.03;
        if (&one == &best ||
            (!isByUser && differs && one.evidence > best.evidence - std::log(oddsAgainstRival))) {
            result.numberings.push_back(outlineOf(one, survey));
        }
    }
    if (result.numberings.size() > 1) {
        result.outcome = Identified::Ambiguous;
        return result;
    }
    for (std::size_t peak = 0; peak < peaks.size(); ++peak) {
        if (best.modes[peak] > 0) {
            result.modes.push_back({peak, best.modes[peak]});
        }
    }
    fitTension(rungsOf(peaks, best.modes), best.fit.point, member, result);
    result.aliases = aliasesAmong(survey, best, ladder);
    const Estimate& tension = result.tensionAsEntered;
    const bool isPrecise =
        tension.high - tension.low < 2 * (isByUser ? largestDoubtByUser : largestDoubt) * tension.value;
    result.outcome = isPrecise ? Identified::Yes : Identified::Imprecise;
    if (!isPrecise && !(tension.high < 3 * tension.low)) {
        return {Identified::Impossible};
    }
    return result;
}

} // namespace staylife
