#include "core/workflows/studies/sweep_results.h"

#include "core/base/unit_systems.h"
#include "core/project/assessment/shown_assessment.h"
#include "core/workflows/studies/grouped_problems.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

class SweepDescription {
public:
    SweepDescription(const Sweep& sweep, UnitSystem system) : m_sweep(&sweep), m_system(system) {}

    [[nodiscard]] std::vector<Markup> findings() const {
        if (!m_sweep->hasVerdicts()) {
            return {"The project has no check, so no point has a verdict."};
        }
        std::vector<Markup> findings;
        findings.reserve(m_sweep->limits.size());
        for (const SweepLimit& limit : m_sweep->limits) {
            const double life = m_sweep->lifeAt(limit.point);
            findings.push_back(fmt::format("{} just passes with {} = {}{}. {} fails.", subject(),
                                           m_sweep->first.input.label,
                                           m_sweep->first.inWords(limit.point.first, m_system),
                                           std::isnan(life) ? "" : ", where the life is " + formatLife(life),
                                           limit.passesAbove ? "Less" : "More"));
            if (const std::optional<DampingCheck>& damping = limit.point.damping;
                damping && m_sweep->output().lifeKey == shortestLifeKey) {
                findings.back() += " " + damping->inWords() + ".";
            }
            if (const std::string reservations = reservationsInWords(limit.point.problems);
                !reservations.empty()) {
                findings.back() += " " + asMarkup(reservations);
            }
        }
        if (findings.empty()) {
            const auto passing = std::ranges::count_if(
                m_sweep->points, [this](const SweepPoint& point) { return m_sweep->passesAt(point); });
            findings.push_back(fmt::format("{} passes at {} of the {} points{}.", subject(),
                                           passing == 0 ? "none" : std::to_string(passing),
                                           m_sweep->points.size(),
                                           m_sweep->second ? "" : ", " + spanOf(m_sweep->first)));
        }
        return findings;
    }

    [[nodiscard]] std::vector<Markup> method() const {
        std::vector<Markup> method{axisInWords(m_sweep->first)};
        if (m_sweep->second) {
            method.push_back(axisInWords(*m_sweep->second));
        }
        method.push_back(asMarkup("The result is: " + m_sweep->output().title()) +
                         ". Each point is a full assessment, with the other inputs as in the project. Values "
                         "between two points with the same verdict are not assessed.");
        const auto followed = std::ranges::find_if(
            m_sweep->points, [](const SweepPoint& point) { return !point.notice.empty(); });
        if (followed != m_sweep->points.end()) {
            method.push_back(asMarkup(followed->notice));
        }
        if (m_sweep->hasVerdicts() && !m_sweep->notChecked.empty()) {
            method.push_back(asMarkup(notCheckedInWords(m_sweep->notChecked)));
        }
        return method;
    }

    [[nodiscard]] Problems problems() const {
        GroupedProblems grouped;
        for (const SweepLimit& limit : m_sweep->limits) {
            grouped.add(limit.point.problems, nameOf(limit.point));
        }
        for (const SweepPoint& point : m_sweep->points) {
            grouped.add(point.problems, nameOf(point));
        }
        return shownIn(grouped.list(), *m_sweep->base, m_system);
    }

    /// For a spreadsheet a life is a number of hours, and otherwise in the unit that suits it.
    [[nodiscard]] Table table(bool isForWorksheet) const {
        const StudyOutput& output = m_sweep->output();
        Table table{.columns = {columnOf(m_sweep->first)}};
        if (m_sweep->second) {
            table.columns.push_back(columnOf(*m_sweep->second));
        }
        if (!output.isLife()) {
            table.columns.push_back({asMarkup(output.label), shownUnit(output.unit, m_system)});
        }
        if (m_sweep->hasVerdicts()) {
            table.columns.insert(table.columns.end(), {{"Life", isForWorksheet ? units::hours : units::none,
                                                        false, ColumnUse::Wide},
                                                       {.heading = "Verdict", .use = ColumnUse::Verdict}});
        }
        table.columns.push_back({"Warnings"});
        for (const SweepPoint& point : m_sweep->points) {
            table.rows.push_back(rowOf(point, isForWorksheet));
        }
        return table;
    }

