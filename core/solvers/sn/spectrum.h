#pragma once

#include <cstdint>
#include <vector>

namespace staylife {

struct CycleClass {
    double range = 0;
    double cycles = 0;
};

/// How much of a predicted range is expected in the required life [ours]. Each kind keeps its damage.
enum class Occurrence : std::uint8_t {
    Regular,
    Rare, ///< Under ten minutes, or one lock-in. It is not shown as the largest range, and raises no warning.
    Negligible, ///< Under one cycle. Nor is it the peak that breaks a cracked section.
};

[[nodiscard]] Occurrence occurrenceOf(double expectedTime, double cyclesInLife);

/// The cycles that occur in a known time, in no particular order.
struct Spectrum {
    std::vector<CycleClass> classes{};
    double period = 0;
    bool classesAreModes = false;   ///< Then the first class is mode 1, and so on.
    bool allowsFatigueLimit = true; ///< Otherwise it does damage even if it lies wholly below that limit.

    std::vector<Occurrence> occurrences{}; ///< Of the first classes; any others are regular.

    [[nodiscard]] double totalCycles() const;
    /// Of the classes that occur: one without cycles does not count.
    [[nodiscard]] double largestRange(Occurrence rarest = Occurrence::Negligible) const;
    /// The one that is shown, and held against the limits of a method.
    [[nodiscard]] double largestRegularRange() const { return largestRange(Occurrence::Regular); }
    /// The one that a cracked section must bear.
    [[nodiscard]] double peakRange() const { return largestRange(Occurrence::Rare); }
    /// Adds another's cycles, at their rate over this period.
    void add(const Spectrum& other);
    [[nodiscard]] Spectrum scaled(double factor) const;
    /// The classes that have both a range and cycles, largest range first.
    [[nodiscard]] std::vector<CycleClass> descending() const;
};

} // namespace staylife
