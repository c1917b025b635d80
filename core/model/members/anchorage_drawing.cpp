#include "core/model/members/anchorage.h"

#include <algorithm>

namespace staylife {

Sketch Anchorage::sketch(std::optional<double> cableDiameter) const {
    constexpr double bearing = 96;
    constexpr double axis = 78;
    constexpr double right = 410;
    const double socketDiameter = socket.empty() ? 0 : socket->diameter();
    const double cable = cableDiameter.value_or(std::max(10.0, socketDiameter / 2.5));
    const double nut = rod.empty() ? cable : rod->outerBearingDiameter();
    const double scale = std::min(0.8 * (right - bearing) / std::max(1.0, length()),
                                  62 / std::max({nut, socketDiameter, cable}));
    const auto addPart = [&](Sketch& sketch, double from, double to, double diameter, Ink ink) {
        sketch.box({from, axis - scale * diameter / 2}, {to, axis + scale * diameter / 2}, ink);
    };
    const double rodEnd = bearing + (rod.empty() ? 0 : scale * rod->freeLength());
    const double socketEnd = bearing + scale * length();

    Sketch sketch;
    addPart(sketch, socketEnd, right, cable, Ink::Steel);
    if (rod.empty()) {
        sketch.box({bearing - 14, axis - 40}, {bearing, axis + 40}, Ink::Support);
    } else {
        const double diameter = rod->size().nominalDiameter;
        addPart(sketch, bearing - scale * diameter * 1.1, rodEnd, diameter, Ink::Steel);
        addPart(sketch, bearing - scale * diameter * 0.8, bearing, nut, Ink::Steel);
        for (const double side : {-1.0, 1.0}) {
            const double root = axis + side * scale * rod->stressDiameter().value() * 0.44;
            sketch.line({bearing, root}, {rodEnd, root});
            sketch.box({bearing, axis + side * scale * rod->innerBearingDiameter() / 2},
                       {bearing + 8, axis + side * 40}, Ink::Support);
        }
        sketch.dimensions.push_back({{bearing, axis + 40}, {rodEnd, axis + 40}, 12, rod->freeLength.key()});
        sketch.labels.push_back({{std::min((bearing + rodEnd) / 2, rodEnd - 44), 143},
                                 rod->freeLength.caption(),
                                 rod->freeLength.key()});
        sketch.labels.push_back({{(bearing + rodEnd) / 2, 24},
                                 formatThread(rod->size()),
                                 rod->thread.key(),
                                 Anchor::Centre,
                                 Point{(bearing + rodEnd) / 2, axis - scale * diameter / 2}});
        sketch.labels.push_back({{4, 160},
                                 "nut bearing " + formatQuantity(nut, units::mm, 3),
                                 rod->bearingOuter.key(),
                                 Anchor::Left});
    }
    if (!socket.empty()) {
        addPart(sketch, rodEnd, socketEnd, socketDiameter, Ink::Steel);
        const double half = scale * socketDiameter / 2;
        sketch.dimensions.push_back({{rodEnd, axis + 40}, {socketEnd, axis + 40}, 12, socket->length.key()});
        sketch.dimensions.push_back(
            {{socketEnd, axis + half}, {socketEnd, axis - half}, 16, socket->diameter.key()});
        sketch.labels.push_back({{std::max((rodEnd + socketEnd) / 2, rodEnd + 44), 143},
                                 socket->length.caption(),
                                 socket->length.key()});
        sketch.labels.push_back(
            {{std::max(socketEnd + 16, 250.0), 24}, socket->diameter.caption(), socket->diameter.key()});
    }
    sketch.line({30, axis}, {right + 6, axis}, Ink::Guide);
    sketch.arrows = {{arcPoints({bearing, axis}, 62, 2.6, 3.7), spring.key()}};
    sketch.labels.push_back(
        {{4, 8}, spring.optional() ? spring.caption() : "rigid nut", spring.key(), Anchor::Left});
    sketch.labels.push_back({{right, 160}, "to scale", {}, Anchor::Right});
    return sketch;
}

} // namespace staylife