    /// Of a map, whose points would fill pages: for each value of the second input, where the first passes.
    [[nodiscard]] Table passingTable(const SweepAxis& second) const {
        Table table{.columns = {columnOf(second), {m_sweep->first.input.label + " that passes"}}};
        table.columns.front().isNarrow = true;
        const std::size_t width = m_sweep->first.values.size();
        for (std::size_t row = 0; row < second.values.size(); ++row) {
            table.rows.push_back({cellOf(second, second.values[row]),
                                  passingIn(std::span(m_sweep->points).subspan(row * width, width))});
        }
        return table;
    }

private:
    [[nodiscard]] Markup subject() const {
        const StudyOutput& output = m_sweep->output();
        return output.lifeKey == shortestLifeKey ? "The project" : asMarkup(output.subject) + ",";
    }

    [[nodiscard]] Markup spanOf(const SweepAxis& axis) const {
        return fmt::format("from {} to {}", axis.inWords(axis.values.front(), m_system),
                           axis.inWords(axis.values.back(), m_system));
    }

    [[nodiscard]] Markup axisInWords(const SweepAxis& axis) const {
        return fmt::format("{} takes {} values {}.", asMarkup(axis.input.placesIn(*m_sweep->base)),
                           axis.values.size(), spanOf(axis));
    }

    [[nodiscard]] std::string nameOf(const SweepPoint& point) const {
        return plainText(
            m_sweep->first.inWords(point.first, m_system) +
            (m_sweep->second ? " with " + m_sweep->second->inWords(point.second, m_system) : ""));
    }

    [[nodiscard]] Column columnOf(const SweepAxis& axis) const {
        return {axis.input.label, axis.input.isThread ? units::none : shownUnit(axis.unit(), m_system)};
    }

    [[nodiscard]] static Cell cellOf(const SweepAxis& axis, const SweepValue& value) {
        return axis.input.isThread ? Cell(value.text) : Cell(axis.unit().toCore(value.number));
    }

    [[nodiscard]] std::vector<Cell> rowOf(const SweepPoint& point, bool isForWorksheet) const {
        const auto orDash = [isForWorksheet](double value, Cell shown) {
            if (isForWorksheet) {
                return Cell(value);
            }
            return std::isnan(value) ? Cell("–") : std::move(shown);
        };
        std::vector<Cell> row{cellOf(m_sweep->first, point.first)};
        if (m_sweep->second) {
            row.push_back(cellOf(*m_sweep->second, point.second));
        }
        if (const double value = point.outputs[m_sweep->chosen]; !m_sweep->output().isLife()) {
            row.push_back(orDash(value, value));
        }
        if (const double life = m_sweep->lifeAt(point); m_sweep->hasVerdicts()) {
            row.push_back(orDash(life, formatLifeAgainst(life, point.requiredLife)));
            row.emplace_back(verdictWord(point.problems, m_sweep->passesAt(point)));
        }
        row.emplace_back(
            static_cast<double>(std::ranges::count(point.problems, Severity::Warning, &Problem::severity)));
        return row;
    }

    [[nodiscard]] Markup passingIn(std::span<const SweepPoint> row) const {
        const auto passes = [this](const SweepPoint& point) { return m_sweep->passesAt(point); };
        Markup runs;
        for (auto start = std::ranges::find_if(row, passes); start != row.end();) {
            const auto end = std::find_if_not(start, row.end(), passes);
            runs.append(runs.empty() ? "" : "; ").append(m_sweep->first.inWords(start->first, m_system));
            if (end - start > 1) {
                runs.append(" to ").append(m_sweep->first.inWords(end[-1].first, m_system));
            }
            start = std::find_if(end, row.end(), passes);
        }
        return runs.empty() ? "none" : runs;
    }

    const Sweep* m_sweep;
    UnitSystem m_system;
};

} // namespace

StudyResults resultsOf(const Sweep& sweep, UnitSystem system) {
    const SweepDescription description(sweep, system);
    StudyResults results{description.findings(),
                         description.method(),
                         sweepChart(sweep, system),
                         sweep.second && sweep.hasVerdicts() ? description.passingTable(*sweep.second)
                                                             : description.table(false),
                         description.problems(),
                         worksheetOf(description.table(true))};
    results.worksheet.title = "Sweep";
    return results;
}

Table pointTableOf(const Sweep& sweep, UnitSystem system) {
    return SweepDescription(sweep, system).table(false);
}

std::optional<StudyResults> savedSweepResults(const Project& project, UnitSystem system,
                                              const Progress& progress) {
    if (project.sweep.empty()) {
        return std::nullopt;
    }
    try {
        return resultsOf(runSweep(project, project.sweep->request(), SweepGoal::Chart, {}, progress), system);
    } catch (const StudyFault& fault) {
        return StudyResults{.problems = {project.sweep.warning("sweep_not_run",
                                                               std::string("was not run: ") + fault.what())}};
    }
}

} // namespace staylife
