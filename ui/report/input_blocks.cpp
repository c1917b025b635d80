
#include "core/base/unit_systems.h"
#include "core/calcsheet/shown_units.h"
#include "core/fields/flag_field.h"
#include "core/fields/series_field.h"
#include "core/fields/table_field.h"
#include "core/model/checks/sn/catalogue/listed_details.h"
#include "core/project/assessment/validation.h"
#include "ui/report/item_blocks.h"

#include <cmath>

namespace staylife {
namespace {

/// Before the metric value, which the formulas use; empty if it is the same.
Markup customaryText(const Field& field, UnitSystem units) {
    const NumberInfo* number = numberInfoOf(field);
    if (number == nullptr || field.as<ScalarField>().text().empty() ||
        shownUnit(number->unit, units).symbol == number->unit.symbol) {
        return {};
    }
    return field.as<ScalarField>().shownText(units) + " " + Markup(shownUnit(number->unit, units).symbol) +
           " = ";
}

RichText valueText(const Field& field) {
    switch (field.kind()) {
    case FieldKind::Number: {
        const auto& number = field.as<NumberField>();
        return number.typed() ? RichText::markup(formatQuantity(number(), number.number().unit, inputDigits))
                              : RichText::plain(number.number().ifEmpty);
    }
    case FieldKind::Text: {
        const auto& text = field.as<TextField>();
        if (const ListedDetail* detail = findListedDetail(text());
            detail != nullptr && field.info().picksDetail) {
            return RichText::plain(detail->title);
        }
        return RichText::plain(text().empty() ? text.textInfo().ifEmpty : std::string_view(text()));
    }
    case FieldKind::Choice:
        return RichText::plain(field.as<ChoiceField>().chosenLabel());
    case FieldKind::Flag:
        return RichText::plain(field.as<FlagField>()() ? "yes" : "no");
    case FieldKind::Table:
        return RichText::plain(QString("%1, in the table below").arg(field.as<TableField>().rowCount()));
    case FieldKind::Slot:
        return RichText::plain(
            field.as<ItemContainer>().empty() ? "none" : field.as<ItemContainer>().item(0).type().label);
    case FieldKind::Series: {
        const auto& series = field.as<SeriesField>();
        return series.typed().empty()
                   ? RichText::plain(series.number().ifEmpty)
                   : RichText::markup(series.text() + " " + Markup(series.number().unit.symbol));
    }
    case FieldKind::Numbers:
    case FieldKind::Cached:
    case FieldKind::List:
        break;
    }
    return {};
}

/// A default is named with its source; everything else is the user's.
RichText originText(const Field& field) {
    const auto* scalar = dynamic_cast<const ScalarField*>(&field);
    if (scalar == nullptr || field.isRequired() || !scalar->hasInitialValue()) {
        return {};
    }
    const Citation& source = field.info().citation;
    const bool assumed = source.reference == Reference::Assumption;
    return RichText::plain(assumed ? "default; our assumption" : "default").toned(Tone::Muted);
}

Grid inputTableGrid(const TableField& table, UnitSystem units) {
    constexpr std::size_t mostPrintedRows = 200;
    Grid grid{.columns = {{1, Qt::AlignRight}}, .header = {RichText::plain("Row")}, .rowPadding = 1.5};
    for (const TableColumn& column : table.columns()) {
        grid.columns.push_back({3, Qt::AlignRight});
        const Markup unit =
            column.unit.symbol.empty() ? "" : " (" + Markup(shownUnit(column.unit, units).symbol) + ")";
        grid.header.push_back(RichText::markup(Markup(column.label) + " " + Markup(column.symbol) + unit));
    }
    for (std::size_t row = 0; row < std::min(table.rowCount(), mostPrintedRows); ++row) {
        GridRow& cells = grid.rows.emplace_back(GridRow{RichText::plain(QString::number(row + 1))});
        for (std::size_t column = 0; column < table.columns().size(); ++column) {
            const double cell = shownValue(table.typed(row, column), table.columns()[column].unit, units);
            cells.push_back(RichText::markup(std::isnan(cell) ? "–" : formatNumber(cell, inputDigits)));
        }
    }
    grid.caption = RichText::plain(table.info().label);
    if (table.rowCount() > mostPrintedRows) {
        grid.caption = RichText::plain(
            QString("The first %1 of %2 rows. All are assessed, and the input checksum covers them.")
                .arg(mostPrintedRows)
                .arg(table.rowCount()));
    }
    return grid;
}

void appendFacts(const ItemContainer& slot, Blocks& blocks) {
    for (const DataSource& source : slot.items<const DataSource>()) {
        Grid grid{.columns = {{1}, {6}}, .caption = RichText::plain(slot.info().label), .rowPadding = 1.5};
        for (const Fact& fact : source.facts(FactDetail::Full)) {
            grid.rows.push_back({RichText::plain(fact.label), RichText::plain(fact.text)});
        }
        blocks.emplace_back(std::move(grid));
    }
}

void collectInputs(const Item& item, UnitSystem units, Grid& grid, Blocks& tables) {
    for (const Field* field : item.fields()) {
        const auto* container = dynamic_cast<const ItemContainer*>(field);
        const bool emptyTable = field->kind() == FieldKind::Table && field->as<TableField>().rowCount() == 0;
        if (!field->isActive() || !field->isListed() || emptyTable ||
            (container != nullptr && container->hasOwnForms()) || field->role() == FieldRole::Name ||
            field->role() == FieldRole::Note) {
            continue;
        }
        if (field->info().imports) {
            appendFacts(field->as<ItemContainer>(), tables);
            continue;
        }
        if (container == nullptr || !container->hasNoChoice()) {
            grid.rows.push_back({RichText::plain(field->info().label), RichText::markup(field->info().symbol),
                                 RichText::markup(customaryText(*field, units)) + valueText(*field),
                                 originText(*field)});
        }
        if (container != nullptr && !container->empty()) {
            collectInputs(container->item(0), units, grid, tables);
        } else if (field->kind() == FieldKind::Table) {
            tables.emplace_back(inputTableGrid(field->as<TableField>(), units));
        }
    }
}

bool sharesMembersSketch(const Project& project, const Item& item) {
    return &item == project.stability.get() || &item == project.measurement.get() ||
           (item.parent() == project.member.get() && item.container()->kind() == FieldKind::List);
}

} // namespace

void appendInputs(Blocks& blocks, const Project& project, const Item& item, UnitSystem units) {
    appendNote(blocks, item);
    const Field* listed = item.field("detail");
    const ListedDetail* detail = listed != nullptr && listed->info().picksDetail
                                     ? findListedDetail(listed->as<TextField>()())
                                     : nullptr;
    // The curve follows as a chart.
    if (Sketch sketch = detail != nullptr ? detailSketch(detail->picture) : sketchOf(project, item);
        !sketch.empty() && !sharesMembersSketch(project, item)) {
        blocks.emplace_back(shownIn(std::move(sketch), units));
    }
    Grid grid{.columns = {{36}, {12}, {32}, {20}},
              .header = {RichText::plain("Input"), RichText::plain("Symbol"), RichText::plain("Value"), {}},
              .rowPadding = 1.5};
    if (!item.type().key.empty()) {
        grid.rows.push_back({RichText::plain("Type"), {}, RichText::plain(item.type().label), {}});
    }
    Blocks tables;
    collectInputs(item, units, grid, tables);
    blocks.emplace_back(std::move(grid));
    blocks.insert(blocks.end(), tables.begin(), tables.end());
    for (const Field* field : item.fields()) {
        if (field->info().hasOwnForm && !field->as<ItemContainer>().empty()) {
            blocks.emplace_back(Heading{2, RichText::plain(field->info().label)});
            appendInputs(blocks, project, field->as<ItemContainer>().item(0), units);
        }
    }
    // Dampers have a calculation, and so a part of their own.
    if (const Member* member = project.member.get(); member == &item && member->guideList() != nullptr) {
        for (const Item& guide : member->guideList()->items()) {
            blocks.emplace_back(Heading{2, RichText::plain(guide.name())});
            appendInputs(blocks, project, guide, units);
        }
    }
}

} // namespace staylife
