#include "core/base/unit_systems.h"
#include "core/fields/flag_field.h"
#include "core/fields/path.h"
#include "core/fields/series_field.h"
#include "ui/forms/detail_picker.h"
#include "ui/forms/field_editor.h"
#include "ui/forms/source_editor.h"
#include "ui/forms/table_editor.h"
#include "ui/style/rich_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace staylife {
namespace {

QComboBox* narrowComboBox() {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    box->setMaxVisibleItems(20);
    return box;
}

QStringList suggestionsFor(const Field& field, UnitSystem units) {
    QStringList suggestions;
    if (const NumberInfo* number = numberInfoOf(field)) {
        // Usual values are round in their own unit only.
        const bool isOwnUnit = shownUnit(number->unit, units).symbol == number->unit.symbol;
        for (const double value : number->usual) {
            suggestions << qtText(formatExact(value) +
                                  (isOwnUnit ? "" : " " + std::string(number->unit.symbol)));
        }
    } else if (const auto& source = field.as<TextField>().textInfo().suggestions) {
        for (const std::string& text : source()) {
            suggestions << qtText(text);
        }
    }
    return suggestions;
}

/// Enters each keystroke at once. The keystrokes of one visit are one undo step.
class TypingEditor : public FieldEditor {
public:
    void display(const Field& field) override {
        // What the user is typing stays as typed: "1,5" must not turn into "1.5" under the cursor.
        const std::string text = field.as<ScalarField>().shownText(document().units());
        if (!m_typing && text != m_fieldText) {
            const QSignalBlocker blocker(focusProxy());
            showText(qtText(text));
            endRun();
        }
        m_fieldText = text;
    }

protected:
    using FieldEditor::FieldEditor;

    virtual void showText(const QString& text) = 0;
    void endRun() { m_run = document().newRun(); }

    void typed(const QString& text) {
        m_typing = true;
        commitText(text, m_run);
        m_typing = false;
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::FocusOut) {
            endRun();
        }
        return FieldEditor::eventFilter(watched, event);
    }

private:
    std::optional<std::string> m_fieldText;
    int m_run = Document::noRun;
    bool m_typing = false;
};

class LineEditor final : public TypingEditor {
public:
    LineEditor(Document& document, const Field& field) : TypingEditor(document, field) {
        if (suggestionsFor(field, document.units()).isEmpty()) {
            m_line = new QLineEdit;
            setInput(m_line);
        } else {
            m_list = narrowComboBox();
            m_list->setEditable(true);
            m_list->setInsertPolicy(QComboBox::NoInsert);
            // Completion would turn a typed "1" into category 160.
            m_list->setCompleter(nullptr);
            m_line = m_list->lineEdit();
            setInput(m_list);
            m_line->installEventFilter(this);
            connect(m_list, &QComboBox::textActivated, this, [this](const QString& text) {
                commitText(text);
                showInOwnUnit();
            });
        }
        const NumberInfo* number = numberInfoOf(field);
        m_line->setPlaceholderText(
            qtText(number != nullptr ? number->ifEmpty : field.as<TextField>().textInfo().ifEmpty));
        connect(m_line, &QLineEdit::textEdited, this, [this](const QString& text) { typed(text); });
        connect(m_line, &QLineEdit::returnPressed, this, [this] { endRun(); });
        connect(m_line, &QLineEdit::editingFinished, this, [this] { showInOwnUnit(); });
    }

    void display(const Field& field) override {
        if (const QStringList suggestions = suggestionsFor(field, document().units());
            m_list != nullptr && suggestions != m_suggestions) {
            m_suggestions = suggestions;
            m_list->clear();
            m_list->addItems(suggestions);
            showText(qtText(field.as<ScalarField>().shownText(document().units())));
        }
        TypingEditor::display(field);
    }

private:
    /// "17.7 ksi" must not stay beside the label "MPa".
    void showInOwnUnit() {
        const Field* field = follow(document().project(), path()).field;
        if (field != nullptr && numberInfoOf(*field) != nullptr &&
            !parseNumber(m_line->text().toStdString(), {.comma = MarkReading::Decimal}).value) {
            showText(qtText(field->as<ScalarField>().shownText(document().units())));
        }
    }

