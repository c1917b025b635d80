#include "core/model/loads/traffic/crane_factors.h"

#include <fmt/core.h>

#include <array>

namespace staylife {
namespace {

constexpr Citation craneRule{Reference::En1991Cranes, "2.12"};
constexpr std::array<std::string_view, 10> craneClasses{"S0", "S1", "S2", "S3", "S4",
                                                        "S5", "S6", "S7", "S8", "S9"};
constexpr std::array<std::string_view, 10> cycleClasses{"U0", "U1", "U2", "U3", "U4",
                                                        "U5", "U6", "U7", "U8", "U9"};
constexpr std::array<std::string_view, 6> spectrumClasses{"Q0", "Q1", "Q2", "Q3", "Q4", "Q5"};

template <typename Value>
std::vector<typename Choice<Value>::Entry> numbered(std::span<const std::string_view> names,
                                                    std::vector<typename Choice<Value>::Entry> entries = {}) {
    for (int number = 0; const std::string_view name : names) {
        entries.push_back({name, name, number++});
    }
    return entries;
}

} // namespace

CraneFactors::CraneFactors(Item* owner, const std::function<bool()>& applies)
    : m_class{owner,
              {.key = "crane_class",
               .label = "Crane class",
               .help = "Applies over the required life.",
               .citation = craneRule,
               .shownIf = applies},
              numbered<std::optional<int>>(craneClasses, {{"automatic", "From U and Q", std::nullopt}})},
      m_cycles{owner,
               {.key = "cycle_class",
                .label = "Class of cycles",
                .help = "By the crane's working cycles in its life.",
                .citation = craneRule,
                .presence = Presence::Required,
                .shownIf = [this, applies] { return applies() && !m_class(); }},
               numbered<int>(cycleClasses)},
      m_spectrum{owner,
                 {.key = "spectrum_class",
                  .label = "Class of loads",
                  .help = "By how often the crane is fully loaded.",
                  .citation = craneRule,
                  .presence = Presence::Required,
                  .shownIf = [this, applies] { return applies() && !m_class(); }},
                 numbered<int>(spectrumClasses)} {}

void CraneFactors::describe(const FleetInputs& fleet, double requiredLife, Traffic& traffic,
                            CalcSheet& sheet) const {
    const std::optional<int> typed = m_class();
    const Term number =
        typed ? sheet.given({"Number of the crane's class S_{i}", "i"}, *typed)
              : sheet.compute({"Number of the crane's class S_{i}", "i", units::none, craneRule},
                              larger(0, Term("U", m_cycles()) + Term("Q", m_spectrum()) - 5));
    if (!typed) {
        sheet.basis.emplace_back("We could not confirm the rule that gives a crane's class from U and Q in "
                                 "a public source. The class can be chosen instead.");
    }
    sheet.publish("crane_class", number.value());
    const std::vector<Vehicle> vehicles = fleet.vehicles();
    const Vehicle& heaviest = *std::ranges::max_element(vehicles, {}, &Vehicle::weight);
    const Term wheels(
        "n_{w}",
        static_cast<double>(std::ranges::max_element(vehicles, {}, &Vehicle::heaviestAxle)->axles.size()));
    const auto factorsOf = [&](double slope, const char* kind, std::string_view symbol,
                               std::string_view localSymbol) {
        const Term global = sheet.compute(
            {fmt::format("Damage equivalent factor for {} stress", kind), symbol, units::none, craneRule},
            power(2, (number - 7) / slope));
        const Term local =
            sheet.compute({"Local factor, with one cycle per wheel", localSymbol, units::none, asDefined},
                          global * power(wheels, 1 / Term(slope)));
        return std::pair(CodeFactor{global.value(), slope}, CodeFactor{local.value(), slope});
    };
    std::tie(traffic.model.code, traffic.wheels.model.code) = factorsOf(3, "direct", "λ_{code}", "λ_{w}");
    sheet.publish("lambda_code", traffic.model.code.value_or(CodeFactor()).uncapped);
    if (traffic.shear) {
        std::tie(traffic.shear->model.code, traffic.shearUnderWheels) =
            factorsOf(5, "shear", "λ_{τ,code}", "λ_{τ,w}");
    }
    // A class stands for the cubes of the loads over the life, as a share of two million full ones.
    double cubes = 0;
    for (const Vehicle& vehicle : vehicles) {
        cubes += vehicle.share * std::pow(vehicle.weight() / heaviest.weight(), 3);
    }
    double crossings = fleet.crossings()();
    for (const Lane& lane : fleet.otherLanes()) {
        crossings += lane.crossings * std::pow(lane.influence, 3);
    }
    const double ofCrossings = 7 + std::log2(cubes * crossings * units::years.fromCore(requiredLife) / 2e6);
    if (ofCrossings > number.value() + 0.1) {
        sheet.warn("crane_class_exceeded", m_class.path(),
                   "Over the required life, these crossings and wheel loads amount to class S{}, "
                   "above the crane's class. Check the class.",
                   std::ceil(ofCrossings - 0.1));
    }
}

} // namespace staylife
