#include "ui/studies/column_dialog.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"
#include "core/fields/path.h"
#include "core/workflows/studies/stay_inputs.h"
#include "ui/forms/field_editor.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QWheelEvent>

namespace staylife {
namespace {

enum MappingColumn : std::uint8_t { HeadingCell, ValuesCell, UseCell, UnitCell, NoteCell };

/// The wheel scrolls the table, and changes no choice.
class MappingBox final : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

QLabel* wrappedLabel(const QString& text = {}) {
    auto* label = new QLabel(text);
    label->setWordWrap(true);
    return label;
}

QString useKeyOf(const ScheduleColumn& column) {
    using enum ScheduleColumn::Use;
    if (column.use == Input) {
        return qtText(column.input.key);
    }
    return column.use == InDoubt
               ? ""
               : qtText(column.use == Names ? ColumnChoice::asNames : ColumnChoice::leftOut);
}

QString noteOn(const ScheduleColumn& column) {
    using enum ScheduleColumn::Use;
    if (column.ground == ScheduleColumn::Ground::Guess && (column.use == Input || column.use == Names)) {
        return "A guess: check it";
    }
    if (column.use == Input && column.unit.empty() && !column.input.wasNamedByKey &&
        !column.input.number.unit.symbol.empty()) {
        return "The heading names no unit";
    }
    // The heading already stands in the row.
    const std::string quoted = inQuotes(column.heading) + " ";
    const QString reason =
        qtText(std::string_view(column.reason).substr(column.reason.starts_with(quoted) ? quoted.size() : 0));
    return reason.left(1).toUpper() + reason.mid(1);
}

void offerUnits(QComboBox& box, const ScheduleColumn& column, UnitSystem system) {
    box.clear();
    const Unit& own = column.input.number.unit;
    box.setEnabled(column.use == ScheduleColumn::Use::Input && !own.symbol.empty());
    if (!box.isEnabled()) {
        return;
    }
    const Unit assumed = column.input.wasNamedByKey ? own : shownUnit(own, system);
    box.addItem(qtText(column.unit.empty() ? std::string(assumed.symbol) : column.unit));
    for (const TypedUnit& one : typedUnits()) {
        if (const QString symbol = qtText(one.unit.symbol);
            unitRatio(one.unit.symbol, own).value && box.findText(symbol) < 0) {
            box.addItem(symbol);
        }
    }
}

} // namespace

ColumnDialog::ColumnDialog(const Project& project, ScheduleSource source, bool isSetUp, QWidget* parent)
    : QDialog(parent), m_source(std::move(source)),
      m_columns(scheduleColumns(project, m_source.text, m_source.choices)), m_table(new QTableWidget),
      m_sharedTitle(wrappedLabel()), m_shared(new QWidget), m_outcome(wrappedLabel()),
      m_take(new QPushButton("&Assess the rows")) {
    setWindowTitle("Columns of the schedule");
    m_copy.reset(project.copy(), {});
    m_table->setObjectName("scheduleColumns");
    m_outcome->setObjectName("columnOutcome");
    m_outcome->setTextFormat(Qt::RichText);
    m_take->setObjectName("takeColumns");
    m_sharedTitle->setText(isSetUp
                               ? "No column gives these, so they hold for every row. They are only starting "
                                 "values: enter your own."
                               : "No column gives these, so the project's values hold for every row.");
    m_sharedTitle->setFont(emphasised(font()));
    auto* grid = new QGridLayout(m_shared);
    grid->setContentsMargins({});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(m_take, QDialogButtonBox::AcceptRole);
    m_take->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(wrappedLabel(
        QString(
            isSetUp
                ? "This project had no member, so it gets a stay with a damper, the wind, and the checks of "
                  "stability and fatigue. "
                : "") +
        "Check what each column of your table is taken as."));
    layout->addWidget(m_table, 1);
    layout->addSpacing(6);
    layout->addWidget(m_sharedTitle);
    layout->addWidget(m_shared);
    layout->addSpacing(6);
    layout->addWidget(m_outcome);
    layout->addWidget(buttons);
    addColumnRows();
    refresh();
    connect(&m_copy, &Document::projectChanged, this, &ColumnDialog::refresh, Qt::QueuedConnection);
    const int rows = std::min(m_table->rowCount(), 14);
    resize(QSize(1040, 270 + rows * m_table->verticalHeader()->defaultSectionSize())
               .boundedTo(parent->size() * 0.95));
}

void ColumnDialog::addColumnRows() {
    m_table->setColumnCount(NoteCell + 1);
    m_table->setRowCount(static_cast<int>(m_columns.size()));
    m_table->setHorizontalHeaderLabels({"Heading", "First values", "Taken as", "Unit", "Note"});
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setFocusPolicy(Qt::NoFocus);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->hide();
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->horizontalHeader()->setStretchLastSection(true);
    const std::vector<StudyInput> inputs = inputsForColumns(project());
    for (int row = 0; row < m_table->rowCount(); ++row) {
        auto* use = new MappingBox;
        auto* unit = new MappingBox;
        use->setObjectName(QString("use%1").arg(row + 1));
        unit->setObjectName(QString("unit%1").arg(row + 1));
        use->setPlaceholderText("Choose…");
        // As a list that scrolls, since a menu of all inputs is taller than the screen.
        use->setStyleSheet("QComboBox { combobox-popup: 0; }");
        use->setMaxVisibleItems(18);
        use->view()->setMinimumWidth(64 * fontMetrics().averageCharWidth());
        use->addItem("Left out", qtText(ColumnChoice::leftOut));
        use->addItem("Names of the rows", qtText(ColumnChoice::asNames));
        for (const StudyInput& input : inputs) {
            use->addItem(qtText(input.placesIn(project())), qtText(input.key));
        }
        m_table->setCellWidget(row, UseCell, use);
        m_table->setCellWidget(row, UnitCell, unit);
        connect(use, &QComboBox::activated, this, [this, row] { choose(row, {}); });
        connect(unit, &QComboBox::textActivated, this,
                [this, row](const QString& text) { choose(row, text); });
    }
    const int letter = fontMetrics().averageCharWidth();
    for (const auto& [column, letters] :
         {std::pair(HeadingCell, 30), {ValuesCell, 22}, {UseCell, 44}, {UnitCell, 12}}) {
        m_table->setColumnWidth(column, letters * letter);
    }
}

QComboBox& ColumnDialog::boxAt(int row, int column) const {
    return dynamic_cast<QComboBox&>(*m_table->cellWidget(row, column));
}

void ColumnDialog::choose(int row, const QString& unit) {
    const std::string number = std::to_string(m_columns.at(static_cast<std::size_t>(row)).number);
    const QString use =
        boxAt(row, UseCell).currentData().toString() + (unit.isEmpty() ? "" : " [" + unit + "]");
    std::erase_if(m_source.choices, [&](const ColumnChoice& one) { return one.column == number; });
    m_source.choices.push_back({number, use.toStdString()});
    refresh();
}

void ColumnDialog::refresh() {
    try {
        m_columns = scheduleColumns(project(), m_source.text, m_source.choices);
    } catch (const StudyFault&) {
        // The outcome names the cause, and the columns stay as they were.
        showOutcome();
        return;
    }
    std::vector<StudyInput> taken;
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const ScheduleColumn& column = m_columns.at(static_cast<std::size_t>(row));
        showColumn(row, column);
        if (column.use == ScheduleColumn::Use::Input) {
            taken.push_back(column.input);
        }
    }
    showSharedInputs(sharedInputs(project(), taken));
    showOutcome();
}

