#pragma once

#include "core/workflows/studies/study_output.h"
#include "core/workflows/studies/sweep_axis.h"

namespace staylife {

/// The project at one value of each swept input.
struct SweepPoint {
    SweepValue first{};
    SweepValue second{};
    std::vector<double> outputs{}; ///< As the sweep lists them; NaN for one that this point lacks.
    double requiredLife = 0;
    Problems problems{};
    std::string notice{};                  ///< Of other inputs that followed.
    bool passes = false;                   ///< The whole project.
    std::optional<DampingCheck> damping{}; ///< That governs.

    [[nodiscard]] bool isAssessed() const { return !hasErrors(problems); }
};

/// Where a check just passes: to four digits, or in whole numbers or thread sizes, and on the side that
/// passes.
struct SweepLimit {
    SweepPoint point{};
    bool passesAbove = false;
    SweepPoint failing{}; ///< Its nearest neighbour.
};

struct Sweep {
    static constexpr std::size_t mostPoints = 2500;

    std::shared_ptr<const Project> base{};
    SweepAxis first{};
    std::optional<SweepAxis> second{};
    std::vector<StudyOutput> outputs{};    ///< With the values of the project as it is.
    std::vector<SweepPoint> points{};      ///< The first input runs fastest.
    std::size_t chosen = 0;                ///< The output that is charted, and whose check decides.
    std::vector<std::string> notChecked{}; ///< Of the project as it is.
    std::vector<SweepLimit> limits{};      ///< Of one input; ascending.

    [[nodiscard]] const StudyOutput& output() const { return outputs.at(chosen); }
    [[nodiscard]] bool hasVerdicts() const { return !output().lifeKey.empty(); }
    /// The life that decides; NaN without one.
    [[nodiscard]] double lifeAt(const SweepPoint& point) const;
    [[nodiscard]] bool passesAt(const SweepPoint& point) const {
        return output().lifeKey == shortestLifeKey ? point.passes : lifeAt(point) >= point.requiredLife;
    }
    /// The one nearest to the project's own value; null if there is none.
    [[nodiscard]] const SweepLimit* nearestLimit() const;
    [[nodiscard]] SweepRequest request() const;
    /// Whether that asks for this sweep, however it is spelt.
    [[nodiscard]] bool answers(const SweepRequest& other) const;
};

enum class SweepGoal : std::uint8_t {
    Chart,
    Solve, ///< Of one input. If the verdict is the same at all its values, a wider range is searched.
};

/// Assesses every point in full, on all cores. Both throw StudyFault and Stopped.
[[nodiscard]] Sweep runSweep(const Project& project, const SweepRequest& request,
                             SweepGoal goal = SweepGoal::Chart, NumberStyle style = {},
                             const Progress& progress = {});
/// Turns to another output, and finds the limits of its check.
void chooseOutput(Sweep& sweep, std::size_t output, const Progress& progress = {});

} // namespace staylife
