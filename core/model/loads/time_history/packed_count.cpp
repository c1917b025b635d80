#include "core/model/loads/time_history/packed_count.h"

#include "core/base/number_parse.h"
#include "core/base/packed_numbers.h"
#include "core/base/text.h"
#include "core/solvers/rainflow/cycle_tally.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace staylife {

namespace {

constexpr double mostPackedNumbers = 2e7;

std::vector<CycleClass> inCoarserClasses(std::vector<CycleClass> classes) {
    const double largest = classes.empty() ? 0 : classes.front().range;
    for (CycleClass& one : classes) {
        const double steps =
            std::floor(std::log(largest / std::max(one.range, largest / 1000)) / std::log(1.002));
        one.range = largest / std::pow(1.002, steps);
    }
    return mergedClasses(std::move(classes));
}

/// Gives zeros once the numbers run out or one is not finite.
class PackedReader {
public:
    explicit PackedReader(std::span<const std::uint32_t> numbers) : m_rest(numbers) {}

    [[nodiscard]] bool endedWell() const { return m_isGood && m_rest.empty(); }

    std::size_t size() {
        const std::size_t count = next();
        m_isGood = m_isGood && count <= m_rest.size();
        return m_isGood ? count : 0;
    }

    double value() {
        const auto number = std::bit_cast<float>(next());
        m_isGood = m_isGood && std::isfinite(number);
        return m_isGood ? number : 0;
    }

    double magnitude() { return std::abs(value()); }

private:
    std::uint32_t next() {
        m_isGood = m_isGood && !m_rest.empty();
        return m_isGood ? std::exchange(m_rest, m_rest.subspan(1)).front() : 0;
    }

    std::span<const std::uint32_t> m_rest;
    bool m_isGood = true;
};

} // namespace

std::string packCount(const CachedCount& cached) {
    std::vector<std::uint32_t> numbers;
    const auto addSize = [&](const auto& list) {
        numbers.push_back(static_cast<std::uint32_t>(list.size()));
    };
    const auto add = [&](auto... values) {
        (numbers.push_back(std::bit_cast<std::uint32_t>(static_cast<float>(values))), ...);
    };
    add(cached.densityCorrection);
    addSize(cached.count.modes);
    for (const ModeContent& mode : cached.count.modes) {
        add(mode.rms, mode.frequency, mode.hiddenRms);
    }
    for (const RainflowCount& station : cached.count.stations) {
        const std::vector<CycleClass> classes = inCoarserClasses(station.closed);
        addSize(classes);
        for (const CycleClass& one : classes) {
            add(one.range, one.cycles);
        }
        addSize(station.residue);
        std::ranges::for_each(station.residue, add);
    }
    return fmt::format("{}:{}:{}", cached.splitFingerprint, numbers.size(), packNumbers(numbers));
}

std::optional<CachedCount> unpackCount(std::string_view text) {
    const std::vector<std::string_view> parts = split(text, ':');
    const double count = parts.size() == 3 ? parseNumber(parts[1]).value.value_or(0) : 0;
    const auto numbers = count > 0 && count < mostPackedNumbers
                             ? unpackNumbers(parts[2], static_cast<std::size_t>(count))
                             : std::nullopt;
    if (!numbers) {
        return std::nullopt;
    }
    PackedReader reader(*numbers);
    CachedCount cached{std::string(parts[0]), reader.magnitude()};
    cached.count.modes.resize(reader.size());
    for (ModeContent& mode : cached.count.modes) {
        mode = {reader.magnitude(), reader.magnitude(), reader.magnitude()};
    }
    for (RainflowCount& station : cached.count.stations) {
        station.isExact = false;
        station.closed.resize(reader.size());
        for (CycleClass& one : station.closed) {
            one = {reader.magnitude(), reader.magnitude()};
            station.closedSums.add(one.range, one.cycles);
        }
        station.residue.resize(reader.size());
        std::ranges::generate(station.residue, [&] { return reader.value(); });
    }
    return reader.endedWell() ? std::optional(std::move(cached)) : std::nullopt;
}

} // namespace staylife
