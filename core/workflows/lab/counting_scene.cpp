#include "core/solvers/rainflow/counting_by_hand.h"
#include "core/workflows/lab/scene.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace staylife {
namespace {

constexpr SceneTexts countingTexts{
    "counting", "Counting",
    "Rainflow takes out each swing that lies within its two neighbours. The reservoir is filled, and drained "
    "from the lowest valley up. Each swing, or each fall of the water, is one cycle.",
    "Drag the points. Can you make the two methods disagree? How much of the damage does the largest cycle "
    "do?",
    "The history repeats, and is cut at its highest peak. Damage is taken as the cube of the range."};

class CountingScene final : public Scene {
public:
    CountingScene()
        : Scene(countingTexts, {{"method", "Method", units::none, 0, 1, 1, 0, {"Rainflow", "Reservoir"}},
                                {"step", "Step", units::none, 0, 6, 1, 0},
                                {"point", "Point to move", units::none, 1, 11, 1, 1},
                                {"stress", "Its stress", units::MPa, 0, highest, 1, start[1]}}) {}

    void advance(double seconds) override {
        constexpr double timePerStep = 2.5;
        m_waited += seconds;
        while (m_waited >= timePerStep && taken().size() < m_steps.size()) {
            m_waited -= timePerStep;
            place(step, position(step) + 1);
        }
    }

    void dragTo(std::span<const Point> controlPoints) override {
        for (std::size_t index = 0; index < controlPoints.size(); ++index) {
            const double dragged =
                std::clamp(std::round(controlPoints[index].y / scale.factor), 0.0, highest);
            if (dragged != std::exchange(m_history.at(index + 1), dragged)) {
                place(point, static_cast<int>(index));
            }
        }
        follow(point);
    }

    [[nodiscard]] Sketch sketch() const override {
        Sketch sketch{.controlScale = {scale.origin}};
        isRainflow() ? drawRainflow(sketch) : drawReservoir(sketch);
        for (std::size_t index = 1; index + 1 < m_history.size(); ++index) {
            sketch.controlPoints.push_back(sketch.controlScale.fromCanvas(at(index)));
        }
        sketch.arrows.push_back({{scale.toCanvas({-8, 0}), scale.toCanvas({-8, 1.1 * highest})}});
        sketch.labels.push_back({scale.toCanvas({-11, 0}), "0", {}, Anchor::Right});
        sketch.labels.push_back({scale.toCanvas({-11, highest}), formatNumber(highest), {}, Anchor::Right});
        sketch.labels.push_back({scale.toCanvas({-4, 1.09 * highest}), "MPa", {}, Anchor::Left});
        return sketch;
    }

    [[nodiscard]] std::vector<SceneReading> readings() const override {
        const auto cubesOf = [](std::span<const HandStep> steps) {
            double sum = 0;
            for (const HandStep& one : steps) {
                sum += std::pow(one.range, 3);
            }
            return sum;
        };
        const auto shareOf = [&](std::span<const HandStep> steps) {
            return steps.empty() ? "–" : formatQuantity(cubesOf(steps) / cubesOf(m_steps), units::percent, 2);
        };
        const std::span<const HandStep> last = taken().last(std::min<std::size_t>(1, taken().size()));
        return {{"Cycles counted", fmt::format("{} of {}", taken().size(), m_steps.size())},
                {"This cycle", last.empty() ? "–" : formatQuantity(last.front().range, units::MPa)},
                {"Its share of the damage", shareOf(last)},
                {"Counted so far", shareOf(taken())}};
    }

    [[nodiscard]] std::vector<Chart> charts() const override {
        Series bars{"", SeriesStyle::Bars};
        for (std::size_t index = 0; index < std::max<std::size_t>(1, m_steps.size()); ++index) {
            const bool isTaken = index < taken().size();
            bars.points.push_back({static_cast<double>(index), isTaken ? m_steps[index].range : 0});
            bars.pointLabels.push_back(isTaken ? formatExact(m_steps[index].range) : "?");
        }
        const Series frame{"", SeriesStyle::Line, SeriesRole::Reference, {{0, highest}}};
        return {{"Cycles",
                 {"The ranges, in the order in which they are counted"},
                 {"Range", units::MPa},
                 {bars, frame}}};
    }

