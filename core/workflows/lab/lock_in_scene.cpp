#include "core/solvers/vortex/oscillator.h"
#include "core/solvers/vortex/wake_oscillator.h"
#include "core/workflows/lab/scene.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

constexpr SceneTexts lockInTexts{
    "lock-in", "Lock-in",
    "Vortices leave the section at St·v/D. Near its natural frequency the motion controls them: they lock in "
    "to that frequency, and the amplitude grows.",
    "Raise the wind slowly to 9 m/s, and on. Over which speeds does the shedding lock in? Which damping "
    "halves the amplitude?",
    "The drawn flow is an illustration, not a flow simulation. The numbers come from the wake oscillator of "
    "Facchinetti, de Langre and Biolley, for an assumed steel chimney of 1.6 m."};

class LockInScene final : public Scene {
public:
    LockInScene()
        : Scene(lockInTexts, {{"wind", "Wind speed", units::mPerS, 4, 14, 0.1, 6},
                              {"damping", "Log. decrement", units::none, 0.004, 0.2, 0.004, 0.012}}) {}

    void advance(double seconds) override {
        // Only for the drawing.
        constexpr double driftShare = 0.85;
        const int steps = static_cast<int>(std::ceil(seconds / longestStep));
        for (int step = 0; step < steps; ++step) {
            const double duration = seconds / steps;
            if (m_wake.step(setting(), duration)) {
                m_vortices.push_back({0, m_wake.deflection(), m_wake.wake() > 0});
            }
            for (Vortex& vortex : m_vortices) {
                vortex.distance += driftShare * duration * value(wind) / diameter;
            }
            m_trace.push_back({m_wake.time(), m_wake.deflection() * diameter});
        }
        std::erase_if(m_vortices, [](const Vortex& vortex) { return vortex.distance > 9; });
        while (!m_trace.empty() && m_trace.front().x < m_wake.time() - tracedTime) {
            m_trace.pop_front();
        }
    }

    [[nodiscard]] Sketch sketch() const override {
        constexpr Point rest{88, 88};
        constexpr double size = 36;
        const Point centre{rest.x, rest.y - size * m_wake.deflection()};
        Sketch sketch;
        sketch.line({54, rest.y}, {Sketch::width, rest.y}, Ink::Guide);
        for (const Vortex& vortex : m_vortices) {
            const double grown = 1 - std::exp(-vortex.distance);
            const double side = vortex.isUpper ? -1 : 1;
            const Point eye =
                rest + size * Point{0.3 + vortex.distance, side * (0.5 + 0.25 * grown) - vortex.offset};
            Shape& spiral =
                sketch.shapes.emplace_back(Shape{.ink = vortex.isUpper ? Ink::Signal : Ink::Highlight});
            for (int index = 0; index <= 60; ++index) {
                const double angle = side * (index * 0.25 - 2 * vortex.distance);
                spiral.points.push_back(eye + size * (0.08 + 0.5 * grown) * index / 60 *
                                                  Point{std::cos(angle), std::sin(angle)});
            }
        }
        Shape spring{{{rest.x, 158}}};
        for (int turn = 1; turn < 10; ++turn) {
            spring.points.push_back(
                {rest.x + (turn % 2 == 0 ? 5 : -5), std::lerp(158, centre.y + size / 2, turn / 10.0)});
        }
        spring.points.push_back(centre + Point{0, size / 2});
        sketch.shapes.push_back(spring);
        sketch.box({rest.x - 18, 158}, {rest.x + 18, 165}, Ink::Support);
        sketch.disc(centre, size / 2, Ink::Steel);
        for (const double y : {58.0, 88.0, 118.0}) {
            sketch.arrows.push_back({{{4, y}, {4 + 3.3 * typed(wind), y}}});
        }
        sketch.labels = {{{4, 42}, "wind", {}, Anchor::Left},
                         {{416, 160}, "the flow is an illustration", {}, Anchor::Right},
                         {{210, 14}, isLockedIn() ? "Locked in" : "Not locked in", "state"}};
        return sketch;
    }

    [[nodiscard]] std::vector<SceneReading> readings() const override {
        const auto inHertz = [](double value) { return value > 0 ? fmt::format("{:.2f} Hz", value) : "…"; };
        return {{"Natural frequency", inHertz(frequency)},
                {"Shedding at rest", inHertz(setting().sheddingFrequency())},
                {"Shedding now", inHertz(m_wake.wakeFrequency())},
                {"Amplitude", fmt::format("{:.0f} mm", m_wake.amplitude() * diameter)}};
    }

