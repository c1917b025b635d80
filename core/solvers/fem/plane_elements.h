#pragma once

#include "core/solvers/fem/mesh.h"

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

} // namespace staylife
