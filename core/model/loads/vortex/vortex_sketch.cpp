#include "core/model/loads/vortex/vortex_sketch.h"
#include "core/base/number_format.h"
#include "core/model/dampers/damper_figures.h"
#include "core/model/interfaces/span_position.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

void drawVortexStreet(Sketch& sketch, const NumberField& strouhal) {
    constexpr Point centre{92, 44};
    constexpr double radius = 13;
    for (const double shift : {-16.0, 0.0, 16.0}) {
        sketch.arrows.push_back({{{16, centre.y + shift}, {62, centre.y + shift}}});
    }
    sketch.disc(centre, radius, Ink::Steel);
    sketch.dimensions.push_back({{centre.x, centre.y - 32}, {centre.x, centre.y + 32}, 0});
    // Vortices of one row follow each other at about d/St.
    const double spacing = std::clamp(radius / strouhal(), 24.0, 110.0);
    for (int vortex = 0; 136 + vortex * spacing / 1.4 < 310; ++vortex) {
        const double side = vortex % 2 == 0 ? -1 : 1;
        Shape spiral{.ink = Ink::Outline};
        for (int step = 0; step <= 50; ++step) {
            const double reach = 13.0 * (1 - step / 56.0);
            spiral.points.push_back({136 + vortex * spacing / 1.4 + reach * std::sin(step / 4.0),
                                     centre.y + side * (12 + reach * std::cos(step / 4.0))});
        }
        sketch.shapes.push_back(std::move(spiral));
    }
}

} // namespace

Sketch vortexSketch(const MemberProperties& member, const VortexDrawing& drawing) {
    constexpr double left = 26;
    constexpr double right = 400;
    constexpr double axis = 104;
    Sketch sketch;
    drawVortexStreet(sketch, *drawing.strouhal);
    sketch.labels = {
        {{416, 32}, drawing.strouhal->caption(), drawing.strouhal->key(), Anchor::Right},
    };
    if (const std::optional<OwnDamping>& own = drawing.damping.own()) {
        sketch.labels.push_back(
            {{416, 56},
             fmt::format("{} = {}", drawing.decrement->info().symbol, formatNumber(own->decrement)),
             drawing.decrement->key(),
             Anchor::Right});
    }
    if (member.kind == MemberKind::Chimney) {
        sketch.labels.push_back({{left + 8, axis - 12}, "base", {}, Anchor::Left});
        sketch.labels.push_back({{right, axis - 12}, "top", {}, Anchor::Right});
    }
    sketch.line({left, axis}, {right, axis}, Ink::Signal);
    sketch.box({left - 10, axis - 14}, {left, axis + 14}, Ink::Support);
    if (member.kind != MemberKind::Chimney) {
        sketch.box({right, axis - 14}, {right + 10, axis + 14}, Ink::Support);
    }
    if (drawing.damping.dampers().empty()) {
        sketch.labels.push_back({{210, 140}, "no damper", "damper"});
        return sketch;
    }
    const auto placeOf = [&](double distance) {
        return std::lerp(left, right, spreadAtTheEnds(distance / member.beam.length()));
    };
    for (const FittedDamper& one : drawing.damping.dampers()) {
        if (one.distance) {
            drawDamper(*one.damper, {placeOf(*one.distance), axis}, {0, 1}, sketch);
        }
    }
    const FittedDamper& first = drawing.damping.dampers().front();
    const NumberField& size = first.damper->size();
    sketch.labels.push_back({{right, 160}, size.caption(), size.key(), Anchor::Right});
    if (const SpanPosition* position = first.damper->position(); position != nullptr && first.distance) {
        const NumberField& distance = position->distance();
        const auto [from, to] =
            std::minmax({position->end() == End::First ? left : right, placeOf(*first.distance)});
        sketch.dimensions.push_back({{from, axis + 14}, {to, axis + 14}, 26, distance.key()});
        sketch.labels.push_back(
            {{left, 160}, distance.caption() + ", not to scale", distance.key(), Anchor::Left});
    }
    return sketch;
}

} // namespace staylife
