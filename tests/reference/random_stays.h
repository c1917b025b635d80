#pragma once

#include "core/solvers/identification/identification.h"

#include <array>
#include <string>

namespace staylife::test {

/// One mode in an invented record.
struct InventedMode {
    double frequency = 0;
    double decrement = 0;
    double ambient = 0; ///< The root mean square that a random force keeps up.
    double plucked = 0; ///< The amplitude that it gains at the pluck.
    std::array<double, 3> direction{1, 0, 0};
};

struct InventedRecord {
    std::vector<InventedMode> modes{};
    double duration = 300;
    double sampleRate = 100;
    double noise = 0.005;
    double pluckTime = 10;
    double jitter = 0; ///< Of the moments of sampling, as a share of their interval.
    std::size_t axes = 1;

    /// Steps each mode exactly from one moment to the next, and adds gravity.
    [[nodiscard]] StampedRecord sampled(unsigned seed) const;
    /// The same as a phone would export it.
    [[nodiscard]] std::string csv(unsigned seed) const;
};

/// The natural frequencies of a uniform member with equal springs at its ends, from the textbook's frequency
/// equations for its symmetric and antisymmetric modes, by bisection.
[[nodiscard]] double textbookFrequency(const SegmentedBeam& beam, int mode);

/// Five minutes at 100 Hz of a clamped stay of 95 m and 48 kg/m under 2,500 kN, with EI = 300 kNm² and δ =
/// 0.01. It lacks modes 1, 2 and 7, and holds a mode of the deck.
[[nodiscard]] InventedRecord phoneRecord();

/// A stay as it might be met on site, with its record. Modes are missing, the deck adds its own, the ends may
/// yield, and the sensor may be tilted, at midspan, or sampled unevenly.
struct RandomStay {
    SegmentedBeam truth{};
    InventedRecord record{};
    std::vector<int> numbers{}; ///< Of the record's modes; 0 for the deck's.

    explicit RandomStay(unsigned seed);
    /// Its length and its mass, with clamped ends.
    [[nodiscard]] KnownMember known() const;
};

/// How often an interval held the truth.
struct Coverage {
    int cases = 0;
    int covered = 0;

    void add(const Estimate& estimate, double truth) {
        ++cases;
        covered += estimate.low <= truth && truth <= estimate.high ? 1 : 0;
    }
    [[nodiscard]] double share() const { return static_cast<double>(covered) / cases; }
};

struct StayTrial {
    int refused = 0;
    std::vector<double> tensionErrors{}; ///< Relative, of those that were not refused.
    int misnumberedModes = 0;
    Coverage tension{};
    Coverage stiffness{};
    Coverage frequency{};
    Coverage ambientDecrement{};
    Coverage decayDecrement{};

    void add(unsigned seed);
};

} // namespace staylife::test
