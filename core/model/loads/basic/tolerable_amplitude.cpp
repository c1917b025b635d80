#include "core/model/loads/basic/tolerable_amplitude.h"

#include "core/base/number_format.h"
#include "core/solvers/statistics/roots.h"

namespace staylife {
namespace {

/// The limits between the three kinds of urgency are ours.
Markup urgencyOf(double life, double requiredLife) {
    if (life >= requiredLife) {
        return "This is not urgent: the member bears it for the required life.";
    }
    const Markup usedUp = fmt::format("the fatigue life is {}, counted from when the vibration began.",
                                      formatBoundedLife(life, requiredLife));
    if (life < units::years.size) {
        return "This is urgent: " + usedUp +
               " Stop the vibration now, as with a temporary tie, and inspect for cracks.";
    }
    return life < units::years.toCore(10)
               ? "Act within months: " + usedUp + " Inspect for cracks, and fit a damper."
               : "This is not urgent, but " + usedUp + " Plan a damper or regular inspections.";
}

} // namespace

void recordTolerableAmplitude(const LoadCycles& cycles, const Trial& trial, CalcSheet& sheet) {
    const double amplitude = cycles.spectrum.largestRange() / 2;
    LoadCycles tried = cycles;
    const auto lifeAt = [&](double other) {
        tried.spectrum = cycles.spectrum.scaled(other / amplitude);
        return trial.governingAnywhere(tried).life;
    };
    const double tolerable = lastThatHolds([&](double other) { return lifeAt(other) >= trial.requiredLife; },
                                           amplitude, 1e-6 * amplitude, 1e6 * amplitude)
                                 .holds;
    sheet.publish("tolerable_amplitude_mm", tolerable);
    Markup finding = urgencyOf(lifeAt(amplitude), trial.requiredLife);
    if (tolerable > 0 && std::isfinite(tolerable)) {
        sheet.summarise({"Tolerable amplitude, for the same share of the time",
                         "y_{tol}",
                         units::mm,
                         {Reference::Definition, "search over all checks and places"}},
                        tolerable);
        finding += fmt::format(" An amplitude of {} could be tolerated for {}.",
                               formatQuantity(tolerable, units::mm, 3), formatLife(trial.requiredLife));
    }
    sheet.findings.push_back(std::move(finding));
}

} // namespace staylife
