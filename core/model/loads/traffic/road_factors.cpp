#include "core/model/loads/traffic/road_factors.h"

#include <fmt/core.h>

#include <numeric>

namespace staylife {
namespace {

constexpr Citation roadRule{Reference::En1993Bridges, "9.5.2"};
constexpr double supportReach = 0.15;

NumberField typedRoadFactor(Item* owner, FieldInfo info, const std::function<bool()>& applies) {
    info.help = "Replaces the code's value, as a national annex may.";
    info.citation = roadRule;
    info.shownIf = applies;
    info.isRare = true;
    return {owner, std::move(info), {.range = {0.1, 10}, .ifEmpty = "from the code"}};
}

/// The span beyond the inner support that the section lies near, if it does.
std::optional<double> neighbourOf(const BeamCut& beam) {
    const std::size_t span = beam.spanIndex();
    const double share = beam.offset() / beam.spans()[span];
    if (span > 0 && share <= supportReach) {
        return beam.spans()[span - 1];
    }
    return span + 1 < beam.spans().size() && share >= 1 - supportReach ? std::optional(beam.spans()[span + 1])
                                                                       : std::nullopt;
}

} // namespace

RoadFactors::RoadFactors(Item* owner, const std::function<bool()>& applies)
    : m_region{owner,
               {.key = "region",
                .label = "Region",
                .help = "Automatic: support within 15 % of a span from an inner support, else midspan.",
                .citation = roadRule,
                .shownIf = applies},
               {{"automatic", "Automatic", std::nullopt},
                {"midspan", "Midspan", Region::Midspan},
                {"support", "Support", Region::Support}}},
      m_length{owner,
               {.key = "critical_length_m",
                .label = "Critical length",
                .symbol = "L",
                .help = "The span, or at a support the mean of its two spans. A line from a table has no λ "
                        "from the code without it. Shear takes its length from the spans.",
                .citation = roadRule,
                .shownIf = applies},
               {.unit = units::m, .range = {0.1, 5000}, .ifEmpty = "from the spans"}},
      m_first(
          typedRoadFactor(owner, {.key = "lambda_1", .label = "Length factor", .symbol = "λ_{1}"}, applies)),
      m_lanes(
          typedRoadFactor(owner, {.key = "lambda_4", .label = "Lane factor", .symbol = "λ_{4}"}, applies)),
      m_cap(typedRoadFactor(owner,
                            {.key = "lambda_max",
                             .label = "Upper limit of λ",
                             .formerLabel = "Largest factor",
                             .symbol = "λ_{max}"},
                            applies)) {}

/// Outside 10 to 80 m each line is extended where it rises, and held where it falls [ours].
RoadFactors::LengthFactors RoadFactors::lengthFactors(Region region, const Term& length) {
    if (region == Region::Midspan) {
        return {2.55 - 0.7 * ((length.value() > 80 ? Term(80) : length) - 10) / 70,
                length.value() < 25 ? 2.5 - 0.5 * (length - 10) / 15 : Term(2)};
    }
    if (length.value() < 30) {
        return {2 - 0.3 * (length - 10) / 20, 1.8};
    }
    return {1.7 + 0.5 * (length - 30) / 50, 1.8 + 0.9 * (length - 30) / 50};
}

Term RoadFactors::recordTrafficFactors(const FleetInputs& fleet, double requiredLife,
                                       CalcSheet& sheet) const {
    double fifths = 0;
    for (const Vehicle& vehicle : fleet.vehicles()) {
        fifths += vehicle.share * std::pow(units::kN.fromCore(vehicle.weight()), 5);
    }
    const Term weight = sheet.summarise({"Mean weight of the lorries", "Q_{m1}", units::kN, roadRule},
                                        "(Σ p_{i} · Q_{i}^{5})^{1/5}", std::pow(fifths, 0.2));
    const Term crossings = fleet.crossings().term();
    const Term volume = sheet.compute({"Factor for the traffic's volume", "λ_{2}", units::none, roadRule},
                                      weight / 480 * power(crossings / 500000, 0.2));
    const Term life =
        sheet.compute({"Factor for the life, in years", "λ_{3}", units::none, roadRule},
                      power(Term("t", units::years.fromCore(requiredLife), inputDigits) / 100, 0.2));
    Term lanes = 1;
    for (const Lane& lane : fleet.otherLanes()) {
        lanes = lanes + Term("N_{j}", lane.crossings, inputDigits) / crossings *
                            power(Term("r_{j}", lane.influence, inputDigits), 5);
    }
    if (m_lanes.optional()) {
        lanes = sheet.given({"Factor for the other lanes, as typed", "λ_{4}"}, m_lanes());
    } else if (fleet.otherLanes().empty()) {
        lanes =
            sheet.given({"Factor for the other lanes: there are none", "λ_{4}", units::none, roadRule}, 1);
    } else {
        lanes = sheet.compute(
            {"Factor for the other lanes, with r_{j} their influence ratio", "λ_{4}", units::none, roadRule},
            power(lanes, 0.2));
    }
    sheet.publish("lambda_2", volume.value());
    sheet.publish("lambda_3", life.value());
    sheet.publish("lambda_4", lanes.value());
    return volume * life * lanes;
}

CodeFactor RoadFactors::recordFactor(const LengthFactors& factors, const Term& ofTraffic, bool isShear,
                                     CalcSheet& sheet) const {
    const auto step = [&](const NumberField& typed, Markup description, const Term& formula) {
        description += isShear ? ", in shear" : "";
        if (typed.optional()) {
            return sheet.given({description + ", as typed", typed.info().symbol}, typed());
        }
        const StepTitle title{description, typed.info().symbol, units::none, roadRule};
        return formula.formula() == formula.numbers() && formula.formula().size() < 4
                   ? sheet.given(title, formula.value())
                   : sheet.compute(title, formula);
    };
    const Term first = step(m_first, "Factor for the length", factors.first);
    const Term cap = step(m_cap, "Upper limit of λ", factors.cap);
    const Term factor =
        sheet.compute({isShear ? "Damage equivalent factor in shear" : "Damage equivalent factor",
                       isShear ? "λ_{τ,code}" : "λ_{code}", units::none, roadRule},
                      smaller(first * ofTraffic, cap));
    sheet.publish(isShear ? "shear_lambda_code" : "lambda_code", factor.value());
    if (!isShear) {
        sheet.publish("lambda_1", first.value());
        sheet.publish("lambda_max", cap.value());
    }
    return {(first * ofTraffic).value(), 5, cap.value()};
}

std::optional<Warning> RoadFactors::warningOfLength(const Term& length, std::string_view subject) const {
    if ((length.value() >= 10 && length.value() <= 80) || (m_first.optional() && m_cap.optional())) {
        return std::nullopt;
    }
    return Warning{
        "length_outside_code",
        fmt::format("EN 1993-2 gives its factors for lengths from 10 to 80 m only, but {} is {}. Rising "
                    "curves are extrapolated and falling ones held constant. Check λ_{{1}} and λ_{{max}}.",
                    subject, formatQuantity(units::m.toCore(length.value()), units::m, stepDigits)),
        m_length.path()};
}

void RoadFactors::describe(const FleetInputs& fleet, const std::optional<BeamCut>& beam, double requiredLife,
                           Traffic& traffic, CalcSheet& sheet) const {
    if (!beam && !m_length.optional()) {
        sheet.warn("critical_length_missing", m_length.path(),
                   "Without a critical length, λ comes only from its definition. Enter it for the code's λ.");
        return;
    }
    const std::optional<double> neighbour = beam ? neighbourOf(*beam) : std::nullopt;
    const Region region = m_region().value_or(neighbour ? Region::Support : Region::Midspan);
    const double span = beam ? beam->spans()[beam->spanIndex()] : 0;
    const double ofSpans = region == Region::Support ? std::midpoint(span, neighbour.value_or(span)) : span;
    const Term length = sheet.given(
        {region == Region::Support ? "Critical length, at a support" : "Critical length, at midspan", "L",
         units::m, m_length.optional() ? Citation{} : roadRule},
        units::m.fromCore(m_length.optional().value_or(ofSpans)));
    if (const std::optional<Warning> warning = warningOfLength(length, "the critical length")) {
        sheet.warnings.push_back(*warning);
    }
    const Term ofTraffic = recordTrafficFactors(fleet, requiredLife, sheet);
    traffic.model.code = recordFactor(lengthFactors(region, length), ofTraffic, false, sheet);
    if (traffic.shear) {
        const bool isAtEnd = beam && std::abs(beam->offset() / span - 0.5) >= 0.5 - supportReach;
        const Term ofShear = sheet.given(
            {isAtEnd ? "Critical length in shear: the span" : "Critical length in shear: 0.4 of the span",
             "L", units::m, roadRule},
            units::m.fromCore((isAtEnd ? 1 : 0.4) * span));
        traffic.ofShearLength = warningOfLength(ofShear, "the length in shear");
        traffic.shear->model.code = recordFactor(lengthFactors(region, ofShear), ofTraffic, true, sheet);
    }
    sheet.basis.emplace_back("We could not confirm these parts of EN 1993-2 in a public source: λ_{4}, "
                             "Q_{m1}, the extent of the support region, and λ in shear. Each factor can be "
                             "typed instead. FLM3's second vehicle is left out.");
}

} // namespace staylife
