#include "core/model/dampers/damper_figures.h"

#include "core/base/number_format.h"
#include "core/base/text.h"

#include <algorithm>

namespace staylife {

Markup sizeInWords(const NumberField& size, double value) {
    return replaced(fmt::format("{} = {}", size.info().symbol, formatQuantity(value, size.number().unit)),
                    " ", "\u00A0");
}

Chart lifeAgainstSize(const DamperSizing& sizing, const NumberField& size, double requiredLife,
                      std::optional<SizedLife> entered) {
    // Longer lives, and unlimited ones, are drawn at this.
    const double ceiling = 1000 * requiredLife;
    Series life{"Shortest life"};
    Series beyond{"Longer, or unlimited", SeriesStyle::Points, SeriesRole::Other};
    for (const SizedLife& one : sizing.curve) {
        life.points.push_back({one.size, std::min(one.life, ceiling)});
        if (one.life > ceiling) {
            beyond.points.push_back(life.points.back());
        }
    }
    Chart chart{"Life against damping",
                {std::string(size.info().label), size.number().unit,
                 size.number().whole ? Scale::Linear : Scale::Logarithmic},
                {"Life", units::years, Scale::Logarithmic},
                {life,
                 beyond,
                 {"Required",
                  SeriesStyle::Dashed,
                  SeriesRole::Limit,
                  {{life.points.front().x, requiredLife}, {life.points.back().x, requiredLife}}}}};
    if (entered) {
        chart.series.push_back({"This damper",
                                SeriesStyle::Points,
                                SeriesRole::Demand,
                                {{entered->size, std::min(entered->life, ceiling)}}});
    }
    return chart;
}

void drawDamper(const Damper& damper, Point onAxis, Point outwards, Sketch& sketch) {
    const auto at = [&](double along, double out) {
        return onAxis + out * outwards + along * Point{outwards.y, -outwards.x};
    };
    const auto block = [&](double from, double to, double near, double far, Ink ink) {
        sketch.shapes.push_back({{at(from, near), at(to, near), at(to, far), at(from, far)}, ink});
    };
    sketch.line(onAxis, at(0, 14));
    if (damper.needsSupport()) {
        block(-4, 4, 10, 21, Ink::Steel);
        block(-9, 9, 21, 25, Ink::Support);
    } else if (damper.size().number().whole) {
        sketch.line(at(-8, 14), at(8, 14));
        block(-15, -6, 10, 18, Ink::Steel);
        block(6, 15, 10, 18, Ink::Steel);
    } else {
        block(-7, 7, 12, 23, Ink::Steel);
    }
}

double spreadAtTheEnds(double share) {
    return share < 0.5 ? std::sqrt(share / 2) : 1 - std::sqrt((1 - share) / 2);
}

} // namespace staylife
