#pragma once

#include "core/model/checks/crack_growth/fracture_constant.h"
#include "core/model/interfaces/section.h"
#include "core/solvers/crack_growth/cracked_rod.h"

namespace staylife {

/// The input for a fracture toughness, with the keys that rods and wires share.
[[nodiscard]] FractureConstant toughnessConstant(FractureUnits& units, std::string_view help, Citation source,
                                                 std::optional<double> initial);
/// A toughness that lengthens the life and is more likely a slip of unit.
void warnIfTooTough(const FractureConstant& toughness, CalcSheet& sheet);

/// The inputs of the failure assessment diagram, which a typed toughness switches on.
class FailureInputs {
public:
    FailureInputs(Item* owner, FractureUnits& units);

    [[nodiscard]] bool isUsed() const { return m_toughness.field().typed().has_value(); }
    [[nodiscard]] std::string toughnessPath() const { return m_toughness.field().path(); }
    [[nodiscard]] std::string_view toughnessKey() const { return m_toughness.field().key(); }
    std::optional<FailureCriterion> describe(const SectionProperties& section, CalcSheet& sheet) const;

private:
    FractureConstant m_toughness;
    Choice<DiagramKind> m_diagram;
    NumberField m_elasticModulus;
    NumberField m_referenceFactor;
};

} // namespace staylife
