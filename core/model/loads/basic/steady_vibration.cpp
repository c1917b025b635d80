#include "core/model/loads/basic/steady_vibration.h"

namespace staylife {

SteadyVibration::SteadyVibration(Item* owner, double initialFrequency)
    : m_frequency{owner,
                  {.key = "frequency_Hz",
                   .label = "Frequency",
                   .symbol = "f",
                   .help = "Cycles per second. The load is taken to act all the time.",
                   .presence = Presence::Required},
                  {.unit = units::Hz, .range = {1e-12, 1e6}, .initial = initialFrequency}} {}

Spectrum SteadyVibration::overOneYear(double range, CalcSheet& sheet) const {
    const Term period =
        sheet.given({"Period: one year", "t_{ref}", units::hours, asDefined}, units::hoursPerYear);
    const Term cycles = sheet.compute({"Cycles in the period", "n", units::cycles, asDefined},
                                      m_frequency.term() * period * units::secondsPerHour);
    sheet.basis.emplace_back("A load with a frequency acts without pause, 8766 hours a year.");
    return {{{range, cycles.value()}}, units::years.toCore(1)};
}

} // namespace staylife
