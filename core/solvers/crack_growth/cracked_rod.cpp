#include "core/solvers/crack_growth/cracked_rod.h"

#include "core/solvers/statistics/roots.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {

CrackPath CrackedRod::path(double from, double to) const {
    return {[shape = geometry, size = diameter](double depth) { return shape.factor(depth / size); }, from,
            to};
}

double CrackedRod::finalDepth(double largestRange) const {
    return criterion ? FailureScan(*this, *criterion, largestRange, initialDepth)
                           .finalDepth(initialDepth, criterion->toughness)
                     : depthLimit;
}

double CrackedRod::cyclesToFailure(const Spectrum& stresses) const {
    return growCrack(path(initialDepth, finalDepth(stresses.peakRange())), SpectrumGrowthRate(stresses, law))
        .cyclesToFailure();
}

FailureScan::FailureScan(const CrackedRod& rod, const FailureCriterion& criterion, double largestRange,
                         double leastDepth)
    : m_surface(rod.geometry.surface), m_diameter(rod.diameter), m_criterion(criterion),
      m_peak{criterion.axialStress + rod.geometry.axialShare * largestRange / 2,
             (1 - rod.geometry.axialShare) * largestRange / 2} {
    // Counted from the deep end, so that the nodes are the same for every flaw.
    constexpr double step = 1.05;
    const double deepest = findCollapseDepth(rod.depthLimit);
    m_nodes.push_back({deepest, deepest > 0 ? neededToughness(deepest) : 0});
    while (m_nodes.back().depth * step > leastDepth) {
        const double depth = m_nodes.back().depth / step;
        m_nodes.push_back({depth, neededToughness(depth)});
    }
    std::ranges::reverse(m_nodes);
    for (std::size_t index = 1; index + 1 < m_nodes.size(); ++index) {
        const Node& before = m_nodes[index - 1];
        const Node& after = m_nodes[index + 1];
        if (m_nodes[index].neededToughness > std::max(before.neededToughness, after.neededToughness)) {
            const double hump = peakBetween([this](double depth) { return neededToughness(depth); },
                                            before.depth, after.depth);
            m_nodes[index] = {hump, neededToughness(hump)};
        }
    }
}

AssessmentPoint FailureScan::pointAt(double depth) const {
    return {loadRatioAt(depth), intensityAt(depth) / m_criterion.toughness};
}

double FailureScan::finalDepth(double flaw, double toughness) const {
    if (flaw >= collapseDepth() || neededToughness(flaw) >= toughness) {
        return flaw;
    }
    const auto deeper = std::ranges::upper_bound(m_nodes, flaw, {}, &Node::depth);
    const auto failing = std::find_if(deeper, m_nodes.end(),
                                      [&](const Node& node) { return node.neededToughness >= toughness; });
    if (failing == m_nodes.end()) {
        return collapseDepth();
    }
    return rootBetween([&](double depth) { return toughness / neededToughness(depth) - 1; },
                       failing == deeper ? flaw : failing[-1].depth, failing->depth, 24);
}

double FailureScan::loadRatioAt(double depth) const {
    return m_criterion.referenceFactor * referenceStress(m_peak, depth / m_diameter) /
           m_criterion.diagram.proofStress;
}

double FailureScan::intensityAt(double depth) const {
    const GeometryFactors factors = geometryFactors(m_surface, depth / m_diameter);
    return (factors.tension * m_peak.axial + factors.bending * m_peak.bending) *
           std::sqrt(std::numbers::pi * depth);
}

double FailureScan::neededToughness(double depth) const {
    return intensityAt(depth) / m_criterion.diagram.allowedFractureRatio(loadRatioAt(depth));
}

double FailureScan::findCollapseDepth(double depthLimit) const {
    const auto excess = [this](double depth) {
        return loadRatioAt(depth) - m_criterion.diagram.largestLoadRatio();
    };
    if (excess(0) >= 0) {
        return 0;
    }
    return excess(depthLimit) <= 0 ? depthLimit : rootBetween(excess, 0, depthLimit);
}

} // namespace staylife
