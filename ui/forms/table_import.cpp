#include "ui/forms/table_import.h"

#include "core/readers/containers/table_file.h"
#include "ui/forms/field_editor.h"

#include <QInputDialog>

namespace staylife {
namespace {

/// The choice of a column comes before any row is read.
PastedCells readByHeadings(const TableField& table, TableReader& reader, UnitSystem units, QWidget* parent) {
    try {
        return table.readByHeadings(reader, units, {});
    } catch (const ImportFault& fault) {
        if (fault.setting != Setting::Column) {
            throw;
        }
        return table.readByHeadings(reader, units, chosenRemedy(fault, "Which column is meant?", parent));
    }
}

TableFile openedTable(const QString& path, QWidget* parent) {
    FileOptions options{.table = {.hasSeveralColumns = true}};
    try {
        return openTable(path, options);
    } catch (const ImportFault& fault) {
        if (fault.setting != Setting::Part) {
            throw;
        }
        options.part = chosenRemedy(fault, "Which one holds the table?", parent);
        return openTable(path, options);
    }
}

} // namespace

std::string chosenRemedy(const ImportFault& fault, const QString& question, QWidget* parent) {
    QStringList choices;
    std::ranges::transform(fault.choices, std::back_inserter(choices), qtText);
    bool isChosen = false;
    const QString chosen =
        choices.isEmpty() ? QString()
                          : QInputDialog::getItem(parent, "Import", question, choices, 0, false, &isChosen);
    if (!isChosen) {
        throw ImportFault(fault);
    }
    return chosen.toStdString();
}

ImportedTable importedTable(const TableField& table, const QString& path, UnitSystem units, QWidget* parent) {
    TableFile file = openedTable(path, parent);
    if (table.readByHeadings != nullptr) {
        return {readByHeadings(table, file.reader, units, parent), file.description()};
    }
    if (const std::size_t width = file.reader.layout().columns.size(); width != table.columns().size()) {
        throw ImportFault("the file has {} columns, but the table has {}; paste those instead", width,
                          table.columns().size());
    }
    return {readCells(file.reader, table.columns(), units), file.description()};
}

PastedCells pastedByHeadings(const TableField& table, std::string_view text, UnitSystem units,
                             QWidget* parent) {
    TableReader reader = pastedTable(text, localeDecimalMark());
    return readByHeadings(table, reader, units, parent);
}

} // namespace staylife
