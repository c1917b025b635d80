#include "core/solvers/plates/evolution.h"

#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

#include <algorithm>

namespace staylife {
namespace {

/// What pagmo calls a problem: it only passes the question on.
struct RelayedCost {
    std::size_t geneCount = 1;
    std::shared_ptr<std::function<double(const Genes&)>> cost{};

    [[nodiscard]] pagmo::vector_double fitness(const pagmo::vector_double& genes) const {
        return {(*cost)(genes)};
    }
    // NOLINTNEXTLINE(readability-identifier-naming): pagmo's name.
    [[nodiscard]] std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
        return {pagmo::vector_double(geneCount, -1), pagmo::vector_double(geneCount, 1)};
    }
};

} // namespace

struct Evolution::State {
    std::shared_ptr<std::function<double(const Genes&)>> cost;
    pagmo::cmaes strategy;
    pagmo::population population;
};

Evolution::Evolution(std::size_t geneCount, std::uint32_t seed) {
    const auto cost = std::make_shared<std::function<double(const Genes&)>>();
    // The first step is a share of the bounds, which are not enforced. It has memory, and never stops by
    // itself.
    m_state = std::make_unique<State>(
        State{cost, pagmo::cmaes(1, -1, -1, -1, -1, 0.15, 0, 0, true, false, seed),
              pagmo::population(pagmo::problem(RelayedCost{geneCount, cost}), 0, seed)});
    for (std::size_t member = 0; member < offspring; ++member) {
        m_state->population.push_back(Genes(geneCount), {static_cast<double>(member)});
    }
}

Evolution::~Evolution() = default;

void Evolution::step(const std::function<std::vector<double>(std::span<const Genes>)>& costsOf) {
    // pagmo asks for one cost after another. A copy of the strategy draws the same offspring, and so tells
    // them beforehand.
    std::vector<Genes> drawn;
    *m_state->cost = [&drawn](const Genes& genes) {
        drawn.push_back(genes);
        return 0.0;
    };
    std::ignore = pagmo::cmaes(m_state->strategy).evolve(m_state->population);
    const std::vector<double> costs = costsOf(drawn);
    *m_state->cost = [&](const Genes& genes) {
        return costs.at(static_cast<std::size_t>(std::ranges::find(drawn, genes) - drawn.begin()));
    };
    m_state->population = m_state->strategy.evolve(m_state->population);
}

} // namespace staylife
