#include "core/model/checks/check_types.h"
#include "core/model/checks/sn/curve_check.h"
#include "core/model/checks/sn/sn_damage.h"
#include "core/model/checks/sn/sn_sampling.h"
#include "core/model/loads/traffic/traffic.h"
#include "core/solvers/stochastic_vortex/simulated_year.h"

namespace staylife {
namespace {

class SnCheck final : public CurveCheck {
public:
    [[nodiscard]] DamageRule resistance(const SectionProperties& section, CalcSheet& sheet) const override {
        const SnResistance curves = designCurves(section, sheet);
        return {[this, section, curves](const Demand& demand, CalcSheet& result) {
                    warnBeyondCurve(curves, section, demand, result);
                    const double damage =
                        recordSnDamage(curvesUnder(demand.stresses, curves), demand, result);
                    if (damage == 0 && isOfEquivalentLorries(demand)) {
                        result.findings.emplace_back(
                            "No range of the load model reaches the cut-off limit. Real traffic has heavier "
                            "lorries, so an unlimited life is not proven.");
                    }
                    return damage;
                },
                [curves](const Spectrum& stresses) { return plainMinerDamage(curves, stresses); },
                [this, curves](const Demand& demand, CalcSheet& result) {
                    if (demand.extras.find<StressProcesses>() != nullptr) {
                        recordSmallRangeRules(curvesUnder(demand.stresses, curves), demand, result);
                    }
                    if (!m_sampling.empty()) {
                        m_sampling->describe(curvesUnder(demand.stresses, curves), demand, result);
                    }
                }};
    }

private:
    Slot<SnSampling> m_sampling{this, samplingSlotInfo(), {&SnSampling::itemType}};
};

} // namespace

const ItemType snCheckType{"sn", "S-N check", "An S-N curve with the Palmgren-Miner damage sum.",
                           &construct<SnCheck>};

} // namespace staylife
