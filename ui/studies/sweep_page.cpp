#include "ui/studies/sweep_page.h"

#include "core/workflows/studies/sweep_results.h"
#include "ui/forms/field_editor.h"
#include "ui/studies/axis_form.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace staylife {

SweepPage::SweepPage(Document& document)
    : StudyPage(document, new StudyView("sweep", "Choose an input, and sweep it to see how a result follows. "
                                                 "Solve finds the value at which the check just passes.")),
      m_first(new AxisForm(document, "Input", "firstInput", false)),
      m_second(new AxisForm(document, "Second input, for a map", "secondInput", true)),
      m_result(searchableList("sweptResult", "Result")), m_keep(new QCheckBox) {
    auto* scroll = new QScrollArea;
    scroll->setWidget(settings());
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setFixedWidth(360);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 0);
    layout->addWidget(scroll);
    layout->addWidget(&view(), 1);
    setFocusProxy(m_first);
    for (const AxisForm* axis : {m_first, m_second}) {
        connect(axis, &AxisForm::edited, this, &SweepPage::markEdited);
        connect(axis, &AxisForm::entered, this, [this] { runAsTyped(SweepGoal::Chart); });
    }
    connect(m_result, &QComboBox::activated, this, &SweepPage::turnToResult);
    connect(m_keep, &QCheckBox::clicked, this, &SweepPage::keep);
}

QWidget* SweepPage::settings() {
    auto* result = new QGroupBox("Result");
    (new QVBoxLayout(result))->addWidget(m_result);
    m_result->lineEdit()->setPlaceholderText("Shortest life");
    m_keep->setObjectName("keepSweep");
    auto* runs = new QHBoxLayout;
    addButton(*runs, "&Run the sweep", "runSweep", [this] { runAsTyped(SweepGoal::Chart); });
    m_solve = addButton(*runs, "S&olve for the input", "solve", [this] { runAsTyped(SweepGoal::Solve); });
    m_solve->setToolTip("Finds where the result's check just passes, beyond From and To if need be.");
    auto* settings = new QWidget;
    auto* column = new QVBoxLayout(settings);
    column->setContentsMargins(0, 0, 4, 0);
    column->addWidget(m_first);
    column->addWidget(m_second);
    column->addWidget(result);
    column->addLayout(runs);
    column->addSpacing(12);
    m_use = addButton(*column, {}, "useLimit", [this] { useLimit(); });
    m_use->setToolTip("Enters this value in the project. It has no margin.");
    m_export = addButton(*column, "Export the &table…", "exportSweep", [this] { exportTable(); });
    column->addWidget(m_keep);
    column->addStretch();
    return settings;
}

void SweepPage::runAsTyped(SweepGoal goal) {
    if (m_first->spelling().empty()) {
        refuse("Choose an input first.");
        return;
    }
    const int listed = m_result->findText(m_result->currentText());
    const bool isSame =
        listed >= 0 && m_result->itemText(m_result->currentIndex()) == m_result->currentText();
    const QString result =
        isSame && isOfProject() ? m_result->currentData().toString() : m_result->currentText();
    run({m_first->spelling(), m_second->spelling(), result.toStdString()}, goal,
        typedNumberStyle(document().units()));
}

void SweepPage::run(const SweepRequest& request, SweepGoal goal, NumberStyle style) {
    Sweep sweep;
    if (!runStudy("Sweeping…", [&, project = document().snapshot()](const Progress& progress) {
            sweep = runSweep(*project, request, goal, style, progress);
        })) {
        m_isEdited = true;
        refreshButtons(false);
        return;
    }
    m_first->display(sweep.first);
    sweep.second ? m_second->display(*sweep.second) : m_second->clear();
    m_result->clear();
    for (const StudyOutput& output : sweep.outputs) {
        m_result->addItem(qtText(output.title()), qtText(output.key));
    }
    m_result->setCurrentIndex(static_cast<int>(sweep.chosen));
    m_sweep = std::move(sweep);
    m_isEdited = false;
    markAsOfProject();
    follow();
}