    [[nodiscard]] std::vector<Chart> charts() const override {
        const auto line = [this](const char* name, SeriesRole role, double first, double last) {
            return Series{
                name, SeriesStyle::Dashed, role, {{m_settled.front().x, first}, {m_settled.back().x, last}}};
        };
        const double perSpeed = usualStrouhal / diameter;
        const double now = m_wake.wakeFrequency() > 0 ? m_wake.wakeFrequency() : std::nan("");
        // Points without a line keep the axes still while the trace grows.
        const double start = std::max(0.0, m_wake.time() - tracedTime);
        const Series frame{
            "",
            SeriesStyle::Line,
            SeriesRole::Reference,
            {{start, -0.22 * diameter}, {std::nan(""), 0}, {start + tracedTime, 0.22 * diameter}}};
        return {
            {"Shedding frequency",
             {"Wind speed", units::mPerS, Scale::Linear, false},
             {"Shedding", units::Hz, Scale::Linear, false},
             {line("", SeriesRole::Reference, perSpeed * m_settled.front().x, perSpeed * m_settled.back().x),
              line("", SeriesRole::Reference, frequency, frequency),
              {"", SeriesStyle::Line, SeriesRole::Main, m_settled},
              {"", SeriesStyle::Points, SeriesRole::Demand, {{value(wind), now}}}}},
            {"Motion",
             {"Time", units::second, Scale::Linear, false},
             {"Deflection", units::mm},
             {frame, {"", SeriesStyle::Line, SeriesRole::Main, {m_trace.begin(), m_trace.end()}}}}};
    }

    [[nodiscard]] std::unique_ptr<Project> project() const override {
        return projectWith(fmt::format(R"("title": "Lab: lock-in of a chimney",
            "note": "The chimney of the lab; every input is our assumption. The first load is the amplitude that the wake oscillator had reached at {} m/s, as if it lasted all year. That model is for teaching only. The second is the Eurocode's prediction with the same damping.",
            "member": {{"type": "chimney", "height_m": 40, "diameter_mm": {}, "mass_kg_m": {}, "frequency_Hz": {}}},
            "wind": {{"mean_speed_m_s": 25}},
            "loads": [{{"name": "Amplitude in the lab", "type": "vibration", "mode": 1, "amplitude_mm": {}}},
                      {{"name": "A year of wind", "type": "vortex", "log_decrement": {}}}],
            "details": [{{"name": "Shell at the base", "section": {{"type": "chimney_shell", "height_m": 0, "thickness_mm": 4}},
                "checks": [{{"name": "Weld", "type": "sn", "curve": {{"type": "en1993_1_9", "category_MPa": 71}}}}]}}])",
                                       typed(wind), diameter, massKgM, frequency,
                                       std::max(1.0, std::round(m_wake.amplitude() * diameter)),
                                       typed(damping)));
    }

private:
    static constexpr std::size_t wind = 0;
    static constexpr std::size_t damping = 1;
    static constexpr double diameter = 1600;
    static constexpr double massKgM = 160;
    static constexpr double frequency = 1;
    static constexpr double longestStep = 0.02;
    static constexpr double tracedTime = 30;

    /// Lengths are in diameters.
    struct Vortex {
        double distance = 0;
        double offset = 0;
        bool isUpper = false;
    };

    [[nodiscard]] WakeSetting setting() const {
        const double massRatio =
            units::kgPerM.toCore(massKgM) / (units::kgPerM3.toCore(1.25) * diameter * diameter);
        return {frequency, diameter, massRatio, usualStrouhal, value(damping), value(wind)};
    }

    /// The wake follows the motion where the section swings far enough to lead it.
    [[nodiscard]] bool isLockedIn() const {
        return std::abs(m_wake.wakeFrequency() / frequency - 1) < 0.04 && m_wake.amplitude() > 0.03;
    }

    void restart() override {
        m_wake = {};
        m_vortices.clear();
        m_trace.clear();
        follow(damping);
    }

    void follow(std::size_t movedSlider) override {
        constexpr double settlingTime = 100;
        if (movedSlider != damping) {
            return;
        }
        m_settled.clear();
        WakeSetting tried = setting();
        for (int index = 0; index <= 50; ++index) {
            tried.windSpeed =
                units::mPerS.toCore(std::lerp(sliders()[wind].least, sliders()[wind].most, index / 50.0));
            WakeOscillator wake;
            while (wake.time() < settlingTime) {
                wake.step(tried, longestStep);
            }
            m_settled.push_back({tried.windSpeed, wake.wakeFrequency()});
        }
    }

    WakeOscillator m_wake;
    std::vector<Vortex> m_vortices;
    std::deque<Point> m_trace;
    std::vector<Point>
        m_settled; ///< The wake's frequency against the wind speed, long after a start from rest.
};

} // namespace

std::unique_ptr<Scene> lockInScene() {
    return std::make_unique<LockInScene>();
}

} // namespace staylife
