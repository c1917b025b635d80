#pragma once

#include "core/workflows/studies/sweep_axis.h"
#include "ui/document/document.h"

#include <QGroupBox>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace staylife {

/// A long list that narrows down as the user types any part of an entry.
[[nodiscard]] QComboBox* searchableList(const QString& name, const QString& accessibleName);

/// Chooses an input to sweep, and its values.
class AxisForm final : public QGroupBox {
    Q_OBJECT

public:
    /// One that is optional starts without an input. Its parts are named after `name`.
    AxisForm(const Document& document, const QString& title, const QString& name, bool isOptional);

    /// Offers the inputs of the project as it is now.
    void refresh();
    void display(const SweepAxis& axis);
    void clear();
    /// For readSweepAxis(); empty without an input.
    [[nodiscard]] std::string spelling() const;

signals:
    void edited();
    void entered();

private:
    void followInput();
    void showUnit(const Unit& own);

    const Document* m_document;
    bool m_isOptional;
    UnitSystem m_units;
    QComboBox* m_input;
    QWidget* m_values;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QLineEdit* m_steps;
    QCheckBox* m_isLogarithmic;
    QLabel* m_unit;
    QString m_foreignUnit; ///< After a blank; empty if the input's own is shown.
};

} // namespace staylife
