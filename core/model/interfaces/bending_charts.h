#pragma once

#include "core/model/interfaces/member.h"

#include <vector>

namespace staylife {

/// One quantity of a bent member, and how a chart shows it.
struct Diagram {
    std::string title;
    Axis quantity;
    double BendingState::* value;
    double factor = 1;
};

[[nodiscard]] Diagram momentDiagram(std::string title);
[[nodiscard]] Diagram deflectionDiagram(std::string title);

/// Six decay lengths past the first end's socket, after which a clamp's moment has all but gone.
[[nodiscard]] double clampZone(const MemberProperties& member);

[[nodiscard]] std::vector<double> evenlyTo(double end, int intervals);
/// Distances over the whole member, dense near both ends, so that the peaks are drawn whatever λ is.
[[nodiscard]] std::vector<double> gradedAlong(const MemberProperties& member, int halfWaves = 1);
/// Distances over the clamp zone of one end.
[[nodiscard]] std::vector<double> nearEnd(const MemberProperties& member, End end);

[[nodiscard]] Series seriesAlong(Series look, const Diagram& diagram, const BentShape& shape,
                                 const std::vector<double>& distances);

/// Over a clamp zone, the chart also marks where rod, socket and span meet.
[[nodiscard]] Chart chartAlong(const Diagram& diagram, const MemberProperties& member,
                               std::vector<Series> series);

/// Deflection and moment of one mode at an amplitude, with a zoom on each end that carries a moment.
[[nodiscard]] std::vector<Chart> modeCharts(const MemberProperties& member, std::size_t index,
                                            double amplitude);

} // namespace staylife
