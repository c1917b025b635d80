#include "ui/forms/input_panel.h"

#include "core/calcsheet/shown_units.h"
#include "core/fields/path.h"
#include "core/project/assessment/validation.h"
#include "ui/forms/field_editor.h"
#include "ui/forms/item_form.h"
#include "ui/forms/proposal_bar.h"
#include "ui/sketches/sketch_view.h"

#include <QApplication>
#include <QLabel>
#include <QScrollArea>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace staylife {

InputPanel::InputPanel(Document& document, const LiveAssessment& assessment, QWidget* parent)
    : QWidget(parent), m_document(&document), m_assessment(&assessment), m_heading(new QLabel),
      m_sketch(new SketchView), m_scroll(new QScrollArea), m_help(new QTextBrowser) {
    setMinimumSize(340, 280);
    m_heading->setFont(emphasised(font(), 1.1));
    m_heading->setTextFormat(Qt::PlainText);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_help->setObjectName("help");
    m_help->setAccessibleName("Help on the field in focus");
    m_help->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->setSpacing(4);
    layout->addWidget(m_heading);
    layout->addWidget(m_sketch);
    layout->addWidget(m_scroll, 1);
    layout->addWidget(new ProposalBar(document, assessment, this));
    layout->addWidget(m_help);

    connect(&document, &Document::replaced, this, [this] { m_sketch->setSketch({}); });
    connect(&document, &Document::projectChanged, this, &InputPanel::refresh);
    connect(&document, &Document::selectionChanged, this, &InputPanel::refresh);
    connect(&document, &Document::unitsChanged, this, [this] {
        rebuild(m_document->selectedItem());
        refresh();
    });
    connect(&assessment, &LiveAssessment::updated, this,
            [this] { m_form->markErrors(m_assessment->problems()); });
    connect(m_sketch, &SketchView::dragStarted, this, [this] { m_dragRun = m_document->newRun(); });
    connect(m_sketch, &SketchView::controlPointsDragged, this, [this](const std::vector<Point>& points) {
        if (const auto* detail = dynamic_cast<const Detail*>(&m_document->selectedItem())) {
            m_document->edit(
                "drag of a control point",
                [&, path = detail->section.path()](Project& project) {
                    return setControlPoints(project, path, points);
                },
                m_dragRun);
        }
    });
    connect(qApp, &QApplication::focusChanged, this, &InputPanel::followFocus);
    refresh();
}

void InputPanel::goTo(const std::string& path) {
    const Item* item = follow(m_document->project(), path).item;
    while (item->container() != nullptr && !item->container()->hasOwnForms()) {
        item = item->parent();
    }
    m_document->select(item->path());
    if (FieldEditor* editor = m_form->editorFor(path)) {
        m_form->reveal(*editor);
        editor->focusOn(path);
        m_scroll->ensureWidgetVisible(editor);
    }
}

void InputPanel::finishEditing() {
    m_form->finishEditing();
}

void InputPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        followFocus();
    }
}

void InputPanel::resizeEvent(QResizeEvent* /*event*/) {
    // On a low screen, sketch and help give way to the form.
    m_sketch->setFixedHeight(std::min(qRound(width() * Sketch::height / Sketch::width), height() * 3 / 10));
    m_help->setFixedHeight(std::min(5 * fontMetrics().lineSpacing() + 14, height() / 6));
}

void InputPanel::refresh() {
    const Item& item = m_document->selectedItem();
    if (m_form == nullptr || !m_form->fits(item)) {
        rebuild(item);
    }
    m_form->display(item);
    m_form->markErrors(m_assessment->problems());
    if (Sketch sketch = sketchOf(m_document->project(), item); sketch.empty()) {
        m_sketch->markOutdated();
    } else {
        m_sketch->setSketch(shownIn(std::move(sketch), m_document->units()));
    }
    followFocus();
}

void InputPanel::rebuild(const Item& item) {
    const FieldEditor* focused = focusedEditor();
    const std::string focusedPath = focused != nullptr ? focused->path() : "";
    const bool staysUnfolded = m_form != nullptr && m_form->isUnfolded();
    if (QWidget* old = m_scroll->takeWidget()) {
        // One of its editors may be the sender of the change that led here.
        old->hide();
        old->deleteLater();
    }
    m_form = new ItemForm(*m_document, item, staysUnfolded);
    m_form->display(item);
    m_scroll->setWidget(m_form);
    m_heading->setText(qtText(item.type().label));
    m_sketch->setSketch({});
    m_sketch->setVisible(item.parent() != nullptr && dynamic_cast<const PublishedLife*>(&item) == nullptr);
    emit formRebuilt();
    if (FieldEditor* editor = m_form->editorFor(focusedPath)) {
        m_form->reveal(*editor);
        editor->setFocus();
    }
}

FieldEditor* InputPanel::focusedEditor() const {
    for (QWidget* widget = QApplication::focusWidget(); widget != nullptr; widget = widget->parentWidget()) {
        if (auto* editor = qobject_cast<FieldEditor*>(widget)) {
            return isAncestorOf(editor) ? editor : nullptr;
        }
    }
    return nullptr;
}

void InputPanel::followFocus() {
    const Item& item = m_document->selectedItem();
    const FieldEditor* editor = m_form != nullptr && m_form->fits(item) ? focusedEditor() : nullptr;
    const Field* field = editor != nullptr ? &fieldAt(m_document->project(), editor->path()) : nullptr;
    const RichText help =
        field != nullptr
            ? fieldHelp(*field, m_document->units())
            : RichText::markup(item.type().help) +
                  RichText::plain("\nSelect a field to see its meaning and source.").toned(Tone::Muted);
    if (const QString html = help.html(Theme::of(palette())); html != m_helpHtml) {
        m_helpHtml = html;
        m_help->setHtml(html);
    }
    m_sketch->markField(field != nullptr ? std::string(field->key()) : "");
}

} // namespace staylife
