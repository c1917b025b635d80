#include "core/model/dampers/damper_types.h"
#include "core/model/dampers/point_damper.h"

namespace staylife {
namespace {

class FrictionDamper final : public PointDamper {
public:
    void startOn(const MemberProperties& member) override {
        PointDamper::startOn(member);
        m_force.setTyped(roundedTo(units::kN.fromCore(bestForceOn(member)), 2));
    }

    [[nodiscard]] const NumberField& size() const override { return m_force; }

    [[nodiscard]] SizeRange sizeRange(const MemberProperties& member) const override {
        return {bestForceOn(member) * 1e-3, bestForceOn(member) * 100};
    }

    [[nodiscard]] bool dependsOnSwing() const override { return true; }

    [[nodiscard]] DamperLaw law(double force, Swing swing) const override {
        // The dashpot c = 4·F/(π·ω·u) dissipates as much in a cycle, so its stiffness i·ω·c is a constant.
        const double slipping = 4 * force / (pi * m_stroke());
        // Any spring that is far stiffer than the member holds it still.
        const std::complex<double> stiffness =
            swing == Swing::Large ? std::complex(0.0, slipping) : 1e4 * slipping;
        DamperLaw law = m_support.under([stiffness](std::complex<double> /*omega*/) { return stiffness; });
        if (swing == Swing::Small) {
            law.stroke = [](std::complex<double> /*omega*/) { return 0.0; };
        }
        return law;
    }

    void describe(CalcSheet& sheet) const override {
        sheet.compute({"Loss stiffness while it slips, ω·c", "k″", {"N/mm"}, asDefined},
                      4 * m_force.term() / (Term::pi() * m_stroke.term()));
        sheet.basis.emplace_back(
            "Our assumption: a friction damper sticks at the small amplitudes of vortex shedding, so it adds "
            "no damping there and bends the member as a guide does. In the stability checks it slips, as the "
            "dashpot c = 4·F/(π·ω·u) at its entered stroke u.");
    }

private:
    [[nodiscard]] double bestForceOn(const MemberProperties& member) const {
        return pi / 4 * m_stroke() * bestCoefficientOn(member) * (*member.modes)[0].angularFrequency;
    }

    NumberField m_force{this,
                        {.key = "friction_force_kN",
                         .label = "Friction force",
                         .symbol = "F_{r}",
                         .help = "The force at which it slips.",
                         .presence = Presence::Required},
                        {.unit = units::kN, .range = Range::positiveUpTo(1e6), .initial = 3}};
    NumberField m_stroke{
        this,
        {.key = "stroke_mm",
         .label = "Working stroke",
         .symbol = "u",
         .help =
             "The amplitude at the damper for which its damping is computed. At a larger one it damps less.",
         .citation = asAssumed,
         .presence = Presence::Required},
        {.unit = units::mm, .range = {0.01, 1000}, .initial = 5}};
    DamperSupport m_support{this};
};

} // namespace

const ItemType frictionDamperType{"friction", "Friction damper",
                                  "It slips in a large vibration, and sticks in that of vortex shedding.",
                                  &construct<FrictionDamper>, asAssumed};

} // namespace staylife