void ColumnDialog::showColumn(int row, const ScheduleColumn& column) {
    using enum ScheduleColumn::Use;
    const auto show = [&](int cell, const QString& text, Tone tone) {
        auto* item = new QTableWidgetItem(text);
        item->setToolTip(text.isEmpty() ? text : plainToolTip(text));
        item->setForeground(colourOf(tone, Theme::of(palette())));
        m_table->setItem(row, cell, item);
    };
    const Tone ofColumn = column.use == LeftOut ? Tone::Muted : Tone::Normal;
    const Tone ofNote = column.use == InDoubt ? Tone::Bad : Tone::Caution;
    show(HeadingCell,
         column.heading.empty() ? QString("Column %1").arg(column.number) : qtText(column.heading), ofColumn);
    show(ValuesCell, qtText(column.firstCells), ofColumn);
    show(NoteCell, noteOn(column), column.use == LeftOut ? Tone::Muted : ofNote);
    QComboBox& use = boxAt(row, UseCell);
    if (column.use == Input && use.findData(useKeyOf(column)) < 0) {
        use.addItem(qtText(column.input.name), useKeyOf(column));
    }
    use.setCurrentIndex(use.findData(useKeyOf(column)));
    offerUnits(boxAt(row, UnitCell), column, m_copy.units());
}

