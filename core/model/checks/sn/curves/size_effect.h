#pragma once

#include "core/fields/choice_field.h"
#include "core/model/checks/sn/curves/curve.h"

#include <cstdint>

namespace staylife {

/// A curve whose category falls with the diameter of a threaded rod.
class CurveWithSizeEffect : public Curve {
public:
    void validateOn(const SectionProperties& section, Problems& problems) const override;

protected:
    enum class SizeBasis : std::uint8_t { Automatic, NominalDiameter, StressAreaDiameter, None };

    /// A derived class declares this input after its own, so that the form shows it in that place.
    [[nodiscard]] Choice<SizeBasis> sizeEffectField();
    [[nodiscard]] virtual const Choice<SizeBasis>& sizeEffect() const = 0;

    /// k_s·Δσ_C with k_s = (30/d)^0.25 above 30 mm (Snijder and Maljaars, equation (1)).
    [[nodiscard]] CharacteristicCurve
    withSizeEffect(CharacteristicCurve basic, const SectionProperties& section, CalcSheet& sheet) const;
};

} // namespace staylife
