#include "core/project/assessment/cross_checks.h"

#include "core/base/number_format.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {

void warnOfContradictions(std::span<Result> results) {
    const auto takesShearAlone = [](const Result& one) { return one.check->shearUse() == ShearUse::Alone; };
    for (Result& passing : results) {
        const auto failing = std::ranges::find_if(results, [&](const Result& other) {
            return passing.passes && !other.passes && other.detail == passing.detail &&
                   (!other.detail->section->hasWeld() ||
                    other.check->isAtWeld() == passing.check->isAtWeld()) &&
                   takesShearAlone(other) == takesShearAlone(passing);
        });
        if (failing != results.end()) {
            passing.sheet.warn("checks_contradict", passing.check->path(),
                               "This check passes, but the check {} of the same detail fails, with a life of "
                               "{}. Rely on this one only if you can show that the other does not apply.",
                               asMarkup(inQuotes(failing->check->name())), formatLife(failing->life));
        }
    }
}

void warnIfLoadsAddUp(Assessment& assessment, std::span<const LoadCycles> cycles,
                      std::span<const PreparedCheck> checks) {
    const Project& project = *assessment.project;
    const auto deciding = static_cast<std::size_t>(
        std::ranges::count_if(project.loads.all(), [](const Load& load) { return !load.forComparison(); }));
    if (deciding < 2 || project.jointLoadCount() == deciding || checks.empty()) {
        return;
    }
    assessment.notChecked.emplace_back("all the loads acting together");
    if (assessment.verdict() != Verdict::Passes) {
        return;
    }
    double shortest = project.requiredLife();
    const Check* governing = nullptr;
    for (std::size_t row = 0; row < checks.size(); ++row) {
        Spectrum year{.period = units::years.size};
        double damageApart = 0;
        for (std::size_t load = 0; load < cycles.size(); ++load) {
            if (project.loads[load].forComparison()) {
                continue;
            }
            const Effect effect = project.loads[load].effect();
            year.add(checks[row].stressesUnder(effect, checks[row].worseOf(effect, cycles[load])));
            damageApart += year.period / assessment.cell(row, load).life;
        }
        if (const double life = year.period / std::max(damageApart, checks[row].rule.plain(year).total);
            life < shortest) {
            shortest = life;
            governing = checks[row].check;
        }
    }
    if (governing != nullptr) {
        const std::string life = plainText(formatLifeAgainst(shortest, project.requiredLife()));
        Problem problem = project.loads.warning(
            "loads_fail_together",
            fmt::format("Each load passes by itself, but if all of them act on the structure, {} lasts {}. "
                        "Unless they are alternatives, mark them as acting together.",
                        governing->place(), life));
        problem.reservation = "if all the loads act together, the life is " + life;
        assessment.problems.push_back(std::move(problem));
    }
}

} // namespace staylife
