#include "ui/studies/schedule_grid.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"
#include "core/fields/path.h"
#include "core/workflows/studies/column_notes.h"
#include "core/workflows/studies/schedule_text.h"
#include "core/workflows/studies/stay_inputs.h"
#include "ui/forms/field_editor.h"
#include "ui/forms/table_view.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

#include <set>

namespace staylife {

/// The names stand in the first column. An empty cell shows the project's value in grey.
class ScheduleModel final : public QAbstractTableModel {
public:
    using Typed = std::function<void(const QModelIndex&, const QString&)>;

    ScheduleModel(const Document& document, Typed typed, QObject* parent)
        : QAbstractTableModel(parent), m_document(&document), m_typed(std::move(typed)) {}

    [[nodiscard]] const Schedule& schedule() const { return m_schedule; }

    /// Returns whether its shape has changed. Otherwise the view keeps its place, and any open editor.
    bool setSchedule(Schedule schedule) {
        const bool isReshaped =
            schedule.rows.size() != m_schedule.rows.size() ||
            !std::ranges::equal(schedule.columns, m_schedule.columns, {}, &StudyInput::key, &StudyInput::key);
        if (isReshaped) {
            beginResetModel();
        }
        m_project = m_document->snapshot();
        m_schedule = std::move(schedule);
        if (isReshaped) {
            endResetModel();
        } else if (!m_schedule.rows.empty()) {
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
            emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
        }
        return isReshaped;
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_schedule.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() || m_schedule.rows.empty() ? 0
                                                           : static_cast<int>(m_schedule.columns.size()) + 1;
    }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const ScheduleRow& row = m_schedule.rows.at(static_cast<std::size_t>(index.row()));
        if (index.column() == 0) {
            return role == Qt::DisplayRole || role == Qt::EditRole ? qtText(row.name) : QVariant();
        }
        const auto column = static_cast<std::size_t>(index.column() - 1);
        const StudyInput& input = m_schedule.columns.at(column);
        const std::string& cell = row.cells.at(column);
        if (role == Qt::DisplayRole && cell.empty()) {
            const Field& field = fieldAt(*m_project, input.paths.front());
            return takesPart(field) ? qtText(field.as<ScalarField>().shownText(m_document->units())) : "";
        }
        if (role == Qt::DisplayRole || role == Qt::EditRole) {
            const std::optional<double> number =
                input.kind == FieldKind::Number ? parseNumber(cell).value : std::nullopt;
            return qtText(number ? formatExact(shownValue(*number, input.number.unit, m_document->units()))
                                 : cell);
        }
        if (role == Qt::ForegroundRole && cell.empty()) {
            return Theme::of(QGuiApplication::palette()).muted;
        }
        return role == Qt::TextAlignmentRole ? QVariant(Qt::AlignRight | Qt::AlignVCenter) : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical) {
            return QAbstractTableModel::headerData(section, orientation, role);
        }
        if (section == 0) {
            return role == Qt::DisplayRole ? "Name" : QVariant();
        }
        const StudyInput& input = m_schedule.columns.at(static_cast<std::size_t>(section - 1));
        if (role == Qt::ToolTipRole) {
            return plainToolTip(qtText(input.name));
        }
        const Unit unit = input.kind == FieldKind::Number ? shownUnit(input.number.unit, m_document->units())
                                                          : input.number.unit;
        return role == Qt::DisplayRole
                   ? qtText(input.label + (unit.symbol.empty() ? "" : " (" + plainText(unit.symbol) + ")"))
                   : QVariant();
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        if (role == Qt::EditRole && value != data(index, role)) {
            m_typed(index, value.toString());
        }
        return true;
    }

private:
    const Document* m_document;
    Typed m_typed;
    std::shared_ptr<const Project> m_project; ///< That whose inputs the columns name.
    Schedule m_schedule;
};

ScheduleGrid::ScheduleGrid(Document& document)
    : m_document(&document),
      m_model(new ScheduleModel(
          document, [this](const QModelIndex& index, const QString& text) { typeCell(index, text); }, this)),
      m_view(new CellView), m_columnMenu(new QMenu(this)), m_message(new QLabel) {
    m_view->setObjectName("scheduleRows");
    m_view->setAccessibleName("Inputs of the rows");
    m_view->setModel(m_model);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setTabKeyNavigation(false);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_view->horizontalHeader()->setMinimumSectionSize(90);
    m_message->setObjectName("gridMessage");
    m_message->setTextFormat(Qt::RichText);
    m_message->setWordWrap(true);

    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const QString& name) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setObjectName(name);
        buttons->addWidget(button);
        return button;
    };
    connect(addButton("Add row", "addScheduleRow"), &QToolButton::clicked, this, &ScheduleGrid::addRow);
    connect(addButton("Remove rows", "removeScheduleRows"), &QToolButton::clicked, this,
            &ScheduleGrid::removeRows);
    QToolButton* addColumn = addButton("Add column", "addScheduleColumn");
    addColumn->setMenu(m_columnMenu);
    addColumn->setPopupMode(QToolButton::InstantPopup);
    connect(m_columnMenu, &QMenu::aboutToShow, this, &ScheduleGrid::offerColumns);
    connect(addButton("Remove column", "removeScheduleColumn"), &QToolButton::clicked, this,
            &ScheduleGrid::removeColumn);
    buttons->addSpacing(8);
    buttons->addWidget(m_message, 1);
    buttons->setContentsMargins(4, 4, 4, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(buttons);
    layout->addWidget(m_view, 1);
    setFocusProxy(m_view);
}

