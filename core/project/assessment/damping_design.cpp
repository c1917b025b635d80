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
    const Unit& unit = size.number().unit;
    if (window.least == window.most) {
        return fmt::format("only {} passes", sizeInWords(size, window.least));
    }
    const Markup range = window.isOpen ? formatQuantity(window.least, unit, 3) + " upwards"
                                       : fmt::format("{} to {}", formatQuantity(window.least, unit, 3),
                                                     formatQuantity(window.most, unit, 3));
    return fmt::format("sizes from {} pass, and {} is recommended", range,
                       sizeInWords(size, window.recommended()));
}

/// Empty if the member has only one.
Markup whichIsSized(const Damping& damping) {
    const Damper& first = *damping.dampers().front().damper;
    const auto alike = std::ranges::count(damping.dampers(), &first.type(),
                                          [](const FittedDamper& one) { return &one.damper->type(); });
    return damping.dampers().size() == 1
               ? ""
               : fmt::format(" This is for {}{}.", asciiLower(first.name()),
                             alike > 1 ? ", and the others of its type change in proportion"
                                       : ", with the others as they are");
}

Proposal proposeSize(const SizeWindow& window, const DampingSearch& search) {
    const Damping& damping = search.brief().member->damping;
    const NumberField& size = damping.dampers().front().damper->size();
    const bool passes = search.stability(damping).passes() &&
                        (!search.hasFatigue() || search.fatigue(damping).life >= search.brief().requiredLife);
    Proposal proposal{.action = "Size the damper"};
    proposal.finding = window.least == 0
                           ? "No damper is needed."
                           : fmt::format("A damper is needed: {}.", windowInWords(window, size));
    if (!window.whole && window.least > 0 && window.most < 1.3 * window.least) {
        proposal.finding += " That range leaves little room for the damper's tolerance.";
    }
    if (!passes && (size() > window.most || size() < window.least)) {
        proposal.finding += fmt::format(" The entered {} is too {}.", sizeInWords(size, size()),
                                        size() > window.most ? "large" : "small");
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
                      .finding = fmt::format("No size of the damper passes{}; the best is {}. {}.",
                                             damper.position() != nullptr ? " at its position" : "",
                                             sizeInWords(damper.size(), best), shortfall)};
    if (const std::optional<Relocation> moved = search.relocation()) {
        proposal.finding += fmt::format(" Move the damper to {}, where {}.",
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

/// Without the anchorage's amplitude, only the separation of the frequencies can pass.
Markup incurableResonance(const Assessment& assessment) {
    const auto found = std::ranges::find_if(assessment.stability, [](const DampingCheck& one) {
        return !one.passes() && std::isinf(one.required);
    });
    return found == assessment.stability.end()
               ? ""
               : fmt::format(" That leaves {}, which no damping cures until the anchorage's amplitude is "
                             "given under Stability.",
                             asciiLower(found->name));
}

Proposal recordSizes(const DampingSearch& search, Assessment& assessment, CalcSheet& sheet) {
    const Damping& damping = search.brief().member->damping;
    const NumberField& size = damping.dampers().front().damper->size();
    const SizeSearch sizes = search.sizes(damping);
    const bool isCurable = incurableResonance(assessment).empty();
    assessment.damperSizes = isCurable ? sizes.window : std::nullopt;
    const SizeWindow window = assessment.damperSizes.value_or(SizeWindow{infinity, infinity});
    sheet.publish("required_damper_size", isCurable ? sizes.least : infinity, size.number().unit);
    sheet.publish("largest_damper_size", window.most, size.number().unit);
    sheet.publish("recommended_damper_size", assessment.damperSizes ? window.recommended() : infinity,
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
                             "largest that pass, but at most 1.5 times the least, or for a tuned mass a "
                             "hundredth of the modal mass if that is more.");
    Proposal proposal = sizes.window ? proposeSize(*sizes.window, search) : proposeMove(search, sizes);
    proposal.finding += whichIsSized(damping);
    return proposal;
}

Proposal withoutDamper(const DampingSearch& search, const Assessment& assessment, CalcSheet& sheet) {
    const DampingCheck governing =
        std::ranges::max(search.stability(search.brief().member->damping),
                         assessment.fatigueDamping.value_or(DampingCheck{}), {}, &DampingCheck::utilisation);
    sheet.publish("required_damper_size",
                  governing.passes() && incurableResonance(assessment).empty() ? 0 : infinity);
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
    Proposal proposal = brief.member->damping.dampers().empty() ? withoutDamper(search, assessment, sheet)
                                                                : recordSizes(search, assessment, sheet);
    proposal.finding += incurableResonance(assessment) + loadsOutsideSearch(brief, assessment);
    sheet.remark(bySearch, proposal.finding);
    sheet.proposal = std::move(proposal);
}

} // namespace staylife
