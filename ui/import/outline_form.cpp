#include "ui/import/outline_form.h"

#include "core/base/unit_systems.h"
#include "ui/style/rich_text.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace staylife {

OutlineForm::OutlineForm(UnitSystem units, QWidget* parent) : QWidget(parent) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(4);
    auto* heading = new QLabel("Member");
    heading->setFont(emphasised(font()));
    heading->setContentsMargins(0, 6, 0, 0);
    form->addRow(heading);
    for (NumberField* field : {&m_outline.length, &m_outline.mass, &m_outline.diameter}) {
        auto* line = new QLineEdit;
        line->setObjectName(qtText(field->key()));
        line->setToolTip(qtText(field->info().help));
        line->setPlaceholderText(field == &m_outline.diameter ? "From the mass" : "Needed");
        connect(line, &QLineEdit::textEdited, this, [this, field, units](const QString& text) {
            field->setText(text.toStdString(), {.units = units});
            emit changed();
        });
        form->addRow(
            qtText(fmt::format("{}, {}", field->info().label, shownUnit(field->number().unit, units).symbol)),
            line);
        if (focusProxy() == nullptr) {
            setFocusProxy(line);
        }
    }
}

std::optional<std::string> OutlineForm::shortfall() const {
    Problems problems;
    for (const Field* field : m_outline.fields()) {
        field->validate(problems);
        if (!problems.empty()) {
            return fmt::format("{}: {} {}", field->info().label, problems.front().value,
                               problems.front().rule);
        }
    }
    return m_outline.isComplete() ? std::nullopt
                                  : std::optional("Enter the member's length and mass on the left, to number "
                                                  "the peaks and find the tension");
}

} // namespace staylife
