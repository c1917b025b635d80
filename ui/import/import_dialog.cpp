#include "ui/import/import_dialog.h"

#include "core/model/measurement/measurement_charts.h"
#include "ui/charts/chart_view.h"
#include "ui/import/fact_text.h"
#include "ui/import/outline_form.h"
#include "ui/import/preview_table.h"
#include "ui/import/settings_form.h"
#include "ui/style/long_task.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QTextBrowser>

namespace staylife {
namespace {

QString fileTitle(const DataSource& source) {
    const QString first = qtText(source.files[0].fileName());
    const std::size_t count = source.files.size();
    return count == 1 ? first
                      : QString("%1 files as one, from %2 to %3")
                            .arg(QString::number(count), first, qtText(source.files[count - 1].fileName()));
}

} // namespace

ImportDialog::ImportDialog(std::unique_ptr<DataSource> draft, bool kindIsOpen, std::string recordUnit,
                           ImportTarget target, QWidget* parent)
    : QDialog(parent), m_source(std::move(draft)), m_firstUnit(std::move(recordUnit)),
      m_guessesKind(kindIsOpen), m_target(std::move(target)), m_kind(new QComboBox), m_left(new QVBoxLayout),
      m_outline(new OutlineForm(m_target.units)), m_table(new PreviewTable), m_chart(new ChartView),
      m_outcome(new QTextBrowser) {
    setWindowTitle("Import data");
    m_kind->setObjectName("kind");
    m_kind->setAccessibleName("Import as");
    m_kind->addItems({"A measured record, as a load", "A wind file", "Fatigue tests, as an S-N curve",
                      "A vibration, for tension and damping"});
    m_kind->setCurrentIndex(static_cast<int>(m_source->dataKind()));
    m_kind->setEnabled(kindIsOpen);
    m_outcome->setObjectName("outcome");
    m_outcome->setAccessibleName("What the import gives");
    m_chart->setMinimumHeight(200);
    auto* title = new QLabel(fileTitle(*m_source));
    title->setTextFormat(Qt::PlainText);
    title->setFont(emphasised(font(), 1.1));
    title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* kindHeading = new QLabel("Import as");
    kindHeading->setFont(emphasised(font()));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton("&Import", QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");

    m_left->addWidget(kindHeading);
    m_left->addWidget(m_kind);
    m_left->addWidget(m_outline);
    m_left->addStretch();
    auto* below = new QHBoxLayout;
    below->addWidget(m_outcome, 1);
    below->addWidget(m_chart, 1);
    auto* right = new QVBoxLayout;
    right->addWidget(title);
    right->addWidget(m_table, 1);
    right->addLayout(below, 1);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(14);
    columns->addLayout(m_left);
    columns->addLayout(right, 1);
    right->setSpacing(6);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns);
    layout->addWidget(buttons);
    m_import->setDefault(true);
    resize(QSize(1180, 660).boundedTo(0.92 * screen()->availableSize()));

    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_kind, &QComboBox::activated, this, [this](int index) {
        m_guessesKind = false;
        changeKind(static_cast<DataKind>(index));
        refresh(false);
    });
    connect(m_table, &PreviewTable::columnClicked, this, [this](int column) {
        if (ScalarField* signal = m_source->fieldFor(Setting::Column)) {
            m_settings->chooseColumn(*signal, column);
        }
    });
    connect(m_outline, &OutlineForm::changed, this, [this] { refresh(false); });
    buildSettings();
    refresh(true);
    if (outline() != nullptr) {
        m_outline->setFocus();
    }
}

const MemberOutline* ImportDialog::outline() const {
    const bool lacksMember = !m_target.project || m_target.project->member.empty();
    return m_source->dataKind() == DataKind::Vibration && lacksMember ? &m_outline->outline() : nullptr;
}

std::string ImportDialog::recordUnit() const {
    return m_settings->recordUnit();
}

void ImportDialog::changeKind(DataKind kind) {
    if (kind == m_source->dataKind()) {
        return;
    }
    std::unique_ptr<DataSource> other = createSource(kind);
    other->files.copyFrom(m_source->files);
    for (const Setting setting :
         {Setting::Part, Setting::Encoding, Setting::Separator, Setting::DecimalMark, Setting::FirstLine}) {
        other->fieldFor(setting)->copyFrom(*m_source->fieldFor(setting));
    }
    m_source = std::move(other);
    m_kind->setCurrentIndex(static_cast<int>(kind));
    buildSettings();
}

void ImportDialog::buildSettings() {
    if (m_settings != nullptr) {
        // One of its inputs may be the sender of the change that led here.
        m_settings->hide();
        m_settings->setParent(nullptr);
        m_settings->deleteLater();
    }
    m_settings = new SettingsForm(*m_source, m_firstUnit);
    m_left->insertWidget(3, m_settings);
    m_outline->setVisible(outline() != nullptr);
    QWidget* previous = m_kind;
    for (QWidget* input : m_outline->findChildren<QWidget*>(Qt::FindDirectChildrenOnly) +
                              m_settings->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (input->focusPolicy() != Qt::NoFocus) {
            setTabOrder(std::exchange(previous, input), input);
        }
    }
    connect(m_settings, &SettingsForm::changed, this, &ImportDialog::refresh);
}

