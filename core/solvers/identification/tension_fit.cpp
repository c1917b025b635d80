#include "core/solvers/identification/tension_fit.h"

#include "core/base/steel.h"
#include "core/base/units.h"
#include "core/solvers/modes/mode_series.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

constexpr double fullCycle = 2 * std::numbers::pi;

/// A spring at an end compares with √(T·EI).
double fixityOf(const SegmentedBeam& beam, double tension) {
    const auto ofEnd = [&](double spring) {
        return std::isinf(spring) ? 1
                                  : spring / (spring + std::sqrt(tension * beam.span().bendingStiffness) + 1);
    };
    return (ofEnd(beam.firstSpring) + ofEnd(beam.farSpring)) / 2;
}

/// A fit to the exact frequencies of one variant of the member.
struct ExactFit {
    ModeLadder ladder{};
    std::vector<Rung> rungs{}; ///< Less the ladder's own error, so that it stands for the exact member.
    LadderFit best{};
    std::vector<double> calculated{};
};

/// The ladder gives the slopes, and the exact member the residuals.
ExactFit fitExactly(std::span<const Rung> rungs, const LadderPoint& start, const KnownMember& member) {
    ExactFit fit{ladderOf(member), {rungs.begin(), rungs.end()}, {start}, std::vector<double>(rungs.size())};
    fit.ladder.fixity = fixityOf(beamAt(member.beam, start), std::exp(start.logTension));
    fit.best = fit.ladder.fit(rungs, start);
    for (int round = 0; round < 12; ++round) {
        const LadderPoint before = fit.best.point;
        const SegmentedBeam beam = beamAt(member.beam, before);
        for (std::size_t index = 0; index < rungs.size(); ++index) {
            const Rung& rung = rungs[index];
            double exact = straightFrequency(beam, rung.mode);
            if (beam.sagStiffness > 0 && fit.ladder.sagEffect(rung.mode, before) > 0) {
                const double inPlane =
                    naturalAngularFrequency(beam, static_cast<std::size_t>(rung.mode) - 1) / fullCycle;
                exact = 2 * rung.frequency > inPlane + exact ? inPlane : exact;
                fit.rungs[index].sagShare = 0.3;
            }
            fit.calculated[index] = exact;
            fit.rungs[index].frequency = rung.frequency / excessOver(fit.ladder, before, rung.mode, exact);
        }
        fit.best = fit.ladder.fit(fit.rungs, before);
        if (std::abs(fit.best.point.logTension - before.logTension) < 5e-5) {
            break;
        }
    }
    return fit;
}

void include(Estimate& estimate, double value) {
    estimate.low = std::min(estimate.low, value);
    estimate.high = std::max(estimate.high, value);
}

/// Widens the two by every tension and stiffness whose cost stays under the limit. The stiffness is often
/// known only on one side, so it is stepped through, and not taken from the curvature.
void includeAllUnder(double limit, const ExactFit& fit, Estimate& tension, Estimate& stiffness) {
    for (const double direction : {-1.0, 1.0}) {
        LadderFit held = fit.ladder.fit(fit.rungs, fit.best.point, true);
        for (double step = 0.002; held.cost < limit && step < 4; step *= 1.25) {
            const double reach = held.tensionDeviation * std::sqrt(limit - held.cost);
            include(tension, std::exp(held.point.logTension - reach));
            include(tension, std::exp(held.point.logTension + reach));
            held = fit.ladder.fit(fit.rungs,
                                  {held.point.logTension, held.point.logStiffness + direction * step}, true);
            include(stiffness, std::exp(held.point.logStiffness));
        }
    }
}

/// Ends from rigid to pinned, and dampers that hold the member as guides would.
std::vector<KnownMember> variantsOf(const KnownMember& member, const LadderPoint& point) {
    std::vector<KnownMember> variants;
    for (const double ratio : {rigidSpring, 5.0, 2.0, 1.0, 0.5, 0.2, 0.0}) {
        SegmentedBeam& beam = variants.emplace_back(member).beam;
        beam.firstSpring = beam.farSpring = ratio * std::exp((point.logTension + point.logStiffness) / 2);
    }
    KnownMember held = member;
    for (const double distance : member.dampers) {
        const auto isThere = [&](const Guide& guide) {
            return std::abs(guide.distance - distance) < 1e-4 * held.beam.length();
        };
        std::erase_if(held.beam.guides, isThere);
        if (held.beam.guides.size() < mostGuides) {
            held.beam.guides.push_back({distance});
        }
    }
    if (!member.dampers.empty()) {
        variants.push_back(held);
    }
    return variants;
}

} // namespace

