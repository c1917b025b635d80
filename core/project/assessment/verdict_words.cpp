#include "core/base/number_format.h"
#include "core/project/assessment/assessment.h"

#include <algorithm>

namespace staylife {

std::string Assessment::summary() const {
    std::string text;
    if (const std::optional<DampingCheck> damping = governingDamping()) {
        text = plainText(damping->inWords()) + (governing() != nullptr ? ". " : ".");
    }
    if (governing() != nullptr || stability.empty()) {
        text += livesInWords();
    }
    if (lifeBand) {
        const std::string low = plainText(formatBoundedLife(lifeBand->low, project->requiredLife()));
        const std::string high = plainText(formatBoundedLife(lifeBand->high, project->requiredLife()));
        text += fmt::format(" Over the plausible damping and turbulence, the life under vortex shedding {}.",
                            low == high ? "stays " + low : fmt::format("ranges from {} to {}", low, high));
    }
    return text + (std::ranges::any_of(results, &Result::isOfOptimisedShape)
                       ? " This holds for the optimised shape, not the entered one."
                       : "");
}

std::string Assessment::livesInWords() const {
    const std::optional<ShortestLife> least = shortestLife();
    if (!least) {
        return results.empty() ? "Add a load and a detail with a check to get a life."
                               : "Every load is for comparison only.";
    }
    const double required = project->requiredLife();
    const auto checks = std::ranges::count_if(results, &Result::decides) + std::ssize(places);
    const auto failures =
        std::ranges::count_if(results, [](const Result& one) { return one.decides() && !one.passes; }) +
        std::ranges::count(places, false, &PlaceResult::passes);
    const std::string wanted = plainText(formatLife(required, inputDigits));
    const std::string shortest =
        least->hasDetail
            ? plainText(governing()->lifeInWords(required))
            : fmt::format("{} ({})", plainText(formatBoundedLife(least->life, required)), least->subject);
    if (checks == 1) {
        return fmt::format("The life is {}; the required life is {}.", shortest, wanted);
    }
    if (std::isinf(least->life)) {
        return fmt::format("Every life is unlimited; the required life is {}.", wanted);
    }
    if (failures == 0) {
        return fmt::format("Every life reaches the required {}. The shortest is {}.", wanted, shortest);
    }
    return fmt::format("{} of {} {} {}: the shortest life is {}; the required life is {}.", failures, checks,
                       places.empty() ? "checks" : "checks and places", failures == 1 ? "fails" : "fail",
                       shortest, wanted);
}

} // namespace staylife
