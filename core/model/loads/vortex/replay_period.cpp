#include "core/model/loads/vortex/replay_period.h"

#include "core/base/calendar.h"
#include "core/base/text.h"
#include "core/model/wind/measured_charts.h"
#include "core/readers/delimited/time_stamp.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

std::optional<double> typedTimestamp(const TextField& field) {
    std::optional<Stamp> stamp = parseStamp(field());
    stamp = stamp ? stamp : parseCompactStamp(trimmed(field()));
    if (!stamp || !stamp->hasDate()) {
        return std::nullopt;
    }
    const std::optional<DateOrder> order = provenDateOrder({&*stamp, 1});
    return order ? stamp->timestamp(*order) : std::nullopt;
}

/// Each mode's damage is shared out over the spells by their time in its band.
std::vector<Point> accumulated(const Replay& replay, std::span<const ModeResponse> modes,
                               const std::function<double(const ModeResponse&)>& ofWholePeriod) {
    constexpr double mostPoints = 2000;
    std::vector<double> perTime;
    for (const ModeResponse& mode : modes) {
        const double time = mode.band.timePerYear / units::years.size * replay.coveredTime();
        perTime.push_back(time > 0 ? ofWholePeriod(mode) / time : 0);
    }
    const double leastStep = (replay.to() - replay.from()) / mostPoints;
    std::vector<Point> points{{replay.spells().front().start, 0}};
    double sum = 0;
    for (const Replay::Spell& spell : replay.spells()) {
        if (spell.start > points.back().x + leastStep) {
            points.push_back({spell.start, sum});
        }
        auto mode = std::ranges::partition_point(
            modes, [&](const ModeResponse& one) { return one.band.upperSpeed <= spell.lowSpeed; });
        for (; mode != modes.end() && mode->band.lowerSpeed < spell.highSpeed; ++mode) {
            sum += perTime[mode->oscillator.number - 1] *
                   spell.timeBetween(mode->band.lowerSpeed, mode->band.upperSpeed);
        }
    }
    points.push_back(
        {std::max(points.back().x, replay.spells().back().start + replay.spells().back().duration), sum});
    return points;
}

void recordDamageByDate(const Replay& replay, const MethodOutcome& outcome, CalcSheet& sheet) {
    const Axis dates{"Date", units::none, Scale::Date, false};
    const double damage = outcome.governing ? replay.coveredTime() / outcome.governing->life : 0;
    if (damage == 0 || std::isinf(damage)) {
        const auto cycles = [&](const ModeResponse& mode) {
            return mode.cyclesPerYear() * replay.coveredTime() / units::years.size;
        };
        Chart chart{"Cycles against the date", dates, {"Cumulative cycles"}};
        chart.series.push_back(
            {.name = "All modes", .points = accumulated(replay, outcome.reached(), cycles)});
        sheet.charts.insert(sheet.charts.begin(), std::move(chart));
        return;
    }
    Chart chart{"Damage against the date", dates, {"Cumulative damage"}};
    const std::vector<Point> points = accumulated(replay, outcome.reached(), [&](const ModeResponse& mode) {
        return damage * outcome.damageShare(mode.oscillator.number - 1);
    });
    chart.series.push_back(
        {.name = "Governing: " + (outcome.governing ? outcome.governing->check : ""), .points = points});
    const auto reached = std::ranges::find_if(points, [](const Point& point) { return point.y >= 1; });
    if (reached != points.end()) {
        const Point& before = reached[-1];
        const double timestamp = std::lerp(before.x, reached->x, (1 - before.y) / (reached->y - before.y));
        sheet.remark(asDefined,
                     "From the start of the period, the governing check's damage reaches 1 at about {}.",
                     formatTimestamp(timestamp));
        sheet.publish("life_used_after_h", timestamp - replay.from(), units::hours);
        chart.series.push_back({"Life used up",
                                SeriesStyle::Dashed,
                                SeriesRole::Limit,
                                {{points.front().x, 1}, {points.back().x, 1}}});
    }
    sheet.charts.insert(sheet.charts.begin(), std::move(chart));
}

} // namespace

const ItemType ReplayPeriod::itemType{"", "A dated period", "Uses the wind file hour by hour.",
                                      &construct<ReplayPeriod>};

void ReplayPeriod::validateTogether(Problems& problems) const {
    for (const TextField* field : {&m_from, &m_until}) {
        if (!trimmed((*field)()).empty() && !typedTimestamp(*field)) {
            field->refuse(problems, "must be an unambiguous date, such as 2011-12-19 or 2011-12-19 14:00");
        }
    }
    if (typedTimestamp(m_until) && typedTimestamp(m_until) <= typedTimestamp(m_from)) {
        m_until.refuse(problems, "must lie after the start");
    }
}

void ReplayPeriod::validateIn(const Climate& wind, Problems& problems) const {
    if (!wind.measured || !wind.measured->isDated) {
        container()->refuse(problems, "needs a wind file with dates; import one into the wind");
    } else if (replay(wind, 0)->spells().empty()) {
        m_from.refuse(problems, "gives a period without a record; the wind file runs from {} to {}",
                      formatTimestamp(wind.measured->samples.front().time),
                      formatTimestamp(wind.measured->samples.back().time + wind.measured->interval));
    }
}

std::shared_ptr<const Replay> ReplayPeriod::replay(const Climate& wind, double inclination) const {
    const MeasuredWind& measured = *wind.measured;
    return std::make_shared<const Replay>(
        wind, inclination, typedTimestamp(m_from).value_or(measured.samples.front().time),
        typedTimestamp(m_until).value_or(measured.samples.back().time + measured.interval));
}

void ReplayPeriod::describe(const VortexCase& shedding, const Climate& wind, CalcSheet& sheet) const {
    const Replay& replay = *shedding.wind->replay();
    const double length = replay.to() - replay.from();
    sheet.remark({Reference::Snijder, "section 3.1"},
                 "The recorded wind period runs from {} to {}. Cycles a year are at its rate.",
                 formatTimestamp(replay.from()), formatTimestamp(replay.to()));
    sheet.summarise({"Period: the time with measurements", "t_{ref}", units::hours, asDefined},
                    units::hours.fromCore(replay.coveredTime()));
    if (replay.coveredTime() < 0.99 * length) {
        sheet.warn("wind_record_has_gaps", container()->path(),
                   "The wind file covers only {} of these {}. The rest adds neither damage nor time.",
                   formatDuration(replay.coveredTime()), formatDuration(length));
    }
    if (replay.coveredTime() < 0.9 * units::years.size && shedding.chosen.governing &&
        shedding.chosen.governing->life >= shedding.requiredLife) {
        sheet.warnOnVerdict("short_wind_period", container()->path(),
                            "the life is extrapolated from the wind of " +
                                formatDuration(replay.coveredTime()),
                            "The life assumes that the recorded wind period repeats. Less than a year can "
                            "miss the governing winds. Also assess a vortex load without a recorded period.");
    }
    sheet.basis.emplace_back("In a recorded wind period, each mean speed is spread evenly over its rounding "
                             "interval, and a mode has its full amplitude for the share in its lock-in band. "
                             "The period is taken to repeat, and the damage grows linearly with the cycles.");
    sheet.charts.insert(sheet.charts.begin(),
                        speedByDateChart(*wind.measured, wind.measuredFactor, replay.from(), replay.to()));
    sheet.charts.front().title = "Recorded wind";
    recordDamageByDate(replay, shedding.chosen, sheet);
}

} // namespace staylife
