#include "ui/studies/schedule_page.h"

#include "core/project/files/files.h"
#include "core/workflows/studies/schedule_results.h"
#include "core/workflows/studies/schedule_text.h"
#include "ui/document/recent_files.h"
#include "ui/forms/field_editor.h"
#include "ui/import/import_flow.h"
#include "ui/report/front_page.h"
#include "ui/style/dialogs.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QInputDialog>
#include <QMenu>
#include <QPushButton>
#include <QShortcut>
#include <QTabBar>

namespace staylife {

SchedulePage::SchedulePage(Document& document)
    : StudyPage(document,
                new StudyView(
                    "schedule",
                    "Paste or import a table with a row for each cable, and a column for each input "
                    "that differs from this project. Head the columns with the labels of the form, "
                    "such as Name, Length [m], Tension [kN] and Thread. Copy gives a table to start from.")),
      m_rows(new StudyTable("scheduleRows")) {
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
    addButton(*buttons, "&Copy", "copySchedule", [this] {
        copyTable();
    })->setToolTip("Copies the rows, to be changed in a spreadsheet and pasted back.");
    m_needSchedule << addButton(*buttons, "Re&move the rows", "removeSchedule", [this] {
        this->document().edit("removal of the schedule",
                              [](Project& project) { return setFieldText(project, "schedule", ""); });
    });
    buttons->addStretch();
    m_needSchedule << addButton(*buttons, "&Assess", "assessSchedule", [this] { assessRows(); });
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
    connect(m_rows, &StudyTable::rowActivated, this, &SchedulePage::openRow);
    new QShortcut(QKeySequence::Paste, this, this, [this] { paste(); });
}

void SchedulePage::paste() {
    NumberStyle style = styleOfLocale(localeDecimalMark());
    style.units = document().units();
    take([&] {
        return readSchedule(document().project(), QGuiApplication::clipboard()->text().toStdString(), style);
    });
}

void SchedulePage::importFile(const QString& path) {
    take([&] {
        try {
            return readScheduleFile(document().project(), path, {}, document().units());
        } catch (const ImportFault& fault) {
            QStringList parts;
            std::ranges::transform(fault.choices, std::back_inserter(parts), qtText);
            bool isChosen = false;
            const QString part =
                fault.setting == Setting::Part && !parts.isEmpty()
                    ? QInputDialog::getItem(window(), "Import", "Which one holds the schedule?", parts, 0,
                                            false, &isChosen)
                    : QString();
            if (!isChosen) {
                throw;
            }
            return readScheduleFile(document().project(), path, {part.toStdString()}, document().units());
        }
    });
}

void SchedulePage::take(const std::function<Schedule()>& read) {
    try {
        const Schedule schedule = read();
        document().edit("change of the schedule", [&](Project& project) {
            return setFieldText(project, "schedule", scheduleText(schedule));
        });
        m_findings = schedule.findings;
    } catch (const std::runtime_error& fault) {
        showFailure(window(), "The schedule was not changed.", {fault.what()});
        return;
    }
    assessRows();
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
    if (const int row = (isByInputs ? *m_rows : view().table()).currentRow(); m_study && row >= 0) {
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
    m_rows->setTable({});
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
        m_rows->setTable(inputTableOf(m_study->schedule, document().units()));
        present(std::move(results), verdict);
    } else {
        view().setOutdated(
            {RichText::plain("The rows are not assessed with the present inputs yet."), Tone::Muted});
    }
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
