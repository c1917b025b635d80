#pragma once

#include "core/project/assessment/assessment.h"

namespace staylife {

/// As a `lifeKey`, it stands for the verdict of the whole project.
inline constexpr std::string_view shortestLifeKey = "life_h";

/// A result that a sweep can chart.
struct StudyOutput {
    std::string key{};     ///< As in the JSON: `results[2].max_range_MPa`. The shortest life is `life_h`.
    std::string subject{}; ///< What it belongs to; empty for the shortest life.
    std::string label{};
    Unit unit{};           ///< That of its key.
    double value = 0;      ///< In core units.
    std::string lifeKey{}; ///< Of the life that says whether it passes; empty if nothing is checked.

    [[nodiscard]] bool isLife() const { return key == lifeKey; }
    /// As it is saved: with the names of its load, detail or check in place of an index.
    [[nodiscard]] std::string savedKey() const {
        const std::size_t last = key.rfind("].");
        return last == std::string::npos ? key : subject + ": " + key.substr(last + 2);
    }
    [[nodiscard]] std::string title() const { return subject.empty() ? label : subject + ": " + label; }
};

/// The shortest life, the life of each result, and then every other number that the JSON gives by itself.
[[nodiscard]] std::vector<StudyOutput> outputsOf(const Assessment& assessment);

/// By its key or title, or the end of its key if that is unique. An empty name is the first. Throws
/// StudyFault.
[[nodiscard]] std::size_t findOutput(const std::vector<StudyOutput>& outputs, std::string_view name);

} // namespace staylife
