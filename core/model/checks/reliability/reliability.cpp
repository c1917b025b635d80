#include "core/model/checks/reliability/reliability.h"

#include "core/model/checks/reliability/reliability_charts.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

constexpr Citation monteCarlo{Reference::Definition, "Monte Carlo"};
constexpr std::size_t fewSamples = 30;

double indexOf(const SampledShare& share) {
    return -normalQuantile(share.probability());
}

Markup probabilityInWords(const SampledShare& share) {
    if (share.count == 0) {
        return "under " + formatNumber(share.high(), 2);
    }
    if (share.count == share.samples) {
        return "practically 1";
    }
    return fmt::format("{} (β = {})", formatNumber(share.probability(), share.probability() > 0.99 ? 5 : 2),
                       formatNumber(indexOf(share), 3));
}

Cell indexCell(const SampledShare& share) {
    return std::isfinite(indexOf(share)) ? Cell(indexOf(share)) : "–";
}

void recordInterval(const SampledShare& share, std::string_view ofWhich, const std::string& path,
                    CalcSheet& sheet) {
    sheet.remark(monteCarlo, "The 95 % confidence interval (Wilson) is {} to {}.", formatNumber(share.low()),
                 formatNumber(share.high()));
    if (share.count > 0 && share.count < fewSamples) {
        sheet.warn(
            "few_failing_samples", path,
            "Only {} {} fail within the required life, so that probability is rough. Take more samples.",
            share.count, ofWhich);
    }
}

void recordAtRequiredLife(const SampledShare& share, const std::string& path, CalcSheet& sheet) {
    const Term samples("n_{s}", static_cast<double>(share.samples), inputDigits);
    const Term failing =
        sheet.given({"Samples that fail within the required life", "n_{f}", units::none, monteCarlo},
                    static_cast<double>(share.count));
    sheet.compute({"Failure probability", "P_{f}", units::none, monteCarlo}, failing / samples);
    sheet.compute({"Standard error of P_{f}", "s_{P}", units::none, monteCarlo},
                  squareRoot(failing * (samples - failing) / power(samples, 3)));
    recordInterval(share, "of the samples", path, sheet);
    if (std::isfinite(indexOf(share))) {
        sheet.summarise({"Reliability index", "β", units::none, asDefined}, "−Φ^{−1}(P_{f})", indexOf(share));
    }
    sheet.failureProbability = share.probability();
    sheet.publish("failure_probability", share.probability());
    sheet.publish("failure_probability_low", share.low());
    sheet.publish("failure_probability_high", share.high());
    sheet.publish("reliability_index", indexOf(share));
}

/// Round times over the span of the lives, with the required one.
std::vector<double> tableTimes(const LifeDistribution& all, double requiredLife) {
    std::vector<double> times{requiredLife};
    const TimeSpan span = spanOfLives(all);
    for (int step = 0; step < 8 && span.until > 0; ++step) {
        const double time = span.from * std::pow(span.until / span.from, (step + 0.5) / 8);
        const Unit unit = suitableTimeUnit(time);
        times.push_back(unit.toCore(roundedTo(unit.fromCore(time), 2)));
    }
    std::ranges::sort(times);
    times.erase(std::ranges::unique(times).begin(), times.end());
    return times;
}

void recordAgainstTime(const FailureCurves& curves, CalcSheet& sheet) {
    Table table{"Failure probability against time, with its 95 % interval",
                {{"Time"}, {"P_{f}"}, {"From"}, {"To"}, {"β"}}};
    if (curves.updated) {
        table.columns.insert(table.columns.end(), {{"P_{f}, if clear"}, {"β, if clear"}});
    }
    ValueRows published{"failure_curve"};
    for (const double time : tableTimes(curves.all, curves.requiredLife)) {
        const SampledShare share = curves.all.failingBefore(time);
        auto& row = table.rows.emplace_back(std::vector<Cell>{formatLife(time), share.probability(),
                                                              share.low(), share.high(), indexCell(share)});
        auto& values =
            published.rows.emplace_back(std::vector<Value>{{"time_h", units::hours.fromCore(time)},
                                                           {"failure_probability", share.probability()},
                                                           {"failure_probability_low", share.low()},
                                                           {"failure_probability_high", share.high()},
                                                           {"reliability_index", indexOf(share)}});
        if (curves.updated) {
            const SampledShare updated = curves.updated->failingBefore(time);
            const bool isAfter = time > curves.inspectedAt;
            row.insert(row.end(),
                       {isAfter ? Cell(updated.probability()) : "–", isAfter ? indexCell(updated) : "–"});
            values.push_back({"updated_failure_probability", updated.probability()});
        }
    }
    sheet.entries.emplace_back(std::move(table));
    sheet.rowSets.push_back(std::move(published));
}

