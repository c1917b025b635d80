#include "ui/window/start_page.h"

#include "ui/document/examples.h"
#include "ui/document/recent_files.h"
#include "ui/style/rich_text.h"

#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QDir>
#include <QLabel>
#include <QPainter>
#include <QScreen>

namespace staylife {
namespace {

constexpr int startColumnWidth = 350;

/// Qt's own shows no focus, and outside a dialog it ignores the Return key.
class StartLink final : public QCommandLinkButton {
public:
    StartLink(const QString& title, const QString& description) : QCommandLinkButton(title, description) {
        setAutoDefault(true);
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QCommandLinkButton::paintEvent(event);
        if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
            QPainter painter(this);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(Theme::of(palette()).accent, 2));
            painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 3, 3);
        }
    }
};

QVBoxLayout* addColumn(QHBoxLayout& row, const QString& title) {
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    auto* heading = new QLabel(title);
    heading->setFont(emphasised(heading->font(), 1.2));
    column->addWidget(heading);
    row.addLayout(column);
    return column;
}

QCommandLinkButton* newLink(const QString& icon, QString title, QString description) {
    auto* link = new StartLink(title.replace('&', "&&"), description.replace('&', "&&"));
    link->setIcon(lineIcon(icon, Theme::of(link->palette()).accent));
    link->setFixedWidth(startColumnWidth);
    link->setFixedHeight(link->heightForWidth(startColumnWidth));
    link->setCursor(Qt::PointingHandCursor);
    return link;
}

QCommandLinkButton* addLink(QVBoxLayout& column, const QString& icon, const QString& title,
                            const QString& description) {
    QCommandLinkButton* link = newLink(icon, title, description);
    column.addWidget(link);
    return link;
}

QLayout* exampleLinks(FileCommands& files, int screenWidth) {
    auto* grid = new QGridLayout;
    grid->setSpacing(2);
    const int columns = screenWidth > 3 * startColumnWidth + 80 ? 2 : 1;
    const int rows = (static_cast<int>(examples().size()) + columns - 1) / columns;
    for (int index = 0; const Example& example : examples()) {
        QCommandLinkButton* link = newLink("project", example.title, example.summary);
        link->setObjectName(example.name);
        QObject::connect(link, &QCommandLinkButton::clicked, &files,
                         [&files, &example] { files.openExample(example.name); });
        grid->addWidget(link, index % rows, index / rows, Qt::AlignTop);
        ++index;
    }
    return grid;
}

QLayout* titleRow(const QFont& font) {
    auto* logo = new QLabel;
    logo->setPixmap(programIcon().pixmap(64));
    auto* name = new QLabel("StayLife");
    name->setFont(emphasised(font, 2.4));
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(name);
    words->addWidget(
        new QLabel("How long a vibrating cable, anchor rod or hanger lasts, and what would make it last."));
    auto* row = new QHBoxLayout;
    row->setSpacing(16);
    row->addWidget(logo);
    row->addLayout(words, 1);
    return row;
}

} // namespace

StartPage::StartPage(FileCommands& files, QWidget* parent) : QScrollArea(parent) {
    setBackgroundRole(QPalette::Base);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(24);

    QVBoxLayout* examplesColumn = addColumn(*columns, "Examples");
    examplesColumn->addLayout(exampleLinks(files, screen()->availableSize().width()));
    QVBoxLayout* ownColumn = addColumn(*columns, "Start");
    connect(addLink(*ownColumn, "new", "New project", "Start from one load on a threaded rod."),
            &QCommandLinkButton::clicked, &files, &FileCommands::newProject);
    connect(addLink(*ownColumn, "open", "Open…", "Or drop a .staylife file on this window."),
            &QCommandLinkButton::clicked, &files, &FileCommands::open);
    connect(addLink(*ownColumn, "import", "Import data…",
                    "A phone's or a logger's record, a wind file or fatigue tests. Or drop them here."),
            &QCommandLinkButton::clicked, &files, &FileCommands::importFiles);
    QCommandLinkButton* lab =
        addLink(*ownColumn, "lab", "Teaching lab", "Four full-screen scenes, from lock-in to the crack.");
    lab->setObjectName("lab");
    connect(lab, &QCommandLinkButton::clicked, this, &StartPage::labWanted);
    for (const QString& path : recentFiles().mid(0, 3)) {
        const QFileInfo file(path);
        const auto fitted = [this](const QString& text) {
            return fontMetrics().elidedText(text, Qt::ElideMiddle, startColumnWidth - 110);
        };
        connect(addLink(*ownColumn, "project", fitted(file.completeBaseName()),
                        fitted(QDir::toNativeSeparators(file.path()))),
                &QCommandLinkButton::clicked, &files, [&files, path] { files.openFile(path); });
    }
    examplesColumn->addStretch();
    ownColumn->addStretch();

    auto* content = new QWidget;
    auto* page = new QGridLayout(content);
    page->setVerticalSpacing(16);
    page->addLayout(titleRow(font()), 1, 1);
    page->addLayout(columns, 2, 1);
    page->setColumnStretch(0, 1);
    page->setColumnStretch(2, 1);
    page->setRowStretch(0, 1);
    page->setRowStretch(3, 2);
    setWidget(content);
}

} // namespace staylife
