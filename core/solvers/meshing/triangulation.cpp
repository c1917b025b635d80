#include "core/solvers/meshing/triangulation.h"

#include "core/solvers/meshing/gmsh_polygons.h"

#include <algorithm>

namespace staylife {
namespace {

/// The vertices round a region, from those along each boundary.
std::vector<NodeNumber> ringOf(std::span<const std::size_t> region,
                               const std::vector<std::vector<NodeNumber>>& along) {
    std::vector<NodeNumber> ring = along.at(region.front());
    if (const std::vector<NodeNumber>& second = along.at(region[1]);
        ring.back() != second.front() && ring.back() != second.back()) {
        std::ranges::reverse(ring);
    }
    for (const std::size_t boundary : region.subspan(1)) {
        std::vector<NodeNumber> next = along.at(boundary);
        if (next.front() != ring.back()) {
            std::ranges::reverse(next);
        }
        if (next.front() != ring.back()) {
            throw MeshFault("the outline is not closed");
        }
        ring.insert(ring.end(), next.begin() + 1, next.end());
    }
    ring.pop_back();
    return ring;
}

} // namespace

Triangulation triangulate(const Domain& domain, double fineness) {
    constexpr std::size_t mostBoundaryVertices = 3000;
    Triangulation mesh;
    const auto vertexAt = [&](const Point& point, bool mayBeShared) {
        const auto same = std::ranges::find_if(mesh.vertices, [&](const Point& other) {
            return mayBeShared && lengthOf(other - point) < 1e-9 * domain.largestSize;
        });
        const auto number = static_cast<NodeNumber>(same - mesh.vertices.begin());
        if (same == mesh.vertices.end()) {
            mesh.vertices.push_back(point);
        }
        return number;
    };
    std::vector<std::vector<NodeNumber>> along;
    for (const std::vector<double>& places : divideBoundaries(domain, fineness)) {
        if (mesh.vertices.size() + places.size() > mostBoundaryVertices) {
            throw MeshFault("the shape is too slender to mesh");
        }
        const std::size_t boundary = along.size();
        std::vector<NodeNumber>& vertices = along.emplace_back();
        for (std::size_t index = 0; index < places.size(); ++index) {
            vertices.push_back(vertexAt(domain.boundaries[boundary].at(places[index]),
                                        index == 0 || index + 1 == places.size()));
            if (index > 0) {
                mesh.segments.push_back(
                    {boundary, {vertices[index - 1], vertices[index]}, {places[index - 1], places[index]}});
            }
        }
    }
    std::vector<std::vector<NodeNumber>> rings;
    rings.reserve(domain.regions.size());
    for (const std::vector<std::size_t>& region : domain.regions) {
        rings.push_back(ringOf(region, along));
    }
    fillPolygons(rings, mesh);
    for (std::array<NodeNumber, 3>& triangle : mesh.triangles) {
        if (cross(mesh.vertices[triangle[1]] - mesh.vertices[triangle[0]],
                  mesh.vertices[triangle[2]] - mesh.vertices[triangle[0]]) < 0) {
            std::swap(triangle[1], triangle[2]);
        }
    }
    return mesh;
}

} // namespace staylife
