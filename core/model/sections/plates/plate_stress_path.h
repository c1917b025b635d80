#pragma once

#include "core/model/interfaces/stress_path.h"
#include "core/solvers/plates/plate_influence.h"

namespace staylife {

/// Of a place in a plate that is a part of the member. Its stress follows from the moments all along the
/// plate.
class PlateStressPath final : public StressPath {
public:
    explicit PlateStressPath(PeakInfluence influence)
        : StressPath(NominalStress::Refused), m_influence(std::move(influence)) {}

    [[nodiscard]] double takenOf(const Bending& bending, const Place& place) const override;
    Term recordLargest(double range, const DetailSite& site, const Effect& effect, const LoadCycles& cycles,
                       CalcSheet& sheet) const override;

private:
    PeakInfluence m_influence;
};

} // namespace staylife
