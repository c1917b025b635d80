#pragma once

#include "core/solvers/statics/segmented_beam.h"

#include <complex>
#include <vector>

namespace staylife::test {

/// The same beam in cubic finite elements, solved densely with Eigen. It shares no code with the exact
/// solution, so it serves as the independent route in tests and as the baseline in the benchmark.
class BeamMesh {
public:
    struct MeshMode {
        double frequency;
        double firstMomentPerAmplitude;
        double absoluteIntegral;
        double modalMass;
    };

    /// A dashpot and a spring side by side, from the beam to a point that has a mass and a spring to the
    /// ground.
    struct MeshDamper {
        double distance = 0;
        double coefficient = 0;
        std::complex<double> stiffness{};
        double support = rigidSpring;
        double mass = 0;
    };
    /// All but the frequency are per unit of the largest deflection.
    struct DampedRoot {
        std::complex<double> angularFrequency;
        double firstMomentPerAmplitude;
        std::vector<double> guideMoments{};
        std::vector<double> damperMoments{};
        std::vector<double> strokes{};
    };

    /// The span has about this many elements, and finer ones towards its ends, its guides and the other
    /// nodes.
    BeamMesh(const SegmentedBeam& beam, int spanElements, std::vector<double> nodes = {});

    [[nodiscard]] int dofs() const { return 2 * static_cast<int>(m_nodes.size()); }
    [[nodiscard]] std::vector<MeshMode> modes(int count) const;
    /// By ascending frequency; overdamped roots are left out. Each damper must sit at a node.
    [[nodiscard]] std::vector<DampedRoot> dampedRoots(const std::vector<MeshDamper>& dampers) const;

private:
    struct Matrices;
    [[nodiscard]] Matrices assemble() const;
    [[nodiscard]] std::ptrdiff_t nodeAt(double distance) const;
    [[nodiscard]] DampedRoot rootOf(std::complex<double> omega,
                                    const std::vector<std::complex<double>>& shape,
                                    const std::vector<MeshDamper>& dampers) const;

    SegmentedBeam m_beam;
    std::vector<double> m_nodes;
    std::vector<Segment> m_elements;
};

/// The Hovenring's stay, with its anchorage at the first end and a clamp at the other.
[[nodiscard]] SegmentedBeam anchoredStay();

} // namespace staylife::test
