#include "core/model/interfaces/bending_charts.h"
#include "core/model/members/round_bar.h"
#include "core/solvers/statics/clamp_bending.h"
#include "core/workflows/lab/scene.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

constexpr SceneTexts clampTexts{
    "clamp", "The clamp",
    "One clamp of a steel bar moves up and down. Tension pulls the span straight, so all the bending is left "
    "to a short length at each clamp, about √(EI/T).",
    "Raise the tension. Does the moment at the clamp rise or fall? Then try a thicker bar: what happens to "
    "the stress?",
    "Walentyński's exact solution, for an assumed bar of 10 m. The deflection is exaggerated."};

class ClampScene final : public Scene {
public:
    ClampScene()
        : Scene(clampTexts, {{"tension", "Tension", units::kN, 0, 400, 10, 0},
                             {"diameter", "Diameter", units::mm, 40, 80, 2, 40},
                             {"shift", "Shift of the clamp", units::mm, 5, 50, 1, 30}}) {}

    void advance(double seconds) override { m_time += seconds; }

    [[nodiscard]] Sketch sketch() const override {
        constexpr double left = 26;
        constexpr double width = 368;
        constexpr double barAxis = 44;
        constexpr double momentAxis = 128;
        const double phase = std::cos(2 * pi * frequency * m_time);
        const double scale = 40 / std::abs(stateAt(0).moment);
        Shape bar{.ink = Ink::Signal};
        Shape moment{{{left + width, momentAxis}, {left, momentAxis}}, Ink::Crack};
        for (const double distance : evenlyTo(length, 200)) {
            const BendingState state = stateAt(distance);
            const double x = left + width * distance / length;
            bar.points.push_back({x, barAxis - 0.58 * phase * state.deflection});
            moment.points.push_back({x, momentAxis - scale * phase * state.moment});
        }
        Sketch sketch{.shapes = {moment, bar}};
        const double moved = bar.points.front().y;
        sketch.box({left - 16, moved - 13}, {left, moved + 13}, Ink::Support);
        sketch.box({left + width, barAxis - 13}, {left + width + 16, barAxis + 13}, Ink::Support);
        if (value(tension) > 0) {
            sketch.arrows = {{{{left + width - 12 - typed(tension) / 5, 20}, {left + width + 16, 20}}}};
        }
        sketch.labels = {{{left + width + 16, 9}, "T = " + valueInWords(tension), "tension", Anchor::Right},
                         {{210, 86}, "bending moment, scaled to its peak"}};
        return sketch;
    }

    [[nodiscard]] std::vector<SceneReading> readings() const override {
        const double moment = std::abs(stateAt(0).moment);
        return {{"Tension parameter λ", fmt::format("{:.1f}", beam().lambda())},
                {"Moment at the clamp", formatQuantity(moment, units::kNm, 3)},
                {"Ratio to no tension",
                 fmt::format("{:.1f}", clampFactors(beam().lambda()).shift / clampFactors(0).shift)},
                {"Stress range",
                 formatQuantity(2 * moment * value(diameter) / 2 / secondMoment(), units::MPa, 3)}};
    }

    [[nodiscard]] std::vector<Chart> charts() const override {
        Series taut{"With tension"};
        Series slack{"Without", SeriesStyle::Dashed, SeriesRole::Reference};
        for (const double distance : evenlyTo(length, 200)) {
            taut.points.push_back({distance, stateAt(distance).moment});
            slack.points.push_back(
                {distance,
                 clampBending({length, 0, beam().bendingStiffness}, {value(shift)}, distance).moment});
        }
        return {
            {"Bending moment", {"From the moved clamp", units::m}, {"Moment", units::kNm}, {taut, slack}}};
    }

    [[nodiscard]] std::unique_ptr<Project> project() const override {
        return projectWith(fmt::format(
            R"("title": "Lab: the clamp", "note": "The bar of the lab; every input is our assumption.",
            "member": {{"type": "hanger", "length_m": {0}, "diameter_mm": {1}, "tension_kN": {2}}},
            "loads": [{{"name": "Shift", "type": "end_movement", "displacement_mm": {3}, "frequency_Hz": {4}}}],
            "details": [{{"name": "Bar at the clamp", "section": {{"type": "round_bar", "diameter_mm": {1}, "grade": "S355"}},
                "checks": [{{"name": "Weld", "type": "sn", "curve": {{"type": "en1993_1_9", "category_MPa": 71}}}}]}}])",
            units::m.fromCore(length), typed(diameter), typed(tension), typed(shift), frequency));
    }

private:
    static constexpr std::size_t tension = 0;
    static constexpr std::size_t diameter = 1;
    static constexpr std::size_t shift = 2;
    static constexpr double length = 10000;
    static constexpr double frequency = 0.25;

    [[nodiscard]] double secondMoment() const { return secondMomentOfCircle(value(diameter)).value(); }
    [[nodiscard]] TensionedBeam beam() const {
        return {length, value(tension), steelModulus * secondMoment()};
    }
    [[nodiscard]] BendingState stateAt(double distance) const {
        return clampBending(beam(), {value(shift)}, distance);
    }

    void restart() override { m_time = 0; }
    void follow(std::size_t /*movedSlider*/) override {}

    double m_time = 0;
};

} // namespace

std::unique_ptr<Scene> clampScene() {
    return std::make_unique<ClampScene>();
}

} // namespace staylife
