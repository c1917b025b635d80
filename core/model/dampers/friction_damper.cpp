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
        return {bestForceOn(member) * 1e-3, bestForceOn(member) * 10};
    }

    [[nodiscard]] bool dependsOnStroke() const override { return true; }

    [[nodiscard]] DamperLaw law(double force, double stroke) const override {
        if (stroke > 0) {
            // The dashpot c = 4·F/(π·ω·u) dissipates as much in a cycle, so its stiffness i·ω·c is a
            // constant.
            return m_support.under([loss = 4 * force / (pi * stroke)](std::complex<double> /*omega*/) {
                return std::complex(0.0, loss);
            });
        }
        // Any spring that is far stiffer than the member holds it still.
        DamperLaw stuck = m_support.under(
            [spring = force > 0 ? 1e9 : 0](std::complex<double> /*omega*/) { return spring; });
        stuck.stroke = [](std::complex<double> /*omega*/) { return 0.0; };
        return stuck;
    }

    void describe(CalcSheet& sheet) const override {
        sheet.basis.emplace_back(
            "Our assumption: a friction damper sticks at the small amplitudes of vortex shedding, so it adds "
            "no damping there and bends the member as a guide does. "
            "In the stability checks it is the dashpot c = 4·F/(π·ω·u), at the stroke u that it has when the "
            "mode swings with the tolerable amplitude.");
    }

private:
    /// For the first mode of a taut string, at the usual tolerable amplitude.
    [[nodiscard]] double bestForceOn(const MemberProperties& member) const {
        const double stroke = usualTolerableDiameters * member.diameter * pi * distanceOn(member) /
                              member.beam.length() / std::numbers::sqrt2;
        return pi / 4 * stroke * bestCoefficientOn(member) * (*member.modes)[0].angularFrequency;
    }

    NumberField m_force{
        this,
        {.key = "friction_force_kN",
         .label = "Friction force",
         .symbol = "F_{r}",
         .help = "The force at which it slips. Too large a one never slips, and so does not damp.",
         .presence = Presence::Required},
        {.unit = units::kN, .range = Range::positiveUpTo(1e6), .initial = 3}};
    DamperSupport m_support{this};
};

} // namespace

const ItemType frictionDamperType{"friction", "Friction damper",
                                  "It slips in a large vibration, and sticks in that of vortex shedding.",
                                  &construct<FrictionDamper>, asAssumed};

} // namespace staylife
