#include "core/model/dampers/damper_types.h"
#include "core/model/dampers/point_damper.h"
#include "core/solvers/modes/stockbridge.h"

namespace staylife {
namespace {

class StockbridgeDamper final : public PointDamper {
public:
    [[nodiscard]] const NumberField& size() const override { return m_count; }
    [[nodiscard]] SizeRange sizeRange(const MemberProperties& /*member*/) const override {
        return {1, m_count.number().range.most, true};
    }

    [[nodiscard]] bool needsSupport() const override { return false; }

    [[nodiscard]] DamperLaw law(double count, double /*stroke*/) const override {
        return {[count, arm = arm(), clamp = m_clampMass()](std::complex<double> omega) {
            return count * (2.0 * arm.dynamicStiffness(omega) - clamp * omega * omega);
        }};
    }

    void describe(CalcSheet& sheet) const override {
        const StockbridgeArm::Resonances resonances = arm().resonances();
        const Citation model{Reference::Definition, "arm with two degrees of freedom"};
        sheet.summarise({"Lower resonance of an arm", "f_{1}", units::Hz, model}, resonances.lower);
        sheet.summarise({"Upper resonance of an arm", "f_{2}", units::Hz, model}, resonances.upper);
        sheet.basis.emplace_back("A Stockbridge damper has two equal arms with hysteretic damping, a model "
                                 "confirmed by one public source. A real one changes with the amplitude: "
                                 "confirm it with the maker's impedance test.");
    }

private:
    [[nodiscard]] StockbridgeArm arm() const {
        return {m_armLength(), m_armStiffness(), m_mass(), m_eccentricity(), m_inertia(), m_lossFactor()};
    }

    NumberField m_count{this,
                        {.key = "count",
                         .label = "Dampers",
                         .symbol = "n_{d}",
                         .help = "How many equal dampers sit at this position."},
                        {.range = {1, 12}, .initial = 1, .whole = true}};
    NumberField m_mass{this,
                       {.key = "mass_kg",
                        .label = "Weight's mass",
                        .symbol = "M",
                        .help = "Of one of a damper's two weights.",
                        .presence = Presence::Required},
                       {.unit = units::kg, .range = {0.01, 1000}, .initial = 3}};
    NumberField m_inertia{this,
                          {.key = "inertia_kg_m2",
                           .label = "Weight's inertia",
                           .symbol = "J",
                           .help = "Mass moment of inertia about its centroid.",
                           .presence = Presence::Required},
                          {.unit = units::kgM2, .range = {1e-7, 1000}, .initial = 0.008}};
    NumberField m_eccentricity{this,
                               {.key = "eccentricity_mm",
                                .label = "Weight's offset",
                                .symbol = "e",
                                .help = "From the arm's tip back to the weight's centre, towards the clamp.",
                                .presence = Presence::Required},
                               {.unit = units::mm, .range = {-2000, 2000}, .initial = 30}};
    NumberField m_armLength{this,
                            {.key = "arm_length_mm",
                             .label = "Arm length",
                             .symbol = "L_{a}",
                             .help = "The free length of the messenger cable, from clamp to weight.",
                             .presence = Presence::Required},
                            {.unit = units::mm, .range = {5, 5000}, .initial = 150}};
    NumberField m_armStiffness{this,
                               {.key = "arm_bending_stiffness_Nm2",
                                .label = "Arm stiffness",
                                .symbol = "EI",
                                .help = "The bending stiffness of the messenger cable.",
                                .presence = Presence::Required},
                               {.unit = units::Nm2, .range = {1e-3, 1e6}, .initial = 20}};
    NumberField m_lossFactor{
        this,
        {.key = "loss_factor",
         .label = "Loss factor",
         .symbol = "η",
         .help = "The messenger's hysteretic damping: twice its damping ratio at resonance.",
         .presence = Presence::Required},
        {.range = {0.01, 2}, .initial = 0.3}};
    NumberField m_clampMass{this,
                            {.key = "clamp_mass_kg",
                             .label = "Clamp's mass",
                             .symbol = "M_{c}",
                             .help = "Moves with the member.",
                             .isRare = true},
                            {.unit = units::kg, .range = {0, 1000}, .initial = 0}};
};

} // namespace

const ItemType stockbridgeDamperType{
    "stockbridge", "Stockbridge damper",
    "Two weights on a messenger cable. The defaults are assumed: enter the maker's values.",
    &construct<StockbridgeDamper>, asAssumed};

} // namespace staylife
