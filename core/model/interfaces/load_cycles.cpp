#include "core/model/interfaces/load_cycles.h"

#include <cmath>

namespace staylife {

namespace {

using PerUnit = std::function<double(const Bending&)>;

double rootSumOfSquares(const std::vector<Bending>& modes, const PerUnit& perUnit) {
    double squares = 0;
    for (const Bending& mode : modes) {
        squares += std::pow(perUnit(mode), 2);
    }
    return std::sqrt(squares);
}

PerUnit momentAt(std::size_t station) {
    return [station](const Bending& one) { return one.moments.atStation(station); };
}

Spectrum rangesAt(std::size_t station, const LoadCycles& cycles, const PerUnit& perUnit) {
    const std::vector<Bending>& bending = cycles.bendingPerUnit;
    Spectrum result = cycles.spectrum;
    if (cycles.atStations) {
        // Guides and dampers lie near an end, and take the sequence of its span.
        result.classes = cycles.atStations->at(
            station < endStationCount ? station : indexOf(End::First, Station::SpanStart));
        return result.scaled(rootSumOfSquares(bending, perUnit));
    }
    double factor = 1;
    for (std::size_t index = 0; index < result.classes.size() && !bending.empty(); ++index) {
        if (index == 0 || (bending.size() > 1 && index % cycles.classesPerBending == 0)) {
            factor = perUnit(bending.at(index / cycles.classesPerBending));
        }
        result.classes[index].range *= factor;
    }
    return result;
}

Spectrum realStresses(const DetailSite& site, const Effect& effect, const LoadCycles& cycles,
                      double loadFactor) {
    return site.stressRanges(effect, cycles.rangesTaken(site).scaled(loadFactor));
}

/// A path that is not linear takes ranges alone.
bool isCorrected(const DetailSite& site, const LoadCycles& cycles) {
    return site.meanStressRule != nullptr && cycles.means && site.section.path->isLinear();
}

std::vector<Cycle> stressesWithMeans(const DetailSite& site, const Effect& effect, const LoadCycles& cycles,
                                     double loadFactor) {
    std::vector<Cycle> stresses;
    if (!cycles.means || !cycles.means->cycles) {
        for (const CycleClass& one : realStresses(site, effect, cycles, loadFactor).classes) {
            stresses.push_back({one.range, 0, one.cycles});
        }
        return stresses;
    }
    const double perUnit = site.stressRanges(effect, {{{loadFactor, 1}}}).largestRange();
    for (const Cycle& one : cycles.means->cycles()) {
        stresses.push_back({perUnit * one.range, perUnit * one.mean, one.count});
    }
    return stresses;
}

} // namespace

Spectrum LoadTransfer::stresses(const DetailSite& site, const Effect& effect, const LoadCycles& cycles,
                                double loadFactor) const {
    Spectrum result = realStresses(site, effect, cycles, loadFactor);
    if (isCorrected(site, cycles)) {
        result.classes =
            site.meanStressRule->effectiveClasses(stressesWithMeans(site, effect, cycles, loadFactor));
    }
    return result;
}

Demand LoadTransfer::demand(const DetailSite& site, const Effect& effect, const LoadCycles& cycles,
                            CalcSheet& sheet) const {
    const Term largest = site.section.path->recordLargest(cycles.rangesTaken(site).largestRegularRange(),
                                                          site, effect, cycles, sheet);
    const Term stress = site.stressRange(effect, largest, sheet);
    recordLargestStress(stress, sheet);
    Demand demand{stresses(site, effect, cycles, 1)};
    if (cycles.means && isCorrected(site, cycles)) {
        sheet.remark(asAssumed, cycles.means->origin);
        site.meanStressRule->record(stressesWithMeans(site, effect, cycles, 1), sheet);
        sheet.publish("uncorrected_range_MPa", stress.value());
        demand.uncorrectedRange = stress.value();
    } else if (site.meanStressRule != nullptr) {
        site.meanStressRule->recordUnknownMeans(sheet);
    }
    return demand;
}

void LoadTransfer::recordLargestStress(const Term& formula, CalcSheet& sheet) {
    sheet.compute({"Largest stress range at the detail", "Δσ_{max}", units::MPa, asDefined}, formula);
}

std::vector<const LoadCycles*> LoadCycles::byEachMethod() const {
    return rival ? std::vector{this, rival.get()} : std::vector{this};
}

const LoadCycles& LoadCycles::worseBy(const std::function<double(const LoadCycles&)>& damage) const {
    return rival && damage(*rival) > damage(*this) ? *rival : *this;
}

std::vector<double> LoadCycles::perBending(std::vector<double> ofClasses) const {
    if (classesPerBending == 1) {
        return ofClasses;
    }
    std::vector<double> sums((ofClasses.size() + classesPerBending - 1) / classesPerBending);
    for (std::size_t index = 0; index < ofClasses.size(); ++index) {
        sums[index / classesPerBending] += ofClasses[index];
    }
    return sums;
}

Spectrum LoadCycles::rangesTaken(const DetailSite& site) const {
    const Place place = site.place();
    return ranges(place, [&](const Bending& one) { return site.section.path->takenOf(one, place); });
}

Spectrum LoadCycles::momentRangesAt(const Place& place) const {
    return ranges(place, [&place](const Bending& one) { return one.moments.at(place); });
}

MemberMoments LoadCycles::largestMoments() const {
    AtStations largest{};
    for (std::size_t station = 0; station < stationCount; ++station) {
        largest.at(station) = rangesAt(station, *this, momentAt(station)).largestRegularRange() / 2;
    }
    return MemberMoments(largest);
}

Spectrum LoadCycles::ranges(const Place& place, const PerUnit& perUnit) const {
    AtStations together{};
    for (std::size_t station = 0; atStations && station < stationCount; ++station) {
        together.at(station) = rootSumOfSquares(bendingPerUnit, momentAt(station));
    }
    return rangesAt(MemberMoments(together).stationOf(place), *this, perUnit);
}

} // namespace staylife
