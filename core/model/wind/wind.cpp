#include "core/model/wind/wind.h"

#include "core/model/wind/measured_charts.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

constexpr std::size_t mostSectors = 72;

bool areEvenlySpaced(const std::vector<WindSector>& sectors) {
    constexpr double circle = 2 * pi;
    std::vector<double> directions;
    directions.reserve(sectors.size());
    for (const WindSector& sector : sectors) {
        directions.push_back(std::fmod(sector.direction, circle));
    }
    std::ranges::sort(directions);
    const double width = circle / static_cast<double>(sectors.size());
    return std::ranges::adjacent_find(directions, [width](double one, double next) {
               return std::abs(next - one - width) > 0.05 * width;
           }) == directions.end();
}

} // namespace

const ItemType Wind::itemType{"", "Wind", "A 50-year mean speed, Weibull distributions by sector, or both.",
                              &construct<Wind>};

void Wind::startInWindow() {
    m_terrain.setText("II", {});
    m_basicSpeed.setTyped(25);
}

Problem Wind::missingHeight() const {
    return m_height.problem("is missing; give it, or the level of the member's lower anchorage");
}

std::string Wind::followEdit(const Field& edited, const std::string& /*previousText*/) {
    NumberField& shown = isAtMember() ? m_meanSpeed : m_basicSpeed;
    const NumberField& hidden = isAtMember() ? m_basicSpeed : m_meanSpeed;
    if (&edited != &m_terrain || shown.typed() || !hidden.typed()) {
        return {};
    }
    shown.setTyped(hidden.typed());
    return isAtMember()
               ? "The 50-year speed is unchanged, but now applies at the member: check it."
               : "The 50-year speed is unchanged, but now applies at 10 m in open country: check it.";
}

double Wind::totalShare() const {
    double total = m_calmShare();
    for (std::size_t row = 0; row < m_sectors.rowCount(); ++row) {
        total += m_sectors.value(row, 1);
    }
    return total;
}

void Wind::validateTogether(Problems& problems) const {
    if (m_sectors.rowCount() == 0) {
        if (!speedInput().optional() && m_data.empty()) {
            speedInput().refuse(problems, "give this speed, direction sectors, or both");
        }
    } else if (m_sectors.rowCount() > mostSectors) {
        m_sectors.refuse(problems, "has {} sectors, but the limit is {}", m_sectors.rowCount(), mostSectors);
    } else if (std::abs(totalShare() - 1) > 0.0101) {
        m_sectors.refuse(
            problems,
            "the sectors' shares and the share of calm add up to {:.4g}, but must add up to 1 within 0.01",
            totalShare());
    }
}

Term Wind::recordRoughnessFactor(const Terrain& terrain, const Term& height, CalcSheet& sheet) const {
    const Citation clause{Reference::En1991Wind, "4.3.2"};
    const Term roughness = sheet.given({"Roughness length", "z_{0}", units::m, m_terrain.info().citation},
                                       terrain.roughnessLength);
    const Term factor =
        sheet.compute({"Terrain factor", "k_{r}", units::none, clause}, 0.19 * power(roughness / 0.05, 0.07));
    sheet.basis.emplace_back(
        "Speeds are converted to the reference height with the roughness factor of EN 1991-1-4, on flat "
        "ground. That factor is for strong wind; using it for the sectors too is our assumption.");
    if (height.value() > 200) {
        sheet.warn("height_beyond_profile", m_height.path(),
                   "The wind profile of EN 1991-1-4 ends at 200 m, and is extrapolated.");
    }
    return sheet.compute({"Roughness factor", "c_{r}", units::none, clause},
                         factor *
                             logarithm(larger(height, Term("z_{min}", terrain.leastHeight)) / roughness));
}

std::vector<WindSector> Wind::recordSectors(double speedFactor, CalcSheet& sheet) const {
    const double total = totalShare();
    std::vector<WindSector> sectors;
    double average = 0;
    Table table{"Sectors at the member; the shares are divided by their sum",
                {{"Centre", units::degrees}, {"Share"}, {"A", units::mPerS}, {"k"}}};
    for (std::size_t row = 0; row < m_sectors.rowCount(); ++row) {
        const WindSector sector{m_sectors.value(row, 0), m_sectors.value(row, 1) / total,
                                m_sectors.value(row, 2) * speedFactor, m_sectors.value(row, 3)};
        sectors.push_back(sector);
        table.rows.push_back({sector.direction, sector.share, sector.scale, sector.shape});
        average += sector.share * sector.scale * std::tgamma(1 + 1 / sector.shape);
    }
    if (!sectors.empty()) {
        sheet.entries.emplace_back(std::move(table));
        sheet.summarise({"Long-term average speed, with calms", "v̄", units::mPerS, asDefined},
                        "Σ p · A · Γ(1 + 1/k)", units::mPerS.fromCore(average));
        sheet.publish("average_speed_m_s", average, units::mPerS);
        if (sectors.size() < 4) {
            sheet.warn("few_sectors", m_sectors.path(),
                       "Sectors of 120° or more hardly resolve the wind direction. Enter more sectors.");
        } else if (!areEvenlySpaced(sectors)) {
            sheet.warn(
                "uneven_sectors", m_sectors.path(),
                "The sectors are unevenly spaced, but are taken as equally wide. Check their centres.");
        }
    }
    return sectors;
}

