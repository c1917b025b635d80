#include "core/model/interfaces/bending_charts.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

double decayZone(const MemberProperties& member) {
    return member.beam.span().length / std::max(4.0, member.uniform().lambda() / 3);
}

void addJoints(std::vector<double>& distances, const SegmentedBeam& beam) {
    const auto [from, to] = std::ranges::minmax(distances);
    std::ranges::copy_if(beam.stations(), std::back_inserter(distances),
                         [from = from, to = to](double one) { return one > from && one < to; });
    std::ranges::sort(distances);
    distances.erase(std::ranges::unique(distances).begin(), distances.end());
}

/// A band behind each part of an end, from the lowest to the highest value drawn.
void markParts(Chart& chart, const SegmentedBeam& beam) {
    const std::vector<Point> drawn = chart.series.front().points;
    const auto [lowest, highest] = std::ranges::minmax(drawn, {}, &Point::y);
    const double bottom = std::min(0.0, lowest.y);
    const double top = std::max(0.0, highest.y);
    std::vector<Segment> parts;
    for (const Segment& segment : beam.segments) {
        if (parts.empty() || parts.back().part != segment.part) {
            parts.push_back({segment.part});
        }
        parts.back().length += segment.length;
    }
    double start = 0;
    for (const Segment& part : parts) {
        const double end = start + part.length;
        if (part.part != Part::Span && end > drawn.front().x && start < drawn.back().x) {
            const bool isOutermost = part.part == Part::Rod || part.part == Part::Plate;
            chart.series.push_back({partName(part.part),
                                    SeriesStyle::Filled,
                                    isOutermost ? SeriesRole::Demand : SeriesRole::Reference,
                                    {{start, bottom}, {start, top}, {end, top}, {end, bottom}}});
        }
        start = end;
    }
}

} // namespace

Diagram momentDiagram(std::string title) {
    return {std::move(title), {"Moment amplitude", units::kNm}, &BendingState::moment};
}

Diagram deflectionDiagram(std::string title) {
    return {std::move(title), {"Deflection amplitude", units::mm}, &BendingState::deflection};
}

double clampZone(const MemberProperties& member) {
    return member.beam.spanStart() + decayZone(member);
}

std::vector<double> evenlyTo(double end, int intervals) {
    std::vector<double> distances;
    for (int index = 0; index <= intervals; ++index) {
        distances.push_back(end * index / intervals);
    }
    return distances;
}

std::vector<double> gradedAlong(const MemberProperties& member, int halfWaves) {
    const SegmentedBeam& beam = member.beam;
    std::vector<double> distances = evenlyTo(beam.length(), std::max(100, 14 * halfWaves));
    if (member.kind != MemberKind::Chimney) {
        for (const double distance : evenlyTo(2 * decayZone(member), 60)) {
            distances.insert(distances.end(), {beam.spanStart() + distance, beam.spanEnd() - distance});
        }
    }
    addJoints(distances, beam);
    return distances;
}

std::vector<double> nearEnd(const MemberProperties& member, End end) {
    const SegmentedBeam& beam = member.beam;
    const double from = end == End::First ? 0 : beam.spanEnd() - decayZone(member);
    std::vector<double> distances =
        evenlyTo(end == End::First ? clampZone(member) : beam.length() - from, 120);
    for (double& distance : distances) {
        distance += from;
    }
    addJoints(distances, beam);
    return distances;
}

Series seriesAlong(Series look, const Diagram& diagram, const BentShape& shape,
                   const std::vector<double>& distances) {
    for (const double distance : distances) {
        look.points.push_back({distance, diagram.factor * shape(distance).*diagram.value});
    }
    return look;
}

Chart chartAlong(const Diagram& diagram, const MemberProperties& member, std::vector<Series> series) {
    const double from = series.front().points.front().x;
    const double to = series.front().points.back().x;
    Chart chart{diagram.title,
                {.label = member.kind == MemberKind::Chimney ? "Height" : "Distance from the first end",
                 .unit = to < units::m.size ? units::mm : units::m,
                 .showsZero = false},
                diagram.quantity,
                std::move(series)};
    if (to - from < 0.9 * member.beam.length()) {
        markParts(chart, member.beam);
    }
    return chart;
}

std::vector<Chart> modeCharts(const MemberProperties& member, std::size_t index, double amplitude) {
    const Mode& mode = (*member.modes)[index];
    const auto chartOf = [&](Diagram diagram, const std::vector<double>& distances) {
        // The member swings both ways; the moment is drawn for the swing that makes it positive at the first
        // end.
        const bool flips = diagram.value == &BendingState::moment && mode.moments.front() < 0;
        diagram.factor = flips ? -amplitude : amplitude;
        return chartAlong(diagram, member,
                          {seriesAlong({fmt::format("Mode {}", index + 1)}, diagram, mode.shape, distances)});
    };
    const std::vector<double> whole = gradedAlong(member, static_cast<int>(index) + 1);
    std::vector<Chart> charts;
    if (member.kind != MemberKind::Chimney) {
        charts.push_back(
            chartOf(momentDiagram("Bending moment near the first end"), nearEnd(member, End::First)));
        if (member.beam.segments.back().part != Part::Span) {
            charts.push_back(
                chartOf(momentDiagram("Bending moment near the far end"), nearEnd(member, End::Far)));
        }
    }
    charts.push_back(chartOf(momentDiagram("Bending moment"), whole));
    charts.push_back(chartOf(deflectionDiagram("Deflection"), whole));
    return charts;
}

} // namespace staylife
