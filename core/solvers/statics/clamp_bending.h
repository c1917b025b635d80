#pragma once

#include "core/solvers/statics/tensioned_beam.h"

namespace staylife {

/// The movement of one clamp while the other stays. The signs are Walentyński's: a positive shift and a
/// positive rotation bend the member the same way at the moved clamp.
struct ClampMovement {
    double shift = 0;
    double rotation = 0;
};

struct BendingState {
    double deflection = 0;
    double moment = 0;
};

/// The moment at the moved clamp in units of EJ·δ/l² and EJ·θ/l: 6 and 4 without tension.
struct ClampFactors {
    double shift = 0;
    double rotation = 0;
};

[[nodiscard]] ClampFactors clampFactors(double lambda);

/// Solves w⁗ − λ²·w″ = 0 between two clamps (Walentyński, section X.3), at `distance` from the moved one.
/// The paper's hyperbolic forms cancel near λ = 0 and overflow from λ = 355, so this uses power series
/// below λ = 1 and decaying exponentials above.
[[nodiscard]] BendingState clampBending(const TensionedBeam& beam, const ClampMovement& movement,
                                        double distance);

} // namespace staylife
