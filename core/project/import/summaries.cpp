#include "core/project/import/summaries.h"

#include "core/base/calendar.h"
#include "core/model/checks/sn/curves/test_evaluation.h"
#include "core/model/loads/time_history/counting_steps.h"
#include "core/model/loads/time_history/time_history_figures.h"
#include "core/solvers/sn/sn_curve.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

std::string plainNumberText(double value, int digits = 6) {
    return plainText(formatNumber(value, digits));
}

void takeWarnings(Summary& summary) {
    for (const Warning& warning : summary.sheet.warnings) {
        summary.findings.add(warning.id, plainText(warning.text));
    }
}

} // namespace

Summary summaryOf(const CountedHistory& history, ResidueRule rule, double gate) {
    const CountedCycles counted = countedCycles(history.count, rule, gate);
    const CycleSums& sums = counted.sums;
    const KnownUnit* known = loadUnitNamed(history.unit);
    const std::string unit = known != nullptr ? std::string(known->unit.symbol) : history.unit;
    const auto inUnit = [&](double value) {
        return plainNumberText(value) + (unit.empty() ? "" : " " + unit);
    };
    const auto& method = *std::ranges::find(residueEntries(), rule, &Choice<ResidueRule>::Entry::value);
    Summary summary{
        .texts = {{"column", history.heading}, {"unit", unit}, {"residue", std::string(method.key)}},
        .findings = history.findings};
    std::string samples = std::to_string(history.samples);
    summary.sheet.values = {{"samples", static_cast<double>(history.samples)},
                            {"gaps", static_cast<double>(history.gaps)},
                            {"cycles", sums.cycles},
                            {"max_range", sums.largestRange},
                            {"sum_range3", sums.cubes},
                            {"sum_range5", sums.fifths},
                            {"min", history.least},
                            {"max", history.most}};
    if (history.sampleInterval) {
        const double duration = *history.sampleInterval * static_cast<double>(history.samples);
        samples += fmt::format(" at {} Hz, in {}", plainNumberText(1 / *history.sampleInterval, 4),
                               plainText(formatDuration(duration)));
        summary.sheet.publish("sample_rate_Hz", 1 / *history.sampleInterval);
        summary.sheet.publish("duration_s", duration);
    }
    summary.facts = {
        {"Signal", history.heading},
        {"Samples", samples},
        {"Counting", std::string(method.label) + (gate > 0 ? ", gate " + inUnit(gate) : ""), false},
        {"Cycles", fmt::format("{:.15g}", sums.cycles)},
        {"Largest range", inUnit(sums.largestRange)},
        {"Σ n·range³", plainNumberText(sums.cubes), false},
        {"Σ n·range⁵", plainNumberText(sums.fifths), false}};
    summary.sheet.longTables.emplace_back([classes = counted.classes, known] {
        return spectrumTable(classes, known != nullptr ? Unit{known->unit.symbol} : units::none);
    });
    return summary;
}

