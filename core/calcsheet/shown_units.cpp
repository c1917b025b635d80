#include "core/calcsheet/shown_units.h"

#include "core/base/markup.h"
#include "core/base/unit_systems.h"

#include <algorithm>

namespace staylife {
namespace {

constexpr UnitSystem customary = UnitSystem::UsCustomary;

void convertEntry(Step& step) {
    const Unit shown = shownUnit(step.title.unit, customary);
    if (shown.symbol != step.title.unit.symbol) {
        step.converted = formatQuantity(step.title.unit.toCore(step.result), shown, stepDigits);
    }
}

void convertEntry(Remark& remark) {
    remark.text = withCustomary(remark.text);
}

/// Numbers that stand in text cannot follow, so their table stays metric as a whole.
void convertEntry(Table& table) {
    std::vector<Column> shown = table.columns;
    for (std::size_t column = 0; column < shown.size(); ++column) {
        const auto hasNumberInText = [column](const std::vector<Cell>& row) {
            const Markup* text = column < row.size() ? std::get_if<Markup>(&row[column]) : nullptr;
            return text != nullptr && text->find_first_of("0123456789") != Markup::npos;
        };
        shown[column].unit = shownUnit(shown[column].unit, customary);
        if (shown[column].unit.symbol != table.columns[column].unit.symbol &&
            std::ranges::any_of(table.rows, hasNumberInText)) {
            return;
        }
    }
    table.columns = std::move(shown);
}

} // namespace

CalcSheet shownIn(CalcSheet sheet, UnitSystem system) {
    if (system == UnitSystem::Metric) {
        return sheet;
    }
    for (std::vector<Entry>* entries : {&sheet.entries, &sheet.appendix}) {
        for (Entry& entry : *entries) {
            std::visit([](auto& one) { convertEntry(one); }, entry);
        }
    }
    for (Chart& chart : sheet.charts) {
        chart = shownIn(std::move(chart), system);
    }
    for (Markup& finding : sheet.findings) {
        finding = withCustomary(finding);
    }
    for (Warning& warning : sheet.warnings) {
        warning.text = withCustomary(warning.text);
    }
    if (sheet.proposal) {
        sheet.proposal->finding = withCustomary(sheet.proposal->finding);
    }
    return sheet;
}

Chart shownIn(Chart chart, UnitSystem system) {
    if (system == UnitSystem::Metric) {
        return chart;
    }
    // Bars carry their ticks as text.
    if (std::ranges::count(chart.series, SeriesStyle::Bars, &Series::style) == 0) {
        chart.x.unit = shownUnit(chart.x.unit, system);
    }
    chart.y.unit = shownUnit(chart.y.unit, system);
    if (chart.top) {
        chart.top->unit = shownUnit(chart.top->unit, system);
    }
    for (Series& series : chart.series) {
        series.name = withCustomary(series.name);
        for (std::string& label : series.pointLabels) {
            label = withCustomary(label, MetricFigures::Replaced);
        }
    }
    return chart;
}

Sketch shownIn(Sketch sketch, UnitSystem system) {
    if (system != UnitSystem::Metric) {
        for (Label& label : sketch.labels) {
            label.text = withCustomary(label.text, MetricFigures::Replaced);
        }
    }
    return sketch;
}

} // namespace staylife
