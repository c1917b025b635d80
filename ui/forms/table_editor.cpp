#include "ui/forms/table_editor.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"
#include "core/fields/pasted_cells.h"
#include "core/fields/path.h"
#include "ui/forms/table_import.h"
#include "ui/forms/table_model.h"
#include "ui/forms/table_view.h"
#include "ui/import/import_flow.h"
#include "ui/style/rich_text.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QToolButton>

#include <QFileInfo>

#include <set>

namespace staylife {

namespace {

/// A heading may name another unit or order, so such a paste is no rectangle of cells.
bool hasHeadings(std::string_view text) {
    try {
        return !pastedTable(text, localeDecimalMark()).layout().preamble.empty();
    } catch (const ImportFault&) {
        return false;
    }
}

} // namespace

TableEditor::TableEditor(Document& document, const TableField& table)
    : FieldEditor(document, table), m_model(new TableModel(table, document.units(), this)),
      m_view(new CellView), m_message(new QLabel) {
    m_view->setModel(m_model);
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setTabKeyNavigation(false);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    m_message->setObjectName("tableMessage");
    m_message->setWordWrap(true);
    m_message->hide();

    auto* buttons = new QHBoxLayout;
    dynamic_cast<QBoxLayout&>(*layout()).addLayout(buttons);
    const auto addCommand = [&](const QString& text, const QKeySequence& keys, bool asButton, auto action) {
        QAction* command = m_view->addAction(text, keys, this, action);
        command->setShortcutContext(Qt::WidgetShortcut);
        command->setObjectName(text);
        if (asButton) {
            auto* button = new QToolButton;
            button->setDefaultAction(command);
            buttons->addWidget(button);
        }
    };
    addCommand("Copy", QKeySequence::Copy, false, [this] { copy(); });
    addCommand("Paste here", QKeySequence::Paste, false, [this] { paste(Paste::AtCurrentCell); });
    addCommand("Add row", Qt::Key_Insert, true, [this] { addRow(); });
    addCommand("Remove rows", QKeySequence::Delete, true, [this] { removeRows(); });
    addCommand("Paste as whole table", {}, true, [this] { paste(Paste::WholeTable); });
    if (table.info().isImportable) {
        addCommand("Import…", {}, true, [this] { importFile(); });
    }
    buttons->addStretch();
    layout()->addWidget(m_message);
    setInput(m_view);
    connect(m_model, &TableModel::cellTyped, this, &TableEditor::typeCell);
}

void TableEditor::display(const Field& field) {
    m_model->setCells(field.as<TableField>().cells());
    m_message->hide();
    const int rows = std::clamp(m_model->rowCount(), 2, 13);
    m_view->setFixedHeight(m_view->horizontalHeader()->sizeHint().height() + 2 * m_view->frameWidth() +
                           rows * m_view->verticalHeader()->defaultSectionSize());
}

void TableEditor::focusOn(const std::string& problemPath) {
    FieldEditor::focusOn(problemPath);
    const QString cell = qtText(problemPath).mid(static_cast<qsizetype>(path().size()) + 1);
    const auto columns = table().columns();
    const auto column = std::ranges::find(columns, cell.section('.', 1).toStdString(), &TableColumn::key);
    if (column != columns.end()) {
        m_view->setCurrentIndex(
            m_model->index(cell.section(']', 0, 0).toInt(), static_cast<int>(column - columns.begin())));
    }
}

void TableEditor::finishEditing() {
    // A cell's editor commits when it loses the focus.
    if (m_view->viewport()->isAncestorOf(QApplication::focusWidget())) {
        m_view->setFocus();
    }
}

const TableField& TableEditor::table() const {
    return fieldAt(document().project(), path()).as<TableField>();
}

void TableEditor::commitCells(const QString& label, std::vector<double> cells) {
    document().edit(label, [&](Project& project) {
        fieldAt(project, path()).as<TableField>().setCells(std::move(cells));
        return EditOutcome{};
    });
}

void TableEditor::say(const QString& text, bool isRefusal) {
    const RichText message = RichText::plain(text).toned(isRefusal ? Tone::Bad : Tone::Muted);
    m_message->setText("<qt>" + message.html(Theme::of(palette())) + "</qt>");
    m_message->show();
}

void TableEditor::typeCell(const QModelIndex& index, const QString& text) {
    const TableColumn& column = table().columns()[static_cast<std::size_t>(index.column())];
    ParsedNumber parsed =
        parseQuantity(text.toStdString(), column.unit, typedNumberStyle(document().units()));
    if (!parsed.value && column.readWord != nullptr) {
        parsed.value = column.readWord(text.toStdString());
    }
    if (!parsed.value) {
        say(QString("Row %1, %2: %3 %4. The cell keeps its value.")
                .arg(QString::number(index.row() + 1),
                     m_model->headerData(index.column(), Qt::Horizontal, Qt::DisplayRole)
                         .toString()
                         .simplified(),
                     qtText(inQuotes(text.toStdString())), qtText(parsed.fault)),
            true);
        return;
    }
    std::vector<double> cells = table().cells();
    const int cell = index.row() * m_model->columnCount() + index.column();
    if (index.row() == m_model->rowCount() - 1) {
        if (table().rowCount() == TableField::mostRows) {
            say(QString("The limit is %1 rows.").arg(TableField::mostRows), true);
            return;
        }
        cells.resize(cells.size() + table().columns().size(), TableField::emptyCell);
    }
    cells.at(static_cast<std::size_t>(cell)) = *parsed.value;
    commitCells(undoLabel(), std::move(cells));
}

void TableEditor::addRow() {
    m_view->setCurrentIndex(m_model->index(m_model->rowCount() - 1, 0));
    m_view->setFocus();
    m_view->edit(m_view->currentIndex());
}

void TableEditor::removeRows() {
    std::set<std::size_t> selected;
    for (const QModelIndex& index : m_view->selectionModel()->selectedIndexes()) {
        selected.insert(static_cast<std::size_t>(index.row()));
    }
    selected.erase(table().rowCount());
    if (selected.empty()) {
        say("Select the rows to remove first.", false);
        return;
    }
    const std::vector<double>& all = table().cells();
    const std::size_t width = table().columns().size();
    std::vector<double> cells;
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (!selected.contains(index / width)) {
            cells.push_back(all[index]);
        }
    }
    commitCells("removal of rows", std::move(cells));
}

