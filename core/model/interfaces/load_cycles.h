#pragma once

#include "core/base/pinned.h"
#include "core/model/interfaces/demand.h"

namespace staylife {

/// Carries a load's cycles to a detail. A load that gives more than its cycles overrides this, and attaches
/// the rest to the demand.
class LoadTransfer : public Pinned {
public:
    /// The stress ranges under this multiple of the load.
    [[nodiscard]] virtual Spectrum stresses(const DetailSite& site, const Effect& effect,
                                            const LoadCycles& cycles, double loadFactor) const;
    /// All that the load asks of the check but the required life, with the steps from load to stress.
    [[nodiscard]] virtual Demand demand(const DetailSite& site, const Effect& effect,
                                        const LoadCycles& cycles, CalcSheet& sheet) const;

protected:
    static void recordLargestStress(const Term& formula, CalcSheet& sheet);
};

class Damping;

/// The cycles of the bending at each station of the ends, over its root mean square there.
using StationCycles = std::array<std::vector<CycleClass>, endStationCount>;

struct LoadCycles {
    /// Ranges of the load's effect. For a load that bends the member: ranges of its movement.
    Spectrum spectrum{};
    /// For a load that bends the member: the moments per unit of that movement, of each class or once for
    /// all.
    std::vector<Bending> bendingPerUnit{};
    std::size_t highestMode = 0; ///< The number of the last mode that it needs described.
    Markup periodInWords{};      ///< For a period that was measured: "the recorded 220 s".

    std::shared_ptr<const LoadTransfer> transfer = std::make_shared<const LoadTransfer>();
    /// Of modes that act at once, and so add up differently at each station. `bendingPerUnit` then holds each
    /// mode at its root mean square.
    std::shared_ptr<const StationCycles> atStations{};
    std::size_t classesPerBending = 1; ///< So many classes in a row share each entry of `bendingPerUnit`.
    /// For a load that has two design methods: the cycles by the other. Each check takes the worse.
    std::shared_ptr<const LoadCycles> rival{};
    std::string method{}; ///< Then that of these cycles, as in a sentence.
    /// For a load that the member's damping limits: its cycles if that were another, and the turbulence a
    /// multiple of what it is.
    std::function<LoadCycles(const Damping&, double turbulenceFactor)> withDamping{};

    /// For a simulated load, whose amplitudes go nearly with the reciprocal of the damping: the decrement of
    /// its first mode.
    std::optional<double> simulatedDecrement{};
    std::optional<CycleMeans> means{}; ///< Nothing if the load does not know them.

    /// These cycles, and their rival if there is one.
    [[nodiscard]] std::vector<const LoadCycles*> byEachMethod() const;
    [[nodiscard]] const LoadCycles& worseBy(const std::function<double(const LoadCycles&)>& damage) const;
    /// Adds up the values of the classes that share a bending.
    [[nodiscard]] std::vector<double> perBending(std::vector<double> ofClasses) const;

    /// Of what the section takes, before it turns that into stress.
    [[nodiscard]] Spectrum rangesTaken(const DetailSite& site) const;
    [[nodiscard]] Spectrum momentRangesAt(const Place& place) const;
    /// The amplitudes at each station, under the regular classes.
    [[nodiscard]] MemberMoments largestMoments() const;
    /// The ranges of what a section at this place takes, which it gives per unit of the movement.
    [[nodiscard]] Spectrum ranges(const Place& place,
                                  const std::function<double(const Bending&)>& perUnit) const;
};

} // namespace staylife
