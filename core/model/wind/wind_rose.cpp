#include "core/model/wind/wind.h"

#include <algorithm>
#include <cmath>

namespace staylife {

Sketch Wind::sketch(const Climate& wind) const {
    constexpr Point centre{100, 88};
    constexpr double radius = 62;
    constexpr double north = -pi / 2;
    const auto towards = [&](double direction, double distance) {
        return Point{centre.x + distance * std::sin(direction), centre.y - distance * std::cos(direction)};
    };
    Sketch sketch;
    for (const double ring : {0.5, 1.0}) {
        sketch.shapes.push_back({arcPoints(centre, ring * radius, 0, 2 * pi), Ink::Guide});
    }
    std::vector<Label> notes;
    if (wind.characteristicSpeed) {
        notes.push_back({{},
                         "50-year v_{m} = " + formatQuantity(*wind.characteristicSpeed, units::mPerS, 3),
                         speedInput().key()});
    }
    if (!isAtMember()) {
        notes.push_back({{}, "at z = " + formatQuantity(wind.height, units::m), m_height.key()});
    }
    if (wind.sectors.empty()) {
        for (const double shift : {-26.0, 0.0, 26.0}) {
            const Point tip = towards(wind.axis, shift);
            sketch.arrows.push_back({{{tip.x - 52 * std::cos(wind.axis), tip.y - 52 * std::sin(wind.axis)},
                                      {tip.x - 6 * std::cos(wind.axis), tip.y - 6 * std::sin(wind.axis)}},
                                     speedInput().key()});
        }
        notes.push_back({{}, "no sectors: always normal", m_sectors.key()});
    } else {
        const double largest = std::ranges::max(wind.sectors, {}, &WindSector::share).share;
        const double half = 0.88 * pi / static_cast<double>(wind.sectors.size());
        for (const WindSector& sector : wind.sectors) {
            Shape petal{arcPoints(centre, radius * sector.share / largest, north + sector.direction - half,
                                  north + sector.direction + half),
                        Ink::Steel};
            petal.points.push_back(centre);
            sketch.shapes.push_back(std::move(petal));
        }
        notes.push_back(
            {{}, "outer ring: " + formatQuantity(largest, {"% of the time", 0.01}, 3), m_sectors.key()});
        notes.push_back({{}, "calm: " + formatQuantity(m_calmShare(), units::percent, 3), m_calmShare.key()});
    }
    sketch.line(towards(wind.axis, -radius - 4), towards(wind.axis, radius + 4), Ink::Signal);
    notes.push_back({{}, "member: " + m_axis.caption(), m_axis.key()});
    for (std::size_t line = 0; line < notes.size(); ++line) {
        notes[line].at = {
            204, centre.y + 24 * (static_cast<double>(line) - static_cast<double>(notes.size() - 1) / 2)};
        notes[line].anchor = Anchor::Left;
    }
    sketch.labels = notes;
    int quarter = 0;
    for (const char* point : {"N", "E", "S", "W"}) {
        sketch.labels.push_back({towards(quarter++ * pi / 2, radius + 13), point});
    }
    return sketch;
}

} // namespace staylife
