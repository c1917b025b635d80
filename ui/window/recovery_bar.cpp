#include "ui/window/recovery_bar.h"

#include "ui/style/rich_text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace staylife {

RecoveryBar::RecoveryBar(FileCommands& files, QWidget* parent) : QFrame(parent), m_text(new QLabel) {
    const Theme theme = Theme::of(palette());
    QPalette tinted;
    tinted.setColor(QPalette::Window, theme.tint(theme.caution, 0.2));
    setPalette(tinted);
    setAutoFillBackground(true);
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(m_text, 1);
    const auto addButton = [&](const QString& text, auto action) {
        auto* button = new QPushButton(text);
        button->setObjectName(text);
        layout->addWidget(button);
        connect(button, &QPushButton::clicked, this, action);
    };
    addButton("Recover", [this, &files] {
        files.recover(m_offered);
        refresh();
    });
    addButton("Discard", [this] {
        Recovery::discard(m_offered.copyPath);
        refresh();
    });
    addButton("Ask next time", [this] { hide(); });
    refresh();
}

void RecoveryBar::refresh() {
    const std::vector<LostWork> lost = Recovery::findLostWork();
    setVisible(!lost.empty());
    if (!lost.empty()) {
        m_offered = lost.front();
        const ReadProject read = loadProject(m_offered.copyPath);
        m_text->setText(QString("StayLife ended without saving “%1”. Your work as of %2 can be recovered.")
                            .arg(read.project ? qtText(read.project->title()) : m_offered.originalPath,
                                 m_offered.time.toString("yyyy-MM-dd hh:mm")));
    }
}

} // namespace staylife
