#include "core/readers/delimited/head_rows.h"
#include "core/readers/measurements/wind_tables.h"

#include <fmt/core.h>

#include <cmath>
#include <numeric>

namespace staylife {
namespace {

std::vector<double> headerNumbers(const Layout& layout, std::size_t linesFromEnd) {
    std::vector<double> numbers;
    if (layout.preamble.size() >= linesFromEnd) {
        const TextBlock line{layout.preamble[layout.preamble.size() - linesFromEnd] + '\n'};
        for (const HeadRow& row : headRowsOf(line, Separator::Blanks, 1)) {
            for (const std::string_view cell : row.cells) {
                numbers.push_back(
                    parseNumber(cell, {MarkReading::Decimal, MarkReading::Decimal}).value.value_or(-1));
            }
        }
    }
    return numbers;
}

/// After the latitude and the longitude. Some programs write 0 if they know none.
std::optional<double> heightInHeader(const Layout& layout) {
    const std::vector<double> place = headerNumbers(layout, 3);
    return place.size() == 3 && place[2] >= 1 && place[2] <= 1000 ? std::optional(units::m.toCore(place[2]))
                                                                  : std::nullopt;
}

/// A first class that ends at zero holds the calms.
void takeOutCalms(WindFrequencies& frequencies) {
    for (WindFrequencies::Sector& sector : frequencies.sectors) {
        if (!sector.classes.empty() && sector.classes.front().high == 0) {
            frequencies.calms += std::exchange(sector.classes.front().weight, 0);
        }
    }
}

} // namespace

ReadWind readWaspTable(TableReader& table) {
    constexpr std::size_t mostClasses = 1000;
    const std::vector<double> settings = headerNumbers(table.layout(), 2);
    const std::vector<double> shares = headerNumbers(table.layout(), 1);
    const double total = std::reduce(shares.begin(), shares.end());
    if (settings.size() < 3 || settings[1] <= 0 || std::abs(settings[2]) > 360 || shares.empty() ||
        shares.size() > mostTableSectors || std::ranges::min(shares) < 0 || total <= 0 ||
        !std::isfinite(total)) {
        throw ImportFault("line 3 must give up to {} sectors, a speed factor above 0 and a "
                          "direction offset, and line 4 the sectors' frequencies",
                          mostTableSectors);
    }
    WindFrequencies frequencies{.sectors = std::vector<WindFrequencies::Sector>(shares.size())};
    std::vector<double> sums(shares.size());
    double low = 0;
    ReadWind wind{.columns = fmt::format("frequencies of {} sectors", shares.size())};
    wind.findings = table.forEachRow([&](const DataRows& rows) {
        const double high = units::mPerS.toCore(settings[1] * rows.number(0));
        const bool isCalm = high == 0 && rows.tally().rows == 1;
        if (!((high > low || isCalm) && high < units::mPerS.toCore(1000)) ||
            rows.tally().rows > mostClasses) {
            rows.refuse(0, fmt::format("must be a speed above that of the row before, in up to {} rows",
                                       mostClasses));
        }
        for (std::size_t sector = 0; sector < shares.size(); ++sector) {
            const double weight = rows.number(sector + 1);
            if (!(weight >= 0 && weight < 1e15)) {
                rows.refuse(sector + 1, "must be a frequency of 0 or more");
            }
            frequencies.sectors[sector].classes.push_back({low, high, weight});
            sums[sector] += weight;
        }
        low = high;
    });
    for (std::size_t index = 0; index < shares.size(); ++index) {
        if (shares[index] > 0 && sums[index] == 0) {
            throw ImportFault("sector {} has a frequency in line 4, but no speeds", index + 1);
        }
        WindFrequencies::Sector& sector = frequencies.sectors[index];
        sector.direction = units::degrees.toCore(std::fmod(
            360 + settings[2] + 360 * static_cast<double>(index) / static_cast<double>(shares.size()), 360));
        for (ValueClass& one : sector.classes) {
            one.weight = one.weight > 0 ? one.weight / sums[index] * shares[index] / total : 0;
            wind.meanSpeed += one.weight * (one.low + one.high) / 2;
        }
    }
    takeOutCalms(frequencies);
    wind.climate = fitClimate(frequencies);
    wind.height = heightInHeader(table.layout());
    return wind;
}

} // namespace staylife
