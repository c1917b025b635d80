#include "core/project/assessment/damping_design.h"

#include "core/base/number_format.h"
#include "core/base/text.h"
#include "core/model/dampers/damper_figures.h"
#include "core/model/interfaces/span_position.h"

#include <algorithm>
#include <fmt/format.h>

namespace staylife {
namespace {

constexpr Citation bySearch{Reference::Definition, "search over all checks and places"};

std::vector<Point> recordFatigueDemand(const DampingSearch& search, Assessment& assessment,
                                       CalcSheet& sheet) {
    FatigueDemand demand = search.fatigueDemand();
    assessment.fatigueDamping = demand.check;
    if (demand.check.mode > 0 && std::isfinite(demand.check.utilisation)) {
        const Term factor = sheet.summarise(
            {"Factor on the damping of all modes at which the shortest life is the required one", "U",
             units::none, bySearch},
            demand.check.utilisation);
        sheet.compute({fmt::format("Decrement that fatigue requires in mode {}, which then does most damage",
                                   demand.check.mode),
                       "δ_{req}", units::none, asDefined},
                      factor * Term("δ", demand.check.available));
        sheet.remark(bySearch, "That limit is set by {}.", asMarkup(demand.place));
    }
    const LifeBand band = search.lifeBand();
    const DampingDoubt& doubt = search.brief().member->doubt;
    assessment.lifeBand = band;
    sheet.remark(
        asAssumed,
        "With the member's own damping divided by {}, that of the dampers by {} and the turbulence by {}, "
        "the shortest life under vortex shedding is {}. With each multiplied instead, it is {}.",
        formatNumber(doubt.own), formatNumber(doubt.dampers), formatNumber(doubt.turbulence),
        formatLife(band.low), formatLife(band.high));
    sheet.publish("life_low_h", band.low, units::hours);
    sheet.publish("life_high_h", band.high, units::hours);
    return std::move(demand.decrements);
}

std::vector<ProposedInput> inputsForSize(const Damping& damping, double size) {
    std::vector<ProposedInput> inputs;
    const Damping resized = damping.resized(size);
    for (const FittedDamper& one : resized.dampers()) {
        if (const NumberField& input = one.damper->size();
            &one.damper->type() == &resized.dampers().front().damper->type()) {
            inputs.push_back(
                {input.path(), formatExact(roundedTo(input.number().unit.fromCore(one.size), 4))});
        }
    }
    return inputs;
}

Markup windowInWords(const SizeWindow& window, const NumberField& size) {
    if (window.least == window.most) {
        return fmt::format("only {} passes", sizeInWords(size, window.least));
    }
    return fmt::format("sizes from {} to {} pass, and {} is recommended",
                       formatNumber(size.number().unit.fromCore(window.least), 3),
                       formatQuantity(window.most, size.number().unit, 3),
                       sizeInWords(size, window.recommended()));
}

Proposal proposeSize(const SizeWindow& window, const Damping& damping) {
    const NumberField& size = damping.dampers().front().damper->size();
    Proposal proposal{.action = "Size the damper"};
    proposal.finding = window.least == 0
                           ? "No damper is needed."
                           : fmt::format("A damper is needed: {}.", windowInWords(window, size));
    if (!window.whole && window.least > 0 && window.most < 1.3 * window.least) {
        proposal.finding += " That range leaves little room for the damper's tolerance.";
    }
    if (size() > window.most) {
        proposal.finding += fmt::format(" The entered {} is too large.", sizeInWords(size, size()));
    } else if (size() < window.least) {
        proposal.finding += fmt::format(" The entered {} is too small.", sizeInWords(size, size()));
    }
    if (window.least > 0 && std::abs(size() / window.recommended() - 1) > 1e-6) {
        proposal.inputs = inputsForSize(damping, window.recommended());
    }
    return proposal;
}

Proposal proposeMove(const DampingSearch& search, const SizeSearch& sizes) {
    const Damping& damping = search.brief().member->damping;
    const Damper& damper = *damping.dampers().front().damper;
    const bool isStable = search.brief().mechanisms.empty() || sizes.byStability.least;
    const double best = (isStable ? sizes.byFatigue : sizes.byStability).best.size;
    Markup shortfall;
    if (isStable) {
        const Governing governing = search.fatigue(damping.resized(best));
        shortfall = fmt::format("The life is then {} ({})",
                                formatBoundedLife(governing.life, search.brief().requiredLife),
                                asMarkup(governing.check));
    } else {
        shortfall = search.stability(damping.resized(best)).inWords();
    }
    Proposal proposal{.action = "Move and size the damper",
                      .finding = fmt::format("No size of this damper passes{}; the best is {}. {}.",
                                             damper.position() != nullptr ? " at its position" : "",
                                             sizeInWords(damper.size(), best), shortfall)};
    if (const std::optional<Relocation> moved = search.relocation()) {
        proposal.finding += fmt::format(" Move it to {}, where {}.",
                                        sizeInWords(damper.position()->distance(), moved->distance),
                                        windowInWords(moved->window, damper.size()));
        proposal.inputs = inputsForSize(damping, moved->window.recommended());
        proposal.inputs.push_back({damper.position()->distance().path(),
                                   formatExact(roundedTo(units::m.fromCore(moved->distance), 6))});
    } else if (damper.position() != nullptr) {
        proposal.finding += " No other position that was tried passes either. Add a damper at the other end, "
                            "choose another type, or change the member.";
    }
    return proposal;
}

Proposal recordSizes(const DampingSearch& search, Assessment& assessment, CalcSheet& sheet) {
    const Damping& damping = search.brief().member->damping;
    const NumberField& size = damping.dampers().front().damper->size();
    const SizeSearch sizes = search.sizes(damping);
    assessment.damperSizes = sizes.window;
    const SizeWindow window = sizes.window.value_or(SizeWindow{infinity, infinity});
    sheet.publish("required_damper_size", window.least, size.number().unit);
    sheet.publish("largest_damper_size", window.most, size.number().unit);
    sheet.publish("recommended_damper_size", sizes.window ? window.recommended() : infinity,
                  size.number().unit);
    if (!sizes.byStability.curve.empty() && std::isfinite(sizes.byStability.best.life)) {
        sheet.charts.push_back(
            stabilityAgainstSize(sizes.byStability, size, search.stability(damping).utilisation));
    }
    if (sizes.byFatigue.curve.size() > 1) {
        sheet.charts.push_back(lifeAgainstSize(sizes.byFatigue, size, search.brief().requiredLife,
                                               SizedLife{size(), search.fatigue(damping).life}));
    }
    sheet.basis.emplace_back("Sizing changes the member's first damper, and any others of its type in "
                             "proportion, until stability and the fatigue of every place pass together. "
                             "The recommended size is our choice: the geometric mean of the least and the "
                             "largest that pass, but at most 1.5 times the least.");
    return sizes.window ? proposeSize(*sizes.window, damping) : proposeMove(search, sizes);
}

Proposal withoutDamper(const Assessment& assessment, CalcSheet& sheet) {
    const DampingCheck governing = assessment.governingDamping().value_or(DampingCheck{});
    sheet.publish("required_damper_size", governing.passes() ? 0 : infinity);
    if (governing.passes()) {
        return {.finding = "No damper is needed."};
    }
    if (std::isinf(governing.required)) {
        return {.finding = governing.inWords() + ". Change the member or its details."};
    }
    return {.finding =
                fmt::format("A damper is needed: it must add a logarithmic decrement of at least {} to mode "
                            "{}. Add one to the member to have it sized.",
                            formatNumber(governing.required - governing.available, 3), governing.mode)};
}

/// A failing load whose cycles are an input, or come from a simulation, takes no part in the search.
Markup loadsOutsideSearch(const DesignBrief& brief, const Assessment& assessment) {
    std::vector<std::string> names;
    for (const DecidingLoad& one : brief.loads) {
        const auto fails = [&](const auto& result) { return result.load == one.load && !result.passes; };
        if (!one.cycles->withDamping && (std::ranges::any_of(assessment.results, fails) ||
                                         std::ranges::any_of(assessment.places, fails))) {
            names.push_back(inQuotes(one.load->name()));
        }
    }
    return names.empty() ? ""
                         : asMarkup(fmt::format(" This leaves out {}, which fails: sizing covers stability, "
                                                "and vortex shedding with the member's dampers.",
                                                fmt::join(names, " and ")));
}

} // namespace

void designDamping(const DampingSearch& search, Assessment& assessment, CalcSheet& sheet) {
    const DesignBrief& brief = search.brief();
    const std::vector<Point> ofFatigue =
        search.hasFatigue() ? recordFatigueDemand(search, assessment, sheet) : std::vector<Point>();
    sheet.charts.insert(sheet.charts.begin(), dampingDemandChart(brief, ofFatigue));
    if (const std::optional<DampingCheck> governing = assessment.governingDamping()) {
        sheet.publish("damping_utilisation", governing->utilisation);
    }
    Proposal proposal = brief.member->damping.dampers().empty() ? withoutDamper(assessment, sheet)
                                                                : recordSizes(search, assessment, sheet);
    proposal.finding += loadsOutsideSearch(brief, assessment);
    sheet.remark(bySearch, proposal.finding);
    sheet.proposal = std::move(proposal);
}

} // namespace staylife
