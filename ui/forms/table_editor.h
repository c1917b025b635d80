#pragma once

#include "core/fields/table_field.h"
#include "ui/forms/field_editor.h"

#include <cstdint>

class QLabel;
class QTableView;

namespace staylife {

class TableModel;

/// A table of numbers with copy and paste. A paste is one undo step, and is refused whole if a cell is bad.
class TableEditor final : public FieldEditor {
    Q_OBJECT

public:
    TableEditor(Document& document, const TableField& table);

    [[nodiscard]] bool isWide() const override { return true; }
    void display(const Field& field) override;
    /// The model marks the bad cells themselves.
    void setInvalid(bool /*invalid*/) override {}
    void focusOn(const std::string& problemPath) override;
    void finishEditing() override;

private:
    enum class Paste : std::uint8_t { AtCurrentCell, WholeTable };

    [[nodiscard]] const TableField& table() const;
    void commitCells(const QString& label, std::vector<double> cells);
    void say(const QString& text, bool isRefusal);
    void typeCell(const QModelIndex& index, const QString& text);
    void addRow();
    void removeRows();
    void copy() const;
    void importFile();
    void paste(Paste target);

    TableModel* m_model;
    QTableView* m_view;
    QLabel* m_message;
};

} // namespace staylife