void ImportDialog::refresh(bool readsStartAgain) {
    Problems problems;
    for (const ScalarField* setting : m_source->settings()) {
        setting->validate(problems);
    }
    if (!problems.empty()) {
        m_import->setEnabled(false);
        showFault(ImportFault(problems.front().place + ": " + problems.front().value + " " +
                              problems.front().rule));
        return;
    }
    if (readsStartAgain) {
        runWithProgress(this, "Opening the file…",
                        [this](const Progress&) { m_start = fileStartOf(*m_source); });
        if (m_guessesKind && !m_start.fault) {
            changeKind(guessDataKind(m_start));
        }
    }
    Preview preview = previewOf(m_start, *m_source);
    const bool lacksUnit = recordUnit() == "auto" && preview.detected.contains(Setting::Unit) &&
                           preview.detected[Setting::Unit].empty();
    m_settings->display(m_start, preview);
    m_table->display(preview, *m_source);
    m_chart->setVisible(preview.chart.has_value());
    if (preview.chart) {
        m_chart->setChart(*preview.chart);
    }
    if (!preview.fault && lacksUnit) {
        preview.fault =
            ImportFault("the header names no unit of stress, strain, force, moment or motion", Setting::Unit);
    }
    m_import->setEnabled(!preview.fault);
    if (preview.fault) {
        showFault(*preview.fault);
    } else {
        m_source->dataKind() == DataKind::Vibration ? showMeasurement() : showOutcome(preview);
    }
}

void ImportDialog::showMeasurement() {
    Preview preview;
    const auto take = [&preview](const Summary& summary) {
        preview.facts = summary.facts;
        preview.findings = summary.findings;
        preview.chart = summary.sheet.charts.front();
        preview.chart->menus.clear();
    };
    try {
        if (!m_source->isRead() && !readFiles()) {
            return;
        }
        if (const std::optional<std::string> shortfall =
                outline() != nullptr ? m_outline->shortfall() : std::nullopt) {
            const auto& record = dynamic_cast<const VibrationSource&>(*m_source);
            record.addFacts(preview.facts);
            preview.findings.add("member_incomplete", *shortfall + ".");
            preview.chart = numberedSpectrumChart({record.survey()});
            m_import->setEnabled(false);
        } else {
            const std::unique_ptr<Project> trial =
                m_target.project ? m_target.project->copy() : Project::createEmpty();
            if (outline() != nullptr) {
                addOutlinedMember(*trial, *outline());
            }
            placeMeasurement(*trial, *m_source);
            take(summaryOfMeasurement(*trial));
        }
    } catch (const NoTension& fault) {
        // It can still be imported, and its peaks be numbered by hand.
        take(*fault.summary);
        preview.findings.add("no_tension_identified",
                             plainText(fault.summary->sheet.proposal.value_or(Proposal{}).finding));
    } catch (const ImportFault& fault) {
        m_import->setEnabled(false);
        showFault(fault);
        return;
    }
    m_chart->show();
    m_chart->setChart(preview.chart.value_or(Chart{}));
    showOutcome(preview);
}

void ImportDialog::showFault(const ImportFault& fault) {
    QString cause = QString::fromUtf8(fault.what());
    const QString name = qtText(m_source->files[0].fileName());
    if (m_source->files.size() == 1 && cause.startsWith(name + ": ")) {
        cause.remove(0, name.size() + 2);
    }
    if (m_source->files.size() == 1) {
        cause = cause.left(1).toUpper() + cause.mid(1);
    }
    RichText text = RichText::plain(cause + ".").toned(Tone::Bad);
    const Field* remedy = m_source->fieldFor(fault.setting);
    if (fault.setting != Setting::None) {
        text += RichText::plain(QString("\n\nSee “%1” on the left.")
                                    .arg(remedy != nullptr ? qtText(remedy->info().label) : "Quantity"));
    }
    m_settings->markRemedy(fault.setting, fault.choices);
    m_outcome->setHtml(text.html(Theme::of(palette())));
}

void ImportDialog::showOutcome(const Preview& preview) {
    std::vector<Fact> facts = preview.facts;
    if (m_start.wrapping.channelLayout) {
        facts.insert(facts.begin(), {"Format", std::string(m_start.wrapping.channelFormat)});
    } else if (preview.layout && preview.layout->format != TableFormat::Plain) {
        facts.insert(facts.begin(), {"Format", std::string(formatName(preview.layout->format))});
    }
    const Theme theme = Theme::of(palette());
    QString html =
        m_start.isWhole || m_source->dataKind() == DataKind::Vibration
            ? ""
            : RichText::plain("The preview covers only the first rows; Import reads all.").bold().html(theme);
    html += factsHtml(facts, theme);
    for (const auto& [id, finding] : preview.findings) {
        html += "<p style='margin:4px 0 0 0'>" + RichText::plain(finding).toned(Tone::Caution).html(theme) +
                "</p>";
    }
    m_settings->markRemedy(Setting::None);
    m_outcome->setHtml(html);
}

bool ImportDialog::readFiles() {
    return runWithProgress(this, "Reading " + fileTitle(*m_source) + "…",
                           [this](const Progress& progress) { m_fill = importFiles(*m_source, progress); });
}

void ImportDialog::accept() {
    try {
        if ((m_source->dataKind() == DataKind::Vibration && m_source->isRead()) || readFiles()) {
            QDialog::accept();
        }
    } catch (const ImportFault& fault) {
        showFault(fault);
    }
}

} // namespace staylife
