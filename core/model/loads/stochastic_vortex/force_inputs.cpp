#include "core/model/loads/stochastic_vortex/force_inputs.h"

#include "core/model/wind/flow_fields.h"

#include <fmt/core.h>

namespace staylife {

const ItemType ForceCalibration::itemType{"", "To a measured amplitude",
                                          "Finds the force factor that gives a measured lock-in amplitude.",
                                          &construct<ForceCalibration>};

ForceInputs::ForceInputs(Item* owner)
    : m_lift{owner,
             {.key = "lift_coefficient",
              .label = "Lift coefficient",
              .symbol = "C_{l}",
              .help = "The default is the code's coefficient for subcritical flow.",
              .citation = asAssumed,
              .isRare = true},
             {.range = {0.001, 3}, .initial = 0.7}},
      m_correlation{owner,
                    {.key = "correlation_diameters",
                     .label = "Correlation length",
                     .symbol = "L_{c}/D",
                     .help = "The length at each antinode on which the force acts, in diameters.",
                     .citation = asAssumed,
                     .isRare = true},
                    {.range = {0.1, 100}, .initial = 6}},
      m_exponent{owner,
                 {.key = "speed_exponent",
                  .label = "Speed exponent",
                  .symbol = "n",
                  .help = "With 3, the force in a steady wind rises with the square of the speed.",
                  .citation = asAssumed,
                  .isRare = true},
                 {.range = {1, 4}, .initial = 3}},
      m_band{owner,
             {.key = "lock_in_band",
              .label = "Lock-in band",
              .symbol = "ε_{0}",
              .help = "The shedding locks in while |u/u_{crit} − 1| < ε_{0} + ε_{1}·A/D.",
              .citation = asAssumed,
              .isRare = true},
             {.range = {0.01, 0.9}, .initial = 0.1}},
      m_bandGrowth{owner,
                   {.key = "lock_in_growth",
                    .label = "Band growth with A/D",
                    .formerLabel = "Its growth with A/D",
                    .symbol = "ε_{1}",
                    .help = "The lock-in band widens with the amplitude A over the diameter D.",
                    .citation = asAssumed,
                    .isRare = true},
                   {.range = {0, 10}, .initial = 0.5}},
      m_strouhal(strouhalField(owner)), m_airDensity(airDensityField(owner)) {}

double ForceInputs::criticalSpeed(const MemberProperties& member, std::size_t modeNumber) const {
    return (*member.modes)[modeNumber - 1].frequency() * member.diameter / m_strouhal();
}

void ForceInputs::describe(const MemberProperties& member, std::size_t modeNumber, ProcessModel& model,
                           CalcSheet& sheet) const {
    const Mode& mode = (*member.modes)[modeNumber - 1];
    const Citation solved{Reference::Definition, "the member's modes"};
    const Citation force{Reference::Hiltrup, "eq. (4)"};
    const Term diameter("D", units::m.fromCore(member.diameter), inputDigits);
    const Term frequency = sheet.summarise(
        {fmt::format("Frequency of mode {}", modeNumber), "f", units::Hz, solved}, mode.frequency());
    const Term mass = sheet.summarise({"Modal mass", "M", units::kg, solved}, "∫ m · Φ² dx",
                                      units::kg.fromCore(mode.modalMass));
    const Term speed =
        sheet.compute({"Critical speed; lengths are in m here", "u_{crit}", units::mPerS, force},
                      frequency * diameter / m_strouhal.term());
    const Term length =
        sheet.compute({"Loaded length: L_{c} at each of the j antinodes", "L_{F}", units::m, asAssumed},
                      smaller(Term("j", static_cast<double>(mode.antinodes)) *
                                  Term("(L_{c}/D)", m_correlation(), inputDigits) * diameter,
                              Term("∫|Φ|", units::m.fromCore(mode.absoluteIntegral))));
    const Term lift = sheet.compute(
        {"Force in smooth flow at u_{crit}, for a force factor of 1", "F_{1}", units::newton, force},
        m_airDensity.typedTerm() / 2 * power(speed, 2) * diameter * m_lift.term() * length);
    const Term deflection = sheet.compute({"Static deflection under F_{1}", "w_{1}", units::mm, asDefined},
                                          1000 * lift / (mass * power(2 * Term::pi() * frequency, 2)));
    model.frequency = mode.frequency();
    model.criticalSpeed = criticalSpeed(member, modeNumber);
    model.staticDeflection = deflection.value();
    model.exponent = m_exponent();
    model.lockInBand = m_band();
    model.lockInPerAmplitude = m_bandGrowth() / member.diameter;
}

} // namespace staylife