void TableEditor::copy() const {
    QModelIndexList selected = m_view->selectionModel()->selectedIndexes();
    std::ranges::sort(selected, std::less<>());
    QString text;
    for (const QModelIndex& index : std::as_const(selected)) {
        text += index.data().toString().replace('.', localeDecimalMark());
        text += index.column() == selected.back().column() ? '\n' : '\t';
    }
    QGuiApplication::clipboard()->setText(text);
}

void TableEditor::importFile() {
    const QStringList paths = askDataFiles(window(), QFileInfo(document().filePath()).path());
    if (paths.isEmpty()) {
        return;
    }
    try {
        if (paths.size() > 1) {
            throw ImportFault("choose a single file");
        }
        auto [read, description] = importedTable(table(), paths.front(), document().units(), window());
        QString message = QString("Read %1 rows%2: %3.")
                              .arg(read.cells.size() / read.columnCount)
                              .arg(table().readByHeadings == nullptr ? ", in the units of this table" : "",
                                   qtText(description));
        for (const auto& [id, finding] : read.findings) {
            message += " " + qtText(finding);
        }
        commitCells("import", std::move(read.cells));
        say(message, false);
    } catch (const ImportFault& fault) {
        say(QString("Nothing was imported: %1.").arg(fault.what()), true);
    }
}

void TableEditor::paste(Paste target) {
    const QItemSelection selection = m_view->selectionModel()->selection();
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    const bool whole = target == Paste::WholeTable ||
                       (table().rowCount() == 0 && table().readWhole != nullptr) ||
                       (table().readByHeadings != nullptr && hasHeadings(text));
    const QModelIndex corner =
        whole || selection.isEmpty() ? QModelIndex() : QModelIndex(selection.front().topLeft());
    PastedCells pasted;
    try {
        if (whole && table().readByHeadings != nullptr) {
            pasted = pastedByHeadings(table(), text, document().units(), window());
        } else if (whole && table().readWhole != nullptr) {
            pasted = table().readWhole(text, localeDecimalMark());
        } else {
            pasted = readPastedCells(
                text, localeDecimalMark(),
                table().columns().subspan(static_cast<std::size_t>(std::max(0, corner.column()))),
                document().units());
        }
    } catch (const ImportFault& fault) {
        say(QString("Nothing was pasted: %1.").arg(fault.what()), true);
        return;
    }
    std::optional<std::vector<double>> cells =
        overlaid(table(), pasted, static_cast<std::size_t>(std::max(0, corner.row())),
                 static_cast<std::size_t>(std::max(0, corner.column())));
    const std::size_t rows = pasted.cells.size() / pasted.columnCount;
    if (!cells || (whole && pasted.columnCount != table().columns().size())) {
        say(QString("Nothing was pasted. The clipboard holds %1 × %2 cells, which do not fit here: the table "
                    "has %3 columns and at most %4 rows.")
                .arg(rows)
                .arg(pasted.columnCount)
                .arg(table().columns().size())
                .arg(TableField::mostRows),
            true);
        return;
    }
    commitCells("paste", whole ? pasted.cells : *cells);
    QString message = QString("Pasted %1 × %2 cells.").arg(rows).arg(pasted.columnCount);
    for (const auto& [id, finding] : pasted.findings) {
        message += " " + qtText(finding);
    }
    say(message, false);
}

} // namespace staylife
