#include "ui/studies/axis_form.h"

#include "core/base/unit_systems.h"
#include "ui/forms/field_editor.h"
#include "ui/style/rich_text.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace staylife {

QComboBox* searchableList(const QString& name, const QString& accessibleName) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(accessibleName);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setMaxVisibleItems(22);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    box->completer()->setFilterMode(Qt::MatchContains);
    box->view()->setMinimumWidth(560);
    box->completer()->popup()->setMinimumWidth(560);
    return box;
}

AxisForm::AxisForm(const Document& document, const QString& title, const QString& name, bool isOptional)
    : QGroupBox(title), m_document(&document), m_isOptional(isOptional), m_units(document.units()),
      m_input(searchableList(name, title)), m_values(new QWidget), m_from(new QLineEdit), m_to(new QLineEdit),
      m_steps(new QLineEdit), m_isLogarithmic(new QCheckBox("Logarithmic spacing")), m_unit(new QLabel) {
    m_input->lineEdit()->setPlaceholderText(isOptional ? "none" : "type to search");
    m_isLogarithmic->setObjectName(name + "Log");
    m_isLogarithmic->setToolTip(
        "Each value is the same multiple of the one before, as on a logarithmic axis.");
    m_unit->setTextFormat(Qt::PlainText);
    auto* grid = new QGridLayout(m_values);
    grid->setContentsMargins({});
    for (const auto& [line, label, row, column] :
         {std::tuple(m_from, "From", 0, 0), {m_to, "To", 0, 2}, {m_steps, "Steps", 1, 0}}) {
        line->setObjectName(name + label);
        line->setAccessibleName(label);
        grid->addWidget(new QLabel(label), row, column);
        grid->addWidget(line, row, column + 1);
        connect(line, &QLineEdit::textEdited, this, &AxisForm::edited);
        connect(line, &QLineEdit::returnPressed, this, &AxisForm::entered);
    }
    grid->addWidget(m_unit, 0, 4);
    grid->addWidget(m_isLogarithmic, 1, 2, 1, 3);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_input);
    layout->addWidget(m_values);
    setFocusProxy(m_input);
    connect(m_input, &QComboBox::activated, this, &AxisForm::followInput);
    connect(m_input->lineEdit(), &QLineEdit::textEdited, this, &AxisForm::edited);
    connect(m_isLogarithmic, &QCheckBox::clicked, this, &AxisForm::edited);
}

void AxisForm::refresh() {
    const QString chosen = m_input->currentText();
    m_input->clear();
    m_input->addItems(QStringList(m_isOptional ? 1 : 0, ""));
    for (const StudyInput& input : InputNames(m_document->project()).sweepable()) {
        m_input->addItem(qtText(input.name));
    }
    m_input->setCurrentIndex(m_input->findText(chosen));
    m_input->setEditText(chosen);
    if (m_units == m_document->units()) {
        return;
    }
    const std::string typed = spelling();
    const NumberStyle style = typedNumberStyle(std::exchange(m_units, m_document->units()));
    try {
        display(readSweepAxis(m_document->project(), typed, style));
    } catch (const StudyFault&) {
        // Numbers that were typed in other units would now be misread.
        followInput();
    }
}

void AxisForm::clear() {
    m_input->setEditText({});
    followInput();
}

void AxisForm::followInput() {
    const std::string name = m_input->currentText().toStdString();
    m_values->setVisible(!name.empty() || !m_isOptional);
    m_from->clear();
    m_to->clear();
    showUnit(units::none);
    m_steps->setText(QString::number(SweepAxis::usualSteps));
    try {
        showUnit(InputNames(m_document->project()).find(name).number.unit);
        display(readSweepAxis(m_document->project(), name, {}));
    } catch (const StudyFault&) {
        // The ends are left to the user, and a run names what is wrong.
        m_steps->setEnabled(true);
    }
    emit edited();
}

void AxisForm::showUnit(const Unit& own) {
    const std::string_view symbol = shownUnit(own, m_units).symbol;
    m_unit->setText(qtText(plainText(symbol)));
    m_foreignUnit = symbol == own.symbol ? QString() : " " + qtText(symbol);
}

void AxisForm::display(const SweepAxis& axis) {
    const auto shown = [&](const SweepValue& value) {
        return qtText(axis.input.isThread ? value.text
                                          : formatExact(shownValue(value.number, axis.unit(), m_units)));
    };
    m_input->setCurrentIndex(m_input->findText(qtText(axis.input.name)));
    m_input->setEditText(qtText(axis.input.name));
    m_values->show();
    m_from->setText(shown(axis.values.front()));
    m_to->setText(shown(axis.values.back()));
    showUnit(axis.input.number.unit);
    m_steps->setText(QString::number(axis.steps));
    m_steps->setEnabled(!axis.input.isThread);
    m_isLogarithmic->setChecked(axis.isLogarithmic);
}

std::string AxisForm::spelling() const {
    const QString name = m_input->currentText().trimmed();
    if (name.isEmpty() || (m_from->text().isEmpty() && m_to->text().isEmpty())) {
        return name.toStdString();
    }
    // An input that is named by its key would take bare numbers as metric.
    const auto end = [this](const QLineEdit* line) {
        return line->text() + (parseNumber(line->text().toStdString(), typedNumberStyle(m_units)).value
                                   ? m_foreignUnit
                                   : "");
    };
    return QString("%1=%2:%3:%4%5")
        .arg(name, end(m_from), end(m_to), m_steps->text(), m_isLogarithmic->isChecked() ? ":log" : "")
        .toStdString();
}

} // namespace staylife
