#include "core/project/tree/execution.h"

#include <fmt/core.h>

#include <array>

namespace staylife {

int executionClassOf(ConsequenceClass consequence, ServiceCategory service, ProductionCategory production) {
    constexpr std::array<std::array<int, 6>, 2> table{{{1, 2, 2, 3, 3, 3}, {2, 2, 2, 3, 3, 4}}};
    return table.at(static_cast<std::size_t>(production))
        .at(2 * static_cast<std::size_t>(consequence) + static_cast<std::size_t>(service));
}

std::string_view weldQualityOf(int executionClass) {
    constexpr std::array<std::string_view, 4> levels{"D", "C", "B", "B+"};
    return levels.at(static_cast<std::size_t>(executionClass - 1));
}

ExecutionInputs::ExecutionInputs(Item* owner)
    : m_consequence{owner,
                    {.key = "consequence_class",
                     .label = "Consequence class",
                     .help = "Adds the execution class and the weld quality level to the report. It does not "
                             "affect the lives.",
                     .citation = {Reference::Eccs, "Table 1.2"},
                     .isSavedOnlyIfChanged = true,
                     .isRare = true},
                    {{"none", "Not stated", std::nullopt},
                     {"CC1", "CC1, low", ConsequenceClass::CC1},
                     {"CC2", "CC2, medium", ConsequenceClass::CC2},
                     {"CC3", "CC3, high", ConsequenceClass::CC3}}},
      m_service{owner,
                {.key = "service_category",
                 .label = "Service category",
                 .help = "SC2 holds for bridges, for cranes above class S0, and for wind-induced vibration.",
                 .citation = {Reference::Eccs, "Table 1.3"},
                 .shownIf = [this] { return m_consequence().has_value(); }},
                {{"SC2", "SC2, fatigue", ServiceCategory::SC2},
                 {"SC1", "SC1, quasi-static", ServiceCategory::SC1}}},
      m_production{owner,
                   {.key = "production_category",
                    .label = "Production category",
                    .help = "PC1 is unwelded, or welded below S355. PC2 is welded from S355 up, welded on "
                            "site, formed hot, or a hollow lattice with profiled ends.",
                    .citation = {Reference::Eccs, "Table 1.4"},
                    .shownIf = [this] { return m_consequence().has_value(); }},
                   {{"PC2", "PC2", ProductionCategory::PC2}, {"PC1", "PC1", ProductionCategory::PC1}}} {}

std::optional<int> ExecutionInputs::executionClass() const {
    const std::optional<ConsequenceClass> consequence = m_consequence();
    return consequence ? std::optional(executionClassOf(*consequence, m_service(), m_production()))
                       : std::nullopt;
}

Markup ExecutionInputs::statement() const {
    const std::optional<int> execution = executionClass();
    if (!execution) {
        return {};
    }
    Markup text = fmt::format("{}, {} and {} give execution class EXC{} of EN 1090-2, and weld quality level "
                              "{} of EN ISO 5817 (ECCS manual, Tables 1.5 and 1.6).",
                              m_consequence.text(), m_service.text(), m_production.text(), *execution,
                              weldQualityOf(*execution));
    if (*execution == 2) {
        text += " Against fatigue, level C suits only some details; B is usual.";
    } else if (*execution == 3 && m_consequence() == ConsequenceClass::CC3) {
        text += " National rules may ask for EXC4 where a failure would be extreme.";
    }
    return text;
}

void ExecutionInputs::validate(Problems& problems) const {
    if (m_service.isActive() && m_service() == ServiceCategory::SC1) {
        problems.push_back(m_service.warning(
            "execution_class",
            executionClass() == 1 ? "leads to EXC1 and quality level D, which are not fit for fatigue"
                                  : "is for quasi-static actions and cranes of class S0; fatigue needs SC2"));
    }
}

} // namespace staylife
