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

    struct DampedRoot {
        std::complex<double> angularFrequency;
        double firstMomentPerAmplitude;
    };

    /// The span has about this many elements, and finer ones towards its ends. `node` is made a node.
    BeamMesh(const SegmentedBeam& beam, int spanElements, double node = 0);

    [[nodiscard]] int dofs() const { return 2 * static_cast<int>(m_nodes.size()); }
    [[nodiscard]] std::vector<MeshMode> modes(int count) const;
    /// With a dashpot at `node`, by ascending frequency; overdamped roots are left out.
    [[nodiscard]] std::vector<DampedRoot> dampedRoots(double coefficient) const;

private:
    struct Matrices;
    [[nodiscard]] Matrices assemble() const;

    SegmentedBeam m_beam;
    std::vector<double> m_nodes;
    std::vector<Segment> m_elements;
    double m_node;
};

/// The Hovenring's stay, with its anchorage at the first end and a clamp at the other.
[[nodiscard]] SegmentedBeam anchoredStay();

} // namespace staylife::test
