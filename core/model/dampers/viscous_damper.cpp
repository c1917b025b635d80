#include "core/model/dampers/damper_types.h"
#include "core/model/dampers/point_damper.h"

namespace staylife {
namespace {

class ViscousDamper final : public PointDamper {
public:
    void startOn(const MemberProperties& member) override {
        PointDamper::startOn(member);
        m_coefficient.setTyped(roundedTo(units::kNsPerM.fromCore(bestCoefficientOn(member)) / 2, 2));
    }

    [[nodiscard]] const NumberField& size() const override { return m_coefficient; }

    /// A clamp needs more than the taut string's best coefficient.
    [[nodiscard]] SizeRange sizeRange(const MemberProperties& member) const override {
        return {bestCoefficientOn(member) * 1e-4, bestCoefficientOn(member) * 100};
    }

    [[nodiscard]] DamperLaw law(double coefficient, double /*stroke*/) const override {
        return m_support.under(
            [coefficient, spring = coefficient > 0 ? m_stiffness() : 0](std::complex<double> omega) {
                return std::complex(spring - coefficient * omega.imag(), coefficient * omega.real());
            });
    }

private:
    NumberField m_coefficient{this,
                              {.key = "coefficient_kNs_m",
                               .label = "Coefficient",
                               .symbol = "c",
                               .help = "Force per velocity. An oversized damper locks, and damps less.",
                               .presence = Presence::Required},
                              {.unit = units::kNsPerM, .range = Range::positiveUpTo(1e9), .initial = 5}};
    DamperSupport m_support{this};
    NumberField m_stiffness{
        this,
        {.key = "stiffness_kN_m",
         .label = "Own stiffness",
         .symbol = "k_{d}",
         .help = "A spring beside the dashpot, such as its bellows. It lowers the damping.",
         .isSavedOnlyIfChanged = true,
         .isRare = true},
        {.unit = units::kNPerM, .range = {0, 1e12}, .initial = 0}};
};

} // namespace

const ItemType viscousDamperType{"viscous", "Viscous damper", "A dashpot between the member and a support.",
                                 &construct<ViscousDamper>};

} // namespace staylife