void Wind::describeMeasurements(const Climate& wind, CalcSheet& sheet) {
    if (wind.measured) {
        sheet.charts.push_back(measuredSpeedChart(wind));
        if (wind.measured->isDated) {
            sheet.charts.push_back(speedByDateChart(*wind.measured, wind.measuredFactor,
                                                    wind.measured->samples.front().time,
                                                    wind.measured->samples.back().time + 1));
        }
    }
}

void Wind::adopt(const FittedClimate& fitted) {
    std::vector<double> cells;
    for (const WindSector& sector : fitted.sectors) {
        cells.insert(cells.end(),
                     {roundedTo(units::degrees.fromCore(sector.direction), 6),
                      std::round(sector.share * 1e5) / 1e5, roundedTo(units::mPerS.fromCore(sector.scale), 4),
                      roundedTo(sector.shape, 4)});
    }
    m_sectors.setCells(std::move(cells));
    m_calmShare.setTyped(fitted.sectors.empty() ? 0 : std::round(fitted.calmShare * 1e5) / 1e5);
}

Climate Wind::climate(std::optional<double> memberHeight, CalcSheet& sheet) const {
    const std::optional<Terrain> terrain = m_terrain();
    const Term height =
        m_height.typed() ? m_height.typedTerm() : Term("z", units::m.fromCore(memberHeight.value_or(0)));
    const Term factor = terrain ? recordRoughnessFactor(*terrain, height, sheet) : Term(1);
    Climate climate{.axis = m_axis(),
                    .measured = m_data.empty() ? nullptr : m_data->measured(),
                    .measuredFactor = factor.value()};
    if (terrain) {
        climate.height = units::m.toCore(height.value());
        climate.terrainIntensity =
            1 / std::log(std::max(height.value(), terrain->leastHeight) / terrain->roughnessLength);
        sheet.publish("height_m", height.value());
    }
    const Term sectorFactor = m_data.empty() ? factor : recordFileFactor(factor, memberHeight, sheet);
    if (speedInput().optional()) {
        StepTitle title{"Characteristic (50-year) mean speed at the member", "v_{m}", units::mPerS};
        title.citation = terrain ? Citation{Reference::En1991Wind, "4.3.1"} : Citation{};
        const Term speed = terrain ? sheet.compute(title, factor * m_basicSpeed.typedTerm())
                                   : sheet.given(title, m_meanSpeed.typedTerm().value());
        climate.characteristicSpeed = units::mPerS.toCore(speed.value());
        sheet.publish("mean_speed_m_s", speed.value());
        if (speed.value() < 10) {
            sheet.warnOnVerdict(
                "wind_speed_too_low", speedInput().path(), "the 50-year wind speed is too low",
                "A speed under 10 m/s looks like the long-term average, and leaves modes out. Enter the mean "
                "speed of the 50-year storm, which is several times higher.");
        }
    }
    climate.sectors = recordSectors(sectorFactor.value(), sheet);
    if (!climate.sectors.empty() && climate.characteristicSpeed) {
        const CrossWind whole(climate, units::degrees.toCore(90));
        if (const double hours = whole.exceedance(whole.reach()) * units::hoursPerYear; hours > 1) {
            sheet.warnOnVerdict(
                "sectors_exceed_wind_speed", speedInput().path(), "the 50-year wind speed is too low",
                "By the sectors, the wind exceeds 1.25 times the 50-year speed for {} hours a "
                "year. Modes above that are left out. Check the 50-year speed.",
                formatNumber(hours, 2));
        }
    }
    if (climate.sectors.empty() && m_calmShare() > 0) {
        sheet.warn("calm_share_unused", m_calmShare.path(),
                   "The share of calm is ignored without direction sectors.");
    }
    return climate;
}

} // namespace staylife
