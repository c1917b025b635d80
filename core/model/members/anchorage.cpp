#include "core/model/members/anchorage.h"

#include "core/model/members/round_bar.h"

#include <fmt/core.h>

namespace staylife {
namespace {

Markup atEnd(End end, std::string_view what) {
    return fmt::format("{} end: {}", end == End::First ? "First" : "Far", what);
}

Segment steelSegment(Part part, End end, double length, const Term& diameter, CalcSheet& sheet) {
    const std::string_view name = part == Part::Rod ? "rod" : "socket";
    const Term stiffness =
        sheet.compute({atEnd(end, fmt::format("stiffness of the {}", name)), "EI", units::Nmm2, asDefined},
                      Term("E", steelModulus) * secondMomentOfCircle(diameter));
    const Term mass =
        sheet.compute({atEnd(end, fmt::format("mass of the {}", name)), "m", units::kgPerM, asDefined},
                      massOfArea(Term("ρ_{s}", steelDensityKgM3), areaOfCircle(diameter)));
    return {part, length, stiffness.value(), units::kgPerM.toCore(mass.value())};
}

} // namespace

const ItemType AnchorageRod::itemType{"", "Threaded rod", "The threaded rod between nut and socket.",
                                      &construct<AnchorageRod>};

MetricThread AnchorageRod::size() const {
    return parseThread(thread()).value_or(MetricThread{});
}

Term AnchorageRod::stressDiameter() const {
    return Term("d", size().nominalDiameter, inputDigits) -
           stressDiameterPerPitch * Term("P", size().pitch, inputDigits);
}

void AnchorageRod::validateTogether(Problems& problems) const {
    if (!size().isPossible()) {
        thread.refuse(problems, "must be a metric thread such as M36 or M72x4, of 3 to 1000 mm and "
                                "with a pitch of at most a quarter of that");
    } else if (outerBearingDiameter() <= innerBearingDiameter()) {
        (bearingOuter.typed() ? bearingOuter : bearingInner)
            .refuse(problems, "the outer diameter, {}, must exceed the inner one, {}",
                    plainQuantity(outerBearingDiameter(), units::mm, 6),
                    plainQuantity(innerBearingDiameter(), units::mm, 6));
    }
}

const ItemType AnchorageSocket::itemType{"", "Steel socket", "The socket that holds the cable.",
                                         &construct<AnchorageSocket>};

const ItemType Anchorage::itemType{"", "Anchorage",
                                   "One end of the member as built, with its nut, threaded rod and socket.",
                                   &construct<Anchorage>};

void Anchorage::startInWindow() {
    rod.append(AnchorageRod::itemType);
    socket.append(AnchorageSocket::itemType);
}

double Anchorage::length() const {
    return (rod.empty() ? 0 : rod->freeLength()) + (socket.empty() ? 0 : socket->length());
}

std::vector<Segment> Anchorage::segments(End end, CalcSheet& sheet) const {
    std::vector<Segment> parts;
    if (!rod.empty()) {

        const Term diameter = sheet.compute(
            {atEnd(end, "diameter of the rod's stress area"), "d_{s}", units::mm, {Reference::Iso898}},

            rod->stressDiameter());
        parts.push_back(steelSegment(Part::Rod, end, rod->freeLength(), diameter, sheet));
        if (rod->size().origin == ThreadOrigin::PitchAssumed) {
            sheet.warn("pitch_assumed", rod->thread.path(),
                       "A pitch of 6 mm is assumed. Enter the pitch, as in M72x6.");
        }
    }
    if (!socket.empty()) {
        parts.push_back(steelSegment(Part::Socket, end, socket->length(), socket->diameter.term(), sheet));
    }
    return parts;
}

std::optional<AnchorRod> Anchorage::anchorRod(End end, CalcSheet& sheet) const {
    if (rod.empty()) {
        return std::nullopt;
    }
    const Term outer("d_{o}", rod->outerBearingDiameter());
    const Term inner("d_{h}", rod->innerBearingDiameter());
    const bool typed = rod->bearingOuter.typed() && rod->bearingInner.typed();
    const Term kern = sheet.compute({atEnd(end, "kern radius of the nut bearing"),
                                     "r_{k}",
                                     units::mm,
                                     {typed ? Reference::Definition : Reference::Assumption}},
                                    (power(outer, 2) + power(inner, 2)) / (8 * outer));
    return AnchorRod{rod->size(), rod->stressDiameter().value(), kern.value()};
}

} // namespace staylife
