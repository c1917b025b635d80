#include "core/workflows/studies/schedule_results.h"

#include "core/base/unit_systems.h"
#include "core/fields/path.h"
#include "core/project/assessment/shown_assessment.h"
#include "core/workflows/studies/column_notes.h"
#include "core/workflows/studies/grouped_problems.h"
#include "core/workflows/studies/life_scale.h"
#include "core/workflows/studies/schedule_dampers.h"
#include "core/workflows/studies/stay_inputs.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

namespace staylife {
namespace {

Markup scheduleSummary(const AssessedSchedule& study) {
    const std::vector<RowResult>& ranking = study.ranking;
    const auto assessed = std::ranges::find_if(ranking, &RowResult::isAssessed);
    const auto refused = assessed - ranking.begin();
    const Markup ofRefused =
        refused == 0 ? "" : fmt::format("{} of {} rows could not be assessed. ", refused, ranking.size());
    if (assessed == ranking.end()) {
        return ofRefused + "Correct their errors.";
    }
    const auto failing =
        std::count_if(assessed, ranking.end(), [](const RowResult& one) { return !one.passes; });
    const auto unstable =
        std::count_if(assessed, ranking.end(), [](const RowResult& one) { return !one.isStable; });
    const RowResult& shortest = *std::ranges::min_element(assessed, ranking.end(), {}, &RowResult::life);
    Markup summary = ofRefused;
    if (failing > 0) {
        summary += fmt::format("{} of {} rows {}{}.", failing, ranking.end() - assessed,
                               failing == 1 ? "fails" : "fail",
                               unstable > 0 ? fmt::format(", {} of them in stability", unstable) : "");
    } else if (shortest.damping) {
        summary += refused > 0 ? "The rest pass." : "Every row passes.";
    } else {
        summary += refused > 0 ? "The rest reach the required life." : "Every row reaches the required life.";
    }
    if (shortest.hasLife) {
        summary += std::isinf(shortest.life)
                       ? " Every life is unlimited."
                       : fmt::format(" The shortest life is {}, for {}.",
                                     formatBoundedLife(shortest.life, shortest.requiredLife),
                                     asMarkup(study.schedule.rows[shortest.row].name));
    }
    return summary;
}

/// Where the member's damping decides, this says more than lives that are all very long.
Chart utilisationChart(const AssessedSchedule& study) {
    Chart chart{"Damping required over available, in each row",
                {.label = "Row of the schedule", .showsZero = false, .isWhole = true},
                {"Utilisation"},
                {{"Passes", SeriesStyle::Points, SeriesRole::Main},
                 {"Fails", SeriesStyle::Points, SeriesRole::Limit},
                 {"Limit",
                  SeriesStyle::Dashed,
                  SeriesRole::Limit,
                  {{0.5, 1}, {static_cast<double>(study.ranking.size()) + 0.5, 1}}}}};
    for (const RowResult& one : study.ranking) {
        if (one.damping) {
            chart.series[one.passes ? 0 : 1].points.push_back(
                {static_cast<double>(one.row + 1), one.damping->utilisation});
        }
    }
    return chart;
}

std::vector<Markup> scheduleMethod(const AssessedSchedule& study, UnitSystem system) {
    std::vector<Markup> method{
        "Each row is a full assessment of the project with that row's inputs; an empty cell "
        "leaves the project's value. Its life is the shortest of all its loads and checks."};
    const Schedule& schedule = study.schedule;
    std::ranges::transform(schedule.notes, std::back_inserter(method), asMarkup);
    for (const StudyInput& input : schedule.columns) {
        const std::string places = input.placesIn(*study.base);
        if (input.paths.front() == totalMassPath && !takesPart(fieldAt(*study.base, totalMassPath))) {
            method.emplace_back(
                "The mass per length is the total: what exceeds the steel's is entered as the added mass.");
        } else if (std::ranges::none_of(schedule.notes,
                                        [&](const std::string& note) { return isNoteOn(note, places); })) {
            method.push_back(asMarkup(fmt::format("The column {} sets: {}.", input.label, places)));
        }
    }
    if (const Markup shared = sharedInputsInWords(*study.base, schedule); !shared.empty()) {
        method.push_back("No column gives these, so the project's values hold for every row. " +
                         (system == UnitSystem::Metric ? shared : withCustomary(shared)) + ".");
    }
    for (const auto& [id, finding] : schedule.findings) {
        if (std::ranges::count(schedule.notes, finding) == 0) {
            method.push_back(asMarkup(finding));
        }
    }
    return method;
}

Chart rankingChart(const AssessedSchedule& study) {
    std::vector<double> lives(study.schedule.rows.size());
    for (const RowResult& one : study.ranking) {
        lives[one.row] = one.life;
    }
    const LifeScale scale(lives, study.base->requiredLife());
    Chart chart{"Life of each row",
                {.label = "Row of the schedule", .showsZero = false, .isWhole = true},
                LifeScale::axis("Life"),
                LifeScale::verdictSeries()};
    Series required{"Required life", SeriesStyle::Dashed, SeriesRole::Limit};
    for (const RowResult& one : study.ranking) {
        if (const auto place = static_cast<double>(one.row + 1); one.isAssessed()) {
            chart.series[scale.seriesOf(one.life, one.passes)].points.push_back(
                {place, scale.place(one.life)});
            required.points.insert(required.points.end(),
                                   {{place - 0.5, one.requiredLife}, {place + 0.5, one.requiredLife}});
        }
    }
    std::ranges::stable_sort(required.points, {}, &Point::x);
    chart.series.push_back(std::move(required));
    return chart;
}

double warningCount(const RowResult& result) {
    return static_cast<double>(std::ranges::count(result.problems, Severity::Warning, &Problem::severity));
}

Table rankingTable(const AssessedSchedule& study, UnitSystem system) {
    Table table{.columns = {{"Rank"},
                            {.heading = "Name", .use = ColumnUse::Name},
                            {.heading = "Life", .use = ColumnUse::Wide},
                            {.heading = "Verdict", .use = ColumnUse::Verdict},
                            {"Largest range", shownUnit(units::MPa, system), false, ColumnUse::Wide},
                            {.heading = "Warnings", .use = ColumnUse::Wide},
                            {.heading = "Governing", .use = ColumnUse::Sentence}}};
    int rank = 0;
    for (const RowResult& one : study.ranking) {
        const Markup name = asMarkup(study.schedule.rows[one.row].name);
        const Markup verdict = verdictWord(one.problems, one.passes);
        if (one.isAssessed()) {
            table.rows.push_back({std::to_string(++rank), name,
                                  one.hasLife ? formatBoundedLife(one.life, one.requiredLife) : "–", verdict,
                                  std::isinf(one.life) ? Cell("–") : Cell(one.largestRange),
                                  warningCount(one), asMarkup(one.governing)});
        } else {
            const Problems problems = shownIn(one.problems, *study.base, system);
            const Problem& error = *std::ranges::find(problems, Severity::Error, &Problem::severity);
            table.rows.push_back(
                {"–", name, "–", verdict, "–", "–", asMarkup(error.place + ": " + error.rule)});
        }
    }
    return table;
}

Worksheet rankingWorksheet(const AssessedSchedule& study, UnitSystem system) {
    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    const Worksheet inputs = worksheetOf(inputTableOf(study.schedule, system));
    Worksheet worksheet{"Schedule", inputs.headings};
    worksheet.headings.insert(worksheet.headings.end(), {"Life (h)", "Life (years)", "Verdict", "Governing",
                                                         "Warnings", "Input checksum"});
    for (const RowResult& one : study.ranking) {
        const double life = one.hasLife ? one.life : none;
        Worksheet::Row& row = worksheet.rows.emplace_back(inputs.rows[one.row]);
        row.at(1) = study.schedule.rows[one.row].name;
        row.insert(row.end(),
                   {units::hours.fromCore(life), units::years.fromCore(life),
                    verdictWord(one.problems, one.passes), one.governing, warningCount(one), one.checksum});
    }
    if (const NumberField* size = study.damperSize()) {
        const Worksheet dampers = worksheetOf(damperTable(study, *size, system));
        worksheet.headings.insert(worksheet.headings.end(), dampers.headings.begin() + 2,
                                  dampers.headings.end());
        for (std::size_t rank = 0; rank < study.ranking.size(); ++rank) {
            const Worksheet::Row& own = dampers.rows[study.ranking[rank].row];
            worksheet.rows[rank].insert(worksheet.rows[rank].end(), own.begin() + 2, own.end());
        }
    }
    return worksheet;
}

} // namespace

Table inputTableOf(const Schedule& schedule, UnitSystem system) {
    Table table{.columns = {{"Row", units::none, true}, {.heading = "Name", .use = ColumnUse::Name}},
                .digits = 7};
    for (const StudyInput& input : schedule.columns) {
        table.columns.push_back({input.label, input.kind == FieldKind::Number
                                                  ? shownUnit(input.number.unit, system)
                                                  : input.number.unit});
    }
    for (const ScheduleRow& row : schedule.rows) {
        std::vector<Cell> cells{static_cast<double>(table.rows.size() + 1), asMarkup(row.name)};
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            const StudyInput& input = schedule.columns[column];
            const std::string& cell = row.cells[column];
            if (const auto number = parseNumber(cell).value; number && input.kind == FieldKind::Number) {
                cells.emplace_back(input.number.unit.toCore(*number));
            } else {
                cells.emplace_back(cell.empty() ? "–" : asMarkup(cell));
            }
        }
        table.rows.push_back(std::move(cells));
    }
    return table;
}

