#pragma once

#include "core/solvers/wires/bundle_life.h"

#include <memory>

namespace staylife {

enum class CableModel : std::uint8_t { LoadSharing, OrderStatistic };

/// All that the lives need from a wire fatigue check.
struct CableProblem {
    Wire wire{};
    double axialStress = 0;
    WireScatter scatter{};
    RangeSharing sharing = RangeSharing::Axial;
    CableModel model = CableModel::LoadSharing;
    double stressFactor = 1;
    std::shared_ptr<const BundleSimulation> simulation{};
};

/// The mean lives in cycles under one load. Without a break to spare, the cable's are zero.
struct CableLives {
    CableLives(const CableProblem& cable, const WireStresses& loading)
        : stresses(loading),
          betweenBreaks(livesBetweenBreaks(cable.wire, cable.scatter.wires, loading, cable.sharing)),
          atBreaks(cable.simulation->meanBreakCycles(betweenBreaks)) {}

    [[nodiscard]] std::size_t breaks() const { return betweenBreaks.size(); }
    [[nodiscard]] double ofWire() const { return breaks() > 0 ? betweenBreaks.front() : 0; }
    [[nodiscard]] double ofCable(const CableProblem& cable, CableModel model) const {
        if (breaks() == 0) {
            return 0;
        }
        return model == CableModel::LoadSharing ? atBreaks.back()
                                                : ofWire() * cable.scatter.meanOfRank(breaks());
    }

    WireStresses stresses;
    std::vector<double> betweenBreaks;
    std::vector<double> atBreaks; ///< With load sharing.
};

} // namespace staylife
