#include "core/assessment/assessment.h"
#include "core/assessment/validation.h"
#include "core/base/text.h"
#include "core/input/path.h"

#include <fmt/core.h>

#include <cmath>
#include <limits>
#include <utility>

namespace staylife {
namespace {

struct PreparedCheck {
    const Detail* detail;
    const Check* check;
    SectionProperties section;
    DamageRule rule;
};

Spectrum recordStresses(const Load& load, const Spectrum& cycles, const PreparedCheck& prepared,
                        Record& record) {
    const Effect effect = load.effect();
    const Term factor = prepared.detail->stressFactor.term();
    const auto stressOf = [&](const Term& range) {
        const std::optional<Term> nominal = prepared.section.stressRange(effect, range);
        if (!nominal) {
            throw std::logic_error("the section cannot carry " + load.path());
        }
        return factor * *nominal;
    };
    record.compute({"Largest stress range at the detail", "Δσ_{max}", units::MPa, {Source::Definition}},
                   stressOf(Term(effect.rangeSymbol, cycles.largestRange())));
    return cycles.scaled(stressOf(1).value());
}

void recordLife(const Demand& demand, Result& result) {
    Record& record = result.record;
    if (result.damage > 0) {
        const Term damage("D", result.damage);
        result.lifeCycles = record
                                .compute({"Life in cycles", "N", units::cycles, {Source::Definition}},
                                         demand.cyclesTerm() / damage)
                                .value();
        result.life = units::hours.toCore(
            record.compute({"Life", "L", units::hours, {Source::Definition}}, demand.periodTerm() / damage)
                .value());
    } else {
        result.life = result.lifeCycles = std::numeric_limits<double>::infinity();
    }
    result.passes = result.life >= demand.requiredLife;
    record.remark(fmt::format("L = {} {} L_{{req}} = {}: the check {}.",
                              formatLifeAgainst(result.life, demand.requiredLife), result.passes ? "≥" : "<",
                              formatLife(demand.requiredLife, inputDigits),
                              result.passes ? "passes" : "fails"),
                  {Source::Definition});
}

/// Just under a fatigue limit or a threshold, an unlimited life lies next to a very short one.
void warnIfNarrow(const PreparedCheck& prepared, const Demand& demand, Result& result) {
    if (!std::isinf(result.life)) {
        return;
    }
    const double life = demand.stresses.period / prepared.rule.plain(demand.stresses.scaled(1.1));
    if (life < demand.requiredLife) {
        result.record.warn(
            fmt::format("The unlimited life has little margin: with 10 % larger ranges it is {}.",
                        formatLife(life)),
            prepared.check->path());
    }
}

Result assessPair(const Project& project, const Load& load, const Spectrum& cycles,
                  const PreparedCheck& prepared) {
    Result result{.load = &load, .detail = prepared.detail, .check = prepared.check};
    const Demand demand{recordStresses(load, cycles, prepared, result.record), project.requiredLife()};
    result.largestRange = demand.stresses.largestRange();
    result.damage = prepared.rule.recorded(demand, result.record);
    recordLife(demand, result);
    warnIfNarrow(prepared, demand, result);
    for (const PublishedLife& published : prepared.check->published.all()) {
        if (published.load() == load.name()) {
            result.published = &published;
        }
    }
    return result;
}

void listWarnings(const Project& project, const Record& record, const Load* underLoad, Problems& problems) {
    for (const Warning& warning : record.warnings) {
        const PathTarget target = follow(project, warning.path);
        Problem problem =
            target.field != nullptr
                ? target.field->problem(plainText(warning.text), Severity::Warning)
                : Problem{Severity::Warning, warning.path, target.item->place(), "", plainText(warning.text)};
        if (underLoad != nullptr) {
            problem.place += ", under " + excerpt(underLoad->name());
        }
        problems.push_back(std::move(problem));
    }
}

void runChain(const Project& project, const std::stop_token& stop, Assessment& assessment) {
    const auto newRecord = [&](const Item& item) -> Record& {
        assessment.records.push_back({&item});
        return assessment.records.back().record;
    };
    Structure structure;
    if (const Member* member = project.member.get()) {
        structure.member = member->properties(newRecord(*member));
    }
    std::vector<Spectrum> cycles;
    for (const Load& load : project.loads.all()) {
        Record& record = newRecord(load);
        cycles.push_back(load.cycles(structure, record));
        record.publish("period_h", cycles.back().period, units::hours);
        record.publish("cycles", cycles.back().totalCycles());
    }
    std::vector<PreparedCheck> checks;
    for (const Detail& detail : project.details.all()) {
        Record& record = newRecord(detail);
        const SectionProperties section = detail.section->properties(structure, record);
        warnIfBelowOne(detail.stressFactor, record);
        for (const Check& check : detail.checks.all()) {
            checks.push_back({&detail, &check, section, check.resistance(section, newRecord(check))});
        }
    }
    for (std::size_t load = 0; load < cycles.size(); ++load) {
        for (const PreparedCheck& check : checks) {
            if (stop.stop_requested()) {
                return;
            }
            assessment.results.push_back(assessPair(project, project.loads[load], cycles[load], check));
        }
    }
}

} // namespace

Assessment assess(std::shared_ptr<const Project> project, const std::stop_token& stop) {
    Assessment assessment{.project = std::move(project)};
    const Project& inputs = *assessment.project;
    assessment.problems = findProblems(inputs);
    if (hasErrors(assessment.problems)) {
        return assessment;
    }
    runChain(inputs, stop, assessment);
    for (const ItemRecord& one : assessment.records) {
        listWarnings(inputs, one.record, nullptr, assessment.problems);
    }
    for (const Result& result : assessment.results) {
        listWarnings(inputs, result.record, result.load, assessment.problems);
    }
    return assessment;
}

} // namespace staylife
