#include "core/solvers/fem/plane_elements.h"

#include <Eigen/Core>

namespace staylife {
namespace {

constexpr int mostQuadraturePlaces = (highestOrder + 1) * (highestOrder + 1);

using AtPlaces =
    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, mostQuadraturePlaces, mostTriangleNodes>;
using Gram = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, mostTriangleNodes, mostTriangleNodes>;

/// The shapes and their derivatives at the quadrature places, times the root of each place's area, so that
/// the product of two is an integral.
struct WeightedShapes {
    WeightedShapes(const Mesh& mesh, std::size_t element) {
        const LagrangeTriangle& triangle = mesh.triangle();
        const auto places = std::ssize(triangle.quadrature());
        const auto nodes = static_cast<Eigen::Index>(triangle.nodeCount());
        for (AtPlaces* matrix : {&values, &byX, &byY}) {
            matrix->resize(places, nodes);
        }
        for (Eigen::Index place = 0; place < places; ++place) {
            const std::span<const ShapeValue> shapes =
                triangle.shapesAtQuadrature(static_cast<std::size_t>(place));
            const Jacobian map = mesh.jacobianOf(mesh.nodesOf(element), shapes);
            const double root =
                std::sqrt(map.determinant() * triangle.quadrature()[static_cast<std::size_t>(place)].weight);
            const Point ofFirst = root * map.gradient({1, 0});
            const Point ofSecond = root * map.gradient({0, 1});
            Eigen::Index node = 0;
            for (const ShapeValue& shape : shapes) {
                const Point gradient = shape.gradient.x * ofFirst + shape.gradient.y * ofSecond;
                values(place, node) = root * shape.value;
                byX(place, node) = gradient.x;
                byY(place, node++) = gradient.y;
            }
        }
    }

    AtPlaces values;
    AtPlaces byX;
    AtPlaces byY;
};

Gram integralOf(const AtPlaces& left, const AtPlaces& right) {
    return left.transpose().lazyProduct(right);
}

} // namespace

std::size_t componentsOf(PlaneElement kind) {
    if (kind == PlaneElement::Antiplane) {
        return 1;
    }
    return kind == PlaneElement::Membrane ? 2 : 3;
}

void planeStiffness(PlaneElement kind, const Elasticity& material, double thickness, const Mesh& mesh,
                    std::size_t element, std::span<double> matrix) {
    const WeightedShapes shapes(mesh, element);
    const Eigen::Index nodes = shapes.values.cols();
    const Eigen::Index size = nodes * static_cast<Eigen::Index>(componentsOf(kind));
    Eigen::Map<Eigen::MatrixXd> whole(matrix.data(), size, size);
    const auto set = [&](Eigen::Index row, Eigen::Index column, const Gram& block) {
        whole.block(row * nodes, column * nodes, nodes, nodes) = block;
        whole.block(column * nodes, row * nodes, nodes, nodes) = block.transpose();
    };
    const Gram xx = integralOf(shapes.byX, shapes.byX);
    const Gram yy = integralOf(shapes.byY, shapes.byY);
    if (kind == PlaneElement::Antiplane) {
        set(0, 0, material.shearModulus() * thickness * (xx + yy));
        return;
    }
    const bool bends = kind == PlaneElement::Bending;
    const double direct = material.modulus / (1 - material.poisson * material.poisson) *
                          (bends ? thickness * thickness * thickness / 12 : thickness);
    const double sliding = direct * (1 - material.poisson) / 2;
    const Gram xy = integralOf(shapes.byX, shapes.byY);
    set(0, 0, direct * xx + sliding * yy);
    set(0, 1, direct * material.poisson * xy + sliding * xy.transpose());
    set(1, 1, direct * yy + sliding * xx);
    if (bends) {
        const double shear = 5.0 / 6 * material.shearModulus() * thickness;
        const Gram rotations = shear * integralOf(shapes.values, shapes.values);
        whole.block(0, 0, nodes, nodes) += rotations;
        whole.block(nodes, nodes, nodes, nodes) += rotations;
        set(0, 2, shear * integralOf(shapes.values, shapes.byX));
        set(1, 2, shear * integralOf(shapes.values, shapes.byY));
        set(2, 2, shear * (xx + yy));
    }
}

void addStressStiffness(PlaneElement kind, const std::function<PlaneStress(const MeshPlace&)>& forces,
                        const Mesh& mesh, std::size_t element, std::span<double> matrix) {
    const WeightedShapes shapes(mesh, element);
    AtPlaces alongX = shapes.byX;
    AtPlaces alongY = shapes.byY;
    Eigen::Index row = 0;
    for (const WeightedPlace& place : mesh.triangle().quadrature()) {
        const PlaneStress force = forces({element, place.at});
        alongX.row(row) = force.x * shapes.byX.row(row) + force.shear * shapes.byY.row(row);
        alongY.row(row) = force.shear * shapes.byX.row(row) + force.y * shapes.byY.row(row);
        ++row;
    }
    const Gram added = integralOf(shapes.byX, alongX) + integralOf(shapes.byY, alongY);
    const Eigen::Index nodes = added.cols();
    const auto components = static_cast<Eigen::Index>(componentsOf(kind));
    Eigen::Map<Eigen::MatrixXd> whole(matrix.data(), nodes * components, nodes * components);
    // It acts on displacements, so not on a bent plate's rotations.
    for (Eigen::Index component = kind == PlaneElement::Bending ? 2 : 0; component < components;
         ++component) {
        whole.block(component * nodes, component * nodes, nodes, nodes) += added;
    }
}

} // namespace staylife