void recordUpdate(const LifeDistribution& updated, const FailureCurves& curves, const std::string& path,
                  CalcSheet& sheet) {
    if (curves.inspectedAt >= curves.requiredLife) {
        sheet.warn("inspection_after_required_life", path,
                   "The clear inspection is not within the required life, so it updates only the later part "
                   "of the curve. Extend the required life to the age of interest.");
        return;
    }
    const SampledShare share = updated.failingBefore(curves.requiredLife);
    const Term passing = sheet.given(
        {fmt::format("Samples that last {} and pass the inspection", formatLife(curves.inspectedAt)), "n_{c}",
         units::none, monteCarlo},
        static_cast<double>(share.samples));
    const Term failing =
        sheet.given({"Of those, failing within the required life", "n_{f,c}", units::none, monteCarlo},
                    static_cast<double>(share.count));
    sheet.compute({"Failure probability after the clear inspection",
                   "P_{f,c}",
                   units::none,
                   {Reference::Definition, "Bayes' rule"}},
                  failing / passing);
    recordInterval(share, "of the samples that pass the inspection", path, sheet);
    sheet.publish("updated_failure_probability", share.probability());
    sheet.publish("updated_reliability_index", indexOf(share));
    sheet.findings.push_back(fmt::format("After a clear inspection at {}: {}.",
                                         formatLife(curves.inspectedAt), probabilityInWords(share)));
    if (share.samples * 100 < curves.all.size()) {
        sheet.warn("inspection_unlikely_clear", path,
                   "Under 1 % of the samples would pass this inspection. The updated curve rests on few "
                   "samples. Check the inputs.");
    }
}

/// Ranks at the required life, or at the nearest time at which enough samples have failed and enough have
/// not.
void recordRanking(const SampledLives& sampled, const FailureCurves& curves, CalcSheet& sheet) {
    const std::size_t failing = curves.all.failingBefore(infinity).count;
    std::array<bool, 4> varies{};
    std::ranges::transform(sampled.inputs, varies.begin(), &RandomInput::varies);
    if (failing < fewSamples || std::ranges::count(varies, true) == 0 || curves.all.fractile(1) == 0) {
        return;
    }
    const std::size_t count =
        std::min(failing, std::clamp<std::size_t>(curves.all.failingBefore(curves.requiredLife).count, 300,
                                                  curves.all.size() / 2));
    const double cut =
        curves.all.fractile((static_cast<double>(count) - 0.5) / static_cast<double>(curves.all.size()));
    const std::array<double, 4> shares = importances(sampled.lives, cut, sampled.draws, varies);
    std::vector<RankedInput> ranking;
    for (std::size_t index = 0; index < shares.size(); ++index) {
        if (varies.at(index)) {
            ranking.push_back({sampled.inputs.at(index).label, shares.at(index)});
            sheet.publish(sampled.inputs.at(index).importanceKey, shares.at(index));
        }
    }
    std::ranges::stable_sort(ranking, std::greater(), &RankedInput::share);
    Table table{
        fmt::format(
            "Importance of the inputs for lives up to {}: squared direction cosines of those samples' mean",
            formatLife(cut)),
        {{"Input"}, {"α²", units::percent}}};
    for (const RankedInput& input : ranking) {
        table.rows.push_back({Markup(input.label), std::round(input.share * 1000) / 1000});
    }
    sheet.entries.emplace_back(std::move(table));
    sheet.charts.push_back(rankingChart(ranking));
}

} // namespace

void recordReliability(const SampledLives& sampled, double requiredLife, const std::string& path,
                       CalcSheet& sheet) {
    FailureCurves curves{LifeDistribution(sampled.lives), requiredLife};
    const SampledShare share = curves.all.failingBefore(requiredLife);
    recordAtRequiredLife(share, path, sheet);
    sheet.findings.push_back(fmt::format("Failure probability in {}: {}.",
                                         formatLife(requiredLife, inputDigits), probabilityInWords(share)));
    sheet.remark(monteCarlo, "The median of the sampled lives is {}.", formatLife(curves.all.fractile(0.5)));
    sheet.publish("median_life_h", curves.all.fractile(0.5), units::hours);
    if (sampled.updated && sampled.updated->lives.empty()) {
        sheet.warn("inspection_never_clear", path,
                   "No sample would pass this inspection, so the curve is not updated. Check the inputs, "
                   "which contradict its result.");
    } else if (sampled.updated) {
        curves.inspectedAt = sampled.updated->time;
        recordUpdate(curves.updated.emplace(sampled.updated->lives), curves, path, sheet);
    }
    recordAgainstTime(curves, sheet);
    if (!curves.all.finiteLives().empty()) {
        sheet.charts.insert(sheet.charts.end(),
                            {failureProbabilityChart(curves), reliabilityIndexChart(curves)});
    }
    recordRanking(sampled, curves, sheet);
}

} // namespace staylife
