#include "core/model/interfaces/damping.h"

#include "core/model/interfaces/span_position.h"

#include <algorithm>

namespace staylife {

Damping::Damping(std::shared_ptr<const ModeSeries> modes, std::optional<OwnDamping> own,
                 double largeAmplitude)
    : m_modes(std::move(modes)), m_own(std::move(own)), m_largeAmplitude(largeAmplitude) {
    forgetModes();
}

bool Damping::dependsOnStroke() const {
    return std::ranges::any_of(m_dampers,
                               [](const FittedDamper& one) { return one.damper->dependsOnStroke(); });
}

DampedMode Damping::solve(std::size_t index, const Strokes& strokes) const {
    std::vector<DamperLaw> laws;
    double added = 0;
    for (const FittedDamper& one : m_dampers) {
        if (one.distance) {
            laws.push_back(one.damper->law(one.size, strokes.at(one.site)));
        } else {
            added += one.size;
        }
    }
    DampedMode mode =
        m_sites ? m_sites->damped(index, laws) : DampedMode{0, (*m_modes)[index].momentsPerAmplitude()};
    mode.addedDampingRatio += added;
    if (m_isWhatIf) {
        mode.momentsPerAmplitude = mode.momentsPerAmplitude.withoutDampers();
        mode.actions = {};
    }
    return mode;
}

DampedMode Damping::solveLargeSwing(std::size_t index) const {
    // From above, each stroke falls to its value, or towards zero if the damper sticks.
    Strokes strokes{};
    strokes.fill(m_largeAmplitude);
    for (int round = 0; round < 300; ++round) {
        const DampedMode mode = solve(index, strokes);
        bool isSettled = true;
        for (const FittedDamper& one : m_dampers) {
            if (one.damper->dependsOnStroke()) {
                const double stroke = m_largeAmplitude * mode.actions.at(one.site).stroke;
                isSettled = isSettled && std::abs(stroke - strokes.at(one.site)) <= 1e-5 * stroke;
                strokes.at(one.site) = stroke > 1e-4 * m_largeAmplitude ? stroke : 0;
            }
        }
        if (isSettled) {
            return mode;
        }
    }
    // It settles this slowly only on the verge of sticking.
    return solve(index, {});
}

const DampedMode& Damping::mode(std::size_t index, Swing swing) const {
    const bool isLarge = swing == Swing::Large && dependsOnStroke();
    Solved& solved = m_solved->at(isLarge ? 1 : 0);
    if (const auto found = solved.find(index); found != solved.end()) {
        return found->second;
    }
    return solved.emplace(index, isLarge ? solveLargeSwing(index) : solve(index, {})).first->second;
}

double Damping::ownDecrement(std::size_t index) const {
    if (!m_own) {
        return 0;
    }
    const auto measured = m_own->measured.find(index);
    return m_ownFactor * (measured == m_own->measured.end() ? m_own->decrement : measured->second);
}

double Damping::decrement(std::size_t index, Swing swing) const {
    return ownDecrement(index) + m_damperFactor * 2 * pi * mode(index, swing).addedDampingRatio;
}

Bending Damping::bending(std::size_t index) const {
    return bendingOf((*m_modes)[index], mode(index), decrement(index));
}

Damping Damping::withOwn(OwnDamping own) const {
    Damping changed = *this;
    changed.m_own = std::move(own);
    return changed;
}

Damping Damping::withLargeAmplitude(double amplitude) const {
    Damping changed = *this;
    changed.m_largeAmplitude = amplitude;
    changed.forgetModes();
    return changed;
}

void Damping::placeDampers() {
    std::vector<double> distances;
    for (FittedDamper& one : m_dampers) {
        one.site = distances.size();
        if (one.distance) {
            distances.push_back(*one.distance);
        }
    }
    m_sites =
        distances.empty() ? nullptr : std::make_shared<const DamperSites>(*m_modes, std::move(distances));
    forgetModes();
}

Damping Damping::withDampers(std::span<const Damper* const> dampers, double length) const {
    Damping changed = *this;
    changed.m_dampers.clear();
    for (const Damper* damper : dampers) {
        const SpanPosition* position = damper->position();
        changed.m_dampers.push_back(
            {damper, damper->size()(),
             position != nullptr ? std::optional(position->fromFirstEnd(length)) : std::nullopt});
    }
    changed.placeDampers();
    return changed;
}

Damping Damping::withWhatIf(const Damper& damper, double length) const {
    Damping changed = withDampers(std::array{&damper}, length);
    changed.m_isWhatIf = true;
    return changed;
}

Damping Damping::withSizeOf(std::size_t damper, double size) const {
    Damping changed = *this;
    changed.m_dampers.at(damper).size = size;
    changed.forgetModes();
    return changed;
}

Damping Damping::resized(double size) const {
    Damping changed = withSizeOf(0, size);
    const FittedDamper& first = m_dampers.front();
    for (FittedDamper& other : std::span(changed.m_dampers).subspan(1)) {
        if (&other.damper->type() == &first.damper->type()) {
            const double scaled = size * other.damper->size()() / first.damper->size()();
            other.size = other.damper->size().number().whole ? std::ceil(scaled - 1e-9) : scaled;
        }
    }
    return changed;
}

Damping Damping::withFirstAt(double distance) const {
    Damping changed = *this;
    changed.m_dampers.front().distance = distance;
    changed.placeDampers();
    return changed;
}

Damping Damping::scaled(double ownFactor, double damperFactor) const {
    Damping changed = *this;
    changed.m_ownFactor *= ownFactor;
    changed.m_damperFactor *= damperFactor;
    return changed;
}

void refuseIfUndamped(const NumberField& decrement, const Damping& ofMember, Problems& problems) {
    if (!decrement.typed() && !ofMember.own()) {
        decrement.refuse(problems,
                         "is missing, and the member has no damping either; give the member's log_decrement");
    }
}

} // namespace staylife
