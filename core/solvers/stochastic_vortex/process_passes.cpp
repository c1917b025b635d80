#include "core/solvers/stochastic_vortex/process_passes.h"

#include "core/solvers/stochastic_vortex/gusts.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solvers/stochastic_vortex/process_passes.cpp"
#include <hwy/foreach_target.h>
// After it, so that they are read once for each instruction set.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace staylife::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using Wide = hn::CappedTag<float, gustSlack>;

/// λ = exp((i − decay)·angle), by the power series at a halved angle, which is then squared again. That is
/// thrice as quick as an exponential, a sine and a cosine.
class StepTurn {
public:
    StepTurn(float decay, float largestAngle) {
        // Below this the terms left out are under 10⁻⁸.
        constexpr float largestArgument = 0.5F;
        std::complex<float> rate(-decay, 1);
        for (; std::abs(rate) * largestAngle > largestArgument && m_squarings < 30; ++m_squarings) {
            rate /= 2;
        }
        m_terms[0] = rate;
        for (std::size_t power = 1; power < m_terms.size(); ++power) {
            m_terms[power] = m_terms[power - 1] * rate / static_cast<float>(power + 1);
        }
    }

    /// Gives λ − 1, which keeps its digits where the angle is small.
    HWY_INLINE void lessOne(hn::Vec<Wide> angle, hn::Vec<Wide>& real, hn::Vec<Wide>& imaginary) const {
        const Wide tag;
        real = hn::Set(tag, m_terms.back().real());
        imaginary = hn::Set(tag, m_terms.back().imag());
        for (std::size_t power = m_terms.size() - 1; power-- > 0;) {
            real = hn::MulAdd(real, angle, hn::Set(tag, m_terms[power].real()));
            imaginary = hn::MulAdd(imaginary, angle, hn::Set(tag, m_terms[power].imag()));
        }
        real = hn::Mul(real, angle);
        imaginary = hn::Mul(imaginary, angle);
        const auto two = hn::Set(tag, 2);
        for (int squaring = 0; squaring < m_squarings; ++squaring) {
            const auto next = hn::NegMulAdd(imaginary, imaginary, hn::Mul(real, hn::Add(real, two)));
            imaginary = hn::Mul(imaginary, hn::MulAdd(real, two, two));
            real = next;
        }
    }

private:
    std::array<std::complex<float>, 8> m_terms{};
    int m_squarings = 0;
};

/// y ← λ·y + (1 − λ)·p, where p is the y of a steady wind.
void prepareLift(const LiftConstants constants, std::span<const float> gusts, LiftBlock& block) {
    const Wide tag;
    const auto one = hn::Set(tag, 1);
    const auto decay = hn::Set(tag, constants.decay);
    const auto ratioAt = [&](std::size_t at) HWY_ATTR {
        const auto speed = hn::MulAdd(hn::LoadU(tag, &gusts[at]), hn::Set(tag, constants.turbulence), one);
        // Vortices are shed whichever way the wind blows.
        return hn::Max(hn::Abs(hn::Mul(speed, hn::Set(tag, constants.meanRatio))), hn::Set(tag, 1e-6F));
    };
    auto largest = hn::Zero(tag);
    for (std::size_t at = 0; at < gusts.size(); at += hn::Lanes(tag)) {
        largest = hn::Max(largest, ratioAt(at));
    }
    const StepTurn turn(constants.decay, constants.stepAngle * hn::GetLane(hn::MaxOfLanes(tag, largest)));
    for (std::size_t at = 0; at < gusts.size(); at += hn::Lanes(tag)) {
        const auto ratio = ratioAt(at);
        auto realLessOne = one;
        auto turnImaginary = one;
        turn.lessOne(hn::Mul(ratio, hn::Set(tag, constants.stepAngle)), realLessOne, turnImaginary);
        const auto power =
            constants.exponent == 3
                ? hn::Mul(ratio, ratio)
                : hn::Exp(tag, hn::Mul(hn::Log(tag, ratio), hn::Set(tag, constants.exponent - 1)));
        const auto steady = hn::Mul(power, hn::Set(tag, 1 / (1 + constants.decay * constants.decay)));
        const auto rest = hn::Neg(realLessOne);
        hn::StoreU(hn::Abs(hn::Sub(ratio, one)), tag, &block.detuning[at]);
        hn::StoreU(hn::Add(realLessOne, one), tag, &block.turnReal[at]);
        hn::StoreU(turnImaginary, tag, &block.turnImaginary[at]);
        hn::StoreU(hn::Mul(steady, hn::MulAdd(rest, decay, turnImaginary)), tag, &block.real[at]);
        hn::StoreU(hn::Mul(steady, hn::NegMulAdd(turnImaginary, decay, rest)), tag, &block.imaginary[at]);
    }
}

