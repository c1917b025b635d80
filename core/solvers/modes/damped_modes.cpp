#include "core/solvers/modes/damped_modes.h"

#include "core/solvers/modes/beam_equations.h"

#include <Eigen/LU>

#include <algorithm>
#include <cmath>
#include <utility>

namespace staylife {
namespace {

using Complex = std::complex<double>;
using AtDampers = std::array<Complex, mostDampers>;

constexpr std::size_t neighbourCount = 12;

/// Several times as fast as the library's division, whose care for infinities is not needed here.
Complex reciprocal(Complex value) {
    return std::conj(value) / (value.real() * value.real() + value.imag() * value.imag());
}

bool isLessDamped(Complex one, Complex other) {
    return std::arg(one) < std::arg(other);
}

} // namespace

/// The root of one mode with one set of dampers.
class DamperSites::RootSearch {
public:
    RootSearch(const Pole& own, const Neighbourhood& around, std::span<const DamperLaw> dampers)
        : m_own(&own), m_around(&around), m_dampers(dampers) {}

    [[nodiscard]] DampedMode solve() const {
        std::optional<Complex> root = followedRoot();
        if (!root) {
            root = leastDampedRootNear();
        }
        if (!root) {
            DampedMode undamped = modeAt(m_own->omega2, 0);
            undamped.found = false;
            return undamped;
        }
        const std::vector<Complex> halves = halvesWith(*root);
        DampedMode mode = modeAt(std::ranges::min(halves, isLessDamped), 1);
        mode.frequencyShift = halves.size() > 1 ? 0 : mode.frequencyShift;
        return mode;
    }

private:
    struct Coupling {
        AtDampers stiffnesses{};
        AtDampers forces{}; ///< On the member, per unit of the mode.
        Complex determinant{};
    };

    /// An entry of H without the mode's own pole.
    [[nodiscard]] Complex othersResponse(std::size_t at, std::size_t from, Complex omega2) const {
        const Remainder& line = m_around->remainders[from];
        Complex sum =
            line.value.deflections.at(at) + line.slope.deflections.at(at) * (omega2 - m_around->omega2);
        for (const Pole* other : m_around->others) {
            sum += other->shape.deflections[at] * other->shape.deflections[from] *
                   reciprocal(other->omega2 - omega2);
        }
        return sum;
    }

    [[nodiscard]] Coupling couplingAt(Complex omega2, double strength) const {
        const Complex omega = std::sqrt(omega2);
        Coupling coupling;
        for (std::size_t one = 0; one < m_dampers.size(); ++one) {
            coupling.stiffnesses.at(one) = strength * m_dampers[one].stiffness(omega);
            coupling.forces.at(one) = -coupling.stiffnesses.at(one) * m_own->shape.deflections.at(one);
        }
        // The usual case, which a search meets thousands of times.
        if (m_dampers.size() == 1) {
            coupling.determinant = 1.0 + coupling.stiffnesses[0] * othersResponse(0, 0, omega2);
            coupling.forces[0] *= reciprocal(coupling.determinant);
            return coupling;
        }
        using Square =
            Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, mostDampers, mostDampers>;
        using Column = Eigen::Matrix<Complex, Eigen::Dynamic, 1, Eigen::ColMajor, mostDampers, 1>;
        const Eigen::Index count = std::ssize(m_dampers);
        Square system(count, count);
        for (Eigen::Index row = 0; row < count; ++row) {
            for (Eigen::Index column = 0; column <= row; ++column) {
                system(row, column) =
                    othersResponse(static_cast<std::size_t>(row), static_cast<std::size_t>(column), omega2);
                system.transpose()(row, column) = system(row, column);
            }
        }
        system.array().colwise() *= Column::Map(coupling.stiffnesses.data(), count).array();
        system.diagonal().array() += 1;
        const Eigen::PartialPivLU<Square> factors(system);
        const Column forces = factors.solve(Column::Map(coupling.forces.data(), count));
        std::ranges::copy(forces, coupling.forces.begin());
        coupling.determinant = factors.determinant();
        return coupling;
    }

    /// The determinant without the poles of the mode itself and of any tuned mass, and without known roots.
    [[nodiscard]] Complex residual(Complex omega2, double strength, std::span<const Complex> known) const {
        const Coupling coupling = couplingAt(omega2, strength);
        Complex balance = m_own->omega2 - omega2;
        Complex factor = coupling.determinant;
        for (std::size_t one = 0; one < m_dampers.size(); ++one) {
            balance -= m_own->shape.deflections.at(one) * coupling.forces.at(one);
            if (const std::optional<Complex>& pole = m_dampers[one].ownRoot) {
                factor *= (omega2 - *pole) / m_own->omega2;
            }
        }
        for (const Complex root : known) {
            factor *= reciprocal(omega2 - root);
        }
        return factor * balance;
    }

