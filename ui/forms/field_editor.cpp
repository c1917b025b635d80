#include "ui/forms/field_editor.h"

#include "core/fields/path.h"
#include "core/readers/delimited/options.h"
#include "ui/style/rich_text.h"

#include <QApplication>
#include <QKeyEvent>
#include <QVBoxLayout>

namespace staylife {

FieldEditor::FieldEditor(Document& document, const Field& field)
    : m_document(&document), m_path(field.path()), m_label(qtText(field.info().label)),
      m_undoLabel("change of " + m_label) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
}

void FieldEditor::setInvalid(bool invalid) {
    if (invalid == m_invalid) {
        return;
    }
    m_invalid = invalid;
    QPalette marked;
    if (invalid) {
        const Theme theme = Theme::of(QApplication::palette());
        marked.setColor(QPalette::Base, theme.tint(theme.bad, 0.2));
        marked.setColor(QPalette::Button, theme.tint(theme.bad, 0.2));
    }
    setPalette(marked);
}

void FieldEditor::focusOn(const std::string& /*problemPath*/) {
    setFocus(Qt::TabFocusReason);
}

void FieldEditor::setInput(QWidget* input) {
    input->setObjectName(qtText(m_path));
    input->setAccessibleName(m_label);
    input->setFocusPolicy(Qt::StrongFocus);
    input->installEventFilter(this);
    setFocusProxy(input);
    layout()->addWidget(input);
}

void FieldEditor::commitText(const QString& text, int run) {
    m_document->edit(
        m_undoLabel,
        [&](Project& project) {
            const std::string typed = text.toStdString();
            EditOutcome outcome = setFieldText(project, m_path, typed, typedNumberStyle(m_document->units()));
            // Fields show a point in every locale, so it cannot be refused where it also groups thousands.
            if (const auto value = parseNumber(typed).value;
                value && fieldAt(project, m_path).kind() == FieldKind::Number &&
                !parseNumber(typed, styleOfLocale(localeDecimalMark())).value) {
                outcome.notice += " " + typed + " is read with a decimal point, not as " +
                                  formatExact(roundedTo(1000 * *value, inputDigits)) + ".";
            }
            return outcome;
        },
        run);
}

bool FieldEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Wheel && !hasFocus() && !isWide()) {
        // Left unaccepted, the event goes on to scroll the page.
        event->ignore();
        return true;
    }
    if (const auto* key = dynamic_cast<const QKeyEvent*>(event)) {
        // The document's undo must win over the text box's own.
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            event->ignore();
            return true;
        }
    }
    return QWidget::eventFilter(watched, event);
}

char localeDecimalMark() {
    return QLocale().decimalPoint() == "," ? ',' : '.';
}

NumberStyle typedNumberStyle(UnitSystem units) {
    return {MarkReading::Decimal, localeDecimalMark() == ',' ? MarkReading::Decimal : MarkReading::Ambiguous,
            units};
}

} // namespace staylife
