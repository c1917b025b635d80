#include "core/project/assessment/damping_search.h"

#include "core/base/number_format.h"
#include "core/model/interfaces/span_position.h"
#include "core/solvers/statistics/roots.h"

#include <algorithm>
#include <deque>

namespace staylife {

DampingSearch::DampingSearch(DesignBrief brief)
    : m_brief(std::move(brief)),
      m_hasFatigue(!m_brief.places.empty() && std::ranges::any_of(m_brief.loads, [](const DecidingLoad& one) {
          return one.cycles->withDamping != nullptr;
      })) {}

DampingSearch::Outcome DampingSearch::outcome(const Damping& damping, double turbulenceFactor) const {
    stopIfAsked(m_brief.stop);
    Outcome worst{{.life = infinity}};
    std::optional<Outcome> worstJoint;
    std::deque<LoadCycles> changed;
    std::vector<ActingLoad> joint;
    for (const auto& [load, asItIs] : m_brief.loads) {
        const LoadCycles* cycles = asItIs;
        if (asItIs->withDamping) {
            cycles = &changed.emplace_back(asItIs->withDamping(damping, turbulenceFactor));
            Outcome own{governingAmong(m_brief.places, load->effect(), *cycles)};
            std::ranges::transform(cycles->bendingPerUnit, std::back_inserter(own.decrements),
                                   &Bending::logDecrement);
            if (load->isJoint() && (!worstJoint || own.governing.life < worstJoint->governing.life)) {
                worstJoint = own;
            }
            if (own.governing.life <= worst.governing.life) {
                worst = std::move(own);
            }
        }
        if (load->isJoint()) {
            joint.push_back({load->effect(), cycles});
        }
    }
    if (!worstJoint || joint.size() < 2) {
        return worst;
    }
    for (const UncheckedPlace& place : m_brief.places) {
        if (const double life = units::years.size / place.damage(yearAt(place, joint)).total;
            life < worst.governing.life) {
            worst = {{life, worstJoint->governing.damageShares, place.place, place.name, place.hasDetail},
                     worstJoint->decrements};
        }
    }
    return worst;
}

DampingCheck DampingSearch::stability(const Damping& damping) const {
    stopIfAsked(m_brief.stop);
    DampingCheck worst;
    for (const Mechanism& mechanism : m_brief.mechanisms) {
        if (const DampingCheck check = checkOf(mechanism, damping);
            std::isfinite(check.required) && check.utilisation > worst.utilisation) {
            worst = check;
        }
    }
    return worst;
}

FatigueDemand DampingSearch::fatigueDemand() const {
    const auto with = [this](double factor) {
        return outcome(m_brief.member->damping.scaled(factor, factor), 1);
    };
    // The search is for the largest divisor that the damping can bear.
    const Threshold divisor = lastThatHolds(
        [&](double tried) { return with(1 / tried).governing.life >= m_brief.requiredLife; }, 1, 1e-4, 1e3);
    FatigueDemand demand{{fatigueKey, "Vortex-induced fatigue", {Reference::Definition, "required life"}}};
    if (std::isinf(divisor.holds)) {
        return demand;
    }
    demand.check.utilisation = 1 / divisor.holds;
    demand.check.required = demand.check.utilisation;
    // At the limit itself every life may be unlimited, so what governs shows just beyond it.
    const Outcome failing = with(1 / divisor.fails);
    const std::vector<double>& shares = failing.governing.damageShares;
    demand.place = failing.governing.check;
    for (std::size_t index = 0; index < failing.decrements.size(); ++index) {
        const double share = index < shares.size() ? shares[index] : 0;
        const double available = failing.decrements[index] * divisor.fails;
        if (demand.check.mode == 0 || (share > 0 && share > shares[demand.check.mode - 1])) {
            demand.check.mode = index + 1;
            demand.check.available = available;
            demand.check.required = demand.check.utilisation * available;
        }
        if (share >= 0.01 && divisor.holds > 0) {
            demand.decrements.push_back(
                {static_cast<double>(index + 1), demand.check.utilisation * available});
        }
    }
    return demand;
}

LifeBand DampingSearch::lifeBand() const {
    const Damping& damping = m_brief.member->damping;
    const DampingDoubt& doubt = m_brief.member->doubt;
    return {fatigue(damping.scaled(1 / doubt.own, 1 / doubt.dampers), 1 / doubt.turbulence).life,
            fatigue(damping.scaled(doubt.own, doubt.dampers), doubt.turbulence).life};
}

SizeRange DampingSearch::rangeOf(const Damping& damping) const {
    const Damper& first = *damping.dampers().front().damper;
    SizeRange range = first.sizeRange(*m_brief.member);
    const NumberInfo& input = first.size().number();
    for (const FittedDamper& other : damping.dampers()) {
        if (&other.damper->type() == &first.type()) {
            const double most = input.unit.toCore(input.range.most) * first.size()() / other.damper->size()();
            range.most = std::clamp(range.whole ? std::floor(most) : 0.99 * most, range.least, range.most);
        }
    }
    return range;
}

SizeSearch DampingSearch::sizes(const Damping& damping) const {
    SizeSearch search;
    SizeRange range = rangeOf(damping);
    std::vector<SizeWindow> windows;
    bool isOpen = true;
    // Stability concerns a few modes only, so it is the cheaper way to narrow the range.
    if (!m_brief.mechanisms.empty()) {
        const auto reserve = [&](double size) { return 1 / stability(damping.resized(size)).utilisation; };
        search.byStability = sizeDamper(reserve, range, 1);
        windows = passingWindows(reserve, search.byStability, range, 1);
        if (windows.empty()) {
            return search;
        }
        isOpen = windows.back().isOpen;
        range.least = std::max(range.least, windows.front().least);
        range.most = std::max(range.least, windows.back().most);
    }
    if (m_hasFatigue) {
        const auto lifeWith = [&](double size) {
            const Damping tried = damping.resized(size);
            return stability(tried).passes() ? fatigue(tried).life : 0;
        };
        search.byFatigue = sizeDamper(lifeWith, range, m_brief.requiredLife);
        windows = passingWindows(lifeWith, search.byFatigue, range, m_brief.requiredLife);
    }
    if (!windows.empty()) {
        SizeWindow widest = std::ranges::max(windows, {}, [](const SizeWindow& one) {
            return one.least > 0 ? one.most / one.least : infinity;
        });
        widest.isOpen = widest.isOpen && isOpen;
        widest.practical = damping.dampers().front().damper->leastPracticalSize(*m_brief.member);
        search.window = widest;
        search.least = windows.front().least;
    }
    return search;
}

bool DampingSearch::isFree(double distance) const {
    const SegmentedBeam& beam = m_brief.member->beam;
    const double clearance = 100 * leastSpacingOn(beam);
    const auto isClear = [&](double other) { return std::abs(other - distance) > clearance; };
    return distance > beam.spanStart() + clearance && distance < beam.spanEnd() - clearance &&
           std::ranges::all_of(beam.guides, isClear, &Guide::distance) &&
           std::ranges::all_of(
               m_brief.member->damping.dampers().subspan(1),
               [&](const FittedDamper& one) { return !one.distance || isClear(*one.distance); });
}

std::optional<Relocation> DampingSearch::relocation() const {
    const MemberProperties& member = *m_brief.member;
    const SpanPosition* position = member.damping.dampers().front().damper->position();
    if (position == nullptr) {
        return std::nullopt;
    }
    const double length = member.beam.length();
    // Low modes gain from a longer lever, and high ones from a shorter, which misses their nodes.
    for (const double factor : {1.15, 1.3, 1.5, 0.8, 1.75, 2.0, 0.6, 2.5, 3.0, 0.4, 4.0, 6.0}) {
        const double distance = roundedTo(factor * position->distance()(), 2);
        const double fromFirstEnd = position->end() == End::First ? distance : length - distance;
        if (!isFree(fromFirstEnd)) {
            continue;
        }
        // A window that is only just open leaves no margin.
        if (const std::optional<SizeWindow> window = sizes(member.damping.withFirstAt(fromFirstEnd)).window;
            window && (window->whole || window->most >= 1.3 * window->least)) {
            return Relocation{distance, *window};
        }
    }
    return std::nullopt;
}

} // namespace staylife
