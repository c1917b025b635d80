#pragma once

#include <array>
#include <complex>
#include <span>

namespace staylife {

// The two inner loops of a process, in single precision, with the widest instructions that the processor has.

struct LiftConstants {
    float meanRatio = 0;
    float turbulence = 0;
    float stepAngle = 0;
    float decay = 0;
    float exponent = 3;
};

/// What one stretch of wind does at each step, whatever the amplitude.
struct LiftBlock {
    /// So that the arrays stay in the fastest cache.
    static constexpr std::size_t mostSteps = 512;
    using Steps = std::array<float, mostSteps>;

    alignas(64) Steps detuning{}; ///< |r − 1|
    Steps real{};                 ///< Of y.
    Steps imaginary{};
    Steps magnitude{};
    /// Working space for each step's y ← turn·y + push, whose push stands where y will.
    Steps turnReal{};
    Steps turnImaginary{};
};

/// Advances y exactly for a speed that is constant over each step. Reads up to gustSlack beyond the gusts.
void advanceLift(const LiftConstants& constants, std::span<const float> gusts, std::complex<float>& lift,
                 LiftBlock& block);

inline constexpr std::size_t swingLanes = 16;
inline constexpr std::size_t mostStepsPerRow = 128;

/// A step is an impulse and then the exact free motion, which turns and shrinks (deflection, velocity/ω).
struct SwingConstants {
    float impulse = 0; ///< Per unit of y.
    float cosine = 0;  ///< Both with the decay of one step.
    float sine = 0;
    float lockInBand = 0;
    float lockInPerAmplitude = 0;
    std::size_t stepsPerRow = 0; ///< Under half a cycle.
};

struct SwingStates {
    std::array<float, swingLanes> deflection{};
    std::array<float, swingLanes> velocity{};
    std::size_t lanesInUse = swingLanes;
};

/// Moves several states under one wind. After each row of steps it writes each amplitude, with the sign of
/// the last extreme. Within a row, the width of the lock-in band stays.
void advanceSwings(const SwingConstants& constants, const LiftBlock& block, std::size_t rows,
                   SwingStates& states, float* extremes);

} // namespace staylife
