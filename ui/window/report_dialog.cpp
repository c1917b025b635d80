#include "ui/window/report_dialog.h"

#include "core/fields/path.h"
#include "ui/forms/field_editor.h"
#include "ui/report/page_preview.h"
#include "ui/style/dialogs.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace staylife {

ReportDialog::ReportDialog(LiveAssessment& assessment, PageMaker makePages, QWidget* parent)
    : QDialog(parent), m_assessment(&assessment), m_makePages(std::move(makePages)),
      m_preview(new PagePreview), m_status(new QLabel), m_removeLogo(new QPushButton("Remove")),
      m_export(new QPushButton("&Export…")) {
    setWindowTitle("Report");
    auto* options = new QWidget;
    options->setLayout(optionsColumn());
    options->setFixedWidth(300);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(options);
    layout->addWidget(m_preview, 1);
    m_export->setDefault(true);
    resize(QSize(1100, 900).boundedTo(parent->size() * 0.95));

    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(200));
    connect(&m_pause, &QTimer::timeout, this, &ReportDialog::refreshPreview);
    connect(&assessment, &LiveAssessment::updated, this, &ReportDialog::followProject);
    followProject();
    refreshPreview();
}

QLayout* ReportDialog::optionsColumn() {
    Document& document = m_assessment->document();
    const Project& project = document.project();
    auto* form = new QFormLayout;
    form->setVerticalSpacing(3);
    std::vector<const Field*> fields{&project.title, &project.author, &project.checker, &project.date,
                                     &project.paper};
    std::ranges::copy(project.report.fields(), std::back_inserter(fields));
    for (const Field* field : fields) {
        FieldEditor* editor = m_editors.emplace_back(FieldEditor::create(document, *field));
        editor->setToolTip(qtText(field->info().help));
        form->addRow(editor->isWide() ? "" : qtText(field->info().label), editor);
        if (field == &project.report.revision) {
            auto* choose = new QPushButton("Choose…");
            choose->setObjectName("chooseLogo");
            choose->setAutoDefault(false);
            m_removeLogo->setAutoDefault(false);
            connect(choose, &QPushButton::clicked, this, &ReportDialog::chooseLogo);
            auto* logo = new QHBoxLayout;
            logo->addWidget(choose);
            logo->addWidget(m_removeLogo);
            form->addRow("Logo", logo);
        }
    }
    connect(m_removeLogo, &QPushButton::clicked, this, [this] { setLogo({}); });
    m_status->setObjectName("reportStatus");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_export, QDialogButtonBox::AcceptRole);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout;
    column->setContentsMargins({});
    column->addLayout(form);
    column->addStretch();
    column->addWidget(m_status);
    column->addWidget(buttons);
    return column;
}

void ReportDialog::chooseLogo() {
    const QString path = askFileToOpen(this, {"Pictures", "png *.jpg *.jpeg *.svg"}, {});
    if (path.isEmpty()) {
        return;
    }
    if (const ReadLogo logo = readLogo(path); logo.image.isNull()) {
        showFailure(this, "The logo was not loaded.", {logo.fault});
    } else {
        setLogo(logoText(logo.image));
    }
}

void ReportDialog::setLogo(const std::string& text) {
    m_assessment->document().edit("change of the logo", [&](Project& project) {
        return setFieldText(project, project.report.logo.key(), text);
    });
}

void ReportDialog::followProject() {
    const Project& project = m_assessment->document().project();
    for (FieldEditor* editor : m_editors) {
        const Field& field = fieldAt(project, editor->path());
        editor->display(field);
        editor->setEnabled(field.kind() != FieldKind::Flag || project.report.isFull());
    }
    m_removeLogo->setEnabled(!project.report.logo().empty());
    m_export->setEnabled(m_assessment->isCurrent());
    m_pause.start();
}

void ReportDialog::refreshPreview() {
    m_pause.stop();
    m_preview->setEnabled(m_assessment->isCurrent());
    if (!m_assessment->isCurrent()) {
        const Problems& problems = m_assessment->problems();
        const auto error = std::ranges::find(problems, Severity::Error, &Problem::severity);
        m_status->setText(error == problems.end() ? "Calculating…"
                                                  : qtText(error->place + " " + error->rule + "."));
        return;
    }
    m_preview->setPages(m_makePages());
    m_status->setText(m_preview->pageCount() == 1 ? "1 page"
                                                  : QString("%1 pages").arg(m_preview->pageCount()));
}

} // namespace staylife