void ScheduleGrid::display() {
    Schedule schedule;
    say("Type into any cell. An empty cell takes the project's value, which it shows in grey.", false);
    try {
        schedule =
            m_document->project().schedule().empty() ? Schedule{} : savedSchedule(m_document->project());
    } catch (const StudyFault& fault) {
        say(QString("The schedule no longer fits the project: %1. Copy it, mend it and paste it back.")
                .arg(fault.what()),
            true);
    }
    setEnabled(!schedule.rows.empty());
    const QModelIndex before = m_view->currentIndex();
    const int row = std::min(before.row(), static_cast<int>(schedule.rows.size()) - 1);
    const int column = std::min(before.column(), static_cast<int>(schedule.columns.size()));
    if (m_model->setSchedule(std::move(schedule))) {
        m_view->setCurrentIndex(m_model->index(std::max(row, 0), std::max(column, 0)));
    }
    m_view->resizeColumnsToContents();
}

int ScheduleGrid::currentRow() const {
    return m_view->currentIndex().row();
}

void ScheduleGrid::say(const QString& text, bool isRefusal) {
    m_message->setText(
        RichText::plain(text).toned(isRefusal ? Tone::Bad : Tone::Muted).html(Theme::of(palette())));
}

void ScheduleGrid::edit(const QString& label, const std::function<void(Schedule&)>& change) {
    try {
        Schedule schedule = m_model->schedule();
        change(schedule);
        const std::unique_ptr<Project> tried = m_document->project().copy();
        tried->schedule.set(schedule.rows.empty() ? "" : savedText(schedule));
        if (!schedule.rows.empty()) {
            std::ignore = savedSchedule(*tried);
        }
        m_document->edit(
            label, [&](Project& project) { return setFieldText(project, "schedule", tried->schedule()); });
    } catch (const StudyFault& fault) {
        say(QString("Nothing was changed: %1.").arg(fault.what()), true);
    }
}

void ScheduleGrid::typeCell(const QModelIndex& index, const QString& text) {
    const std::string typed = text.simplified().toStdString();
    edit("change of the schedule", [&](Schedule& schedule) {
        ScheduleRow& row = schedule.rows.at(static_cast<std::size_t>(index.row()));
        if (index.column() == 0) {
            if (typed.empty() ||
                (typed != row.name && std::ranges::count(schedule.rows, typed, &ScheduleRow::name) > 0)) {
                throw StudyFault("each row needs a name of its own");
            }
            row.name = typed;
            return;
        }
        const auto place = static_cast<std::size_t>(index.column() - 1);
        ScheduleColumn column{.input = schedule.columns.at(place)};
        // It is typed as it is shown.
        column.input.wasNamedByKey = column.input.kind != FieldKind::Number;
        try {
            row.cells.at(place) = typed.empty() ? ""
                                                : column.entryFor(typed, m_document->project(),
                                                                  typedNumberStyle(m_document->units()));
        } catch (const StudyFault& fault) {
            throw StudyFault("{} {}", inQuotes(typed), fault.what());
        }
    });
}

void ScheduleGrid::addRow() {
    edit("new row of the schedule", [](Schedule& schedule) {
        ScheduleRow row{schedule.rows.back().name, std::vector<std::string>(schedule.columns.size())};
        for (std::size_t number = schedule.rows.size() + 1;
             std::ranges::count(schedule.rows, row.name, &ScheduleRow::name) > 0; ++number) {
            row.name = fmt::format("Cable {}", number);
        }
        schedule.rows.push_back(std::move(row));
    });
    m_view->setCurrentIndex(m_model->index(m_model->rowCount({}) - 1, 0));
    m_view->setFocus();
}

void ScheduleGrid::removeRows() {
    std::set<int, std::greater<>> selected;
    for (const QModelIndex& index : m_view->selectionModel()->selectedIndexes()) {
        selected.insert(index.row());
    }
    edit("removal of rows", [&](Schedule& schedule) {
        if (selected.empty()) {
            throw StudyFault("select the rows to remove first");
        }
        for (const int row : selected) {
            schedule.rows.erase(schedule.rows.begin() + row);
        }
    });
}

void ScheduleGrid::offerColumns() {
    qDeleteAll(m_columnMenu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    m_columnMenu->clear();
    const Project& project = m_document->project();
    std::map<std::string, QMenu*> ofItems;
    for (const StudyInput& input : inputsForColumns(project)) {
        if (m_model->schedule().columnOf(input.paths.front())) {
            continue;
        }
        const std::string item = fieldAt(project, input.paths.front()).owner().place();
        QMenu*& menu = ofItems[item];
        menu = menu != nullptr
                   ? menu
                   : m_columnMenu->addMenu(qtText(item.empty() ? "Project" : item).replace("&", "&&"));
        menu->addAction(qtText(input.label), this, [this, input] {
            edit("new column of the schedule", [&](Schedule& schedule) { schedule.addColumn(input); });
        });
    }
}

void ScheduleGrid::removeColumn() {
    const int column = m_view->currentIndex().column() - 1;
    edit("removal of a column", [&](Schedule& schedule) {
        if (column < 0 || schedule.columns.size() == 1) {
            throw StudyFault("the names and at least one input must stay");
        }
        const std::string places = (schedule.columns.begin() + column)->placesIn(m_document->project());
        std::erase_if(schedule.notes, [&](const std::string& note) { return isNoteOn(note, places); });
        schedule.columns.erase(schedule.columns.begin() + column);
        for (ScheduleRow& row : schedule.rows) {
            row.cells.erase(row.cells.begin() + column);
        }
    });
}

} // namespace staylife
