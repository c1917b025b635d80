#include "core/model/loads/vortex/vortex_sketch.h"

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
    sketch.labels = {{{416, 32}, drawing.strouhal->caption(), drawing.strouhal->key(), Anchor::Right},
                     {{416, 56}, drawing.decrement->caption(), drawing.decrement->key(), Anchor::Right}};
    if (member.kind == MemberKind::Chimney) {
        sketch.labels.push_back({{left + 8, axis - 12}, "base", {}, Anchor::Left});
        sketch.labels.push_back({{right, axis - 12}, "top", {}, Anchor::Right});
    }
    sketch.line({left, axis}, {right, axis}, Ink::Signal);
    sketch.box({left - 10, axis - 14}, {left, axis + 14}, Ink::Support);
    if (member.kind != MemberKind::Chimney) {
        sketch.box({right, axis - 14}, {right + 10, axis + 14}, Ink::Support);
    }
    if (drawing.damper == nullptr) {
        sketch.labels.push_back({{210, 140}, "no damper", "damper"});
        return sketch;
    }
    const NumberField& size = drawing.damper->size();
    sketch.labels.push_back({{right, 160}, size.caption(), size.key(), Anchor::Right});
    if (const NumberField* position = drawing.damper->position()) {
        // The root spreads out the few percent near the end, where dampers sit.
        const double share = (*position)() / member.beam.length();
        const double spread = share < 0.5 ? std::sqrt(share / 2) : 1 - std::sqrt((1 - share) / 2);
        const double x = std::lerp(left, right, spread);
        sketch.line({x, axis}, {x, axis + 16});
        if (size.number().whole) {
            sketch.line({x - 12, axis + 16}, {x + 12, axis + 16});
            sketch.box({x - 21, axis + 11}, {x - 9, axis + 21}, Ink::Steel);
            sketch.box({x + 9, axis + 11}, {x + 21, axis + 21}, Ink::Steel);
        } else {
            sketch.box({x - 6, axis + 11}, {x + 6, axis + 26}, Ink::Steel);
            sketch.box({x - 12, axis + 26}, {x + 12, axis + 31}, Ink::Support);
        }
        sketch.dimensions.push_back({{left, axis + 14}, {x, axis + 14}, 26, position->key()});
        sketch.labels.push_back(
            {{left, 160}, position->caption() + ", not to scale", position->key(), Anchor::Left});
    }
    return sketch;
}

} // namespace staylife
