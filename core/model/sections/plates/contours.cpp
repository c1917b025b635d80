#include "core/model/sections/plates/contours.h"

#include "core/base/number_format.h"

#include <algorithm>
#include <limits>

namespace staylife {
namespace {

constexpr Point gap{std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::quiet_NaN()};

struct Valued {
    Point at{};
    double value = 0;
};

using Patch = std::vector<Valued>;

/// The part of a convex patch where a linear function of place and value is not negative.
template <typename Linear>
Patch clipped(const Patch& patch, const Linear& inside) {
    Patch kept;
    for (std::size_t index = 0; index < patch.size(); ++index) {
        const Valued& from = patch[index];
        const Valued& to = patch[(index + 1) % patch.size()];
        if (inside(from) >= 0) {
            kept.push_back(from);
        }
        if ((inside(from) >= 0) != (inside(to) >= 0)) {
            const double share = inside(from) / (inside(from) - inside(to));
            kept.push_back({from.at + share * (to.at - from.at), std::lerp(from.value, to.value, share)});
        }
    }
    return kept;
}

Patch withinWindow(Patch patch, const PlateView& view) {
    patch = clipped(patch, [&](const Valued& one) { return one.at.x - view.least.x; });
    patch = clipped(patch, [&](const Valued& one) { return view.most.x - one.at.x; });
    return clipped(patch, [&](const Valued& one) { return view.most.y - one.at.y; });
}

void appendMirrored(const Patch& patch, const PlateView& view, std::vector<Point>& points) {
    constexpr std::array mirrors{Point{1, 1}, Point{1, -1}, Point{-1, 1}, Point{-1, -1}};
    for (const Point& mirror : std::span(mirrors).first(view.isQuarter ? 4 : 2)) {
        for (const Valued& one : patch) {
            points.push_back({view.shift + mirror.x * one.at.x, mirror.y * one.at.y});
        }
        points.push_back(gap);
    }
}

/// The local numbers of the nodes round an element.
std::vector<std::size_t> perimeterOf(const LagrangeTriangle& triangle) {
    const int order = triangle.order();
    std::vector<std::size_t> nodes;
    for (int step = 0; step < 3 * order; ++step) {
        const int along = step % order;
        const std::array sides{triangle.nodeAt(along, 0), triangle.nodeAt(order - along, along),
                               triangle.nodeAt(0, order - along)};
        nodes.push_back(sides.at(static_cast<std::size_t>(step / order)));
    }
    return nodes;
}

/// The same for the small triangles between its nodes.
std::vector<std::vector<std::size_t>> facetsOf(const LagrangeTriangle& triangle) {
    std::vector<std::vector<std::size_t>> facets;
    for (const auto& [rest, second, third] : triangle.lattice()) {
        if (rest > 0) {
            facets.push_back({triangle.nodeAt(second, third), triangle.nodeAt(second + 1, third),
                              triangle.nodeAt(second, third + 1)});
        }
        if (rest > 1) {
            facets.push_back({triangle.nodeAt(second + 1, third), triangle.nodeAt(second + 1, third + 1),
                              triangle.nodeAt(second, third + 1)});
        }
    }
    return facets;
}

double roundStep(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    constexpr std::array multiples{1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0};
    return decade * *std::ranges::find_if(
                        multiples, [&](double multiple) { return decade * multiple >= least * (1 - 1e-9); });
}

} // namespace

Contours::Contours(double peak) : m_step(roundStep(peak / 9)) {
    const auto count = static_cast<int>(std::ceil(peak / m_step));
    for (int band = 0; band < count; ++band) {
        const Markup from = formatNumber(band * m_step, 3);
        m_bands.push_back(
            {.name = plainText(band + 1 < count ? from + " to " + formatNumber((band + 1) * m_step, 3)
                                                : "over " + from),
             .style = SeriesStyle::Patches,
             .shade = band / (count - 1.0)});
    }
}

void Contours::add(const Mesh& mesh, const SolvedCase& solved, double factor, const PlateView& view) {
    const std::size_t count = mesh.triangle().nodeCount();
    const std::vector<std::vector<std::size_t>> whole{perimeterOf(mesh.triangle())};
    const auto facets = facetsOf(mesh.triangle());
    const auto bandOf = [&](double value) {
        return std::min(m_bands.size() - 1, static_cast<std::size_t>(value / m_step));
    };
    for (std::size_t element = 0; element < mesh.elementCount(); ++element) {
        const std::span<const double> values =
            std::span(solved.equivalentAtNodes).subspan(element * count, count);
        const auto [least, most] = std::ranges::minmax(values);
        for (const std::vector<std::size_t>& locals :
             bandOf(factor * least) == bandOf(factor * most) ? whole : facets) {
            Patch patch(locals.size());
            std::ranges::transform(locals, patch.begin(), [&](std::size_t local) {
                return Valued{mesh.nodes[mesh.nodesOf(element)[local]], factor * values[local]};
            });
            patch = withinWindow(std::move(patch), view);
            for (std::size_t band = bandOf(factor * least); band <= bandOf(factor * most); ++band) {
                const double top = band + 1 < m_bands.size() ? m_step * static_cast<double>(band + 1)
                                                             : std::numeric_limits<double>::max();
                const Patch below = clipped(patch, [top](const Valued& one) { return top - one.value; });
                patch = clipped(patch, [top](const Valued& one) { return one.value - top; });
                if (!below.empty()) {
                    appendMirrored(below, view, m_bands[band].points);
                }
            }
        }
    }
    for (const MeshSide& side : mesh.sides) {
        for (std::size_t node = 1; node < side.nodes.size() && side.boundary != BoundaryTag::AlongAxis &&
                                   side.boundary != BoundaryTag::AcrossAxis;
             ++node) {
            if (const Patch line =
                    withinWindow({{mesh.nodes[side.nodes[node - 1]]}, {mesh.nodes[side.nodes[node]]}}, view);
                !line.empty()) {
                appendMirrored(line, view, m_outline.points);
            }
        }
    }
}

std::vector<Series> Contours::series() const {
    std::vector<Series> all = m_bands;
    all.push_back(m_outline);
    return all;
}

Series meshLines(const Mesh& mesh, const PlateView& view) {
    Series lines{"", SeriesStyle::Hairlines};
    const std::vector<std::size_t> perimeter = perimeterOf(mesh.triangle());
    for (std::size_t element = 0; element < mesh.elementCount(); ++element) {
        Patch patch(perimeter.size());
        std::ranges::transform(perimeter, patch.begin(), [&](std::size_t local) {
            return Valued{mesh.nodes[mesh.nodesOf(element)[local]]};
        });
        if (patch = withinWindow(std::move(patch), view); !patch.empty()) {
            std::ranges::transform(patch, std::back_inserter(lines.points), &Valued::at);
            lines.points.insert(lines.points.end(), {patch.front().at, gap});
        }
    }
    return lines;
}

} // namespace staylife
