#include "ui/studies/schedule_page.h"

#include "core/project/files/files.h"
#include "core/project/import/importing.h"
#include "core/workflows/studies/measured_schedule.h"
#include "core/workflows/studies/schedule_dampers.h"
#include "core/workflows/studies/schedule_results.h"
#include "core/workflows/studies/schedule_text.h"
#include "core/workflows/studies/stay_inputs.h"
#include "ui/document/recent_files.h"
#include "ui/forms/field_editor.h"
#include "ui/forms/table_import.h"
#include "ui/import/import_flow.h"
#include "ui/report/front_page.h"
#include "ui/studies/schedule_grid.h"
#include "ui/style/dialogs.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QFileDialog>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QPushButton>
#include <QShortcut>
#include <QTabBar>

namespace staylife {

namespace {

/// Whether every heading is our own name for its column, and the table can be read as it is.
bool needsNoMapping(const Project& project, const ScheduleSource& source) {
    try {
        return std::ranges::all_of(
            readSchedule(project, source.text, source.style).headings, [](const ScheduleColumn& one) {
                return one.ground == ScheduleColumn::Ground::OwnName &&
                       (one.use != ScheduleColumn::Use::LeftOut || headsRemarks(one.heading));
            });
    } catch (const StudyFault&) {
        return false;
    }
}

} // namespace

SchedulePage::SchedulePage(Document& document)
    : StudyPage(document,
                new StudyView(
                    "schedule",
                    "Paste or import the designer's table with a row for each cable, or start a new one. Its "
                    "headings may be in any order and in most European languages, such as Cable No., "
                    "Length (m) and Cable force (kN). You then see what each column is taken as.")),
      m_rows(new ScheduleGrid(document)) {
    auto* buttons = new QHBoxLayout;
    addButton(*buttons, "&Paste", "pasteSchedule", [this] { paste(); });
    addButton(*buttons, "&Import…", "importSchedule", [this] {
        if (const QStringList paths =
                askDataFiles(window(), QFileInfo(suggestedPath(this->document())).path());
            paths.size() > 1) {
            showFailure(window(), "The schedule was not changed.", {"Choose a single file."});
        } else if (!paths.isEmpty()) {
            importFile(paths.front());
        }
    });
    m_start = addButton(*buttons, "&New table", "startSchedule", [this] { startTable(); });
    m_start->setToolTip("Starts a table to type into, with this project's cable as its first row.");
    m_columns = addButton(*buttons, "Co&lumns…", "scheduleMapping",
                          [this] { take(m_source.value_or(ScheduleSource{}), Mapping::Always); });
    m_columns->setToolTip(
        "Changes what the columns of the table that was just pasted or imported are taken as.");
    addButton(*buttons, "&Copy", "copySchedule", [this] {
        copyTable();
    })->setToolTip("Copies the rows, to be changed in a spreadsheet and pasted back.");
    m_needSchedule << addButton(*buttons, "Re&move the rows", "removeSchedule", [this] {
        this->document().edit("removal of the schedule",
                              [](Project& project) { return setFieldText(project, "schedule", ""); });
    });
    m_needSchedule << addButton(*buttons, "From &records…", "measureSchedule", [this] { measureRows(); });
    m_needSchedule.back()->setToolTip(
        "Takes each row's tension and damping from a folder of records that are named after the rows.");
    buttons->addStretch();
    m_needSchedule << addButton(*buttons, "&Assess", "assessSchedule", [this] { assessRows(); });
    m_useDampers = addButton(*buttons, "&Use these dampers", "useDampers", [this] { useRequiredDampers(); });
    m_useDampers->setToolTip("Gives each row the size of its damper type, and assesses the rows with them.");
    m_needResults << addButton(*buttons, "&Open the row", "openRow", [this] { openRow(); });
    auto* exports = new QMenu(this);
    exports
        ->addAction("Report, with the calculation of the shortest life…", this,
                    [this] { exportReport(RowsInFull::Governing); })
        ->setObjectName("scheduleReport");
    exports->addAction("Report, with the calculation of every row…", this,
                       [this] { exportReport(RowsInFull::All); });
    exports->addAction("Table…", this, &StudyPage::exportTable)->setObjectName("scheduleSheet");
    QPushButton* exportButton = addButton(*buttons, "E&xport", "exportSchedule", [] {});
    exportButton->setMenu(exports);
    m_needResults << exportButton;

    QTabWidget& tabs = view().tabs();
    tabs.tabBar()->moveTab(1, 0);
    tabs.setTabText(0, "Ranking");
    tabs.insertTab(1, m_rows, "Inputs");
    tabs.setCurrentIndex(0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 0);
    layout->addLayout(buttons);
    layout->addWidget(&view(), 1);
    setFocusProxy(buttons->itemAt(0)->widget());
    connect(&view().table(), &StudyTable::rowActivated, this, &SchedulePage::openRow);
    // After an edit of the rows, a look at the results brings them up to date.
    connect(&tabs, &QTabWidget::tabBarClicked, this, [this](int index) {
        if (view().tabs().widget(index) != m_rows) {
            QMetaObject::invokeMethod(this, [this] { catchUp(); }, Qt::QueuedConnection);
        }
    });
    new QShortcut(QKeySequence::Paste, this, this, [this] { paste(); });
}

void SchedulePage::paste() {
    NumberStyle style = styleOfLocale(localeDecimalMark());
    style.units = document().units();
    take({QGuiApplication::clipboard()->text().toStdString(), style}, Mapping::IfNeeded);
}

void SchedulePage::importFile(const QString& path) {
    ScheduleSource source{.style = {.units = document().units()}};
    try {
        try {
            source.text = scheduleFileText(path, {});
        } catch (const ImportFault& fault) {
            source.text =
                scheduleFileText(path, {chosenRemedy(fault, "Which one holds the schedule?", window())});
        }
    } catch (const ImportFault& fault) {
        showFailure(window(), "The schedule was not changed.", {fault.what()});
        return;
    }
    take(std::move(source), Mapping::IfNeeded);
}

void SchedulePage::take(ScheduleSource source, Mapping mapping) {
    std::unique_ptr<Project> edited = projectForStays(document().project(), source.text);
    const bool isSetUp = edited != nullptr;
    Schedule schedule;
    try {
        if (!isSetUp) {
            edited = document().project().copy();
        }
        if (isSetUp || mapping == Mapping::Always || !needsNoMapping(*edited, source)) {
            ColumnDialog dialog(*edited, source, isSetUp, window());
            if (dialog.exec() != QDialog::Accepted) {
                return;
            }
            source = dialog.source();
            edited = dialog.project().copy();
        }
        schedule = readSchedule(*edited, source.text, source.style, source.choices);
    } catch (const StudyFault& fault) {
        showFailure(window(), "The schedule was not changed.", {fault.what()});
        return;
    }
    if (isSetUp) {
        adoptFirstRow(schedule, *edited);
    }
    edited->schedule.set(m_textOfSource = savedText(schedule));
    m_source = std::move(source);
    m_findings = schedule.findings;
    document().edit("change of the schedule", [&](Project& project) {
        for (Field* field : project.fields()) {
            field->copyFrom(*edited->field(field->key()));
        }
        return EditOutcome{};
    });
    view().tabs().setCurrentIndex(0);
    assessRows();
    // The size of a damper that was only just added is not the user's.
    if (const NumberField* size = isSetUp && holds() && m_study ? m_study->damperSize() : nullptr;
        size != nullptr && !schedule.columnOf(size->path())) {
        m_findings = schedule.findings;
        useRequiredDampers();
    }
}

void SchedulePage::startTable() {
    const bool isSetUp = isAsStarted(document().project());
    if (!isSetUp && usualColumns(document().project()).empty()) {
        emit done("This project has none of the usual inputs. Paste a table that names its own.");
        return;
    }
    document().edit("new schedule", [isSetUp](Project& project) {
        if (isSetUp) {
            setUpStays(project, StayMake::OfStrands);
        }
        return setFieldText(project, "schedule", savedText(firstRowOf(project)));
    });
    if (isSetUp) {
        emit done(
            "A stay with a damper, the wind and the checks was added. Enter your own site under Assessment.");
    }
    view().tabs().setCurrentWidget(m_rows);
    m_rows->setFocus();
}

void SchedulePage::useRequiredDampers() {
    const NumberField* size = m_study ? m_study->damperSize() : nullptr;
    if (!m_study || size == nullptr) {
        return;
    }
    const std::string text = savedText(withRequiredDampers(*m_study, *size));
    m_textOfSource = m_textOfSource == document().project().schedule() ? text : "";
    document().edit("choice of the dampers",
                    [&](Project& project) { return setFieldText(project, "schedule", text); });
    assessRows();
}

void SchedulePage::measureRows() {
    const QString folder =
        QFileDialog::getExistingDirectory(window(), "A folder of records that are named after the rows",
                                          QFileInfo(suggestedPath(document())).path());
    MeasuredSchedule measured;
    if (folder.isEmpty() ||
        !runStudy("Identifying the records…", [&, project = document().snapshot()](const Progress& progress) {
            measured = measureSchedule(*project, savedSchedule(*project), recordsIn(folder),
                                       *createSource(DataKind::Vibration), progress);
        })) {
        return;
    }
    QStringList findings;
    for (const auto& [id, finding] : measured.findings) {
        findings << qtText(finding);
    }
    const QString count = QString("%1 of %2 rows have taken what their records show.")
                              .arg(measured.measuredCount())
                              .arg(measured.rows.size());
    if (measured.measuredCount() > 0) {
        document().edit("measured tensions", [&](Project& project) {
            return setFieldText(project, "schedule", savedText(measured.schedule));
        });
        assessRows();
    }
    if (!findings.isEmpty()) {
        showFailure(window(), count, findings);
    }
    emit done(count);
}

void SchedulePage::copyTable() {
    const Project& project = document().project();
    QGuiApplication::clipboard()->setText(qtText(scheduleForSpreadsheet(project, localeDecimalMark())));
    emit done("The table is on the clipboard. Change it in a spreadsheet, and paste it back.");
}

void SchedulePage::assessRows() {
    AssessedSchedule study;
    if (runStudy("Assessing the rows…", [&, project = document().snapshot()](const Progress& progress) {
            study = assessSchedule(*project, savedSchedule(*project), progress);
        })) {
        m_assessedText = document().project().schedule();
        study.schedule.findings = std::exchange(m_findings, {});
        m_study = std::move(study);
        markAsOfProject();
        follow();
    }
}

void SchedulePage::openRow() {
    const bool isByInputs = view().tabs().currentWidget() == m_rows;
    if (const int row = isByInputs ? m_rows->currentRow() : view().table().currentRow();
        m_study && row >= 0) {
        const auto index = static_cast<std::size_t>(row);
        emit rowOpened(m_study->projectOf(isByInputs ? index : m_study->ranking.at(index).row));
    }
}

PageMaker SchedulePage::prepareReport(RowsInFull rows) {
    catchUp();
    if (!m_study || !holds()) {
        return {};
    }
    // The title block may have changed since the run.
    AssessedSchedule study = *m_study;
    study.base = studyBase(document().project());
    const UnitSystem system = document().units();
    std::vector<Assessment> printed;
    if (!runStudy("Preparing the report…",
                  [&](const Progress& progress) { printed = rowsToPrint(study, rows, system, progress); })) {
        return {};
    }
    return [this, study = std::move(study), printed = std::move(printed), system]() mutable {
        study.base = studyBase(document().project());
        return reportPages(study, printed, ReportSetup::of(*study.base), system);
    };
}

void SchedulePage::exportReport(RowsInFull rows) {
    if (const PageMaker makePages = prepareReport(rows)) {
        emit done(exportFile(
            window(), "report", {"PDF report", "pdf"}, suggestedPath(document()) + " schedule",
            [&](const QString& path) { return writeFile(path, makePages().pdf().toStdString()); }));
    }
}

bool SchedulePage::holds() const {
    return m_study && m_assessedText == document().project().schedule() && isOfProject();
}

void SchedulePage::forget() {
    m_study.reset();
}

void SchedulePage::follow() {
    const bool hasSchedule = !document().project().schedule().empty();
    if (!hasSchedule) {
        forget();
        view().clear();
    } else if (m_study && holds()) {
        StudyResults results = resultsOf(*m_study, document().units());
        Banner verdict = verdictBanner(m_study->verdict(), RichText::markup(results.findings.front()),
                                       results.problems, m_study->notChecked());
        for (const auto& [id, finding] : m_study->schedule.findings) {
            verdict.text += RichText::plain(" " + finding).toned(Tone::Muted);
        }
        present(std::move(results), verdict);
    } else {
        view().setOutdated(
            {RichText::plain("The rows are not assessed with the present inputs yet. Press Assess."),
             Tone::Muted});
    }
    m_rows->display();
    m_start->setEnabled(!hasSchedule);
    m_columns->setEnabled(hasSchedule && m_textOfSource == document().project().schedule());
    const NumberField* size = m_study ? m_study->damperSize() : nullptr;
    m_useDampers->setVisible(size != nullptr);
    m_useDampers->setEnabled(m_study && size != nullptr && holds() && !m_study->damperTypes.empty() &&
                             savedText(withRequiredDampers(*m_study, *size)) != m_assessedText);
    for (QWidget* button : std::as_const(m_needSchedule)) {
        button->setEnabled(hasSchedule);
    }
    for (QWidget* button : std::as_const(m_needResults)) {
        button->setEnabled(holds());
    }
}

void SchedulePage::catchUp() {
    if (!document().project().schedule().empty() && !holds()) {
        assessRows();
    }
}

} // namespace staylife
