#include "core/model/loads/basic/clamp_charts.h"

#include "core/solvers/modes/beam_equations.h"

#include <algorithm>
#include <set>

namespace staylife {
namespace {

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

BentShape shapeUnderMovement(const MemberProperties& member, const ClampMovement& movement) {
    if (member.isUniformAndClamped()) {
        return [beam = member.uniform(), movement](double distance) {
            return clampBending(beam, movement, distance);
        };
    }
    return [shape = movedShape(member.beam, movement)](double distance) { return shape.at(distance); };
}

std::vector<Chart> clampCharts(const MemberProperties& member, const ClampMovement& movement) {
    MemberProperties slack = member;
    slack.beam.tension = 0;
    const BentShape withTension = shapeUnderMovement(member, movement);
    const BentShape firstOrder = shapeUnderMovement(slack, movement);
    const auto chartOf = [&](const Diagram& diagram, const std::vector<double>& distances) {
        return chartAlong(
            diagram, member,
            {seriesAlong({"With tension"}, diagram, withTension, distances),
             seriesAlong({"First order (no tension)", SeriesStyle::Dashed, SeriesRole::Reference}, diagram,
                         firstOrder, distances)});
    };
    const std::vector<double> whole = gradedAlong(member);
    std::vector<double> inSpan = whole;
    std::erase_if(inSpan, [&](double distance) {
        return distance < member.beam.spanStart() || distance > member.beam.spanEnd();
    });
    const Axis stress{"Stress amplitude", units::MPa};
    std::vector<Chart> charts{
        chartOf(momentDiagram("Bending moment"), whole),
        chartOf(momentDiagram("Bending moment near the first end"), nearEnd(member, End::First)),
        chartOf(deflectionDiagram("Deflection"), whole),
        chartOf({"Bending stress in the span", stress, &BendingState::moment, member.stressPerMoment()},
                inSpan)};
    if (member.isUniformAndClamped()) {
        charts.push_back(momentAgainstLambda(member.uniform(), movement));
    }
    return charts;
}

Table clampTable(const MemberProperties& member, const ClampMovement& movement) {
    const SegmentedBeam& beam = member.beam;
    const BentShape shape = shapeUnderMovement(member, movement);
    Table table{"Amplitudes along the member",
                {{"From the first end", units::m},
                 {"Deflection w", units::mm},
                 {"Moment M", units::kNm},
                 {"Stress in the span σ_{b}", units::MPa}}};
    const double zone = clampZone(member) - beam.spanStart();
    std::set<double> distances{beam.spanStart() + zone / 6, beam.spanStart() + zone / 3, clampZone(member),
                               beam.length() / 2};
    for (const double station : beam.stations()) {
        distances.insert(station);
    }
    for (const double distance : distances) {
        const BendingState state = shape(distance);
        const bool inSpan = distance >= beam.spanStart() && distance <= beam.spanEnd();
        table.rows.push_back({distance, state.deflection, state.moment,
                              inSpan ? Cell(state.moment * member.stressPerMoment()) : Cell("–")});
    }
    return table;
}

} // namespace staylife
