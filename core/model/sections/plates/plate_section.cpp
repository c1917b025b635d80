#include "core/model/sections/plates/plate_section.h"

#include "core/base/memo.h"

#include <fmt/core.h>

namespace staylife {

AnalysedSection PlateSection::analyse(const Structure& structure, const Run& run, CalcSheet& sheet) const {
    sheet.basis.emplace_back(
        "A plate's stresses come from a linear elastic finite element model with Reissner-Mindlin bending. "
        "An edge stress is a local stress, so it takes the detail category of a plain cut edge.");
    try {
        return solve(structure, run, sheet);
    } catch (const MeshFault& fault) {
        refuseAsUnsolved(fault);
    }
}

void PlateSection::refuseAsUnsolved(const MeshFault& fault) const {
    throw InputFault(typeProblem(std::string("cannot be solved: ") + fault.what()));
}

std::string PlateSection::inputsWith(const std::optional<CutSpline>& optimised, std::string_view load) const {
    std::string inputs = fmt::format("{} {}", modelInputs(), load);
    for (const Point& point : optimised.value_or(CutSpline()).points) {
        inputs += fmt::format(" {} {}", point.x, point.y);
    }
    return inputs;
}

PlateSection::SolvedShape PlateSection::solved(const PlateModel& model, const Cut& entered,
                                               const std::optional<CutSpline>& optimised,
                                               std::string_view load) const {
    static Memo<PlateAnalysis> memo;
    const Cut cut = optimised ? optimised->cut() : entered;
    return {cut, memo.get(inputsWith(optimised, load), [&] { return analysePlate(model, cut); })};
}

NumberField PlateSection::poissonField() {
    return {this,
            {.key = "poisson_ratio",
             .label = "Poisson's ratio",
             .symbol = "ν",
             .help = "The default is steel's.",
             .citation = {Reference::En1993General},
             .isRare = true},
            {.range = {0, 0.45}, .initial = 0.3}};
}

NumberField PlateSection::yieldField() {
    return {
        this,
        {.key = "yield_strength_MPa",
         .label = "Yield strength",
         .symbol = "f_{y}",
         .help = "A range at the edge above 1.5 times it gives a warning, as does a steady stress above it.",
         .citation = {Reference::En1993Fatigue, "clause 8"},
         .isOutsideModel = true},
        {.unit = units::MPa, .range = {1, 5000}, .ifEmpty = "not checked"}};
}

} // namespace staylife
