#pragma once

#include "core/solvers/modes/mode_series.h"

#include <complex>
#include <vector>

namespace staylife {

/// The force on a damper per deflection, for a motion exp(iωt) with complex ω.
using DynamicStiffness = std::function<std::complex<double>(std::complex<double> angularFrequency)>;

struct DampedMode {
    double addedDampingRatio = 0;
    MemberMoments momentsPerAmplitude{};
    double frequencyShift = 0; ///< As a share of the undamped frequency.
    bool found = true;         ///< Otherwise the damper gets no credit in this mode.
};

/// A member as a damper at one place sees it. With H(ω) the deflection there per unit force, the damped
/// modes are the complex roots of 1 + s(ω)·H(ω) = 0. Near each mode, H is the sum over its neighbours plus
/// a straight line that makes it exact at two frequencies, so it holds the bending stiffness, the
/// anchorages and the sag, yet a root costs no new solution of the beam.
class DamperSite {
public:
    DamperSite(const SegmentedBeam& beam, const ModeSeries& modes, std::size_t modeCount, double distance);

    /// Follows the root from the undamped mode while the damper grows to its size. A strong damper sends one
    /// root far off, into the short piece behind it; the wind then meets the least damped one that is near.
    [[nodiscard]] DampedMode damped(std::size_t index, const DynamicStiffness& damper) const;

private:
    using Complex = std::complex<double>;
    /// The deflection at the damper, then the moments at the stations.
    using Response = std::array<double, 1 + stationCount>;

    struct Pole {
        double omega2;
        double massRoot;   ///< The root of the modal mass.
        double axialForce; ///< Per amplitude.
        Response shape;    ///< Per unit of modal mass.
    };

    struct Remainder {
        double omega2;
        Response value;
        Response slope;
    };

    [[nodiscard]] std::size_t firstNeighbour(std::size_t index) const;
    [[nodiscard]] std::size_t endOfNeighbours(std::size_t index) const;
    /// One output of H without the mode's own pole.
    [[nodiscard]] Complex othersResponse(std::size_t index, std::size_t output, Complex omega2) const;
    [[nodiscard]] std::optional<Complex> rootNear(std::size_t index, const DynamicStiffness& damper,
                                                  double strength, Complex omega2) const;

    [[nodiscard]] std::optional<Complex> followedRoot(std::size_t index,
                                                      const DynamicStiffness& damper) const;
    [[nodiscard]] std::optional<Complex> leastDampedRootNear(std::size_t index,
                                                             const DynamicStiffness& damper) const;
    [[nodiscard]] double gapBelow(std::size_t index) const;

    std::vector<Pole> m_poles;
    std::vector<Remainder> m_remainders;
};

} // namespace staylife
