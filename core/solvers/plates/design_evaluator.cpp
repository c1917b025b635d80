#include "core/solvers/plates/design_evaluator.h"

#include "core/solvers/meshing/morph.h"

#include <tbb/enumerable_thread_specific.h>

namespace staylife {

struct DesignEvaluator::Solvers {
    MeshMorph morph;
    tbb::enumerable_thread_specific<std::optional<PlaneSolver>> ofTension{};
    tbb::enumerable_thread_specific<std::optional<PlaneSolver>> ofBending{};
};

DesignEvaluator::DesignEvaluator(const PlateModel& model, const Cut& first)
    : m_model(&model),
      m_solvers(new Solvers{MeshMorph(triangulate(model.domain(first, Corner::Sharp), 1), order)}) {}

DesignEvaluator::~DesignEvaluator() = default;

Mesh DesignEvaluator::meshOf(const Cut& cut) const {
    return m_solvers->morph.on(m_model->domain(cut, Corner::Sharp));
}

std::optional<DesignPeaks> DesignEvaluator::peaksOf(const Cut& cut) {
    const Mesh mesh = meshOf(cut);
    const double quality = mesh.quality();
    if (quality < 0.03) {
        return std::nullopt;
    }
    const auto peakUnder = [&](const PlaneCase& problem,
                               std::optional<PlaneSolver>& solver) -> std::optional<double> {
        const std::optional<PlaneSolution> solution =
            (solver ? *solver : solver.emplace(problem, mesh)).solve(mesh);
        return solution ? std::optional(stressesOf(*m_model, *solution).governing()) : std::nullopt;
    };
    const std::optional<double> tension = peakUnder(m_model->tension, m_solvers->ofTension.local());
    const std::optional<double> bending =
        m_model->bending ? peakUnder(*m_model->bending, m_solvers->ofBending.local()) : 0;
    return tension && bending ? std::optional(DesignPeaks{*tension, *bending, quality}) : std::nullopt;
}

} // namespace staylife