StudyResults resultsOf(const AssessedSchedule& study, UnitSystem system) {
    GroupedProblems grouped;
    for (const RowResult& one : study.ranking) {
        grouped.add(one.problems, study.schedule.rows[one.row].name);
    }
    const bool hasDamping =
        std::ranges::any_of(study.ranking, [](const RowResult& one) { return one.damping.has_value(); });
    StudyResults results{{scheduleSummary(study)},
                         scheduleMethod(study, system),
                         hasDamping ? utilisationChart(study) : rankingChart(study),
                         rankingTable(study, system),
                         shownIn(grouped.list(), *study.base, system),
                         rankingWorksheet(study, system)};
    if (const NumberField* size = study.damperSize()) {
        const Markup summary = damperSummary(study, *size);
        results.findings.front() += " " + (system == UnitSystem::Metric ? summary : withCustomary(summary));
        results.table.columns.insert(results.table.columns.end() - 1,
                                     {.heading = "Damper required", .use = ColumnUse::Wide});
        for (std::size_t rank = 0; rank < study.ranking.size(); ++rank) {
            const RowResult& one = study.ranking[rank];
            std::vector<Cell>& cells = results.table.rows[rank];
            cells.push_back(cells.back());
            cells[cells.size() - 2].emplace<Markup>(one.isAssessed() ? damperTypeOf(one) : "–");
        }
        results.method.emplace_back("Each row's verdict is that with the entered damper. The row also finds "
                                    "the sizes that pass, and the fewest types are chosen whose sizes keep a "
                                    "margin of a fifth within them, where that is possible.");
    }
    return results;
}

} // namespace staylife