void ColumnDialog::showSharedInputs(const std::vector<StudyInput>& inputs) {
    if (!std::ranges::equal(
            inputs, m_editors, {}, [](const StudyInput& one) { return one.paths.front(); },
            &FieldEditor::path)) {
        m_editors.clear();
        qDeleteAll(m_shared->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
        auto& grid = dynamic_cast<QGridLayout&>(*m_shared->layout());
        for (const StudyInput& input : inputs) {
            const Field& field = fieldAt(project(), input.paths.front());
            const int lines = static_cast<int>(inputs.size() + 1) / 2;
            const int line = static_cast<int>(m_editors.size()) % lines;
            const int left = 3 * (static_cast<int>(m_editors.size()) / lines);
            FieldEditor* editor = m_editors.emplace_back(FieldEditor::create(m_copy, field));
            editor->setToolTip("<qt>" + fieldHelp(field, m_copy.units()).html(Theme::paper()) + "</qt>");
            auto* unit = new QLabel(qtText(plainText(shownUnit(input.number.unit, m_copy.units()).symbol)));
            unit->setMinimumWidth(9 * fontMetrics().averageCharWidth());
            grid.addWidget(new QLabel(qtText(input.label)), line, left);
            grid.addWidget(editor, line, left + 1);
            grid.addWidget(unit, line, left + 2);
            grid.setColumnStretch(left + 1, 1);
        }
    }
    for (FieldEditor* editor : m_editors) {
        editor->display(fieldAt(project(), editor->path()));
    }
    m_sharedTitle->setVisible(!inputs.empty());
}

void ColumnDialog::showOutcome() {
    QString fault;
    std::size_t rows = 0;
    try {
        rows = readSchedule(project(), m_source.text, m_source.style, m_source.choices).rows.size();
    } catch (const ColumnInDoubt& doubt) {
        fault = QString("Choose what the marked column holds, or leave it out. See %1.").arg(doubt.what());
    } catch (const StudyFault& cause) {
        fault = QString("The table cannot be read: %1.").arg(cause.what());
    }
    for (FieldEditor* editor : m_editors) {
        Problems problems;
        fieldAt(project(), editor->path()).validate(problems);
        editor->setInvalid(hasErrors(problems));
        if (fault.isEmpty() && hasErrors(problems)) {
            fault = qtText(problems.front().place + ": " + problems.front().rule + ".");
        }
    }
    m_take->setEnabled(fault.isEmpty());
    const RichText outcome =
        fault.isEmpty()
            ? RichText::plain(QString("The table has %1 %2.").arg(rows).arg(rows == 1 ? "row" : "rows"))
            : RichText::plain(fault).toned(Tone::Bad);
    m_outcome->setText(outcome.html(Theme::of(palette())));
}

} // namespace staylife
