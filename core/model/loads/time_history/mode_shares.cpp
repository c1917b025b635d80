#include "core/model/loads/time_history/mode_shares.h"

#include "core/base/number_format.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

namespace staylife {

namespace {

/// A mode with this share of the stress is worth a warning of its own.
constexpr double weightyShare = 0.1;

/// "mode 3", or "modes 2, 4, 6, 8 and 11 more".
std::string modesInWords(std::span<const std::size_t> numbers) {
    const std::size_t named = std::min<std::size_t>(numbers.size(), 5);
    return fmt::format("mode{} {}{}", numbers.size() > 1 ? "s" : "", fmt::join(numbers.first(named), ", "),
                       named < numbers.size() ? fmt::format(" and {} more", numbers.size() - named) : "");
}

} // namespace

ModeShares::ModeShares(const ModalSplit& split, std::vector<ModeContent> modes)
    : m_split(&split), m_modes(std::move(modes)), m_first(split.sharesAt(End::First, m_modes)),
      m_far(split.sharesAt(End::Far, m_modes)) {}

std::size_t ModeShares::leading() const {
    return static_cast<std::size_t>(std::ranges::max_element(m_first) - m_first.begin());
}

std::vector<std::size_t> ModeShares::listed() const {
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < m_modes.size(); ++index) {
        if (std::max(m_first[index], m_far[index]) >= 0.01) {
            indices.push_back(index);
        }
    }
    return indices;
}

void ModeShares::describe(CalcSheet& sheet) const {
    Table table{"The modes with at least 1 % of the stress. The amplitude y is that of a steady vibration "
                "with the same root mean square, and M its moment at the first end",
                {{.heading = "Mode", .isNarrow = true},
                 {"f, member", units::Hz},
                 {"f, record", units::Hz},
                 {"Φ at the sensor"},
                 {"y", units::mm},
                 {"M", units::kNm},
                 {"Share, first end", units::percent},
                 {"Share, far end", units::percent}}};
    ValueRows values{"modes"};
    Series bars{"Share of the stress", SeriesStyle::Bars};
    std::vector<std::size_t> indices = listed();
    for (const std::size_t index : indices) {
        const Mode& mode = (*m_split->member().modes)[index];
        const double amplitude = std::numbers::sqrt2 * m_modes[index].rms;
        table.rows.push_back({std::to_string(index + 1), mode.frequency(), m_modes[index].frequency,
                              m_split->shapeAtSensor(index), amplitude,
                              amplitude * mode.momentsPerAmplitude().atBearing(End::First), m_first[index],
                              m_far[index]});
        values.rows.push_back({{"mode", static_cast<double>(index + 1)},
                               {"frequency_Hz", m_modes[index].frequency},
                               {"amplitude_mm", amplitude},
                               {"stress_share", m_first[index]},
                               {"far_stress_share", m_far[index]}});
        bars.points.push_back({static_cast<double>(bars.points.size() + 1), m_first[index]});
        bars.pointLabels.push_back(std::to_string(index + 1));
    }
    sheet.rowSets.push_back(std::move(values));
    if (indices.empty()) {
        return;
    }
    sheet.entries.emplace_back(std::move(table));
    if (indices.size() > 1) {
        sheet.charts.insert(
            sheet.charts.begin(),
            {"Share of the stress per mode", {"Mode"}, {"Share at the first end", units::percent}, {bars}});
        std::ranges::stable_sort(indices, std::greater<>(),
                                 [this](std::size_t index) { return m_first[index]; });
        std::vector<Markup> shares;
        for (const std::size_t index : std::span(indices).first(std::min<std::size_t>(indices.size(), 4))) {
            shares.push_back(
                fmt::format("mode {} {}", index + 1, formatQuantity(m_first[index], units::percent, 2)));
        }
        sheet.findings.push_back(
            fmt::format("Largest shares of the stress at the first end: {}.", fmt::join(shares, ", ")));
    }
}

void ModeShares::warn(const std::string& sensorPath, const std::string& dataPath, CalcSheet& sheet) const {
    std::vector<std::size_t> faint;
    for (std::size_t index = 0; index < m_modes.size(); ++index) {
        const double natural = (*m_split->member().modes)[index].frequency();
        if (m_first[index] < weightyShare) {
            continue;
        }
        if (std::abs(m_split->shapeAtSensor(index)) < 0.3 && !m_split->hasNodeAtSensor(index)) {
            faint.push_back(index + 1);
        }
        // High modes lie so close that a few per cent make a peak its neighbour's.
        if (std::abs(m_modes[index].frequency / natural - 1) >
            std::min(0.05, 0.2 / static_cast<double>(index + 1))) {
            sheet.warnOnVerdict(
                "peak_off_mode", dataPath, "the record's peaks do not match the member's modes",
                "The record's peak at {} is far from the {} of mode {}, to which it is assigned. "
                "Check the member's tension and mass, and whether the peak belongs to the deck.",
                formatQuantity(m_modes[index].frequency, units::Hz, 3), formatQuantity(natural, units::Hz, 3),
                index + 1);
        }
    }
    if (!faint.empty()) {
        sheet.warn("sensor_sees_little", sensorPath,
                   "The sensor picks up under 30 % of the amplitude of {}, so the stress is "
                   "sensitive to its position and the end conditions. Check both.",
                   modesInWords(faint));
    }
    warnOfNodes(sensorPath, sheet);
    warnOfNoise(dataPath, sheet);
}

void ModeShares::warnOfNodes(const std::string& sensorPath, CalcSheet& sheet) const {
    std::vector<std::size_t> blind;
    double share = 0;
    for (std::size_t index = 0; index < m_modes.size(); ++index) {
        if (m_split->hasNodeAtSensor(index)) {
            blind.push_back(index + 1);
            share += m_first[index];
        }
    }
    if (blind.empty()) {
        return;
    }
    // Among the modes that vibrate, or next to them, a blind one is likely to vibrate too.
    const std::vector<std::size_t> vibrating = listed();
    const bool isAmongThem = !vibrating.empty() && blind.front() <= vibrating.back() + 2;
    const Markup text = fmt::format(
        "The sensor is near a node of {}, which cannot be recovered from this record. {}",
        modesInWords(blind),
        share >= 0.01 ? fmt::format("The signal there counts as {} of the stress, but is very uncertain.",
                                    formatQuantity(share, units::percent, 2))
                      : "That stress is missing.");
    sheet.warnOnVerdict("sensor_near_node", sensorPath,
                        isAmongThem ? fmt::format("the sensor is near a node of {}", modesInWords(blind))
                                    : "",
                        text + " A sensor nearer to an anchorage sees more modes.");
}

void ModeShares::warnOfNoise(const std::string& dataPath, CalcSheet& sheet) const {
    const double shown = m_split->combinedRms(m_modes);
    for (std::size_t index = 0; index < m_modes.size(); ++index) {
        if (!m_split->hasNodeAtSensor(index) &&
            m_modes[index].hiddenRms * m_split->weightAt(End::First, index) > shown / 4) {
            sheet.warnOnVerdict(
                "noise_hides_mode", dataPath, "the record's noise could hide a mode that matters",
                "Noise removal in mode {} could hide an amplitude of {}, giving over a quarter "
                "of the stress found. Measure with less noise or stronger vibration.",
                index + 1, formatQuantity(std::numbers::sqrt2 * m_modes[index].hiddenRms, units::mm, 2));
            return;
        }
    }
}

} // namespace staylife
