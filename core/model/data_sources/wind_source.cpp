#include "core/model/data_sources/wind_source.h"

#include "core/base/calendar.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {

const ItemType WindSource::itemType{"", "Wind file", "A weather service's or a mast's files.",
                                    &construct<WindSource>};

Fact heightFact(double height, std::optional<double> roughness) {
    return {"Height", fmt::format("{:g} m above the ground{}", units::m.fromCore(height),
                                  roughness ? fmt::format(", over a roughness length of {:g} m",
                                                          units::m.fromCore(*roughness))
                                            : "")};
}

WindOptions WindSource::options() const {
    return {m_speedColumn(), m_directionColumn(),      m_timeColumn(),       m_unit(),
            gapCodeList(),   m_sectorCount.count(),    m_deviationColumn(),  m_weightColumn(),
            m_sense(),       inCoreUnits(m_roughness), inCoreUnits(m_height)};
}

std::optional<double> WindSource::inCoreUnits(const NumberField& metres) {
    const std::optional<double> typed = metres.typed();
    return typed ? std::optional(units::m.toCore(*typed)) : std::nullopt;
}

/// It follows from the files and the settings, which the input checksum covers.
FieldInfo WindSource::ofFiles(std::string_view key, std::string_view label) {
    FieldInfo info = stored(key, label);
    info.followsFromFiles = true;
    return info;
}

void WindSource::store(const ReadWind& wind) {
    const MeasuredWind& measured = wind.measured;
    const double midnight =
        measured.isDated ? secondsPerDay * std::floor(measured.samples.front().time / secondsPerDay) : 0;
    std::vector<double> times;
    std::vector<double> speeds;
    std::vector<double> directions;
    std::vector<double> deviations;
    for (const WindSample& sample : measured.samples) {
        if (measured.isDated) {
            times.push_back(std::round(1000 * (sample.time - midnight)) / 1000);
        }
        speeds.push_back(std::round(units::mPerS.fromCore(sample.speed) * 1e4) / 1e4);
        if (!wind.deviationColumn.empty()) {
            deviations.push_back(std::round(units::mPerS.fromCore(sample.deviation) * 1e4) / 1e4);
        }
        directions.push_back(std::round(units::degrees.fromCore(sample.direction) * 100) / 100);
    }
    m_columns.set(wind.columns);
    m_meanSpeed.setTyped(roundedTo(units::mPerS.fromCore(wind.meanSpeed), 6));
    m_speedStep.setTyped(speeds.empty()
                             ? std::nullopt
                             : std::optional(roundedTo(units::mPerS.fromCore(measured.speedStep), 6)));
    m_start.set(measured.isDated ? formatDate(midnight) : "");
    m_interval.setTyped(measured.isDated ? std::optional(roundedTo(measured.interval, 6)) : std::nullopt);
    m_times.set(std::move(times));
    m_speeds.set(std::move(speeds));
    m_directions.set(std::move(directions));
    m_deviationSource.set(wind.deviationColumn);
    m_deviations.set(std::move(deviations));
    for (const auto& [field, length] :
         {std::pair(&m_foundHeight, wind.height), {&m_foundRoughness, wind.roughness}}) {
        field->setTyped(length ? std::optional(roundedTo(units::m.fromCore(*length), 9)) : std::nullopt);
    }
}

std::optional<double> WindSource::start() const {
    const std::optional<Stamp> stamp = parseStamp(m_start());
    return stamp && stamp->hasDate() ? stamp->timestamp(DateOrder::DayFirst) : std::nullopt;
}

std::shared_ptr<const MeasuredWind> WindSource::measured() const {
    if (m_speeds.size() == 0) {
        return nullptr;
    }
    const double midnight = start().value_or(0);
    MeasuredWind wind{
        {}, m_times.size() > 0, m_interval.typed().value_or(0), units::mPerS.toCore(m_speedStep())};
    wind.samples.reserve(m_speeds.size());
    for (std::size_t index = 0; index < m_speeds.size(); ++index) {
        wind.samples.push_back({wind.isDated ? midnight + m_times()[index] : 0,
                                units::mPerS.toCore(m_speeds()[index]),
                                units::degrees.toCore(m_directions()[index]),
                                m_deviations.size() > 0 ? units::mPerS.toCore(m_deviations()[index]) : 0});
    }
    return std::make_shared<const MeasuredWind>(std::move(wind));
}

bool WindSource::isWhole() const {
    const bool timesFit = m_times.size() == m_speeds.size() && start() && m_interval.typed() &&
                          std::ranges::is_sorted(m_times());
    return m_meanSpeed.typed() && height().value_or(0) >= 2 * roughness().value_or(0) &&
           (m_deviations.size() == 0 || m_deviations.size() == m_speeds.size()) &&
           m_directions.size() == m_speeds.size() && (m_speeds.size() == 0 || m_speedStep.typed()) &&
           (m_times.size() == 0 || timesFit);
}

void WindSource::addFacts(std::vector<Fact>& facts) const {
    facts.push_back({"Columns", m_columns()});
    if (const std::optional<double> above = height()) {
        facts.push_back(heightFact(*above, roughness()));
    }
    if (m_times.size() > 0) {
        facts.push_back(
            {"Records", fmt::format("{}, every {}, from {} to {}", m_speeds.size(),
                                    plainText(formatDuration(m_interval())),
                                    formatTimestamp(start().value_or(0) + m_times().front()),
                                    formatTimestamp(start().value_or(0) + m_times().back() + m_interval()))});
    } else if (m_speeds.size() > 0) {
        facts.push_back({"Records", fmt::format("{}, without dates", m_speeds.size())});
    }
    if (m_deviations.size() > 0) {
        facts.push_back({"Turbulence", fmt::format("{} records have a standard deviation, from {}",
                                                   std::ranges::count_if(m_deviations(),
                                                                         [](double one) { return one > 0; }),
                                                   m_deviationSource())});
    }
    facts.push_back(
        {"Average",
         fmt::format("{:.3g} m/s with calms{}", m_meanSpeed(),
                     m_speedStep.typed() ? fmt::format("; speeds are rounded to {:.3g} m/s", m_speedStep())
                                         : "")});
}

} // namespace staylife
