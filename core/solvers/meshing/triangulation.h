#pragma once

#include "core/solvers/meshing/domain.h"

namespace staylife {

/// Straight triangles, counter-clockwise, and where their sides lie on a domain's boundaries.
struct Triangulation {
    struct Segment {
        std::size_t boundary = 0;
        std::array<NodeNumber, 2> vertices{};
        std::array<double, 2> places{};
    };

    std::vector<Point> vertices{};
    std::vector<std::array<NodeNumber, 3>> triangles{};
    std::vector<std::uint8_t> regions{};
    std::vector<Segment> segments{};
};

/// Divides the boundaries, and lets Gmsh fill the regions. Throws MeshFault.
[[nodiscard]] Triangulation triangulate(const Domain& domain, double fineness);

} // namespace staylife