    [[nodiscard]] std::unique_ptr<Project> project() const override {
        std::string bins;
        for (const HandStep& one : m_steps) {
            bins += fmt::format(R"({}{{"range_MPa": {}, "cycles": 1}})", bins.empty() ? "" : ", ", one.range);
        }
        return projectWith(fmt::format(R"("title": "Lab: counting",
            "note": "The cycles of the lab's history. That it repeats each hour, and the detail, are our assumptions.",
            "loads": [{{"name": "Counted cycles", "type": "histogram", "duration_h": 1, "bins": [{}]}}],
            "details": [{{"name": "Weld", "section": {{"type": "nominal"}},
                "checks": [{{"name": "Category 71", "type": "sn", "curve": {{"type": "en1993_1_9", "category_MPa": 71}}}}]}}])",
                                       bins));
    }

private:
    static constexpr std::size_t method = 0;
    static constexpr std::size_t step = 1;
    static constexpr std::size_t point = 2;
    static constexpr std::size_t stress = 3;
    static constexpr double highest = 100;
    static constexpr std::array<double, 13> start{100, 35, 65, 20, 85, 55, 75, 5, 50, 30, 90, 45, 100};
    static constexpr SketchScale scale{{44, 162}, 1.4};

    [[nodiscard]] bool isRainflow() const { return position(method) == 0; }
    [[nodiscard]] std::span<const HandStep> taken() const {
        return std::span(m_steps).first(std::min(m_steps.size(), static_cast<std::size_t>(position(step))));
    }
    [[nodiscard]] static Point placeOf(double index, double level) {
        return scale.toCanvas({21.5 * index, level});
    }
    [[nodiscard]] Point at(std::size_t index) const {
        return placeOf(static_cast<double>(index), m_history.at(index));
    }

    [[nodiscard]] Shape wholeHistory(Ink ink) const {
        Shape line{.ink = ink};
        for (std::size_t index = 0; index < m_history.size(); ++index) {
            line.points.push_back(at(index));
        }
        return line;
    }

    static void markRange(Sketch& sketch, const Point& from, const Point& to, double range) {
        sketch.line(from, to, Ink::Highlight);
        sketch.labels.push_back({(from.y < to.y ? from : to) - Point{0, 11}, formatNumber(range), "range"});
    }

    /// What was left before the latest step, with that step's swing marked.
    void drawRainflow(Sketch& sketch) const {
        Shape left{.ink = Ink::Signal};
        for (const std::size_t index :
             pointsLeft(m_history, taken().first(std::max<std::size_t>(1, taken().size()) - 1))) {
            left.points.push_back(at(index));
        }
        sketch.shapes = {wholeHistory(Ink::Guide), left};
        if (!taken().empty()) {
            markRange(sketch, at(taken().back().from), at(taken().back().to), taken().back().range);
        }
    }

    void drawReservoir(Sketch& sketch) const {
        const std::vector<double> levels = waterLevels(m_history, taken());
        Shape water{.ink = Ink::Water};
        for (std::size_t index = 0; index < levels.size(); ++index) {
            const double from = m_history.at(index);
            const double to = m_history.at(index + 1);
            const double shore = from == to ? 0 : std::clamp((levels[index] - from) / (to - from), 0.0, 1.0);
            for (const double along : {0.0, shore, 1.0}) {
                water.points.push_back(placeOf(static_cast<double>(index) + along,
                                               std::max(levels[index], std::lerp(from, to, along))));
            }
        }
        const Shape ground = wholeHistory(Ink::Signal);
        water.points.insert(water.points.end(), ground.points.rbegin(), ground.points.rend());
        sketch.shapes = {water, ground};
        if (!taken().empty()) {
            const HandStep& last = taken().back();
            markRange(sketch, at(last.from), at(last.from) - Point{0, scale.factor * last.range}, last.range);
        }
    }

    void restart() override {
        m_history = start;
        follow(method);
    }

    void follow(std::size_t movedSlider) override {
        double& chosen = m_history.at(static_cast<std::size_t>(typed(point)));
        if (movedSlider == stress) {
            chosen = value(stress);
        } else if (movedSlider == method) {
            place(step, 0);
        }
        place(stress, static_cast<int>(chosen));
        m_waited = 0;
        m_steps = isRainflow() ? rainflowSteps(m_history) : reservoirSteps(m_history);
    }

    std::array<double, start.size()> m_history{};
    std::vector<HandStep> m_steps;
    double m_waited = 0;
};

} // namespace

std::unique_ptr<Scene> countingScene() {
    return std::make_unique<CountingScene>();
}

} // namespace staylife
