#include "core/model/loads/traffic/fleet_inputs.h"

#include <fmt/core.h>

namespace staylife {
namespace {

constexpr std::size_t mostAxleRows = 400;
constexpr std::size_t mostAxlesOfOne = 60;
constexpr std::size_t mostOtherLanes = 10;

enum AxleColumn : std::uint8_t { ShareColumn, LoadColumn, GapColumn };

/// A row with a share starts a vehicle.
bool startsVehicle(const TableField& axles, std::size_t row) {
    return axles.typed(row, ShareColumn) > 0;
}

} // namespace

FleetInputs::FleetInputs(Item* owner)
    : m_kind{owner,
             {.key = "vehicles",
              .label = "Vehicles",
              .help =
                  "FLM4 is five lorries in three mixes, for a damage sum. FLM3 is one 480 kN vehicle, for λ.",
              .citation = {Reference::En1991Traffic, "4.6"},
              .presence = Presence::Required},
             {{"flm4_long", "FLM4, long distance", Kind::LongDistance},
              {"flm4_medium", "FLM4, medium distance", Kind::MediumDistance},
              {"flm4_local", "FLM4, local traffic", Kind::Local},
              {"flm3", "FLM3", Kind::Model3},
              {"custom", "Own vehicles or crane wheels", Kind::Custom}}},
      m_axles{owner,
              {.key = "axles",
               .label = "Axles or wheels",
               .symbol = "Q_{i}",
               .help = "One row for each, the leading one first. A row with a share of the crossings starts "
                       "a vehicle. Each further row has the share 0, and its gap to the axle before.",
               .presence = Presence::Required,
               .shownIf = [this] { return isCustom(); }},
              {{.key = "share",
                .label = "Share",
                .symbol = "p",
                .range = {0, 1},
                .initial = 1,
                .mayBeEmpty = true},
               {"load_kN", "Load", "Q", units::kN, Range::positiveUpTo(1e5), 100},
               {.key = "gap_m",
                .label = "Gap",
                .symbol = "s",
                .unit = units::m,
                .range = {0, 1000},
                .mayBeEmpty = true}}},
      m_crossings{owner,
                  {.key = "crossings_per_year",
                   .label = "Crossings a year",
                   .symbol = "N_{obs}",
                   .help = "Of all vehicles together, in the lane of this influence line.",
                   .presence = Presence::Required},
                  {.range = Range::positiveUpTo(1e9), .initial = 500000}},
      m_loadShare{owner,
                  {.key = "load_share",
                   .label = "Share on this girder",
                   .symbol = "η_{1}",
                   .help = "The part of each axle that this girder carries."},
                  {.range = Range::positiveUpTo(3), .initial = 1}},
      m_dynamicFactor{
          owner,
          {.key = "dynamic_factor",
           .label = "Dynamic factor",
           .symbol = "φ",
           .help = "Multiplies every axle. Enter a crane's, or an addition near an expansion joint."},
          {.range = {1, 3}, .initial = 1}},
      m_isTurned{
          owner,
          {.key = "direction", .label = "Direction", .help = "The first-listed axle leads.", .isRare = true},
          {{"forward", "From the first span", false}, {"backward", "From the last span", true}}},
      m_lanes{
          owner,
          {.key = "other_lanes",
           .label = "Other lanes",
           .symbol = "N_{j}, η_{j}/η_{1}",
           .help = "Each has the same vehicles, and the same influence line times a ratio.",
           .isRare = true},
          {{"crossings_per_year", "Crossings a year", "N_{j}", units::none, Range::positiveUpTo(1e9), 500000},
           {"influence_ratio", "Influence ratio", "η_{j}/η_{1}", units::none, Range::positiveUpTo(1), 0.5}}} {
}

void FleetInputs::validate(Problems& problems) const {
    for (const auto& [table, most] : {std::pair(&m_axles, mostAxleRows), {&m_lanes, mostOtherLanes}}) {
        if (table->isActive() && table->rowCount() > most) {
            table->refuse(problems, "has {} rows, but the limit is {}", table->rowCount(), most);
            return;
        }
    }
    if (isCustom()) {
        validateAxles(problems);
    }
}

void FleetInputs::validateAxles(Problems& problems) const {
    double shares = 0;
    std::size_t axles = 0;
    for (std::size_t row = 0; row < m_axles.rowCount(); ++row) {
        const bool starts = startsVehicle(m_axles, row);
        const double gap = m_axles.typed(row, GapColumn);
        const auto refuse = [&](AxleColumn column, const std::string& rule) {
            const double cell = m_axles.typed(row, column);
            problems.push_back(
                m_axles.cellProblem(row, column, std::isnan(cell) ? "" : formatExact(cell), rule));
        };
        shares += starts ? m_axles.typed(row, ShareColumn) : 0;
        axles = starts ? 1 : axles + 1;
        if (row == 0 && !starts) {
            refuse(ShareColumn, "must be above 0, as the first row starts a vehicle");
        } else if (starts == (gap > 0)) {
            refuse(GapColumn, starts ? "must be 0, as a row with a share starts a vehicle"
                                     : "must be above 0: it is the gap to the axle before");
        } else if (axles == mostAxlesOfOne + 1) {
            refuse(LoadColumn,
                   fmt::format("is one more than the limit of {} axles in a vehicle", mostAxlesOfOne));
        }
    }
    if (std::abs(shares - 1) > 0.01) {
        m_axles.refuse(problems, "the shares add up to {:.4g}, but must add up to 1 within 0.01", shares);
    }
}

std::vector<Vehicle> FleetInputs::vehicles() const {
    switch (m_kind()) {
    case Kind::LongDistance:
        return fatigueLoadModel4(TrafficMix::LongDistance);
    case Kind::MediumDistance:
        return fatigueLoadModel4(TrafficMix::MediumDistance);
    case Kind::Local:
        return fatigueLoadModel4(TrafficMix::Local);
    case Kind::Model3:
        return {fatigueLoadModel3()};
    case Kind::Custom:
        break;
    }
    std::vector<Vehicle> all;
    double shares = 0;
    for (std::size_t row = 0; row < m_axles.rowCount(); ++row) {
        const double load = m_axles.value(row, LoadColumn);
        if (startsVehicle(m_axles, row)) {
            all.push_back({{{load, 0}}, m_axles.typed(row, ShareColumn)});
            shares += all.back().share;
        } else {
            all.back().axles.push_back(
                {load, all.back().axles.back().behindFirst + m_axles.value(row, GapColumn)});
        }
    }
    for (Vehicle& vehicle : all) {
        vehicle.share /= shares;
    }
    return all;
}

Vehicle FleetInputs::acting(const Vehicle& listed) const {
    return (m_isTurned() ? listed.turned() : listed).scaled(m_loadShare() * m_dynamicFactor());
}

std::vector<Lane> FleetInputs::otherLanes() const {
    std::vector<Lane> lanes;
    lanes.reserve(m_lanes.rowCount());
    for (std::size_t row = 0; row < m_lanes.rowCount(); ++row) {
        lanes.push_back({m_lanes.value(row, 0), m_lanes.value(row, 1)});
    }
    return lanes;
}

} // namespace staylife
