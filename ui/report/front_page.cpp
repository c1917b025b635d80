#include "ui/report/front_page.h"
#include "core/project/assessment/verdict_tables.h"
#include "ui/report/study_blocks.h"

#include <QDate>

#include <algorithm>

namespace staylife {
namespace {

RichText resultCell(const Result& result, double requiredLife) {
    const Tone verdict = result.passes ? Tone::Good : Tone::Bad;
    const Tone tone = result.decides() ? verdict : Tone::Muted;
    RichText cell = RichText::markup(result.lifeInWords(requiredLife)).bold().toned(tone);
    if (result.decides()) {
        cell += RichText::plain(result.passes ? "  passes" : "  fails").toned(tone);
    }
    if (result.published != nullptr) {
        cell += RichText::markup("\npublished " + formatLife(result.published->life())).toned(Tone::Muted);
    }
    return cell;
}

void appendMatrix(Blocks& blocks, const Assessment& assessment) {
    constexpr std::size_t loadsPerTable = 4;
    const Project& project = *assessment.project;
    const std::vector<const Load*> loads = assessment.columns();
    for (std::size_t first = 0; first < loads.size(); first += loadsPerTable) {
        const std::size_t end = std::min(first + loadsPerTable, loads.size());
        Grid grid{.columns = {{1}, {1.1}},
                  .header = {RichText::plain("Detail"), RichText::plain("Check")},
                  .rowPadding = 4};
        for (std::size_t load = first; load < end; ++load) {
            grid.columns.push_back({1.1});
            grid.header.push_back(RichText::plain(columnHeading(*loads[load])));
        }
        for (std::size_t row = 0; row < assessment.rowCount(); ++row) {
            const Result& leading = assessment.cell(row, 0);
            grid.rows.push_back(
                {RichText::plain(leading.detail->name()), RichText::plain(leading.check->name())});
            for (std::size_t load = first; load < end; ++load) {
                grid.rows.back().push_back(resultCell(assessment.cell(row, load), project.requiredLife()));
            }
        }
        blocks.emplace_back(std::move(grid));
    }
}

void appendMatrixNotes(Blocks& blocks, const Assessment& assessment) {
    if (const std::optional<ShortestLife> shortest = assessment.shortestLife();
        shortest && std::isfinite(shortest->life) && assessment.results.size() > 1) {
        blocks.emplace_back(Paragraph{RichText::plain("Governing: " + shortest->subject + ".")});
    }
    QStringList sources;
    for (const Result& result : assessment.results) {
        if (result.published != nullptr && !result.published->source().empty()) {
            sources << qtText(result.published->source());
        }
    }
    sources.removeDuplicates();
    if (!sources.isEmpty()) {
        blocks.emplace_back(Paragraph{RichText::plain("Published lives: " + sources.join("; ") +
                                                      ". They hold for the inputs of their source.")});
    }
}

Banner passBanner(const RichText& summary, const std::string& reservations, const std::string& notChecked) {
    const Tone tone = reservations.empty() ? Tone::Good : Tone::Caution;
    RichText text = RichText::plain(reservations.empty() ? "PASSES.  " : "PASSES WITH RESERVATIONS.  ")
                        .bold()
                        .toned(tone) +
                    summary;
    if (!reservations.empty()) {
        text += RichText::plain("\n" + reservations);
    }
    if (!notChecked.empty()) {
        text += RichText::plain("\n" + notChecked).toned(Tone::Muted);
    }
    return {text, tone};
}

RichText caption(const char* text) {
    return RichText::plain(text).toned(Tone::Muted);
}

} // namespace

Banner verdictBanner(Verdict verdict, const RichText& summary, const Problems& problems,
                     std::span<const std::string> notChecked) {
    switch (verdict) {
    case Verdict::Passes:
        return passBanner(summary, reservationsInWords(problems), notCheckedInWords(notChecked));
    case Verdict::Fails:
        return {RichText::plain("FAILS.  ").bold().toned(Tone::Bad) + summary, Tone::Bad};
    case Verdict::NothingChecked:
        break;
    }
    return {RichText::plain("No verdict.  ").bold() + summary, Tone::Muted};
}

Banner verdictBanner(const Assessment& assessment) {
    return verdictBanner(assessment.verdict(), RichText::plain(assessment.summary()), assessment.problems,
                         assessment.notChecked);
}

Blocks titleBlocks(const Project& project, const QImage& logo) {
    const auto orDash = [](const std::string& name) { return RichText::plain(name.empty() ? "–" : name); };
    const std::string& company = project.report.company();
    Grid grid{.columns = {{1}, {4}}};
    for (const auto& [label, field] :
         {std::pair("Job number", &project.report.jobNumber), {"Revision", &project.report.revision}}) {
        if (!(*field)().empty()) {
            grid.rows.push_back({caption(label), RichText::plain((*field)())});
        }
    }
    const QString date =
        project.date().empty() ? QDate::currentDate().toString(Qt::ISODate) : qtText(project.date());
    grid.rows.insert(grid.rows.end(),
                     {{caption("Author"), orDash(project.author())},
                      {caption("Checker"), orDash(project.checker())},
                      {caption("Date"), RichText::plain(date)},
                      {caption("Required life"),
                       RichText::markup(project.requiredLife.caption() + " = " +
                                        formatQuantity(project.requiredLife(), units::hours, inputDigits))}});
    return {Letterhead{RichText::plain(company.empty() ? "" : company + "\n").bold() +
                           caption("FATIGUE ASSESSMENT"),
                       logo},
            Heading{0, RichText::plain(project.title())}, std::move(grid)};
}

void appendVerdict(Blocks& blocks, const Banner& verdict, const WarningsAhead& warnings,
                   const ReportSections& sections) {
    blocks.emplace_back(Heading{1, RichText::plain("Verdict")});
    blocks.emplace_back(verdict);
    if (const std::size_t count = warnings.warnings->size(); count > 0) {
        const QString counted = count == 1 ? "warning" : QString("%1 warnings").arg(count);
        const std::string reservations =
            warnings.bannerHasReservations ? "" : reservationsInWords(*warnings.warnings);
        blocks.emplace_back(Banner{
            RichText::plain(
                QString("Read the %1 in section %2 before signing.").arg(counted).arg(warnings.section)) +
                RichText::plain(reservations.empty() ? "" : " " + reservations),
            Tone::Caution});
    }
    QStringList missing;
    for (const auto& [name, isThere] : {std::pair("basis", sections.basis),
                                        {"inputs", sections.inputs},
                                        {"calculation", sections.calculation},
                                        {"charts", sections.charts}}) {
        missing << QStringList(isThere ? 0 : 1, name);
    }
    if (!missing.isEmpty()) {
        blocks.emplace_back(Paragraph{RichText::plain("This report leaves out: " + missing.join(", ") +
                                                      ". The full report has the same input checksum.")});
    }
}

void appendDamping(Blocks& blocks, const Assessment& assessment, Room room) {
    const std::vector<Finding> findings = assessment.findings(FindingScope::Damping);
    Table table = dampingTable(assessment);
    if (room == Room::Narrow) {
        table.columns.pop_back();
        for (std::vector<Cell>& row : table.rows) {
            row.pop_back();
        }
    }
    if (findings.empty() && table.rows.empty()) {
        return;
    }
    blocks.emplace_back(Heading{1, RichText::plain("Damping")});
    if (!table.rows.empty()) {
        Grid grid = studyGrid(table);
        for (GridColumn& column : grid.columns) {
            column.weight *= column.alignment == Qt::AlignLeft ? 2 : 1;
        }
        grid.columns.at(table.columns.size() - (room == Room::Narrow ? 1 : 2)).alignment = Qt::AlignHCenter;
        blocks.emplace_back(std::move(grid));
    }
    for (const Finding& finding : findings) {
        blocks.emplace_back(
            Paragraph{RichText::plain(finding.subject + ": ").bold() + RichText::markup(finding.text)});
    }
    if (const Table measured = measuredModesTable(assessment); !measured.rows.empty()) {
        blocks.emplace_back(Heading{1, RichText::plain("The lowest measured modes")});
        Grid grid = studyGrid(measured);
        grid.columns.front().weight = 2;
        blocks.emplace_back(std::move(grid));
    }
}

void appendPlaces(Blocks& blocks, const Assessment& assessment) {
    if (const Table table = placeTable(assessment); !table.rows.empty()) {
        Grid grid = studyGrid(table);
        grid.columns[0].weight = 3;
        grid.columns[1].weight = 2;
        blocks.emplace_back(std::move(grid));
    }
}

void appendLives(Blocks& blocks, const Assessment& assessment) {
    if (!assessment.results.empty()) {
        blocks.emplace_back(Heading{1, RichText::plain("Lives")});
        appendMatrix(blocks, assessment);
        appendPlaces(blocks, assessment);
        appendMatrixNotes(blocks, assessment);
    }
}

void appendSignatures(Blocks& blocks, const Project& project) {
    blocks.emplace_back(Heading{1, RichText::plain("Signatures")});
    blocks.emplace_back(Grid{
        .columns = {{1}, {2}, {2}},
        .rows = {{caption("Prepared by"), RichText::plain(project.author()), caption("Date, signature")},
                 {caption("Checked by"), RichText::plain(project.checker()), caption("Date, signature")}},
        .rowPadding = 16});
}

void appendFindings(Blocks& blocks, const Assessment& assessment) {
    Grid grid{.columns = {{3}, {7}}};
    for (const Finding& finding : assessment.findings(FindingScope::Others)) {
        grid.rows.push_back({RichText::plain(finding.subject), RichText::markup(finding.text)});
    }
    if (!grid.rows.empty()) {
        blocks.emplace_back(Heading{1, RichText::plain("Findings")});
        blocks.emplace_back(std::move(grid));
    }
}

} // namespace staylife
