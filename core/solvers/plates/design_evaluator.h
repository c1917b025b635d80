#pragma once

#include "core/solvers/plates/plate_stresses.h"

#include <memory>

namespace staylife {

/// The peaks of one shape, under a unit of each load.
struct DesignPeaks {
    double tension = 0;
    double bending = 0;
    double meshQuality = 0;
};

/// Solves many shapes on one mesh of the third order, morphed from a first shape, with each thread's
/// equations analysed once.
class DesignEvaluator {
public:
    static constexpr int order = 3;

    /// `model` must outlive this. Throws MeshFault.
    DesignEvaluator(const PlateModel& model, const Cut& first);
    DesignEvaluator(const DesignEvaluator&) = delete;
    DesignEvaluator(DesignEvaluator&&) = delete;
    DesignEvaluator& operator=(const DesignEvaluator&) = delete;
    DesignEvaluator& operator=(DesignEvaluator&&) = delete;
    ~DesignEvaluator();

    [[nodiscard]] Mesh meshOf(const Cut& cut) const;
    /// Nothing if the mesh is tangled. Any number of threads may call this.
    [[nodiscard]] std::optional<DesignPeaks> peaksOf(const Cut& cut);

private:
    struct Solvers;

    const PlateModel* m_model;
    std::unique_ptr<Solvers> m_solvers;
};

} // namespace staylife
