#include "core/base/text.h"
#include "core/readers/measurements/frequency_classes.h"
#include "core/readers/measurements/wind_headings.h"
#include "core/readers/measurements/wind_tables.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

struct LawColumns {
    std::size_t direction;
    std::size_t share;
    std::size_t scale;
    std::size_t shape;
};

std::optional<LawColumns> lawColumnsOf(const Layout& layout) {
    const auto first = [&](const auto& suits) {
        return static_cast<std::size_t>(std::ranges::find_if(layout.columns, suits) - layout.columns.begin());
    };
    const auto isParameter = [](std::string_view letters, std::string_view word) {
        return [=](const DataColumn& one) {
            return isOneOf(one.name, letters) || one.mentions(word) ||
                   (one.mentions("weibull") && mentions(one.name, letters));
        };
    };
    const LawColumns found{
        first([](const DataColumn& one) {
            return one.mentions("centre center") || (namesDirection(one) && !one.mentions("sector sektor"));
        }),
        first([](const DataColumn& one) { return namesFrequency(one) || isOneOf(one.name, "f p"); }),
        first(isParameter("a c", "scale")), first(isParameter("k", "shape"))};
    const std::size_t direction =
        found.direction < layout.columns.size() ? found.direction : first(namesDirection);
    if (std::max({direction, found.share, found.scale, found.shape}) == layout.columns.size()) {
        return std::nullopt;
    }
    return LawColumns{direction, found.share, found.scale, found.shape};
}

} // namespace

ReadWind windOfLaws(std::vector<WindSector> sectors) {
    constexpr double step = units::mPerS.toCore(0.25);
    constexpr int classCount = 400;
    ReadWind wind;
    for (const WindSector& sector : sectors) {
        if (!(sector.scale >= units::mPerS.toCore(0.1) && sector.scale <= units::mPerS.toCore(50) &&
              sector.shape >= leastWeibullShape && sector.shape <= mostWeibullShape)) {
            throw ImportFault("the sector at {:.4g}° has A = {:.4g} m/s and k = {:.4g}, but A must be from "
                              "0.1 to 50 m/s and k from {} to {}",
                              units::degrees.fromCore(sector.direction), units::mPerS.fromCore(sector.scale),
                              sector.shape, leastWeibullShape, mostWeibullShape);
        }
        wind.meanSpeed += sector.share * WeibullLaw{sector.scale, sector.shape}.mean();
    }
    std::vector<ValueClass> classes;
    for (int index = 0; index < classCount; ++index) {
        ValueClass one{step * index, step * (index + 1)};
        for (const WindSector& sector : sectors) {
            const WeibullLaw law{sector.scale, sector.shape};
            one.weight += sector.share * (law.exceedance(one.low) - law.exceedance(one.high));
        }
        if (one.weight > 1e-12) {
            classes.push_back(one);
        }
    }
    wind.climate = {.overall = fitWeibull(classes), .sectors = std::move(sectors)};
    return wind;
}

bool holdsSectorLaws(const Layout& layout) {
    return lawColumnsOf(layout).has_value();
}

ReadWind readSectorLaws(TableReader& table, const WindOptions& options) {
    const Layout& layout = table.layout();
    const LawColumns columns = lawColumnsOf(layout).value_or(LawColumns{});
    const KnownUnit* unit =
        options.unit != nullptr ? options.unit : speedUnitOf(layout.columns[columns.scale]);
    if (unit == nullptr) {
        refuseSpeedUnit(layout.nameOf(columns.scale), layout.columns[columns.scale].unit);
    }
    const bool isTurned = options.sense ? options.sense == WindSense::Towards
                                        : saysTowards(layout.columns[columns.direction].heading);
    std::map<double, WindSector> byCentre;
    double total = 0;
    Findings findings = table.forEachRow([&](const DataRows& rows) {
        if (mentions(rows.row().cell(columns.direction), "all")) {
            return;
        }
        const std::optional<double> centre = sectorCentreIn(rows.row().cell(columns.direction), std::nullopt);
        const std::optional<double> share = frequencyIn(rows.row().cell(columns.share), layout.numbers);
        if (!centre || !share || byCentre.contains(*centre) || byCentre.size() == mostTableSectors) {
            rows.refuse(
                share ? columns.direction : columns.share,
                share ? fmt::format("must be the centre of one more sector, of up to {}", mostTableSectors)
                      : "must be a frequency of 0 or more");
        }
        byCentre[*centre] = {units::degrees.toCore(std::fmod(*centre + (isTurned ? 180 : 0), 360)), *share,
                             unit->unit.toCore(rows.number(columns.scale)), rows.number(columns.shape)};
        total += *share;
    });
    if (!(total > 0) || byCentre.rbegin()->first - byCentre.begin()->first < 180) {
        throw ImportFault("the sectors in {} must go round the compass in degrees, and have frequencies",
                          layout.nameOf(columns.direction));
    }
    std::vector<WindSector> sectors;
    sectors.reserve(byCentre.size());
    for (const auto& [centre, sector] : byCentre) {
        sectors.push_back({sector.direction, sector.share / total, sector.scale, sector.shape});
    }
    ReadWind wind = windOfLaws(std::move(sectors));
    wind.columns =
        fmt::format("Weibull distributions of {} sectors from columns {}{}", byCentre.size(),
                    layout.listOf({columns.direction, columns.share, columns.scale, columns.shape}),
                    isTurned ? ", turned by 180°" : "");
    wind.findings = std::move(findings);
    wind.findings.add("frequency_table",
                      "The sectors' frequencies add up to {:.6g}, and are taken as all of the time.", total);
    return wind;
}

} // namespace staylife
