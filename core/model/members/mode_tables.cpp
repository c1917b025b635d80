#include "core/model/members/mode_tables.h"

#include "core/model/interfaces/bending_charts.h"

#include <fmt/core.h>

#include <array>
#include <cmath>

namespace staylife {
namespace {

Chart shapeChart(const MemberProperties& member, std::size_t count) {
    constexpr std::array roles{SeriesRole::Main, SeriesRole::Demand, SeriesRole::Other};
    const Diagram diagram{"Mode shapes", {"Deflection Φ"}, &BendingState::deflection};
    const std::vector<double> distances = gradedAlong(member);
    std::vector<Series> series;
    for (std::size_t index = 0; index < std::min(count, roles.size()); ++index) {
        const Mode& mode = (*member.modes)[index];
        const std::string name =
            fmt::format("Mode {}, {}", index + 1, plainText(formatQuantity(mode.frequency(), units::Hz)));
        series.push_back(
            seriesAlong({name, SeriesStyle::Line, roles.at(index)}, diagram, mode.shape, distances));
    }
    return chartAlong(diagram, member, std::move(series));
}

/// A plate's stresses follow from these, together with the moments at its root.
void addMomentsAtRodsEnds(const MemberProperties& member, Table& table, ValueRows& rows) {
    for (const End end : {End::First, End::Far}) {
        table.columns.push_back({fmt::format("M, {} rod's end", endName(end)), units::kNmPerMm});
        for (std::size_t index = 0; index < table.rows.size(); ++index) {
            const double moment = (*member.modes)[index].momentsPerAmplitude().atRodsEnd(end);
            table.rows[index].emplace_back(moment);
            rows.rows[index].push_back(
                {end == End::First ? "rods_end_moment_kNm_per_mm" : "far_rods_end_moment_kNm_per_mm",
                 units::kNmPerMm.fromCore(moment)});
        }
    }
}

} // namespace

void recordModes(const MemberProperties& member, std::size_t count, CalcSheet& sheet) {
    const bool isChimney = member.kind == MemberKind::Chimney;
    Table table{isChimney ? "Mode"
                          : "Modes, from the exact solution of each segment. Φ is scaled to a maximum of 1; "
                            "the moments, and the curvature at the start of the span, are per unit amplitude",
                {{.heading = "Mode", .isNarrow = true},
                 {"f", units::Hz},
                 {"m_{e}", units::kgPerM},
                 {"∫|Φ|", units::m},
                 {"∫Φ²", units::m},
                 {"M, first end", units::kNmPerMm}}};
    if (!isChimney) {
        table.columns.insert(table.columns.end(),
                             {{"M, far end", units::kNmPerMm}, {"Curvature", {"1/(m·mm)", 1e-3}}});
    }
    ValueList frequencies{"frequencies_Hz"};
    ValueRows rows{"modes"};
    for (std::size_t index = 0; index < count; ++index) {
        const Mode& mode = (*member.modes)[index];
        const MemberMoments moments(mode.moments);
        table.rows.push_back({std::to_string(index + 1), mode.frequency(), mode.equivalentMass(),
                              mode.absoluteIntegral, mode.squareIntegral, moments.atBearing(End::First)});
        frequencies.values.push_back(mode.frequency());
        rows.rows.push_back(
            {{"frequency_Hz", mode.frequency()},
             {"equivalent_mass_kg_m", units::kgPerM.fromCore(mode.equivalentMass())},
             {"clamp_moment_kNm_per_mm", units::kNmPerMm.fromCore(moments.atBearing(End::First))}});
        if (!isChimney) {
            const double curvature = moments.at({End::First, true}) / member.beam.span().bendingStiffness;
            table.rows.back().insert(table.rows.back().end(), {moments.atBearing(End::Far), curvature});
            rows.rows.back().push_back({"curvature_per_m_per_mm", 1e3 * curvature});
        }
    }
    if (member.plates) {
        addMomentsAtRodsEnds(member, table, rows);
    }
    sheet.entries.emplace_back(std::move(table));
    sheet.lists.push_back(std::move(frequencies));
    sheet.rowSets.push_back(std::move(rows));
    sheet.charts.push_back(shapeChart(member, count));
}

Table comparisonTable(const MemberProperties& member, std::span<const ReferenceMode> references) {
    const auto orDash = [](double value) { return std::isnan(value) ? Cell("–") : Cell(value); };
    Table table{"Computed and given modes; σ_{b} is the span's stress amplitude at the first end",
                {{.heading = "Mode", .isNarrow = true},
                 {"f, given", units::Hz},
                 {"f, computed", units::Hz},
                 {"Difference", units::percent},
                 {"Amplitude", units::mm},
                 {"σ_{b}, given", units::MPa},
                 {"σ_{b}, computed", units::MPa}}};
    for (const ReferenceMode& given : references) {
        const Mode& mode = (*member.modes)[given.number - 1];
        const double stress =
            MemberMoments(mode.moments).at({End::First, true}) * given.amplitude * member.stressPerMoment();
        table.rows.push_back({std::to_string(given.number), given.frequency, mode.frequency(),
                              mode.frequency() / given.frequency - 1, orDash(given.amplitude),
                              orDash(given.stress), orDash(stress)});
    }
    return table;
}

} // namespace staylife
