#pragma once

#include "core/solvers/modes/beam_shape.h"

namespace staylife {

/// The end conditions and joints of a segmented beam that moves at one frequency, as linear equations
/// for the weights of each segment's four solutions. There is no mesh, so every result is exact.

/// Changes sign at each natural frequency, and has no poles.
[[nodiscard]] double frequencyDeterminant(const SegmentedBeam& beam, double angularFrequency);

/// How many natural frequencies lie below this one (Wittrick and Williams' count).
[[nodiscard]] int modesBelow(const SegmentedBeam& beam, double angularFrequency);

/// At a natural frequency; of any size and sign.
[[nodiscard]] BeamShape freeShape(const SegmentedBeam& beam, double angularFrequency);

/// Under a harmonic unit force at a distance inside the span, and not at a guide.
[[nodiscard]] BeamShape forcedShape(const SegmentedBeam& beam, double angularFrequency, double distance);

/// The static shape when the first end's support moves. The sag is left out.
[[nodiscard]] BeamShape movedShape(const SegmentedBeam& beam, const ClampMovement& movement);

} // namespace staylife
