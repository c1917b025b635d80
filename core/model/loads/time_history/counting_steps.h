#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/choice_field.h"
#include "core/solvers/rainflow/rainflow.h"

namespace staylife {

/// The rules for the residue, as a project file and the command line name them. The first is the default.
[[nodiscard]] const std::vector<Choice<ResidueRule>::Entry>& residueEntries();

/// How the turning points of a record become cycles, and the inputs that say so.
struct Counting {
    ResidueRule residue = ResidueRule::HalfCycles;
    double gate = 0;
    std::string residuePath{};
    std::string gatePath{};
};

/// Records how the cycles were counted, in the record's own unit, with each rule for the residue beside the
/// chosen one. Returns the largest range.
Term recordCounting(const RainflowCount& count, const CountedCycles& counted, const Counting& settings,
                    const Unit& unit, CalcSheet& sheet);

} // namespace staylife
