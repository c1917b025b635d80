#pragma once

#include "core/solvers/fem/mesh.h"
#include <cmath>
#include <functional>

namespace staylife {

struct Elasticity {
    double modulus = 210000;
    double poisson = 0.3;

    [[nodiscard]] double shearModulus() const { return modulus / (2 * (1 + poisson)); }
    /// The constants with which plane stress stands for plane strain.
    [[nodiscard]] Elasticity inPlaneStrain() const {
        return {modulus / (1 - poisson * poisson), poisson / (1 - poisson)};
    }
};

struct PlaneStress {
    double x = 0;
    double y = 0;
    double shear = 0;

    [[nodiscard]] double equivalent() const { return std::sqrt(x * x - x * y + y * y + 3 * shear * shear); }
    /// The larger in size of the two principal stresses.
    [[nodiscard]] double principal() const { return std::abs(x + y) / 2 + std::hypot((x - y) / 2, shear); }
};

enum class PlaneElement : std::uint8_t {
    Membrane, ///< Plane stress; u and v.
    /// Reissner and Mindlin; the two rotations, as u and v per distance from the middle plane, then w. From
    /// the fourth order on, triangles hold enough shapes without shear strain not to lock.
    Bending,
    Antiplane, ///< Shear along the section's normal; w.
};

[[nodiscard]] std::size_t componentsOf(PlaneElement kind);

/// In the order that Assembly takes.
void planeStiffness(PlaneElement kind, const Elasticity& material, double thickness, const Mesh& mesh,
                    std::size_t element, std::span<double> matrix);

/// Adds the geometric stiffness of steady forces per length to the matrix of a membrane or a bent plate.
void addStressStiffness(PlaneElement kind, const std::function<PlaneStress(const MeshPlace&)>& forces,
                        const Mesh& mesh, std::size_t element, std::span<double> matrix);

} // namespace staylife
