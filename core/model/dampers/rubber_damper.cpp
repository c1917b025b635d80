#include "core/model/dampers/damper_types.h"
#include "core/model/dampers/point_damper.h"

namespace staylife {
namespace {

class RubberDamper final : public PointDamper {
public:
    void startOn(const MemberProperties& member) override {
        PointDamper::startOn(member);
        m_stiffness.setTyped(roundedTo(units::kNPerM.fromCore(usualStiffness(member)), 2));
    }

    [[nodiscard]] const NumberField& size() const override { return m_stiffness; }

    [[nodiscard]] SizeRange sizeRange(const MemberProperties& member) const override {
        return {usualStiffness(member) * 1e-3, usualStiffness(member) * 100};
    }

    [[nodiscard]] DamperLaw law(double stiffness, double /*stroke*/) const override {
        return m_support.under([spring = stiffness * std::complex(1.0, m_lossFactor())](
                                   std::complex<double> /*omega*/) { return spring; });
    }

    void describe(CalcSheet& sheet) const override {
        sheet.basis.emplace_back(
            "A rubber damper is the complex spring k·(1 + i·η), the same at every frequency, amplitude and "
            "temperature. Enter the maker's least favourable values.");
    }

private:
    /// T/a on a taut string.
    [[nodiscard]] double usualStiffness(const MemberProperties& member) const {
        return bestCoefficientOn(member) * (*member.modes)[0].angularFrequency;
    }

    NumberField m_stiffness{this,
                            {.key = "stiffness_kN_m",
                             .label = "Stiffness",
                             .symbol = "k_{d}",
                             .help = "The storage stiffness. About T/a damps best.",
                             .presence = Presence::Required},
                            {.unit = units::kNPerM, .range = Range::positiveUpTo(1e12), .initial = 1000}};
    NumberField m_lossFactor{
        this,
        {.key = "loss_factor",
         .label = "Loss factor",
         .symbol = "η",
         .help = "The loss stiffness over the storage stiffness. Take the maker's value.",
         .citation = asAssumed,
         .presence = Presence::Required},
        {.range = {0.01, 2}, .initial = 0.4}};
    DamperSupport m_support{this};
};

} // namespace

const ItemType rubberDamperType{"rubber", "Rubber damper",
                                "A ring or pad of high-damping rubber, which damps all low modes alike.",
                                &construct<RubberDamper>};

} // namespace staylife
