#include "core/solvers/traffic/vehicles.h"

#include "core/base/units.h"

#include <algorithm>
#include <array>

namespace staylife {
namespace {

/// Loads in kN and gaps in m.
Vehicle lorry(const std::vector<double>& loads, const std::vector<double>& gaps, double percent) {
    Vehicle vehicle{.share = percent / 100};
    double behind = 0;
    for (std::size_t index = 0; index < loads.size(); ++index) {
        behind += index > 0 ? gaps.at(index - 1) : 0;
        vehicle.axles.push_back({units::kN.toCore(loads[index]), units::m.toCore(behind)});
    }
    return vehicle;
}

} // namespace

double Vehicle::weight() const {
    double sum = 0;
    for (const Axle& axle : axles) {
        sum += axle.load;
    }
    return sum;
}

double Vehicle::heaviestAxle() const {
    return std::ranges::max(axles, {}, &Axle::load).load;
}

Vehicle Vehicle::scaled(double factor) const {
    Vehicle result = *this;
    for (Axle& axle : result.axles) {
        axle.load *= factor;
    }
    return result;
}

Vehicle Vehicle::turned() const {
    Vehicle result = *this;
    std::ranges::reverse(result.axles);
    for (Axle& axle : result.axles) {
        axle.behindFirst = axles.back().behindFirst - axle.behindFirst;
    }
    return result;
}

Vehicle fatigueLoadModel3() {
    return lorry({120, 120, 120, 120}, {1.2, 6, 1.2}, 100);
}

std::vector<Vehicle> fatigueLoadModel4(TrafficMix mix) {
    const auto of = [mix](const std::array<double, 3>& percents) {
        return percents.at(static_cast<std::size_t>(mix));
    };
    return {lorry({70, 130}, {4.5}, of({20, 40, 80})), lorry({70, 120, 120}, {4.2, 1.3}, of({5, 10, 5})),
            lorry({70, 150, 90, 90, 90}, {3.2, 5.2, 1.3, 1.3}, of({50, 30, 5})),
            lorry({70, 140, 90, 90}, {3.4, 6, 1.8}, of({15, 15, 5})),
            lorry({70, 130, 90, 80, 80}, {4.8, 3.6, 4.4, 1.3}, of({10, 5, 5}))};
}

} // namespace staylife
