#include "core/base/text.h"
#include "core/readers/delimited/head_rows.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/wind_tables.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace staylife {
namespace {

using AtlasRow = std::vector<double>;

/// Lengths are in metres, as in the file.
struct Atlas {
    AtlasRow roughnesses{};
    AtlasRow heights{};
    std::vector<AtlasRow> rows{}; ///< A number for each sector.

    [[nodiscard]] const AtlasRow& rowOf(std::size_t roughness, std::size_t place) const {
        return rows.at(roughness * (1 + 2 * heights.size()) + place);
    }
};

AtlasRow atlasNumbers(const HeadRow& row) {
    AtlasRow numbers;
    for (const std::string_view cell : row.cells) {
        const std::optional<double> value =
            parseNumber(asUtf8(cell), {MarkReading::Decimal, MarkReading::Decimal}).value;
        if (!value || *value < 0 || *value > 1e6) {
            throw ImportFault("line {}: {} is not a number from 0 to a million", row.line,
                              inQuotes(asUtf8(cell)));
        }
        numbers.push_back(*value);
    }
    return numbers;
}

Atlas atlasIn(const TableReader& table) {
    std::vector<HeadRow> lines = headRowsOf(table.head(), Separator::Blanks, tableLimits::headLines);
    std::erase_if(lines, [](const HeadRow& row) { return row.line == 1 || row.isComment; });
    Atlas atlas{atlasNumbers(lines.at(1)), atlasNumbers(lines.at(2))};
    const std::size_t sectors = lines.at(3).cells.size();
    const std::size_t expected = atlas.roughnesses.size() * (1 + 2 * atlas.heights.size());
    if (sectors > mostTableSectors || atlas.heights.front() < 1 || atlas.heights.back() > 1000 ||
        std::ranges::adjacent_find(atlas.heights, std::greater_equal()) != atlas.heights.end()) {
        throw ImportFault("line 2 must give up to {} sectors, and line 4 rising heights from 1 to 1000 m",
                          mostTableSectors);
    }
    for (const HeadRow& row : HeadRows(lines).subspan(3)) {
        // Some files end with further notes.
        if (atlas.rows.size() < expected && atlas.rows.emplace_back(atlasNumbers(row)).size() != sectors) {
            throw ImportFault("line {} has {} numbers, but there are {} sectors", row.line, row.cells.size(),
                              sectors);
        }
    }
    if (atlas.rows.size() < expected) {
        throw ImportFault("it is cut short: line 2 calls for {} lines of sectors, but there are {}", expected,
                          atlas.rows.size());
    }
    return atlas;
}

/// Without a choice, the nearest to the open country of EN 1991-1-4.
std::size_t chooseRoughness(const AtlasRow& lengths, std::optional<double> chosen) {
    const double wanted = chosen ? units::m.fromCore(*chosen) : 0.05;
    const auto found =
        std::ranges::min_element(lengths, {}, [wanted](double one) { return std::abs(one - wanted); });
    if (chosen && std::abs(*found - wanted) > 1e-6) {
        throw ImportFault(
            fmt::format("it has no roughness length of {:g} m, but {:g} m", wanted, fmt::join(lengths, ", ")),
            Setting::Roughness);
    }
    return static_cast<std::size_t>(found - lengths.begin());
}

} // namespace

ReadWind readWindAtlas(const TableReader& table, const WindOptions& options) {
    const Atlas atlas = atlasIn(table);
    const AtlasRow& heights = atlas.heights;
    const std::size_t roughness = chooseRoughness(atlas.roughnesses, options.roughness);
    const double length = atlas.roughnesses[roughness];
    const double height = options.height ? units::m.fromCore(*options.height)
                                         : std::clamp(10.0, heights.front(), heights.back());
    if (height < heights.front() || height > heights.back() || height < 2 * length) {
        throw ImportFault(fmt::format("it has no wind at a height of {:g} m, but from {:g} to {:g} m", height,
                                      std::max(heights.front(), 2 * length), heights.back()),
                          Setting::Height);
    }
    // Between two heights, A and k follow the logarithm of the height: our assumption.
    const auto above = static_cast<std::size_t>(std::ranges::lower_bound(heights, height) - heights.begin());
    const std::size_t below = heights[above] == height ? above : above - 1;
    const double part =
        above == below ? 0 : std::log(height / heights[below]) / std::log(heights[above] / heights[below]);
    const auto atHeight = [&](std::size_t place, std::size_t sector) {
        return std::lerp(atlas.rowOf(roughness, place + 2 * below)[sector],
                         atlas.rowOf(roughness, place + 2 * above)[sector], part);
    };
    const AtlasRow& shares = atlas.rowOf(roughness, 0);
    const double total = std::reduce(shares.begin(), shares.end());
    if (std::abs(total - 100) > 2 && std::abs(total - 1) > 0.02) {
        throw ImportFault("the sectors' frequencies add up to {:g}, and not to 100", total);
    }
    std::vector<WindSector> sectors;
    sectors.reserve(shares.size());
    for (std::size_t index = 0; index < shares.size(); ++index) {
        sectors.push_back({2 * pi * static_cast<double>(index) / static_cast<double>(shares.size()),
                           shares[index] / total, units::mPerS.toCore(atHeight(1, index)),
                           atHeight(2, index)});
    }
    ReadWind wind = windOfLaws(std::move(sectors));
    wind.columns = fmt::format("Weibull distributions of {} sectors{}, of a file with the roughness lengths "
                               "{:g} m and the heights {:g} m",
                               shares.size(), above == below ? "" : ", interpolated between two heights",
                               fmt::join(atlas.roughnesses, ", "), fmt::join(heights, ", "));
    wind.height = units::m.toCore(height);
    wind.roughness = units::m.toCore(length);
    if (!options.roughness || !options.height) {
        wind.findings.add("atlas_choice_assumed",
                          "The wind is taken at a height of {:g} m over a roughness length of {:g} m. Choose "
                          "both to suit the site.",
                          height, length);
    }
    wind.findings.add("atlas_is_generalised", "A wind atlas holds the wind over flat, even ground. It leaves "
                                              "out the site's own hills and valleys.");
    return wind;
}

} // namespace staylife
