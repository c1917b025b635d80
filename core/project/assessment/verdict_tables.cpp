#include "core/project/assessment/verdict_tables.h"

#include "core/base/number_format.h"
#include "core/base/unit_systems.h"
#include "core/model/measurement/measurement_steps.h"

#include <algorithm>

namespace staylife {

Table dampingTable(const Assessment& assessment) {
    Table table{.columns = {{.heading = "Mechanism", .use = ColumnUse::Name},
                            {"Mode"},
                            {.heading = "Required", .use = ColumnUse::Wide},
                            {.heading = "Available", .use = ColumnUse::Wide},
                            {.heading = "Utilisation", .use = ColumnUse::Wide},
                            {.heading = "Verdict", .use = ColumnUse::Verdict},
                            {.heading = "Source", .use = ColumnUse::Name}},
                .digits = 3};
    for (const DampingCheck& check : assessment.dampingChecks()) {
        const bool hasMode = check.mode > 0;
        const auto amount = [&](double decrement, double separation) {
            return check.separation ? formatQuantity(separation, units::percent, 2) + " apart"
                                    : "δ = " + formatNumber(decrement, 3);
        };
        table.rows.push_back({Markup(check.name), hasMode ? std::to_string(check.mode) : "–",
                              amount(check.required, check.leastSeparation),
                              hasMode ? amount(check.available, check.separation.value_or(0)) : "–",
                              check.utilisation, check.passes() ? "passes" : "fails",
                              citationText(check.citation)});
    }
    return table;
}

Table measuredModesTable(const Assessment& assessment) {
    constexpr std::size_t mostModes = 6;
    const SiteMeasurement* measurement = assessment.project->measurement.get();
    if (measurement == nullptr || assessment.sheetOf(*measurement).rowSets.front().rows.empty()) {
        return {};
    }
    const std::vector<std::vector<Value>>& modes = assessment.sheetOf(*measurement).rowSets.front().rows;
    Table table{.columns = {{.heading = "Mode", .use = ColumnUse::Name}},
                .rows = {{"Frequency, Hz"}, {"δ, best estimate"}, {"δ, from"}, {"δ, to"}}};
    for (const std::vector<Value>& mode : std::span(modes).first(std::min(mostModes, modes.size()))) {
        const auto valueOf = [&mode](std::string_view key) {
            return std::ranges::find(mode, key, &Value::key)->value;
        };
        table.columns.push_back({formatNumber(valueOf("mode"))});
        table.rows[0].emplace_back(valueOf("frequency_Hz"));
        const Estimate decrement{valueOf("log_decrement"), valueOf("log_decrement_low"),
                                 valueOf("log_decrement_high")};
        const auto ifResolved = [&](double value) {
            return isResolved(decrement) ? Cell(roundedTo(value, 2)) : Cell("–");
        };
        table.rows[1].push_back(ifResolved(decrement.value));
        table.rows[2].push_back(ifResolved(decrement.low));
        table.rows[3].emplace_back(roundedTo(decrement.high, 2));
    }
    return table;
}

Table placeTable(const Assessment& assessment) {
    std::vector<const PlaceResult*> worst;
    for (const PlaceResult& place : assessment.places) {
        const auto known = std::ranges::find(worst, place.name, &PlaceResult::name);
        if (known == worst.end()) {
            worst.push_back(&place);
        } else if (place.life < (*known)->life) {
            *known = &place;
        }
    }
    Table table{
        .columns = {{.heading = "Other place", .use = ColumnUse::Name},
                    {.heading = "Load", .use = ColumnUse::Name},
                    {"Largest range", shownUnit(units::MPa, assessment.units), false, ColumnUse::Wide},
                    {.heading = "Life", .use = ColumnUse::Wide},
                    {.heading = "Verdict", .use = ColumnUse::Verdict}},
        .digits = 3};
    for (const PlaceResult* place : worst) {
        table.rows.push_back({"T" + place->name.substr(1), asMarkup(place->load->name()), place->largestRange,
                              formatBoundedLife(place->life, assessment.project->requiredLife()),
                              place->passes ? "passes" : "fails"});
    }
    return table;
}

} // namespace staylife
