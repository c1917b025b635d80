#pragma once

#include "core/model/interfaces/section.h"
#include "core/model/sections/plates/optimisation.h"
#include "core/solvers/plates/plate_stresses.h"

namespace staylife {

/// What the sections with a finite element model share.
class PlateSection : public Section {
public:
    [[nodiscard]] AnalysedSection analyse(const Structure& structure, const Run& run,
                                          CalcSheet& sheet) const final;
    /// All that its model and its optimisation depend on, as one text.
    [[nodiscard]] virtual std::string modelInputs() const { return inputsAsText(*this); }

protected:
    /// Plates thinner than this share of their size lose digits in their equations.
    static constexpr double leastThickness = 5e-5;

    struct SolvedShape {
        Cut cut{};
        std::shared_ptr<const PlateAnalysis> analysis{};
    };

    /// May throw MeshFault.
    [[nodiscard]] virtual AnalysedSection solve(const Structure& structure, const Run& run,
                                                CalcSheet& sheet) const = 0;
    /// Of the entered cut, or of an optimised one. Remembered, so `load` must name what else the model
    /// depends on.
    [[nodiscard]] SolvedShape solved(const PlateModel& model, const Cut& entered,
                                     const std::optional<CutSpline>& optimised,
                                     std::string_view load = {}) const;
    [[nodiscard]] std::string inputsWith(const std::optional<CutSpline>& optimised,
                                         std::string_view load) const;
    [[noreturn]] void refuseAsUnsolved(const MeshFault& fault) const;

    [[nodiscard]] NumberField poissonField();
    [[nodiscard]] NumberField yieldField();
};

} // namespace staylife