Summary summaryOf(const ReadWind& wind) {
    const MeasuredWind& measured = wind.measured;
    const FittedClimate& climate = wind.climate;
    const double none = std::nan("");
    const WeibullLaw overall = climate.overall.value_or(WeibullLaw{none, none});
    Summary summary{.facts = {{"Columns", wind.columns}},
                    .texts = {{"columns", wind.columns}},
                    .findings = wind.findings};
    CalcSheet& sheet = summary.sheet;
    sheet.values = {
        {"records", static_cast<double>(measured.samples.size())}, {"gaps", static_cast<double>(wind.gaps)},
        {"mean_speed_m_s", units::mPerS.fromCore(wind.meanSpeed)}, {"calm_share", climate.calmShare},
        {"weibull_a_m_s", units::mPerS.fromCore(overall.scale)},   {"weibull_k", overall.shape}};
    if (!measured.samples.empty()) {
        std::string records = std::to_string(measured.samples.size());
        if (measured.isDated) {
            summary.texts.push_back({"from", formatTimestamp(measured.samples.front().time)});
            summary.texts.push_back(
                {"until", formatTimestamp(measured.samples.back().time + measured.interval)});
            records +=
                fmt::format(", every {}, from {} until {}", plainText(formatDuration(measured.interval)),
                            summary.texts[1].text, summary.texts[2].text);
            sheet.publish("interval_s", measured.interval);
        }
        summary.facts.push_back({"Records", records});
        summary.facts.push_back(
            {"Rounded to", plainText(formatQuantity(measured.speedStep, units::mPerS, 3))});
        sheet.publish("speed_step_m_s", measured.speedStep, units::mPerS);
        sheet.publish("max_speed_m_s", std::ranges::max(measured.samples, {}, &WindSample::speed).speed,
                      units::mPerS);
    }
    if (wind.height) {
        summary.facts.push_back(heightFact(*wind.height, wind.roughness));
        sheet.publish("height_m", *wind.height, units::m);
    }
    if (wind.roughness) {
        sheet.publish("roughness_m", *wind.roughness, units::m);
    }
    summary.facts.push_back(
        {"Average speed", plainText(formatQuantity(wind.meanSpeed, units::mPerS)) +
                              ", with calms; this is not the 50-year mean speed of the code"});
    summary.facts.push_back({"Calms", plainText(formatQuantity(climate.calmShare, units::percent, 3))});
    if (climate.overall) {
        summary.facts.push_back(
            {"Weibull distribution", fmt::format("A = {}, k = {}, for all directions without calms",
                                                 plainText(formatQuantity(overall.scale, units::mPerS)),
                                                 plainNumberText(overall.shape, 4))});
    }
    Table table{"Sectors", {{"Centre", units::degrees}, {"Fraction"}, {"A", units::mPerS}, {"k"}}};
    ValueRows& sectors = sheet.rowSets.emplace_back(ValueRows{"sectors"});
    for (const WindSector& sector : climate.sectors) {
        const double degrees = roundedTo(units::degrees.fromCore(sector.direction), inputDigits);
        table.rows.push_back({sector.direction, sector.share, sector.scale, sector.shape});
        sectors.rows.push_back({{"direction_deg", degrees},
                                {"share", sector.share},
                                {"weibull_a_m_s", units::mPerS.fromCore(sector.scale)},
                                {"weibull_k", sector.shape}});
    }
    sheet.longTables.emplace_back([table] { return table; });
    if (!table.rows.empty()) {
        sheet.entries.emplace_back(std::move(table));
    }
    return summary;
}

Summary summaryOf(const ReadTests& read, std::optional<double> slope) {
    const SnFitOutcome outcome = fitSnLine(read.tests, slope);
    if (!outcome.fit) {
        throw UnfitTests(outcome);
    }
    const SnFit& fit = *outcome.fit;
    Summary summary{.texts = {{"columns", read.columns}}, .findings = read.findings};
    const TestCategories categories = recordTestEvaluation(read.tests, fit, {}, summary.sheet);
    summary.sheet.publish("category_MPa", categories.tolerance.value());
    takeWarnings(summary);
    const auto atReference = [](double range) { return plainNumberText(range, 4) + " MPa at 2×10⁶ cycles"; };
    summary.facts = {{"Columns", read.columns},
                     {"Tests", fmt::format("{}; failures: {}, run-outs: {}", read.tests.size(), fit.failures,
                                           fit.runOuts)},
                     {"Fit", fit.runOuts > 0 ? "maximum likelihood" : "least squares"},
                     {"Slope m", plainNumberText(fit.slope, 5) + (slope ? ", as given" : "")},
                     {"log C", plainNumberText(fit.logConstant), false},
                     {"s of log N", plainNumberText(fit.deviation, 4)},
                     {"Mean", atReference(fit.rangeAt(referenceCycles, 0)), false},
                     {"Mean − 2 s", atReference(categories.twoDeviations.value()), false},
                     {"Category", fmt::format("{}: 95 % survival, 75 % confidence, k = {}",
                                              atReference(categories.tolerance.value()),
                                              plainNumberText(ToleranceFactor(fit.failures).value, 4))}};
    summary.sheet.longTables.emplace_back([tests = read.tests] {
        Table table{"Tests", {{"Range", units::MPa}, {"Cycles"}, {"Run-out"}}};
        for (const FatigueTest& test : tests) {
            table.rows.push_back({test.range, test.cycles, test.isRunOut ? 1.0 : 0.0});
        }
        return table;
    });
    return summary;
}

} // namespace staylife
