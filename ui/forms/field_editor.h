#pragma once

#include "core/fields/item.h"
#include "ui/document/document.h"
#include "ui/style/rich_text.h"

#include <QWidget>

#include <string>

namespace staylife {

/// Edits the field at one path. The widget that takes the input is named after that path.
class FieldEditor : public QWidget {
    Q_OBJECT

public:
    /// The editor that suits the field's declaration.
    [[nodiscard]] static FieldEditor* create(Document& document, const Field& field);

    [[nodiscard]] const std::string& path() const { return m_path; }
    /// Whether it needs the whole width of the form.
    [[nodiscard]] virtual bool isWide() const { return false; }

    /// Shows the field's present value.
    virtual void display(const Field& field) = 0;
    virtual void setInvalid(bool invalid);
    /// `problemPath` may lead into the field, as to one cell of a table.
    virtual void focusOn(const std::string& problemPath);
    /// Enters what the user has typed but not yet confirmed.
    virtual void finishEditing() {}

protected:
    FieldEditor(Document& document, const Field& field);

    [[nodiscard]] Document& document() const { return *m_document; }
    [[nodiscard]] const QString& undoLabel() const { return m_undoLabel; }
    void setInput(QWidget* input);
    void commitText(const QString& text, int run = Document::noRun);
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Document* m_document;
    std::string m_path;
    QString m_label;
    QString m_undoLabel;
    bool m_invalid = false;
};

/// The point is always a decimal mark. So is the comma, but in `1,234` only if the locale says so.
[[nodiscard]] NumberStyle typedNumberStyle(UnitSystem units);
[[nodiscard]] char localeDecimalMark();

/// Label, symbol, meaning, range, default and source, all from the field's declaration.
[[nodiscard]] RichText fieldHelp(const Field& field, UnitSystem units);

} // namespace staylife
