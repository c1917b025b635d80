#include "core/solvers/plates/shape_search.h"

#include "core/solvers/plates/design_evaluator.h"
#include "core/solvers/plates/evolution.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <numbers>

namespace staylife {
namespace {

CutSpline splineOf(const SearchPlan& plan, const CutMeasures& start, std::span<const double> genes) {
    CutSpline spline = plan.start;
    const Point centre{spline.isMirroredAtStart ? 0 : start.reach.x / 2, 0};
    const Point stretch{std::exp(0.5 * genes[0]), std::exp(0.5 * genes[1])};
    const auto last = static_cast<double>(spline.points.size() - 1);
    for (std::size_t index = 0; index < spline.points.size(); ++index) {
        // Short waves start small, as it is their curvature that makes stress.
        double swelling = 0;
        for (std::size_t wave = 1; wave < spline.points.size(); ++wave) {
            const auto number = static_cast<double>(wave);
            swelling += 0.15 * genes[wave + 1] / (number * number) *
                        std::cos(std::numbers::pi * number * static_cast<double>(index) / last);
        }
        const Point moved = centre + std::exp(swelling) * (spline.points[index] - centre);
        spline.points[index] = {stretch.x * moved.x, stretch.y * moved.y};
    }
    if (!spline.isMirroredAtStart) {
        // It must still start at the rod's corner, and may swing back beside the rod.
        const Point slip = spline.points.front() - plan.start.points.front();
        for (std::size_t index = 0; index < spline.points.size(); ++index) {
            const double share = static_cast<double>(index) / last;
            const Point lobe{-genes.back() * 4 * start.reach.y * share * std::pow(1 - share, 3), 0};
            spline.points[index] =
                spline.points[index] + lobe - (1 + std::cos(std::numbers::pi * share)) / 2 * slip;
        }
        spline.points.front() = plan.start.points.front();
    }
    if (plan.area) {
        const double factor = std::sqrt(*plan.area / measure(spline.cut()).area);
        std::ranges::transform(spline.points, spline.points.begin(),
                               [factor](const Point& point) { return factor * point; });
    }
    return spline;
}

struct Candidate {
    CutSpline spline{};
    double misfit = 0;
    std::optional<DesignPeaks> peaks{};
};

class Search {
public:
    explicit Search(const SearchPlan& plan) : m_plan(&plan), m_start(measure(plan.start.cut())) {
        meshFor({plan.start});
    }

    [[nodiscard]] const SearchState& state() const { return m_state; }

    std::vector<double> costsOf(std::span<const Genes> generation) {
        std::vector<Candidate> candidates(generation.size());
        tbb::parallel_for(std::size_t{0}, generation.size(), [&](std::size_t index) {
            candidates[index] = tried(splineOf(*m_plan, m_start, generation[index]));
        });
        std::vector<double> costs;
        for (const Candidate& candidate : candidates) {
            ++m_state.evaluations;
            m_state.tangled += candidate.peaks ? 0U : 1U;
            // A shape outside its limits still shows the way back.
            costs.push_back(candidate.peaks ? std::log(targetOf(*candidate.peaks)) + 2 * candidate.misfit
                                            : 1e3 + candidate.misfit);
            consider(candidate);
        }
        const Candidate& leader =
            candidates[static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin())];
        if (leader.peaks && leader.misfit == 0 && leader.peaks->meshQuality < 0.5 * m_freshQuality) {
            ++m_state.meshes;
            meshFor(leader);
        }
        return costs;
    }

private:
    [[nodiscard]] double targetOf(const DesignPeaks& peaks) const {
        return m_plan->tensionWeight * peaks.tension + m_plan->bendingWeight * peaks.bending;
    }

    [[nodiscard]] Candidate tried(CutSpline spline) const {
        const Cut cut = spline.cut();
        const double misfit = m_plan->misfit(measure(cut));
        return {std::move(spline), misfit, misfit < 1 ? m_evaluator->peaksOf(cut) : std::nullopt};
    }

    void consider(const Candidate& candidate) {
        if (candidate.peaks && candidate.misfit == 0 &&
            (!m_state.best || targetOf(*candidate.peaks) < m_bestTarget)) {
            m_state.best = candidate.spline;
            m_bestTarget = targetOf(*candidate.peaks);
            m_state.history.push_back({static_cast<double>(m_state.evaluations), m_bestTarget});
        }
    }

    /// A mesh that has been drawn far from its shape flatters or wrongs it, so the best is weighed anew.
    void meshFor(const Candidate& leader) {
        m_evaluator = std::make_unique<DesignEvaluator>(m_plan->model, leader.spline.cut());
        const Candidate again = tried(leader.spline);
        m_freshQuality = again.peaks ? again.peaks->meshQuality : 0;
        if (const std::optional<CutSpline> best = m_state.best) {
            if (const Candidate weighed = tried(*best); weighed.peaks) {
                m_bestTarget = targetOf(*weighed.peaks);
            }
        }
        consider(again);
    }

    const SearchPlan* m_plan;
    CutMeasures m_start;
    std::unique_ptr<DesignEvaluator> m_evaluator;
    double m_freshQuality = 0;
    double m_bestTarget = 0;
    SearchState m_state;
};

} // namespace

double SearchPlan::misfit(const CutMeasures& shape) const {
    double largest = 0;
    for (const ShapeLimit& limit : limits) {
        largest = std::max(largest, limit.excess(shape));
    }
    return largest;
}

SearchState searchShape(const SearchPlan& plan, const std::function<void(const SearchState&)>& report,
                        const std::stop_token& stop) {
    Search search(plan);
    Evolution evolution(plan.geneCount(), plan.seed);
    for (std::size_t done = 0; done < plan.evaluations && !stop.stop_requested();
         done += Evolution::offspring) {
        evolution.step([&search](std::span<const Genes> generation) { return search.costsOf(generation); });
        if (report) {
            report(search.state());
        }
    }
    return search.state();
}

} // namespace staylife
