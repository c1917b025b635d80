#include "core/model/checks/crack_growth/crack_fronts.h"
#include "core/model/interfaces/bending_charts.h"
#include "core/workflows/lab/humming_stay.h"
#include "core/workflows/lab/scene.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

constexpr SceneTexts hummingTexts{
    "twenty-three-days", "Twenty-three days",
    "In 2011 the stays of the Hovenring hummed for 23 days in a light wind. A centimetre of motion bends the "
    "anchor rod over a million times a day.",
    "How deep is the crack at half its life? Now add a damper. What is the minimum size for the rod to last "
    "23 days?",
    "These are design lives with partial factors, in a steady wind and on an assumed cable; the real rods "
    "were replaced. The motion is slowed and exaggerated."};

class HummingScene final : public Scene {
public:
    HummingScene()
        : Scene(hummingTexts, {{"damper", "Viscous damper", units::kNsPerM, 0, 1, 0.02, 0, {"None"}},
                               {"wind", "Wind across the stay", units::mPerS, 1, 8, 0.1, 4.6},
                               {"damping", "Log. decrement", units::none, 0.0005, 0.006, 0.0005, 0.001}}) {}

    void advance(double seconds) override { m_watched += seconds; }

    [[nodiscard]] Sketch sketch() const override {
        Sketch sketch;
        drawCable(sketch);
        drawRod(sketch);
        return sketch;
    }

    [[nodiscard]] std::vector<SceneReading> readings() const override {
        return {{"Time", time() > 0 ? formatDuration(time()) : "0"},
                {"Stress range", formatQuantity(m_stay->stressRange, units::MPa, 3)},
                {"Miner's damage", formatNumber(time() / m_stay->minerLife, 2)},
                {"Crack depth", formatQuantity(m_stay->depthAt(time()), units::mm, 2)}};
    }

    [[nodiscard]] std::vector<Chart> charts() const override {
        Series depth;
        for (const double moment : evenlyTo(time(), 150)) {
            depth.points.push_back({moment, m_stay->depthAt(moment)});
        }
        const Axis clock{"Time", suitableTimeUnit(endOfRun())};
        const auto limit = [this](double level) {
            return Series{"", SeriesStyle::Dashed, SeriesRole::Limit, {{0, level}, {endOfRun(), level}}};
        };
        const Series damage{
            "", SeriesStyle::Line, SeriesRole::Main, {{0, 0}, {time(), time() / m_stay->minerLife}}};
        const Series frame{
            "", SeriesStyle::Line, SeriesRole::Reference, {{endOfRun(), endOfRun() / m_stay->minerLife}}};
        return {{"Damage", clock, {"Damage"}, {limit(1), damage, frame}},
                {"Crack depth", clock, {"Crack", units::mm}, {limit(m_stay->rod.depthLimit), depth}}};
    }

    [[nodiscard]] std::unique_ptr<Project> project() const override { return m_stay->project->copy(); }

private:
    static constexpr std::size_t damper = 0;
    static constexpr std::size_t wind = 1;
    static constexpr std::size_t damping = 2;
    static constexpr double runTime = 20;
    static constexpr double storm = units::days.toCore(23);

    [[nodiscard]] double endOfRun() const { return std::min(storm, m_stay->crackLife); }
    [[nodiscard]] double time() const { return endOfRun() * std::min(1.0, m_watched / runTime); }
    [[nodiscard]] bool isBroken() const { return time() >= m_stay->crackLife; }

    void drawCable(Sketch& sketch) const {
        constexpr Point top{24, 30};
        constexpr Point foot{262, 148};
        const Point along = foot - top;
        const Point across = 1 / lengthOf(along) * Point{along.y, -along.x};
        const double swing =
            isBroken() ? 0 : 16 * m_stay->amplitude / (m_stay->amplitude + 4) * std::cos(9 * m_watched);
        Shape cable{.ink = Ink::Signal};
        for (const double share : evenlyTo(1, 240)) {
            const double shape = std::sin(pi * static_cast<double>(m_stay->mode) * share);
            cable.points.push_back(top + share * along + swing * shape * across);
        }
        sketch.shapes.push_back(cable);
        sketch.box({10, 8}, {top.x, 160}, Ink::Support);
        sketch.box({top.x, foot.y}, {280, 160}, Ink::Support);
        sketch.shapes.push_back({arcPoints(top, 9, 0, 2 * pi), Ink::Highlight});
        if (value(damper) > 0) {
            const Point held = cable.points.at(22);
            sketch.line(held, {top.x, held.y + 42}, Ink::Outline);
            sketch.disc(0.5 * (held + Point{top.x, held.y + 42}), 5, Ink::Steel);
            sketch.labels.push_back({{top.x + 16, held.y + 36}, "damper", {}, Anchor::Left});
        }
        sketch.labels.push_back({{48, 14},
                                 fmt::format("mode {}, {}, amplitude {}", m_stay->mode,
                                             formatQuantity(m_stay->frequency, units::Hz, 3),
                                             formatQuantity(m_stay->amplitude, units::mm, 2)),
                                 "mode",
                                 Anchor::Left});
        sketch.labels.push_back(
            {{32, 138}, "1 s shows " + formatDuration(endOfRun() / runTime, 2), {}, Anchor::Left});
    }

    void drawRod(Sketch& sketch) const {
        const double diameter = m_stay->rod.diameter;
        const SketchScale scale{{352, 84}, 112 / diameter};
        const double depth = m_stay->depthAt(time());
        Shape crack{crackFrontAt(depth, diameter), Ink::Crack};
        const double boundary = 2 * std::asin(depth / diameter);
        std::ranges::copy(arcPoints({}, diameter / 2, pi / 2 - boundary, pi / 2 + boundary),
                          std::back_inserter(crack.points));
        std::ranges::transform(crack.points, crack.points.begin(),
                               [&](const Point& point) { return scale.toCanvas(point); });
        sketch.disc(scale.origin, 56, isBroken() ? Ink::Void : Ink::Steel);
        sketch.shapes.push_back(crack);
        sketch.labels.push_back({{scale.origin.x, 14}, "the anchor rod"});
        if (m_watched >= runTime) {
            sketch.labels.push_back(
                {{scale.origin.x, 155},
                 isBroken() ? "Broken after " + formatLife(time(), 2) : "Intact after 23 days",
                 "end"});
        }
    }

    void restart() override {
        m_stay = std::make_unique<HummingStay>(HumSetting{value(wind), value(damping), value(damper)});
        m_watched = 0;
    }
    void follow(std::size_t /*movedSlider*/) override { restart(); }

    std::unique_ptr<const HummingStay> m_stay;
    double m_watched = 0;
};

} // namespace

std::unique_ptr<Scene> hummingScene() {
    return std::make_unique<HummingScene>();
}

} // namespace staylife
