#include "core/loads/clamp_charts.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

/// Six decay lengths, after which the moment has fallen to a quarter of a percent.
double clampZone(const TensionedBeam& beam) {
    return beam.length / std::max(4.0, beam.lambda() / 3);
}

double stressPerMoment(const MemberProperties& member) {
    return member.elasticModulus * member.diameter / 2 / member.beam.bendingStiffness;
}

std::vector<double> evenlyTo(double end, int intervals) {
    std::vector<double> distances;
    for (int index = 0; index <= intervals; ++index) {
        distances.push_back(end * index / intervals);
    }
    return distances;
}

/// Dense near both clamps, so that the peaks are drawn whatever λ is.
std::vector<double> gradedAlong(const TensionedBeam& beam) {
    std::vector<double> distances = evenlyTo(beam.length, 100);
    for (const double distance : evenlyTo(2 * clampZone(beam), 60)) {
        distances.insert(distances.end(), {distance, beam.length - distance});
    }
    std::ranges::sort(distances);
    distances.erase(std::ranges::unique(distances).begin(), distances.end());
    return distances;
}

struct Diagram {
    std::string title;
    Axis quantity;
    double BendingState::* value;
    double factor = 1;
};

Chart chartAlong(const Diagram& diagram, const TensionedBeam& beam, const ClampMovement& movement,
                 const std::vector<double>& distances) {
    const auto pointsOf = [&](const TensionedBeam& member) {
        std::vector<Point> points;
        points.reserve(distances.size());
        for (const double distance : distances) {
            points.push_back(
                {distance, diagram.factor * clampBending(member, movement, distance).*diagram.value});
        }
        return points;
    };
    return {diagram.title,
            {"Distance from the moved clamp", distances.back() < units::m.size ? units::mm : units::m},
            diagram.quantity,
            {{"With tension", SeriesStyle::Line, SeriesRole::Main, pointsOf(beam)},
             {"First order (no tension)", SeriesStyle::Dashed, SeriesRole::Reference,
              pointsOf(beam.withoutTension())}}};
}

Chart momentAgainstLambda(const TensionedBeam& beam, const ClampMovement& movement) {
    const auto moment = [&](const ClampFactors& factors) {
        return beam.bendingStiffness / beam.length *
               (factors.shift * movement.shift / beam.length + factors.rotation * movement.rotation);
    };
    Series exact{"Exact", SeriesStyle::Line, SeriesRole::Main};
    Series asymptote{"Asymptote", SeriesStyle::Dashed, SeriesRole::Reference};
    for (const double lambda : evenlyTo(std::max(10.0, 1.5 * beam.lambda()), 150)) {
        exact.points.push_back({lambda, moment(clampFactors(lambda))});
        asymptote.points.push_back({lambda, moment({.shift = 2 * (1 + lambda), .rotation = 1 + 2 * lambda})});
    }
    const Series own{"This member",
                     SeriesStyle::Points,
                     SeriesRole::Demand,
                     {{beam.lambda(), moment(clampFactors(beam.lambda()))}}};
    return {"Clamp moment against λ",
            {"Tension parameter λ"},
            {"Clamp moment", units::kNm},
            {exact, asymptote, own}};
}

} // namespace

std::vector<Chart> clampCharts(const MemberProperties& member, const ClampMovement& movement) {
    const TensionedBeam& beam = member.beam;
    const std::vector<double> whole = gradedAlong(beam);
    const Axis moment{"Moment amplitude", units::kNm};
    return {chartAlong({"Bending moment", moment, &BendingState::moment}, beam, movement, whole),
            chartAlong({"Bending moment near the moved clamp", moment, &BendingState::moment}, beam, movement,
                       evenlyTo(clampZone(beam), 100)),
            chartAlong({"Deflection", {"Deflection amplitude", units::mm}, &BendingState::deflection}, beam,
                       movement, whole),
            chartAlong({"Bending stress in the member",
                        {"Stress amplitude", units::MPa},
                        &BendingState::moment,
                        stressPerMoment(member)},
                       beam, movement, whole),
            momentAgainstLambda(beam, movement)};
}

Table clampTable(const MemberProperties& member, const ClampMovement& movement) {
    const TensionedBeam& beam = member.beam;
    Table table{"Amplitudes along the member",
                {{"From the moved clamp", units::m},
                 {"Deflection w", units::mm},
                 {"Moment M", units::kNm},
                 {"Stress σ_{b}", units::MPa}}};
    const double zone = clampZone(beam);
    for (const double distance : {0.0, zone / 6, zone / 3, zone, beam.length / 2, beam.length}) {
        const BendingState state = clampBending(beam, movement, distance);
        table.rows.push_back(
            {distance, state.deflection, state.moment, state.moment * stressPerMoment(member)});
    }
    return table;
}

} // namespace staylife
