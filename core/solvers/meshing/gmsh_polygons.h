#pragma once

#include "core/solvers/meshing/triangulation.h"

namespace staylife {

/// Adds the triangles inside each ring of the mesh's vertices, and their inner vertices. No side of a ring is
/// divided. Throws MeshFault.
void fillPolygons(std::span<const std::vector<NodeNumber>> rings, Triangulation& mesh);

} // namespace staylife