/// Joins each step with the one `distance` lanes before it, so that it spans twice as many.
HWY_INLINE void joinSteps(std::size_t distance, hn::Vec<Wide>& cosine, hn::Vec<Wide>& sine,
                          hn::Vec<Wide>& pushReal, hn::Vec<Wide>& pushImaginary) {
    const Wide tag;
    if (distance >= hn::Lanes(tag)) {
        return;
    }
    const hn::RebindToSigned<Wide> ofLanes;
    const auto earlier =
        hn::IndicesFromVec(tag, hn::Max(hn::Iota(ofLanes, -static_cast<int>(distance)), hn::Zero(ofLanes)));
    const auto hasNone = hn::FirstN(tag, distance);
    const auto turnReal = hn::IfThenElse(hasNone, hn::Set(tag, 1), hn::TableLookupLanes(cosine, earlier));
    const auto turnImaginary = hn::IfThenZeroElse(hasNone, hn::TableLookupLanes(sine, earlier));
    const auto real = hn::IfThenZeroElse(hasNone, hn::TableLookupLanes(pushReal, earlier));
    const auto imaginary = hn::IfThenZeroElse(hasNone, hn::TableLookupLanes(pushImaginary, earlier));
    pushReal = hn::NegMulAdd(sine, imaginary, hn::MulAdd(cosine, real, pushReal));
    pushImaginary = hn::MulAdd(sine, real, hn::MulAdd(cosine, imaginary, pushImaginary));
    const auto joined = hn::NegMulAdd(sine, turnImaginary, hn::Mul(cosine, turnReal));
    sine = hn::MulAdd(sine, turnReal, hn::Mul(cosine, turnImaginary));
    cosine = joined;
}

/// Once each step spans its vector from the start, one vector of y follows from the last y before it.
void liftOnTarget(const LiftConstants& constants, std::span<const float> gusts, std::complex<float>& lift,
                  LiftBlock& block) {
    const Wide tag;
    prepareLift(constants, gusts, block);
    const auto last =
        hn::IndicesFromVec(tag, hn::Set(hn::RebindToSigned<Wide>(), static_cast<int>(hn::Lanes(tag)) - 1));
    auto realBefore = hn::Set(tag, lift.real());
    auto imaginaryBefore = hn::Set(tag, lift.imag());
    for (std::size_t at = 0; at < gusts.size(); at += hn::Lanes(tag)) {
        auto cosine = hn::LoadU(tag, &block.turnReal[at]);
        auto sine = hn::LoadU(tag, &block.turnImaginary[at]);
        auto real = hn::LoadU(tag, &block.real[at]);
        auto imaginary = hn::LoadU(tag, &block.imaginary[at]);
        joinSteps(1, cosine, sine, real, imaginary);
        joinSteps(2, cosine, sine, real, imaginary);
        joinSteps(4, cosine, sine, real, imaginary);
        joinSteps(8, cosine, sine, real, imaginary);
        real = hn::NegMulAdd(sine, imaginaryBefore, hn::MulAdd(cosine, realBefore, real));
        imaginary = hn::MulAdd(cosine, imaginaryBefore, hn::MulAdd(sine, realBefore, imaginary));
        realBefore = hn::TableLookupLanes(real, last);
        imaginaryBefore = hn::TableLookupLanes(imaginary, last);
        hn::StoreU(real, tag, &block.real[at]);
        hn::StoreU(imaginary, tag, &block.imaginary[at]);
        hn::StoreU(hn::Sqrt(hn::MulAdd(real, real, hn::Mul(imaginary, imaginary))), tag,
                   &block.magnitude[at]);
    }
    lift = {block.real[gusts.size() - 1], block.imaginary[gusts.size() - 1]};
}

