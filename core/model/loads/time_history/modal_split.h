#pragma once

#include "core/model/interfaces/member.h"
#include "core/solvers/rainflow/rainflow.h"
#include "core/solvers/signal/band_filter.h"

#include <array>
#include <deque>

namespace staylife {

/// A sensor on the member, and how it was sampled.
struct MotionSensor {
    std::optional<double>
        distance{}; ///< From the first end. Without one, it is at an antinode of every mode.
    double sampleInterval = 0;
    bool measuresAcceleration = false;
    std::size_t peakMode = 0; ///< The index of the mode that is nearest to the record's highest peak.
};

/// One mode in a record. Its amplitudes are of its largest deflection, in the record's unit, times s² for an
/// acceleration.
struct ModeContent {
    double rms = 0;
    double frequency = 0; ///< As measured.
    double hiddenRms = 0; ///< What the noise could hide.
};

/// A record of motion, counted as the bending that its modes cause together.
struct ModalCount {
    std::vector<ModeContent> modes{}; ///< From the first on.
    /// Over the root mean square at each station. At a pin it is the rotation that is counted.
    std::array<RainflowCount, endStationCount> stations{};
};

/// Gives each mode the frequencies that lie nearer to it than to another. What lies under half the first
/// frequency is gravity and drift.
class ModalSplit {
public:
    /// A mode with less than this of its amplitude at an inner node cannot be recovered [ours].
    static constexpr double leastVisibleShape = 0.1;

    /// Refers to the member.
    ModalSplit(const MemberProperties& member, const MotionSensor& sensor);

    [[nodiscard]] const MemberProperties& member() const { return *m_member; }
    /// Those whose band starts below half the sample rate.
    [[nodiscard]] std::size_t modeCount() const { return m_shapes.size(); }
    /// By which the signal is divided.
    [[nodiscard]] double shapeAtSensor(std::size_t index) const { return m_shapes.at(index); }
    [[nodiscard]] bool hasNodeAtSensor(std::size_t index) const;
    /// The signal per unit of the mode's amplitude, at this frequency.
    [[nodiscard]] double signalPerAmplitude(std::size_t index, double frequency) const;
    [[nodiscard]] double lowestFrequency() const;
    [[nodiscard]] double highestFrequency() const;
    /// Changes with all that the count depends on, beside the samples.
    [[nodiscard]] std::string fingerprint() const;

    /// From a Welch density, as SpectralDensity gives it.
    [[nodiscard]] std::vector<ModeContent> contentOf(std::span<const double> density) const;
    /// Each mode's share of the sum of their stresses at one end.
    [[nodiscard]] std::vector<double> sharesAt(End end, std::span<const ModeContent> modes) const;
    /// The root mean square of the bending at the first end, as a deflection of the first mode.
    [[nodiscard]] double combinedRms(std::span<const ModeContent> modes) const;
    [[nodiscard]] double weightAt(End end, std::size_t index) const;

private:
    friend class ModalCounter;

    [[nodiscard]] double bendingAt(std::size_t station, std::size_t index) const;

    const MemberProperties* m_member;
    MotionSensor m_sensor;
    std::vector<double> m_shapes;
    BandPlan m_plan;
    std::array<std::size_t, endStationCount> m_outputOf{}; ///< Stations that coincide share an output.
};

/// Counts a record as its samples stream by, in memory that does not grow with them.
class ModalCounter {
public:
    /// `expected` only decides how finely the sum is sampled. Refers to the split, which must have a mode.
    ModalCounter(const ModalSplit& split, std::span<const ModeContent> expected);

    void add(std::span<const double> samples) { m_filter.add(samples); }
    [[nodiscard]] ModalCount finish();

private:
    const ModalSplit* m_split;
    std::deque<RainflowCounter> m_counters;
    BandFilter m_filter;
};

} // namespace staylife
