#include "core/model/checks/sn/curves/curve.h"
#include "core/model/checks/sn/curves/curve_types.h"

namespace staylife {
namespace {

class NotchStressCurve final : public Curve {
public:
    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& section,
                                                     CalcSheet& sheet) const override {
        constexpr double fatClass = 225;
        warnIfOnRod(*this, section, sheet);
        sheet.given({"FAT class for a notch radius of 1 mm", "Δσ_{C}", units::MPa, {Reference::Iiw}},
                    fatClass);
        sheet.basis.emplace_back(
            "FAT 225 holds for effective notch stresses at a radius of 1 mm: the load or the stress factor "
            "must include the notch. Its knee is taken as the constant amplitude fatigue limit.");
        return {{.category = fatClass, .firstSlope = 3, .kneeCycles = 1e7, .secondSlope = 5},
                {Reference::Iiw}};
    }
};

} // namespace

const ItemType notchStressCurveType{
    "iiw_notch",
    "IIW notch stress, FAT 225",
    "Welds, by the effective notch stress at a radius of 1 mm: m = 3 to 10^{7} cycles, then 5.",
    &construct<NotchStressCurve>,
    {Reference::Iiw}};

} // namespace staylife