ModeLadder ladderOf(const KnownMember& member) {
    const SegmentedBeam& beam = member.beam;
    const double mass = beam.span().massPerLength;
    // Unless the sag is known, it may be as much as that of a level cable of solid steel.
    const double largestSag = std::pow(mass * units::gravity * beam.length(), 2) * steelModulus * mass /
                              units::kgPerM3.toCore(steelDensityKgM3);
    return {beam.length(), mass, fixityOf(beam, beam.tension),
            member.isStiffnessKnown ? std::optional(beam.span().bendingStiffness) : std::nullopt,
            member.isSagKnown
                ? beam.sagStiffness * std::pow(beam.span().length, 3) * beam.tension * beam.tension
                : largestSag};
}

SegmentedBeam beamAt(SegmentedBeam beam, const LadderPoint& point) {
    const double tension = std::exp(point.logTension);
    beam.sagStiffness *= std::pow(beam.tension / tension, 2);
    beam.sagCurvature *= beam.tension / tension;
    beam.tension = tension;
    std::ranges::find(beam.segments, Part::Span, &Segment::part)->bendingStiffness =
        std::exp(point.logStiffness);
    return beam;
}

double excessOver(const ModeLadder& ladder, const LadderPoint& point, int mode, double exactFrequency) {
    double frequency = exactFrequency;
    for (int round = 0; round < 4; ++round) {
        const LadderPlace place = ladder.placeOf(frequency, point);
        frequency *= std::exp((mode - place.mode) / place.perLogFrequency);
    }
    return exactFrequency / frequency;
}

double straightFrequency(SegmentedBeam beam, int mode) {
    beam.sagStiffness = 0;
    return naturalAngularFrequency(beam, static_cast<std::size_t>(mode) - 1) / fullCycle;
}

void fitTension(std::span<const Rung> given, const LadderPoint& start, const KnownMember& member,
                Identification& result) {
    constexpr double allowance = intervalDeviations * intervalDeviations;
    const ExactFit entered = fitExactly(given, start, member);
    std::vector<ExactFit> others;
    for (const KnownMember& variant : variantsOf(member, entered.best.point)) {
        others.push_back(fitExactly(given, entered.best.point, variant));
    }
    const ExactFit& better =
        *std::ranges::min_element(others, {}, [](const ExactFit& one) { return one.best.cost; });
    const double freedoms = std::max(1.0, static_cast<double>(given.size()) - 2);
    const double leastCost = std::min(entered.best.cost, better.best.cost);
    // Frequencies that scatter more than was allowed for widen every interval in proportion.
    const double widening = std::max(1.0, std::min(entered.best.misfit, better.best.misfit) / freedoms);
    const double tension = std::exp(entered.best.point.logTension);
    const double stiffness = std::exp(entered.best.point.logStiffness);
    result.tension = {tension, tension, tension};
    result.bendingStiffness = {stiffness, stiffness, stiffness};
    includeAllUnder(entered.best.cost + widening * allowance, entered, result.tension,
                    result.bendingStiffness);
    result.tensionAsEntered = result.tension;
    result.isStiffnessDetermined = result.bendingStiffness.high < 4 * result.bendingStiffness.low;
    for (const ExactFit& other : others) {
        includeAllUnder(leastCost + widening * allowance, other, result.tension, result.bendingStiffness);
    }
    if (entered.best.cost > leastCost + 9 * widening) {
        result.tensionWithBetterEnds = std::exp(better.best.point.logTension);
    }
    result.scatter = std::sqrt(entered.best.misfit / freedoms);
    for (std::size_t index = 0; index < given.size(); ++index) {
        result.modes[index].calculated = entered.calculated[index];
    }
}

} // namespace staylife