    void showText(const QString& text) override {
        if (m_list != nullptr) {
            m_list->setCurrentIndex(m_list->findText(text));
        }
        m_line->setText(text);
        m_line->setCursorPosition(m_line->hasFocus() ? static_cast<int>(text.size()) : 0);
    }

    QLineEdit* m_line = nullptr;
    QComboBox* m_list = nullptr;
    QStringList m_suggestions;
};

class NoteEditor final : public TypingEditor {
public:
    NoteEditor(Document& document, const Field& field)
        : TypingEditor(document, field), m_text(new QPlainTextEdit) {
        const bool ofProject = field.owner().parent() == nullptr;
        m_text->setTabChangesFocus(true);
        m_text->setUndoRedoEnabled(false);
        m_text->setFixedHeight(fontMetrics().lineSpacing() * (ofProject ? 12 : 3) + 12);
        setInput(m_text);
        connect(m_text, &QPlainTextEdit::textChanged, this, [this] { typed(m_text->toPlainText()); });
    }

    [[nodiscard]] bool isWide() const override { return true; }

private:
    void showText(const QString& text) override { m_text->setPlainText(text); }

    QPlainTextEdit* m_text;
};

/// Chooses an option, or the type of the item in a slot.
class ChoiceEditor final : public FieldEditor {
public:
    ChoiceEditor(Document& document, const Field& field)
        : FieldEditor(document, field), m_box(narrowComboBox()) {
        const bool isSlot = field.kind() == FieldKind::Slot;
        if (isSlot) {
            if (!field.isRequired()) {
                m_box->addItem("None", qtText(noType));
            }
            for (const ItemType* type : field.as<ItemContainer>().catalogue()) {
                m_box->addItem(qtText(type->label), qtText(type->key));
            }
        } else {
            for (const Option& option : field.as<ChoiceField>().options()) {
                m_box->addItem(qtText(option.label), qtText(option.key));
            }
        }
        setInput(m_box);
        connect(m_box, &QComboBox::activated, this, [this, isSlot] {
            if (isSlot) {
                changeType(m_box->currentData().toString().toStdString());
            } else {
                commitText(m_box->currentData().toString());
            }
        });
    }

    void display(const Field& field) override {
        if (field.kind() == FieldKind::Slot) {
            const auto& slot = field.as<ItemContainer>();
            m_box->setCurrentIndex(m_box->findData(qtText(slot.empty() ? noType : slot.item(0).type().key)));
        } else {
            m_box->setCurrentIndex(m_box->findData(qtText(field.as<ChoiceField>().text())));
        }
    }

private:
    void changeType(const std::string& typeKey) {
        document().edit(undoLabel(), [&](Project& project) { return setSlotType(project, path(), typeKey); });
    }

    QComboBox* m_box;
};

class FlagEditor final : public FieldEditor {
public:
    FlagEditor(Document& document, const Field& field)
        : FieldEditor(document, field), m_box(new QCheckBox(qtText(field.info().label))) {
        setInput(m_box);
        connect(m_box, &QCheckBox::clicked, this,
                [this](bool checked) { commitText(checked ? "true" : "false"); });
    }

    [[nodiscard]] bool isWide() const override { return true; }
    void display(const Field& field) override { m_box->setChecked(field.as<FlagField>()()); }

private:
    QCheckBox* m_box;
};

} // namespace

FieldEditor* FieldEditor::create(Document& document, const Field& field) {
    switch (field.kind()) {
    case FieldKind::Text:
        if (field.info().picksDetail) {
            return new DetailPicker(document, field);
        }
        if (field.as<TextField>().textInfo().multiline) {
            return new NoteEditor(document, field);
        }
        return new LineEditor(document, field);
    case FieldKind::Number:
    case FieldKind::Series:
        return new LineEditor(document, field);
    case FieldKind::Choice:
    case FieldKind::Slot:
        if (field.info().imports) {
            return new SourceEditor(document, field);
        }
        return new ChoiceEditor(document, field);
    case FieldKind::Flag:
        return new FlagEditor(document, field);
    case FieldKind::Table:
        return new TableEditor(document, field.as<TableField>());
    case FieldKind::Numbers:
    case FieldKind::Cached:
    case FieldKind::List:
        break;
    }
    throw std::logic_error("a list is edited in the tree");
}

} // namespace staylife
