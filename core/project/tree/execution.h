#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/choice_field.h"

namespace staylife {

enum class ConsequenceClass : std::uint8_t { CC1, CC2, CC3 };
enum class ServiceCategory : std::uint8_t { SC1, SC2 };
enum class ProductionCategory : std::uint8_t { PC1, PC2 };

/// 1 to 4, from Table 1.5 of the ECCS manual with its columns aligned.
[[nodiscard]] int executionClassOf(ConsequenceClass consequence, ServiceCategory service,
                                   ProductionCategory production);

/// Of EN ISO 5817: "D", "C", "B" or "B+".
[[nodiscard]] std::string_view weldQualityOf(int executionClass);

/// What decides how well the structure must be made.
class ExecutionInputs {
public:
    explicit ExecutionInputs(Item* owner);

    /// Nothing without a consequence class.
    [[nodiscard]] std::optional<int> executionClass() const;
    /// For the report's basis; empty without a consequence class.
    [[nodiscard]] Markup statement() const;
    void validate(Problems& problems) const;

private:
    Choice<std::optional<ConsequenceClass>> m_consequence;
    Choice<ServiceCategory> m_service;
    Choice<ProductionCategory> m_production;
};

} // namespace staylife
