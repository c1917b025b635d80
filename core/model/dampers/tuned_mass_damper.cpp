#include "core/fields/item_container.h"
#include "core/model/dampers/damper_types.h"
#include "core/model/dampers/point_damper.h"

namespace staylife {
namespace {

class TunedMassDamper final : public PointDamper {
public:
    void validateOn(const MemberProperties& member, Problems& problems) const override {
        if (member.kind != MemberKind::Chimney) {
            PointDamper::validateOn(member, problems);
        } else if (const double height = position()->fromFirstEnd(member.beam.length());
                   height <= 0 || height > member.beam.length()) {
            position()->distance().refuse(problems, "must lie on the chimney, which is " +
                                                        plainQuantity(member.beam.length(), units::m, 6) +
                                                        " high");
        }
    }

    void startOn(const MemberProperties& member) override {
        constexpr double massRatio = 0.02;
        const Mode& mode = (*member.modes)[0];
        const bool isChimney = member.kind == MemberKind::Chimney;
        const auto index = static_cast<double>(container()->indexOf(*this));
        editedPosition().set(member.beam.length() * (isChimney ? 0.98 - 0.02 * index : 1 / (2 + index)),
                             End::First);
        m_mass.setTyped(roundedTo(units::kg.fromCore(massRatio * mode.modalMass), 2));
        m_frequency.setTyped(roundedTo(mode.frequency() / (1 + massRatio), 3));
        m_dampingRatio.setTyped(roundedTo(std::sqrt(massRatio / (1 + massRatio)), 2));
    }

    [[nodiscard]] const NumberField& size() const override { return m_mass; }

    [[nodiscard]] SizeRange sizeRange(const MemberProperties& member) const override {
        return {2e-5 * (*member.modes)[0].modalMass, 0.2 * (*member.modes)[0].modalMass};
    }

    /// A lighter mass has a very large stroke, and loses its effect if it is slightly out of tune [ours].
    [[nodiscard]] double leastPracticalSize(const MemberProperties& member) const override {
        return 0.01 * (*member.modes)[0].modalMass;
    }

    [[nodiscard]] bool needsSupport() const override { return false; }

    [[nodiscard]] DamperLaw law(double mass, double /*stroke*/) const override {
        using Complex = std::complex<double>;
        const double tuned = 2 * pi * m_frequency();
        const double ratio = m_dampingRatio();
        const auto spring = [=](Complex omega) { return tuned * (tuned + Complex(0, 2 * ratio) * omega); };
        const auto stroke = [spring](Complex omega) {
            return omega * omega / (spring(omega) - omega * omega);
        };
        const Complex own = tuned * Complex(std::sqrt(1 - ratio * ratio), ratio);
        return {[=](Complex omega) { return -mass * spring(omega) * stroke(omega); }, stroke,
                mass > 0 ? std::optional(own * own) : std::nullopt};
    }

    void describe(CalcSheet& sheet) const override {
        sheet.basis.emplace_back("A tuned mass splits a mode in two. Our assumption: the less damped half "
                                 "counts, and its damping adds to the member's own.");
    }

    /// With this tuning the two halves coincide, which gives the less damped one the most.
    bool describeTuning(const MemberProperties& member, CalcSheet& sheet) const override {
        const std::size_t index = member.modes->nearestTo(m_frequency());
        const Mode& mode = (*member.modes)[index];
        sheet.given({"Mode to which it is tuned", "j", units::none, asDefined},
                    static_cast<double>(index + 1));
        const Term shape("Φ",
                         std::abs(mode.shape(position()->fromFirstEnd(member.beam.length())).deflection));
        const Term ratio = sheet.compute(
            {"Mass ratio; M is the modal mass in kg", "μ", units::none, asDefined},
            m_mass.typedTerm() * power(shape, 2) / Term("M", units::kg.fromCore(mode.modalMass)));
        sheet.publish("optimum_frequency_Hz",
                      sheet
                          .compute({"Optimum frequency", "f_{opt}", units::Hz, asDefined},
                                   Term("f_{j}", mode.frequency()) / (1 + ratio))
                          .value());
        sheet.publish("optimum_damping_ratio",
                      sheet
                          .compute({"Optimum damping ratio of the mass", "ζ_{opt}", units::none, asDefined},
                                   squareRoot(ratio / (1 + ratio)))
                          .value());
        sheet.compute({"Damping ratio that it then adds", "ζ_{max}", units::none, asDefined},
                      squareRoot(ratio) / 2);
        return true;
    }

private:
    NumberField m_mass{this,
                       {.key = "mass_kg",
                        .label = "Mass",
                        .symbol = "m_{d}",
                        .help = "The mass that moves. A few per cent of the modal mass are usual.",
                        .presence = Presence::Required},
                       {.unit = units::kg, .range = Range::positiveUpTo(1e7), .initial = 50}};
    NumberField m_frequency{this,
                            {.key = "frequency_Hz",
                             .label = "Tuned frequency",
                             .symbol = "f_{d}",
                             .help = "Of the mass on its spring, with the member held.",
                             .presence = Presence::Required},
                            {.unit = units::Hz, .range = {1e-3, 1e3}, .initial = 1}};
    NumberField m_dampingRatio{this,
                               {.key = "damping_ratio",
                                .label = "Damping ratio",
                                .symbol = "ζ_{m}",
                                .help = "Of the mass on its spring, as a fraction of critical damping.",
                                .presence = Presence::Required},
                               {.range = {1e-3, 0.9}, .initial = 0.1}};
};

} // namespace

const ItemType tunedMassDamperType{"tuned_mass", "Tuned mass",
                                   "A mass on a spring and a dashpot, tuned to one mode. Its calculation "
                                   "gives the best tuning for its mass.",
                                   &construct<TunedMassDamper>};

} // namespace staylife