// Each step waits for the one before, so two vectors side by side cost no more than one.
using Half = hn::CappedTag<float, swingLanes / 2>;
using Floats = hn::Vec<Half>;

HWY_INLINE Floats amplitudeOf(Floats deflection, Floats velocity) {
    return hn::Sqrt(
        hn::MulAdd(velocity, velocity, hn::MulAdd(deflection, deflection, hn::Set(Half(), 1e-30F))));
}

HWY_INLINE void swingStep(const SwingConstants& constants, const LiftBlock& block, std::size_t at,
                          Floats band, Floats inverseAmplitude, Floats& deflection, Floats& velocity) {
    const Half tag;
    const auto most = hn::Set(tag, constants.impulse * block.magnitude[at]);
    const auto inPhase =
        hn::Min(hn::Max(hn::Mul(velocity, hn::Mul(most, inverseAmplitude)), hn::Neg(most)), most);
    const auto isLocked = hn::Lt(hn::Set(tag, block.detuning[at]), band);
    const auto impulse = hn::IfThenElse(isLocked, inPhase, hn::Set(tag, constants.impulse * block.real[at]));
    const auto cosine = hn::Set(tag, constants.cosine);
    const auto sine = hn::Set(tag, constants.sine);
    const auto next = hn::MulAdd(sine, impulse, hn::MulAdd(sine, velocity, hn::Mul(cosine, deflection)));
    velocity = hn::MulAdd(cosine, impulse, hn::MulSub(cosine, velocity, hn::Mul(sine, deflection)));
    deflection = next;
}

HWY_INLINE Floats finishRow(Floats deflection, Floats velocity, float* extremes) {
    const Half tag;
    const auto amplitude = amplitudeOf(deflection, velocity);
    hn::StoreU(hn::CopySignToAbs(amplitude, hn::Neg(velocity)), tag, extremes);
    return amplitude;
}

/// Outside lock-in the motion is linear: a row turns each state alike, and adds the same response to the
/// force.
class FreeRow {
public:
    explicit FreeRow(const SwingConstants& constants) : m_steps(constants.stepsPerRow) {
        std::complex<double> turn = 1;
        for (std::size_t step = m_steps; step-- > 0;) {
            turn *= std::complex<double>(constants.cosine, constants.sine);
            m_response.at(step) = std::complex<float>(static_cast<double>(constants.impulse) * turn);
        }
        m_turn = std::complex<float>(turn);
    }

    /// Its real part adds to the velocity, and its imaginary part to the deflection.
    [[nodiscard]] HWY_INLINE std::complex<float> responseTo(const float* lift) const {
        std::complex<float> sum;
        for (std::size_t step = 0; step < m_steps; ++step) {
            sum += lift[step] * m_response[step];
        }
        return sum;
    }

    HWY_INLINE void advance(std::complex<float> response, Floats& deflection, Floats& velocity) const {
        const Half tag;
        const auto cosine = hn::Set(tag, m_turn.real());
        const auto sine = hn::Set(tag, m_turn.imag());
        const auto next =
            hn::MulAdd(sine, velocity, hn::MulAdd(cosine, deflection, hn::Set(tag, response.imag())));
        velocity =
            hn::NegMulAdd(sine, deflection, hn::MulAdd(cosine, velocity, hn::Set(tag, response.real())));
        deflection = next;
    }

private:
    std::size_t m_steps;
    std::complex<float> m_turn;
    std::array<std::complex<float>, mostStepsPerRow> m_response{};
};

/// Whether the detuning of any step lies within the band of any lane.
HWY_INLINE bool comesWithin(Floats band, const float* detuning, std::size_t steps) {
    const Half tag;
    auto nearest = hn::Set(tag, detuning[0]);
    for (std::size_t step = 1; step < steps; ++step) {
        nearest = hn::Min(nearest, hn::Set(tag, detuning[step]));
    }
    return !hn::AllFalse(tag, hn::Lt(nearest, band));
}

