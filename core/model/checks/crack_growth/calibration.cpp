#include "core/model/checks/crack_growth/calibration.h"

#include "core/solvers/crack_growth/cracked_rod.h"
#include "core/solvers/sn/sn_curve.h"
#include "core/solvers/statics/metric_thread.h"

namespace staylife {

Term usualFlaw(const Term& diameter) {
    return larger(0.15, 0.004 * diameter);
}

const ItemType Calibration::itemType{"", "On a reference bolt", "Finds C from an S-N category.",
                                     &construct<Calibration>};

void Calibration::validateTogether(Problems& problems) const {
    if (!parseThread(m_thread()).value_or(MetricThread{}).isPossible()) {
        m_thread.refuse(problems, "must be a metric thread such as M20 or M24x2, from 3 to 1000 mm");
    }
}

double Calibration::constantFor(const ParisLaw& law, CalcSheet& sheet) const {
    const Citation paper = m_category.info().citation;
    const Term diameter = sheet.given({"Diameter of the reference bolt", "d_{ref}", units::mm},
                                      parseThread(m_thread()).value_or(MetricThread{}).nominalDiameter);
    const Term flaw = sheet.compute({"Initial depth", "a_{ref}", units::mm, paper}, usualFlaw(diameter));
    const CrackedRod bolt{
        {Surface::Thread, 1}, diameter.value(), flaw.value(), diameter.value() / 2, {1, law.exponent}};
    const Term integral =
        sheet.summarise({"Growth integral to d_{ref} / 2, thread in tension", "I", units::none, paper},
                        "∫ da / (Y · √(π · a))^{m}", bolt.cyclesToFailure({{{1, 1}}}));
    const Term constant = sheet.compute(
        {"Growth constant that gives the bolt 2×10^{6} cycles", "C", units::parisConstant, paper},
        integral / (referenceCycles * power(m_category.term(), Term("m", law.exponent, inputDigits))));
    const SpectrumGrowthRate rate({{{m_category(), 1}}}, {1, law.exponent, law.threshold});
    if (growCrack(bolt.path(bolt.initialDepth, bolt.depthLimit), rate).end != GrowthEnd::FinalDepthReached) {
        sheet.warn("calibration_below_threshold", m_category.path(),
                   "At this range the reference bolt's crack would stop at the threshold. The calibration "
                   "leaves the threshold out, but the check uses it.");
    }
    if (diameter.value() > 30) {
        sheet.warn("calibration_size_effect", m_thread.path(),
                   "Above M30 a category has a size effect, which the calibration does not apply. Enter the "
                   "reduced category.");
    }
    return constant.value();
}

} // namespace staylife
