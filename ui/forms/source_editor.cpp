#include "ui/forms/source_editor.h"

#include "ui/import/fact_text.h"
#include "ui/import/import_flow.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QToolButton>

namespace staylife {

SourceEditor::SourceEditor(Document& document, const Field& slot)
    : FieldEditor(document, slot), m_facts(new QLabel), m_again(new QToolButton), m_remove(new QToolButton) {
    m_facts->setObjectName("facts");
    m_facts->setTextFormat(Qt::RichText);
    m_facts->setWordWrap(true);
    m_facts->setMinimumWidth(100);
    m_facts->setFrameShape(QFrame::StyledPanel);
    m_facts->setMargin(3);
    m_facts->setBackgroundRole(QPalette::Base);
    m_facts->setAutoFillBackground(true);
    auto* choose = new QToolButton;
    choose->setText("Import…");
    m_again->setText("Read again…");
    m_again->setObjectName("readAgain");
    m_remove->setText("Remove");
    m_remove->setObjectName("removeData");
    setInput(choose);
    layout()->removeWidget(choose);
    auto* buttons = new QHBoxLayout;
    for (QToolButton* button : {choose, m_again, m_remove}) {
        buttons->addWidget(button);
    }
    buttons->addStretch();
    layout()->addWidget(m_facts);
    dynamic_cast<QBoxLayout&>(*layout()).addLayout(buttons);

    connect(choose, &QToolButton::clicked, this, &SourceEditor::chooseFiles);
    connect(m_again, &QToolButton::clicked, this,
            [this] { importIntoSlot(this->document(), path(), {}, window()); });
    connect(m_remove, &QToolButton::clicked, this, [this] {
        this->document().edit("removal of data",
                              [this](Project& project) { return setSlotType(project, path(), noType); });
    });
}

void SourceEditor::chooseFiles() {
    if (const QStringList paths = askDataFiles(window(), QFileInfo(document().filePath()).path());
        !paths.isEmpty()) {
        importIntoSlot(document(), path(), paths, window());
    }
}

void SourceEditor::display(const Field& field) {
    const auto& slot = field.as<ItemContainer>();
    const auto* source = slot.empty() ? nullptr : &dynamic_cast<const DataSource&>(slot.item(0));
    m_facts->setVisible(source != nullptr);
    m_again->setVisible(source != nullptr && !source->files.empty());
    m_remove->setVisible(source != nullptr);
    if (source != nullptr) {
        m_facts->setText(factsHtml(source->facts(FactDetail::Brief), Theme::of(palette())));
    }
}

} // namespace staylife