/// The vector of states from lane `low` on, and with `hasHigh` the next one too.
template <bool hasHigh>
HWY_INLINE void swingRows(const SwingConstants constants, const LiftBlock& block, std::size_t rows,
                          std::size_t low, SwingStates& states, float* extremes) {
    const Half tag;
    const auto one = hn::Set(tag, 1);
    const auto least = hn::Set(tag, constants.lockInBand);
    const auto growth = hn::Set(tag, constants.lockInPerAmplitude);
    const FreeRow freeRow(constants);
    const std::size_t high = low + hn::Lanes(tag);
    auto lowDeflection = hn::LoadU(tag, &states.deflection[low]);
    auto lowVelocity = hn::LoadU(tag, &states.velocity[low]);
    auto highDeflection = hn::LoadU(tag, &states.deflection[high]);
    auto highVelocity = hn::LoadU(tag, &states.velocity[high]);
    auto lowAmplitude = amplitudeOf(lowDeflection, lowVelocity);
    auto highAmplitude = amplitudeOf(highDeflection, highVelocity);
    for (std::size_t row = 0; row < rows; ++row) {
        const auto lowBand = hn::MulAdd(lowAmplitude, growth, least);
        const auto highBand = hasHigh ? hn::MulAdd(highAmplitude, growth, least) : lowBand;
        const std::size_t first = row * constants.stepsPerRow;
        if (!comesWithin(hn::Max(lowBand, highBand), &block.detuning[first], constants.stepsPerRow)) {
            const std::complex<float> response = freeRow.responseTo(&block.real[first]);
            freeRow.advance(response, lowDeflection, lowVelocity);
            freeRow.advance(response, highDeflection, highVelocity);
        } else {
            const auto lowInverse = hn::Div(one, lowAmplitude);
            const auto highInverse = hn::Div(one, highAmplitude);
            for (std::size_t at = first; at < first + constants.stepsPerRow; ++at) {
                swingStep(constants, block, at, lowBand, lowInverse, lowDeflection, lowVelocity);
                swingStep(constants, block, at, highBand, highInverse, highDeflection, highVelocity);
            }
        }
        lowAmplitude = finishRow(lowDeflection, lowVelocity, &extremes[row * swingLanes + low]);
        // Without these stores the compiler drops all work on the high lanes.
        if constexpr (hasHigh) {
            highAmplitude = finishRow(highDeflection, highVelocity, &extremes[row * swingLanes + high]);
        }
    }
    hn::StoreU(lowDeflection, tag, &states.deflection[low]);
    hn::StoreU(lowVelocity, tag, &states.velocity[low]);
    if constexpr (hasHigh) {
        hn::StoreU(highDeflection, tag, &states.deflection[high]);
        hn::StoreU(highVelocity, tag, &states.velocity[high]);
    }
}

void swingsOnTarget(const SwingConstants& constants, const LiftBlock& block, std::size_t rows,
                    SwingStates& states, float* extremes) {
    for (std::size_t low = 0; low < states.lanesInUse; low += 2 * hn::Lanes(Half())) {
        if (low + hn::Lanes(Half()) < states.lanesInUse) {
            swingRows<true>(constants, block, rows, low, states, extremes);
        } else {
            swingRows<false>(constants, block, rows, low, states, extremes);
        }
    }
}

} // namespace
} // namespace staylife::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace staylife {

HWY_EXPORT(liftOnTarget);
HWY_EXPORT(swingsOnTarget);

void advanceLift(const LiftConstants& constants, std::span<const float> gusts, std::complex<float>& lift,
                 LiftBlock& block) {
    HWY_DYNAMIC_DISPATCH(liftOnTarget)(constants, gusts, lift, block);
}

void advanceSwings(const SwingConstants& constants, const LiftBlock& block, std::size_t rows,
                   SwingStates& states, float* extremes) {
    HWY_DYNAMIC_DISPATCH(swingsOnTarget)(constants, block, rows, states, extremes);
}

} // namespace staylife
#endif
