#include "tests/reference/calculix_deck.h"

#include <fmt/core.h>

#include <set>

namespace staylife::test {
namespace {

std::string supportsOf(const Mesh& mesh) {
    std::set<NodeNumber> root;
    std::set<NodeNumber> axis;
    for (const MeshSide& side : mesh.sides) {
        if (side.boundary == BoundaryTag::Root || side.boundary == BoundaryTag::AlongAxis) {
            (side.boundary == BoundaryTag::Root ? root : axis).insert(side.nodes.begin(), side.nodes.end());
        }
    }
    std::string text = "*BOUNDARY\n";
    for (const NodeNumber node : root) {
        text += fmt::format("{},1,5\n", node + 1);
        axis.erase(node);
    }
    for (const NodeNumber node : axis) {
        text += fmt::format("{0},2,2\n{0},4,4\n", node + 1);
    }
    return text;
}

std::string stepOf(const PlaneCase& problem, const Mesh& mesh, int dof, double factor) {
    std::string text = "*STEP\n*STATIC\n*CLOAD,OP=NEW\n";
    const std::vector<double> forces = nodalForces(problem, mesh);
    for (std::size_t node = 0; node < mesh.nodes.size(); ++node) {
        if (const double force = forces[node * componentsOf(problem.kind)]; force != 0) {
            text += fmt::format("{},{},{:.9e}\n", node + 1, dof, factor * force);
        }
    }
    return text + "*NODE FILE\nU\n*EL FILE\nS\n*END STEP\n";
}

} // namespace

std::string calculixDeck(const PlateModel& model, const Mesh& mesh, double factor) {
    std::string text = "*NODE\n";
    for (std::size_t node = 0; node < mesh.nodes.size(); ++node) {
        text += fmt::format("{},{:.9f},{:.9f},0\n", node + 1, mesh.nodes[node].x, mesh.nodes[node].y);
    }
    text += "*MATERIAL,NAME=STEEL\n*ELASTIC\n210000,0.3\n";
    for (std::size_t region = 0; region < model.tension.thicknesses.size(); ++region) {
        text += fmt::format("*ELEMENT,TYPE=S6,ELSET=R{}\n", region);
        for (std::size_t element = 0; element < mesh.elementCount(); ++element) {
            if (const std::span<const NodeNumber> own = mesh.nodesOf(element);
                mesh.regions[element] == region) {
                text += fmt::format("{},{},{},{},{},{},{}\n", element + 1, own[0] + 1, own[2] + 1, own[5] + 1,
                                    own[1] + 1, own[4] + 1, own[3] + 1);
            }
        }
        text += fmt::format("*SHELL SECTION,ELSET=R{},MATERIAL=STEEL\n{}\n", region,
                            model.tension.thicknesses[region]);
    }
    return text + supportsOf(mesh) + stepOf(model.tension, mesh, 1, factor) +
           stepOf(model.bending.value_or(model.tension), mesh, 5, factor);
}

} // namespace staylife::test
