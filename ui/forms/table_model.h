#pragma once

#include "core/fields/table_field.h"

#include <QAbstractTableModel>

#include <vector>

namespace staylife {

/// Shows a table field, and below it a blank row to type into.
/// It changes nothing itself: it asks for an edit and is then given the new cells.
class TableModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    TableModel(const TableField& table, UnitSystem units, QObject* parent = nullptr);

    void setCells(const std::vector<double>& cells);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void cellTyped(const QModelIndex& index, const QString& text);

private:
    std::vector<TableColumn> m_columns;
    std::vector<double> m_cells;
    UnitSystem m_units;
};

} // namespace staylife
