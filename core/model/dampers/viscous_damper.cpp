#include "core/model/dampers/damper.h"
#include "core/model/dampers/damper_types.h"

#include <algorithm>

namespace staylife {
namespace {

class ViscousDamper final : public PointDamper {
public:
    [[nodiscard]] const NumberField& size() const override { return m_coefficient; }

    /// Around the taut string's best coefficient for mode 1; mode j wants 1/j of it, and a clamp more.
    [[nodiscard]] SizeRange sizeRange(const MemberProperties& member) const override {
        const double length = member.beam.length();
        const double fromEnd = std::min((*position())(), length - (*position())());
        const double forFirstMode = member.beam.span().massPerLength * (*member.modes)[0].angularFrequency *
                                    length * length / (pi * pi * fromEnd);
        return {forFirstMode * 1e-4, forFirstMode * 100};
    }

private:
    [[nodiscard]] DynamicStiffness unitStiffness(CalcSheet& /*sheet*/) const override {
        return [](std::complex<double> omega) { return std::complex<double>(0, 1) * omega; };
    }

    NumberField m_coefficient{this,
                              {.key = "coefficient_kNs_m",
                               .label = "Coefficient",
                               .symbol = "c",
                               .help = "Force per velocity. An oversized damper locks, and damps less.",
                               .presence = Presence::Required},
                              {.unit = units::kNsPerM, .range = Range::positiveUpTo(1e9), .initial = 5}};
};

} // namespace

const ItemType viscousDamperType{"viscous", "Viscous damper",
                                 "A dashpot between the member and a rigid support.",
                                 &construct<ViscousDamper>};

} // namespace staylife
