#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/model/interfaces/load_cycles.h"
#include "core/solvers/sn/spectrum.h"

#include <algorithm>

namespace staylife {

/// A code's damage equivalent factor λ, for the required life.
struct CodeFactor {
    double uncapped = 1;
    double slope = 5; ///< It grows with this root of the life.
    double cap = infinity;

    /// For a multiple of the required life.
    [[nodiscard]] double over(double lives) const {
        return std::min(cap, uncapped * std::pow(lives, 1 / slope));
    }
};

/// The range that λ multiplies: that of a fatigue load model, or else the largest.
struct ModelRange {
    double range = 0;
    std::optional<CodeFactor> code{};
};

/// The cycles of one quantity, with its model.
struct Action {
    Spectrum spectrum{};
    ModelRange model{};
};

/// What traffic attaches to a demand, as stresses.
struct LoadModelRanges {
    ModelRange main{};
    ModelRange shear{};
};

/// As FLM3 and FLM4 are, which are not the heaviest.
[[nodiscard]] inline bool isOfEquivalentLorries(const Demand& demand) {
    return demand.extras.find<LoadModelRanges>() != nullptr && !demand.stresses.allowsFatigueLimit;
}

/// The feature of a section that takes a shear force.
struct ShearArea {
    double area = 0;
};

/// The feature of a section that takes the wheels themselves, and not the moment that they cause.
struct WheelPatch {
    double area = 0;
    double localShearShare = 0; ///< Of a wheel's vertical stress.
};

/// What moving vehicles give beside the cycles of their main effect.
struct Traffic {
    ModelRange model{};
    std::optional<Action> shear{}; ///< Forces, as is the next.
    Action wheels{};
    std::optional<CodeFactor> shearUnderWheels{};
    std::vector<Series> histories{}; ///< Of the main effect, against the place of the leading axle.
    std::vector<Series> shearHistories{};
    std::optional<Warning> ofShearBeforeSupport{}; ///< For a check that takes the shear, as is the next.
    std::optional<Warning> ofShearLength{};
};

[[nodiscard]] std::shared_ptr<const LoadTransfer> transferOf(Traffic traffic);

} // namespace staylife