    [[nodiscard]] std::optional<Complex> rootNear(Complex omega2, double strength, int iterations,
                                                  std::span<const Complex> known = {}) const {
        Complex previous = omega2 * (1 + 1e-7);
        Complex atPrevious = residual(previous, strength, known);
        for (int iteration = 0; iteration < iterations; ++iteration) {
            const Complex atPresent = residual(omega2, strength, known);
            const Complex step = atPresent * (omega2 - previous) * reciprocal(atPresent - atPrevious);
            previous = std::exchange(omega2, omega2 - step);
            atPrevious = atPresent;
            if (std::norm(step) < 1e-22 * m_own->omega2 * m_own->omega2) {
                return omega2;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Complex> followedRoot() const {
        const double gap = std::min(m_around->gapBelow, m_around->gapAbove);
        const double reach = 1.5 * std::max(m_around->gapBelow, m_around->gapAbove);
        Complex omega2 = m_own->omega2;
        double strength = 0;
        double step = 1;
        for (int attempt = 0; attempt < 200 && strength < 1 && std::abs(omega2 - m_own->omega2) < reach;
             ++attempt) {
            const double next = std::min(1.0, strength + step);
            const std::optional<Complex> root = rootNear(omega2, next, 9);
            // A root that lands far away may belong to another mode.
            if (root && std::abs(*root - omega2) < 0.15 * std::max(gap, std::abs(omega2 - m_own->omega2))) {
                omega2 = *root;
                strength = next;
                step *= 3;
            } else {
                step = (next - strength) / 4;
            }
        }
        return strength == 1 ? std::optional(omega2) : std::nullopt;
    }

    [[nodiscard]] bool liesWithin(double gaps, Complex omega2) const {
        return omega2.real() > std::max(0.0, m_own->omega2 - gaps * m_around->gapBelow) &&
               omega2.real() < m_own->omega2 + gaps * m_around->gapAbove;
    }

    [[nodiscard]] std::optional<Complex> leastDampedRootNear() const {
        const double low = m_own->omega2 - m_around->gapBelow;
        const double high = m_own->omega2 + m_around->gapAbove;
        constexpr int starts = 24;
        std::optional<Complex> least;
        for (int start = 0; start < starts; ++start) {
            const std::optional<Complex> root = rootNear(
                {std::lerp(low, high, (start + 0.5) / starts), (start % 2 == 0 ? 0.01 : 0.25) * (high - low)},
                1, 30);
            if (root && liesWithin(1.5, *root) && (!least || isLessDamped(*root, *least))) {
                least = root;
            }
        }
        return least;
    }

    /// That root, and one more for each mass that is tuned nearer to this mode than to another.
    [[nodiscard]] std::vector<Complex> halvesWith(Complex root) const {
        std::vector<Complex> halves{root};
        for (const DamperLaw& damper : m_dampers) {
            if (damper.ownRoot && liesWithin(0.5, *damper.ownRoot)) {
                // The two halves add up to about the two roots without coupling.
                const std::optional<Complex> other =
                    rootNear((*damper.ownRoot + m_own->omega2 - root) * (1 + 1e-4), 1, 40, halves);
                if (other && liesWithin(0.75, *other)) {
                    halves.push_back(*other);
                }
            }
        }
        return halves;
    }

    [[nodiscard]] DamperActions actionsOf(const Coupling& coupling, Complex omega,
                                          double perAmplitude) const {
        DamperActions actions{};
        double power = 0;
        for (std::size_t one = 0; one < m_dampers.size(); ++one) {
            if (const Complex stiffness = coupling.stiffnesses.at(one); stiffness != 0.0) {
                const DamperLaw& law = m_dampers[one];
                const double force = perAmplitude * std::abs(coupling.forces.at(one));
                const double deflection = force / std::abs(stiffness);
                actions.at(one) = {force, deflection * (law.stroke ? std::abs(law.stroke(omega)) : 1),
                                   std::max(0.0, law.stiffness(omega.real()).imag()) * deflection *
                                       deflection};
                power += actions.at(one).share;
            }
        }
        for (DamperAction& action : actions) {
            action.share = power > 0 ? action.share / power : 0;
        }
        return actions;
    }

    [[nodiscard]] DampedMode modeAt(Complex omega2, double strength) const {
        // The dampers' forces, per unit of this mode, bend the other modes too.
        const Coupling coupling = couplingAt(omega2, strength);
        Response inPhase = m_own->shape;
        Response inQuadrature;
        const auto add = [&](Complex factor, const Response& response) {
            inPhase.add(factor.real(), response);
            inQuadrature.add(factor.imag(), response);
        };
        for (std::size_t one = 0; one < m_dampers.size(); ++one) {
            add(coupling.forces.at(one), m_around->remainders[one].value);
            add(coupling.forces.at(one) * (omega2 - m_around->omega2), m_around->remainders[one].slope);
        }
        // Those also hold a part of the energy, and the amplitude is that of an undamped mode with the same.
        double energy = 1;
        for (const Pole* other : m_around->others) {
            Complex force = 0;
            for (std::size_t one = 0; one < m_dampers.size(); ++one) {
                force += coupling.forces.at(one) * other->shape.deflections.at(one);
            }
            const Complex amplitude = force * reciprocal(other->omega2 - omega2);
            add(amplitude, other->shape);
            energy += std::norm(amplitude);
        }
        const double perAmplitude = m_own->massRoot / std::sqrt(energy);
        AtStations moments{};
        std::ranges::transform(
            inPhase.moments, inQuadrature.moments, moments.begin(),
            [=](double one, double other) { return perAmplitude * std::sqrt(one * one + other * other); });
        const Complex omega = std::sqrt(omega2);
        return {std::max(0.0, omega.imag() / std::abs(omega)),
                MemberMoments(moments, m_own->axialForce / std::sqrt(energy)),
                std::abs(omega) / std::sqrt(m_own->omega2) - 1, true,
                actionsOf(coupling, omega, perAmplitude)};
    }

    const Pole* m_own;
    const Neighbourhood* m_around;
    std::span<const DamperLaw> m_dampers;
};

void DamperSites::Response::add(double factor, const Response& other) {
    const auto sum = [factor](double own, double added) { return own + factor * added; };
    std::ranges::transform(deflections, other.deflections, deflections.begin(), sum);
    std::ranges::transform(moments, other.moments, moments.begin(), sum);
}

DamperSites::DamperSites(const ModeSeries& modes, std::vector<double> distances)
    : m_modes(&modes), m_distances(std::move(distances)) {}

const DamperSites::Pole& DamperSites::pole(std::size_t index) const {
    while (m_poles.size() <= index) {
        const Mode& mode = (*m_modes)[m_poles.size()];
        Response response{.moments = mode.moments};
        for (std::size_t one = 0; one < m_distances.size(); ++one) {
            const BendingState state = mode.shape(m_distances[one]);
            response.deflections.at(one) = state.deflection;
            response.moments.at(firstDamperStation + one) = state.moment;
        }
        Pole& added = m_poles.emplace_back(
            Pole{std::pow(mode.angularFrequency, 2), std::sqrt(mode.modalMass), mode.axialForce});
        added.shape.add(1 / added.massRoot, response);
    }
    return m_poles[index];
}

double DamperSites::gapBelow(std::size_t index) const {
    return pole(index).omega2 - (index == 0 ? 0 : pole(index - 1).omega2);
}

DamperSites::Response DamperSites::remainderAt(double omega2, std::size_t damper,
                                               std::span<const Pole* const> poles) const {
    const SegmentedBeam& beam = *m_modes->beam();
    const BeamShape exact = forcedShape(beam, std::sqrt(omega2), m_distances[damper]);
    Response rest{.moments = exact.momentsAt(beam, m_distances)};
    std::ranges::transform(m_distances, rest.deflections.begin(),
                           [&](double distance) { return exact.at(distance).deflection; });
    for (const Pole* one : poles) {
        rest.add(-one->shape.deflections.at(damper) / (one->omega2 - omega2), one->shape);
    }
    return rest;
}

const DamperSites::Neighbourhood& DamperSites::around(std::size_t index) const {
    if (const auto found = m_neighbourhoods.find(index); found != m_neighbourhoods.end()) {
        return found->second;
    }
    Neighbourhood near{.remainders = std::vector<Remainder>(m_distances.size()),
                       .gapBelow = gapBelow(index),
                       .gapAbove = gapBelow(index)};
    if (m_modes->beam() != nullptr) {
        near.gapAbove = gapBelow(index + 1);
        for (std::size_t other = index - std::min(index, neighbourCount); other <= index + neighbourCount;
             ++other) {
            near.others.push_back(&pole(other));
        }
        // Sag can bring two modes together, so the middle of the wider of two gaps is taken.
        const auto inWider = [this](std::size_t own, std::size_t next) {
            const std::size_t above = gapBelow(own) > 0.1 * gapBelow(next) ? own : next;
            return pole(above).omega2 - gapBelow(above) / 2;
        };
        near.omega2 = inWider(index, index == 0 ? 0 : index - 1);
        const double high = inWider(index + 1, index + 2);
        for (std::size_t damper = 0; damper < m_distances.size(); ++damper) {
            Remainder& line = near.remainders[damper];
            line.value = remainderAt(near.omega2, damper, near.others);
            line.slope.add(1 / (high - near.omega2), remainderAt(high, damper, near.others));
            line.slope.add(-1 / (high - near.omega2), line.value);
        }
        std::erase(near.others, &pole(index));
    }
    return m_neighbourhoods.emplace(index, std::move(near)).first->second;
}

DampedMode DamperSites::damped(std::size_t index, std::span<const DamperLaw> dampers) const {
    return RootSearch(pole(index), around(index), dampers).solve();
}

} // namespace staylife
