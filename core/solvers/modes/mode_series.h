#pragma once

#include "core/solvers/statics/clamp_bending.h"
#include "core/solvers/statics/segmented_beam.h"
#include "core/solvers/statics/stepped_shell.h"

#include <deque>
#include <numbers>
#include <optional>

namespace staylife {

/// A natural mode, scaled to a largest deflection of 1.
struct Mode {
    double angularFrequency = 0;
    double wavenumber = 0;       ///< In the span.
    double absoluteIntegral = 0; ///< ∫|Φ|
    double squareIntegral = 0;   ///< ∫Φ²
    double modalMass = 0;        ///< ∫μ·Φ²
    AtStations moments{};
    BentShape shape{};
    double axialForce = 0; ///< From the sag.
    std::size_t antinodes = 1;

    [[nodiscard]] MemberMoments momentsPerAmplitude() const { return MemberMoments(moments, axialForce); }
    [[nodiscard]] double frequency() const { return angularFrequency / (2 * std::numbers::pi); }
    [[nodiscard]] double equivalentMass() const { return modalMass / squareIntegral; }
};

/// Indices start at 0 and mode numbers at 1. Each frequency costs the same, whatever its index.
[[nodiscard]] double naturalAngularFrequency(const SegmentedBeam& beam, std::size_t index);

/// The tension at which the straight beam has this frequency in this mode. Nothing if the beam's
/// bending stiffness alone gives more.
[[nodiscard]] std::optional<double> tensionForFrequency(SegmentedBeam beam, std::size_t index,
                                                        double frequency);

/// A member lists at least this many modes, whatever the wind reaches.
inline constexpr std::size_t leastModeCount = 30;

/// A member's modes, each computed when it is first asked for. One thread at a time may use it.
class ModeSeries {
public:
    static constexpr std::size_t mostModes = 2000;

    explicit ModeSeries(SegmentedBeam beam);
    /// A cantilever, of which only the first mode is known: (z/h)², with the moment of its inertia load.
    [[nodiscard]] static ModeSeries ofCantilever(const SteppedShell& shell, double frequency);

    [[nodiscard]] const Mode& operator[](std::size_t index) const;
    [[nodiscard]] std::size_t limit() const { return m_beam ? mostModes : 1; }
    /// Null for a cantilever.
    [[nodiscard]] const SegmentedBeam* beam() const { return m_beam ? &*m_beam : nullptr; }
    /// May exceed limit().
    [[nodiscard]] std::size_t countBelow(double frequency) const;
    /// The index of the known mode whose frequency is nearest.
    [[nodiscard]] std::size_t nearestTo(double frequency) const;

private:
    ModeSeries() = default;

    std::optional<SegmentedBeam> m_beam;
    mutable std::deque<Mode> m_modes;
};

} // namespace staylife