void SweepPage::turnToResult() {
    if (!m_sweep || m_isEdited || !isOfProject()) {
        return;
    }
    Sweep turned = *m_sweep;
    const auto chosen = static_cast<std::size_t>(m_result->currentIndex());
    if (runStudy("Solving…", [&](const Progress& progress) { chooseOutput(turned, chosen, progress); })) {
        m_sweep = std::move(turned);
    } else {
        m_result->setCurrentIndex(static_cast<int>(m_sweep->chosen));
    }
    follow();
}

void SweepPage::useLimit() {
    if (!m_sweep || m_sweep->nearestLimit() == nullptr) {
        return;
    }
    const StudyInput input = m_sweep->first.input;
    document().edit("change of " + qtText(input.label),
                    [&, text = m_sweep->nearestLimit()->point.first.text](Project& project) {
                        return EditOutcome{.notice = input.name + " is entered, without any margin. " +
                                                     input.enter(project, text)};
                    });
    catchUp();
}

void SweepPage::keep(bool isKept) {
    document().edit(isKept ? "saving of the sweep" : "removal of the sweep", [&](Project& project) {
        project.sweep.clear();
        if (isKept && m_sweep) {
            dynamic_cast<SweepSettings&>(project.sweep.append(SweepSettings::itemType))
                .set(m_sweep->request());
        }
        return EditOutcome{};
    });
}

void SweepPage::markEdited() {
    m_isEdited = true;
    if (m_sweep) {
        view().setOutdated(
            {RichText::plain("The grey results belong to other settings. Run the sweep again."),
             Tone::Muted});
    }
    refreshButtons(false);
}

void SweepPage::refreshButtons(bool hasResults) {
    const Sweep* sweep = hasResults && m_sweep ? &*m_sweep : nullptr;
    const SweepLimit* limit = sweep != nullptr ? sweep->nearestLimit() : nullptr;
    const Slot<SweepSettings>& kept = document().project().sweep;
    m_solve->setEnabled(m_second->spelling().empty());
    m_use->setEnabled(limit != nullptr);
    m_use->setText(limit != nullptr
                       ? "&Use " +
                             qtText(plainText(sweep->first.inWords(limit->point.first, document().units())))
                       : "&Use the value found");
    m_export->setEnabled(sweep != nullptr);
    // One that no longer runs can still be removed.
    const bool isOther = !kept.empty() && sweep != nullptr && !sweep->answers(kept->request());
    m_keep->setChecked(!kept.empty() && !isOther);
    m_keep->setText(isOther ? "&Keep in place of the project's sweep"
                            : "&Keep in the project and its report");
    m_keep->setEnabled(sweep != nullptr || !kept.empty());
}

void SweepPage::forget() {
    m_sweep.reset();
    m_result->clear();
    m_first->clear();
    m_second->clear();
    m_isEdited = false;
}

void SweepPage::follow() {
    const bool wasEdited = m_isEdited;
    m_first->refresh();
    m_second->refresh();
    m_isEdited = wasEdited;
    const bool holds = !m_isEdited && isOfProject();
    if (m_sweep && holds) {
        m_first->display(m_sweep->first);
        m_sweep->second ? m_second->display(*m_sweep->second) : void();
        StudyResults results = resultsOf(*m_sweep, document().units());
        RichText findings;
        for (const Markup& finding : results.findings) {
            findings += RichText::markup((findings.empty() ? "" : "\n") + finding);
        }
        present(std::move(results), {findings, Tone::Muted});
    } else if (m_sweep) {
        view().setOutdated(
            {RichText::plain("The grey results belong to older inputs. Run the sweep again."), Tone::Muted});
    }
    refreshButtons(holds);
}

void SweepPage::catchUp() {
    if (m_isEdited) {
        return;
    }
    if (m_sweep && !isOfProject()) {
        run(m_sweep->request());
    } else if (!m_sweep && !document().project().sweep.empty()) {
        run(document().project().sweep->request());
    }
}

} // namespace staylife
