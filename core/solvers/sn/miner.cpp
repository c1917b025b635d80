#include "core/solvers/sn/miner.h"

#include <algorithm>
#include <cmath>

namespace staylife {

MinerSum minerSum(const Spectrum& spectrum, const SnCurve& curve, bool useFatigueLimit) {
    MinerSum sum;
    sum.whollyBelowFatigueLimit =
        useFatigueLimit && curve.kneeIsFatigueLimit && spectrum.largestRange() < curve.kneeRange();
    sum.classes.reserve(spectrum.classes.size());
    for (const CycleClass& one : spectrum.classes) {
        const double damage = sum.whollyBelowFatigueLimit ? 0 : one.cycles / curve.endurance(one.range);
        sum.classes.push_back({one.range, one.cycles, damage});
        sum.damage += damage;
    }
    return sum;
}

std::vector<ClassDamage> inBands(const std::vector<ClassDamage>& classes, std::size_t bandCount) {
    const double largest = std::ranges::max(classes, {}, &ClassDamage::range).range;
    const auto count = static_cast<double>(bandCount);
    std::vector<ClassDamage> bands(bandCount);
    for (const ClassDamage& one : classes) {
        const double number =
            largest > 0 ? std::clamp(std::ceil(one.range / largest * count), 1.0, count) : 1;
        ClassDamage& band = bands[static_cast<std::size_t>(number) - 1];
        band.range = largest * number / count;
        band.cycles += one.cycles;
        band.damage += one.damage;
    }
    std::erase_if(bands, [](const ClassDamage& band) { return band.cycles == 0; });
    return bands;
}

} // namespace staylife
