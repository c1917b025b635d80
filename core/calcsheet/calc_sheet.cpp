#include "core/calcsheet/calc_sheet.h"

#include <utility>

namespace staylife {
namespace {

Term addStep(std::vector<Entry>& entries, Step step) {
    Term result(step.title.symbol, step.result, step.digits);
    entries.emplace_back(std::move(step));
    return result;
}

} // namespace

Markup Table::shown(const Cell& cell, std::size_t column) const {
    const double* number = std::get_if<double>(&cell);
    return number != nullptr ? formatNumber(columns.at(column).unit.fromCore(*number), digits)
                             : std::get<Markup>(cell);
}

Term CalcSheet::compute(StepTitle title, const Term& formula) {
    return show(std::move(title), formula, formula.value());
}

Term CalcSheet::given(StepTitle title, double value) {
    return addStep(entries, {.title = std::move(title), .result = value, .digits = inputDigits});
}

Term CalcSheet::show(StepTitle title, const Term& formula, double value) {
    return addStep(entries, {std::move(title), formula.formula(), formula.numbers(), value});
}

Term CalcSheet::summarise(StepTitle title, Markup formula, double value) {
    return addStep(entries, {.title = std::move(title), .formula = std::move(formula), .result = value});
}

void CalcSheet::remark(Citation citation, Markup text) {
    entries.emplace_back(Remark{std::move(text), citation});
}

void CalcSheet::warn(std::string_view id, std::string path, Markup text) {
    warnings.push_back({id, std::move(text), std::move(path)});
}

void CalcSheet::warnOnVerdict(std::string_view id, std::string path, Markup reservation, Markup text) {
    warnings.push_back({id, std::move(text), std::move(path), std::move(reservation)});
}

void CalcSheet::publish(std::string_view key, double value, const Unit& unit) {
    values.push_back({key, unit.fromCore(value), unit});
}

} // namespace staylife
