#include "ui/results/verdict_bar.h"

#include "ui/report/front_page.h"
#include "ui/results/full_run.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>

namespace staylife {

VerdictBar::VerdictBar(LiveAssessment& assessment, QWidget* parent)
    : QFrame(parent), m_assessment(&assessment), m_text(new QLabel), m_progress(new QProgressBar),
      m_button(new QPushButton) {
    m_text->setObjectName("verdict");
    m_text->setTextFormat(Qt::RichText);
    m_text->setWordWrap(true);
    m_progress->setRange(0, 0);
    m_progress->setFixedWidth(120);
    m_button->setObjectName("calculate");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 8, 8, 8);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_progress);
    layout->addWidget(m_button);

    m_slowRun.setSingleShot(true);
    m_slowRun.setInterval(std::chrono::seconds(1));
    connect(&m_slowRun, &QTimer::timeout, this, [this] {
        m_button->setText("Cancel");
        m_button->show();
        m_progress->show();
    });
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (m_assessment->isRunning()) {
            m_assessment->cancel();
        } else if (m_assessment->isPreview()) {
            runInFull(m_assessment->document(), window());
        } else {
            m_assessment->start();
        }
    });
    connect(&assessment, &LiveAssessment::updated, this, &VerdictBar::refresh);
    refresh();
}

Banner VerdictBar::banner() const {
    if (m_assessment->isPreview()) {
        return {RichText::plain("PREVIEW.  ").bold().toned(Tone::Caution) +
                    RichText::plain(m_assessment->results()->preview() + " " +
                                    m_assessment->results()->summary()),
                Tone::Caution};
    }
    if (m_assessment->isCurrent()) {
        Banner verdict = verdictBanner(*m_assessment->results());
        if (const std::size_t warnings = m_assessment->problems().size(); warnings > 0) {
            verdict.text += RichText::plain(warnings == 1 ? " See the warning." : " See the warnings.")
                                .toned(Tone::Caution);
        }
        return verdict;
    }
    const char* cause =
        hasErrors(m_assessment->problems()) ? "Correct the errors listed below." : "Not calculated.";
    return {RichText::plain(m_assessment->isRunning() ? "Calculating…" : cause).bold() +
                RichText::plain(m_assessment->results() ? " The grey results belong to older inputs." : ""),
            Tone::Muted};
}

void VerdictBar::refresh() {
    const Banner shown = banner();
    m_tone = shown.tone;
    m_text->setText(shown.text.html(Theme::of(palette())));
    m_progress->hide();
    m_button->setText(m_assessment->isPreview() ? "Run in full" : "Calculate");
    m_button->setVisible(!m_assessment->isRunning() &&
                         (!m_assessment->isCurrent() || m_assessment->isPreview()) &&
                         !hasErrors(m_assessment->problems()));
    if (m_assessment->isRunning()) {
        m_slowRun.start();
    } else {
        m_slowRun.stop();
    }
    update();
}

void VerdictBar::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.tint(colourOf(m_tone, theme), 0.12));
    painter.fillRect(0, 0, 5, height(), colourOf(m_tone, theme));
}

void VerdictBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

} // namespace staylife
