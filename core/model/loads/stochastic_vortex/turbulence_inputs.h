#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/item_container.h"
#include "core/fields/number_field.h"
#include "core/model/data_sources/wind_source.h"
#include "core/solvers/stochastic_vortex/turbulence.h"

namespace staylife {

struct Turbulence {
    double intensity = 0;
    TurbulenceSpectrum spectrum{};
    std::optional<GustStatistics> measured{};
};

/// The gusts of a stochastic load: their intensity, and their spectrum, typed or fitted to a record.
class TurbulenceInputs {
public:
    explicit TurbulenceInputs(Item* owner);

    void validate(Problems& problems) const;
    Turbulence describe(CalcSheet& sheet) const;
    [[nodiscard]] const NumberField& intensity() const { return m_intensity; }

private:
    [[nodiscard]] Turbulence fitted(const MeasuredWind& wind, CalcSheet& sheet) const;

    NumberField m_intensity;
    Slot<WindSource> m_sheet;
    NumberField m_lengthScale;
    NumberField m_b;
    NumberField m_r;
};

} // namespace staylife
