#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/number_field.h"
#include "core/solvers/sn/spectrum.h"

namespace staylife {

/// The frequency of a load that repeats one cycle without pause. Its period is one year.
class SteadyVibration {
public:
    SteadyVibration(Item* owner, double initialFrequency);

    [[nodiscard]] const NumberField& frequency() const { return m_frequency; }
    [[nodiscard]] Spectrum overOneYear(double range, CalcSheet& sheet) const;

private:
    NumberField m_frequency;
};

} // namespace staylife
