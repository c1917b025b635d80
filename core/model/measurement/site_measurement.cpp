#include "core/model/measurement/site_measurement.h"

#include "core/base/memo.h"
#include "core/model/measurement/measurement_charts.h"
#include "core/model/measurement/measurement_steps.h"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

namespace staylife {
namespace {

/// An edit elsewhere in the project does not repeat the search.
Identification remembered(const RecordSurvey& survey, std::span<const std::optional<int>> given,
                          const KnownMember& member) {
    static Memo<Identification> memo;
    const SegmentedBeam& beam = member.beam;
    std::string inputs =
        fmt::format("{} {} {} {} {} {} {} {} {};", survey.sampleRate, beam.tension, beam.firstSpring,
                    beam.farSpring, beam.sagStiffness, member.isSagKnown, member.isStiffnessKnown,
                    member.modelDeviation, fmt::join(member.dampers, " "));
    for (const BeamPiece& piece : beam.pieces()) {
        inputs += fmt::format("{} {} {} {};", piece.segment.length, piece.segment.bendingStiffness,
                              piece.segment.massPerLength, piece.guideStiffness);
    }
    for (std::size_t index = 0; index < given.size(); ++index) {
        const MeasuredPeak& peak = survey.peaks[index];
        inputs += fmt::format("{} {} {} {};", peak.frequency, peak.deviation, peak.prominence,
                              given[index].value_or(-1));
    }
    return *memo.get(inputs, [&] { return identify(survey, given, member); });
}

/// Either direction of a hanger with plates may have been measured, unless one fits far better.
void widenBy(const Identification& other, Identification& best) {
    if (other.outcome == Identified::Yes && other.evidence > best.evidence - 3) {
        best.tension.low = std::min(best.tension.low, other.tension.low);
        best.tension.high = std::max(best.tension.high, other.tension.high);
    }
}

} // namespace

const ItemType SiteMeasurement::itemType{
    "", "Site measurement", "The member's frequencies, tension and damping, from a record of its vibration.",
    &construct<SiteMeasurement>};

int MeasuredMember::modeOf(std::size_t peak) const {
    const auto mode = std::ranges::find(found.modes, peak, &IdentifiedMode::peak);
    return mode == found.modes.end() ? 0 : mode->number;
}

void SiteMeasurement::validateIn(const Structure& structure, Problems& problems) const {
    if (structure.requiredMember().kind == MemberKind::Chimney) {
        problems.push_back(problem("needs a cable or a hanger, but the member is a chimney"));
    }
    if (m_data.empty()) {
        m_data.refuse(problems, "is missing; import a record of the vibration");
    }
    for (std::size_t row = 0; row < std::min(numberedPeaks.rowCount(), RecordSurvey::mostPeaks); ++row) {
        const double mode = numberedPeaks.value(row, 1);
        for (std::size_t other = 0; other < row; ++other) {
            const double otherMode = numberedPeaks.value(other, 1);
            if (mode > 0 && otherMode > 0 &&
                (mode - otherMode) * (numberedPeaks.value(row, 0) - numberedPeaks.value(other, 0)) <= 0) {
                problems.push_back(numberedPeaks.cellProblem(
                    row, 1, formatExact(mode),
                    fmt::format("contradicts row {}, since a higher frequency must have a higher number",
                                other + 1)));
                return;
            }
        }
    }
    if (numberedPeaks.rowCount() > RecordSurvey::mostPeaks) {
        numberedPeaks.refuse(problems, "has more rows than the limit of {} peaks", RecordSurvey::mostPeaks);
    }
}

std::vector<std::optional<int>> SiteMeasurement::givenNumbers(const RecordSurvey& survey,
                                                              CalcSheet& sheet) const {
    constexpr double reach = 0.03;
    std::vector<std::optional<int>> given(survey.peaks.size());
    for (std::size_t row = 0; row < numberedPeaks.rowCount(); ++row) {
        const double frequency = numberedPeaks.value(row, 0);
        const auto offsetOf = [frequency](const MeasuredPeak& peak) {
            return std::abs(peak.frequency / frequency - 1);
        };
        const auto nearest = std::ranges::min_element(survey.peaks, {}, offsetOf);
        const auto index = static_cast<std::size_t>(nearest - survey.peaks.begin());
        if (nearest == survey.peaks.end() || offsetOf(*nearest) > reach || given[index]) {
            sheet.warn("numbered_peak_not_found", numberedPeaks.path(),
                       "No peak of its own lies within 3 % of {}, so that number is not used.",
                       formatQuantity(frequency, units::Hz));
        } else {
            given[index] = static_cast<int>(numberedPeaks.value(row, 1));
        }
    }
    return given;
}

KnownMember SiteMeasurement::knownOf(const MemberProperties& model) const {
    KnownMember known{model.beam,
                      model.metalArea > 0 || model.inclination == units::degrees.toCore(90),
                      keepsStiffness() || model.kind == MemberKind::Hanger,
                      {},
                      m_modelDeviation()};
    for (const FittedDamper& damper : model.damping.dampers()) {
        if (damper.distance) {
            known.dampers.push_back(*damper.distance);
        }
    }
    return known;
}

std::vector<PointMenu> SiteMeasurement::menusFor(const MeasuredMember& measured,
                                                 std::span<const std::optional<int>> given) const {
    constexpr int offered = 12;
    const std::vector<MeasuredPeak>& peaks = measured.survey.peaks;
    // A new number replaces those that it contradicts.
    const auto tableWith = [&](std::size_t chosen, std::optional<int> mode) {
        ProposedTable table{numberedPeaks.path()};
        for (std::size_t peak = 0; peak < peaks.size(); ++peak) {
            const std::optional<int> own = peak == chosen ? mode : given[peak];
            const bool contradicts =
                peak != chosen && mode > 0 && own > 0 && (peak < chosen ? own >= mode : own <= mode);
            if (own && !contradicts) {
                table.cells.insert(table.cells.end(),
                                   {roundedTo(peaks[peak].frequency, 5), static_cast<double>(*own)});
            }
        }
        return table;
    };
    std::vector<PointMenu> menus;
    int near = 0;
    for (std::size_t peak = 0; peak < peaks.size(); ++peak) {
        near = std::max(near, measured.modeOf(peak));
        PointMenu& menu = menus.emplace_back(
            PointMenu{.title = "Peak at " + plainText(formatQuantity(peaks[peak].frequency, units::Hz)),
                      .entries = {{"Number it automatically", !given[peak], tableWith(peak, std::nullopt)},
                                  {"Not a mode of the member", given[peak] == 0, tableWith(peak, 0)}}});
        const int first =
            std::max(1, (measured.found.modes.empty() ? static_cast<int>(peak) + 1 : near) - offered / 2);
        for (int mode = first; mode < first + offered; ++mode) {
            menu.entries.push_back(
                {fmt::format("Mode {}", mode), given[peak] == mode, tableWith(peak, mode)});
        }
    }
    return menus;
}

void SiteMeasurement::propose(const Member& member, const MemberProperties& model,
                              const MeasuredMember& measured, CalcSheet& sheet) const {
    const Identification& found = measured.found;
    MeasuredProperties properties{found.tension.value};
    if (found.isStiffnessDetermined && !knownOf(model).isStiffnessKnown) {
        properties.bendingStiffness = found.bendingStiffness.value;
    }
    // With dampers, the record holds their damping too, and the member would count it twice.
    for (const IdentifiedMode& mode :
         model.damping.dampers().empty() ? std::span(found.modes) : std::span<const IdentifiedMode>()) {
        if (const Estimate& decrement = measured.survey.peaks[mode.peak].decrement; isResolved(decrement)) {
            properties.decrements[static_cast<std::size_t>(mode.number) - 1] =
                m_entered() == Entered::LowEnd ? decrement.low : decrement.value;
        }
    }
    if (!properties.decrements.empty()) {
        sheet.publish("least_log_decrement", std::ranges::min(properties.decrements | std::views::values));
    }
    const bool isEntered =
        std::abs(model.beam.tension / found.tension.value - 1) < 1e-3 &&
        std::ranges::all_of(
            properties.decrements,
            [&](const auto& one) {
                return model.damping.own() &&
                       std::abs(model.damping.ownDecrement(one.first) / one.second - 1) < 0.01;
            });
    sheet.proposal = isEntered ? Proposal{} : member.inputsFor(properties);
    sheet.proposal->action = "Put into the member";
    sheet.proposal->finding = resultInWords(measured, knownOf(model).isStiffnessKnown);
    if (!found.isStiffnessDetermined) {
        sheet.proposal->finding += " The member keeps its own EI.";
    }
    if (isEntered && properties.decrements.empty()) {
        sheet.proposal->finding += " The member has this tension.";
    } else if (isEntered) {
        sheet.proposal->finding +=
            fmt::format(" The member has this tension, and {} of each resolved decrement.",
                        m_entered() == Entered::LowEnd ? "the low end" : "the best estimate");
    }
}

MeasuredMember SiteMeasurement::describe(const Member& member, std::span<const MemberProperties> models,
                                         CalcSheet& sheet) const {
    MeasuredMember measured{m_data->survey()};
    const std::vector<std::optional<int>> given = givenNumbers(measured.survey, sheet);
    std::vector<Identification> all;
    for (const MemberProperties& model : models) {
        all.push_back(remembered(measured.survey, given, knownOf(model)));
    }
    const auto best = std::ranges::max_element(all, {}, [](const Identification& one) {
        return std::pair(one.outcome == Identified::Yes, one.evidence);
    });
    const MemberProperties& model = models[static_cast<std::size_t>(best - all.begin())];
    measured.found = *best;
    for (const Identification& other : all) {
        widenBy(other, measured.found);
    }
    const MeasurementView view{&measured, &model, knownOf(model).isStiffnessKnown, given, path()};
    recordMeasurement(view, sheet);
    sheet.charts = measurementCharts(measured, menusFor(measured, given));
    if (measured.hasTension()) {
        propose(member, model, measured, sheet);
    } else {
        sheet.proposal = {.finding = refusalInWords(measured)};
    }
    return measured;
}

} // namespace staylife
