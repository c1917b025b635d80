#include "ui/import/settings_form.h"

#include "core/base/text.h"
#include "ui/style/rich_text.h"

#include <QApplication>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace staylife {
namespace {

Setting settingOf(const DataSource& source, const ScalarField& field) {
    for (auto setting = Setting::Part; setting <= Setting::Unit;
         setting = static_cast<Setting>(static_cast<int>(setting) + 1)) {
        if (source.fieldFor(setting) == &field) {
            return setting;
        }
    }
    return Setting::None;
}

bool choosesColumn(Setting setting) {
    return setting >= Setting::Column && setting <= Setting::RunOutColumn;
}

/// Few files need these, so they stay hidden until one does.
bool isSeldomNeeded(Setting setting) {
    return (setting >= Setting::TimeUnit && setting <= Setting::Height) || setting == Setting::WeightColumn;
}

void addSelections(QComboBox& box, const std::vector<std::string>& selections) {
    for (const std::string& selection : selections) {
        if (box.findData(qtText(selection)) < 0) {
            box.addItem(qtText(selection), qtText(selection));
        }
    }
}

void fillSelections(QComboBox& box, const std::string& chosen, const Preview& preview) {
    box.clear();
    box.addItem("Choose…", "");
    addSelections(box, preview.selections);
    addSelections(box, {chosen, "all"});
    box.setItemText(box.findData("all"), "All, as one series");
    box.setCurrentIndex(box.findData(qtText(chosen)));
}

void fillParts(QComboBox& box, const Wrapping& wrapping) {
    box.clear();
    for (const std::string& part : wrapping.parts) {
        box.addItem(qtText(part), qtText(part));
    }
    if (box.count() > 1) {
        box.addItem("All, as one", "all");
    }
    box.setPlaceholderText("Choose…");
    box.setCurrentIndex(box.findData(qtText(wrapping.part)));
}

QComboBox* settingBox() {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(18);
    box->setMaxVisibleItems(24);
    return box;
}

/// "Found: comma", or what the input says when nothing is found.
QString detectedText(const Preview& preview, Setting setting, const QString& otherwise) {
    const auto found = preview.detected.find(setting);
    if (found == preview.detected.end()) {
        return otherwise;
    }
    if (found->second == notNeeded) {
        return "Not needed";
    }
    return found->second.empty() ? "Not in the header" : "Found: " + qtText(found->second).remove("column ");
}

} // namespace

SettingsForm::SettingsForm(DataSource& source, const std::string& recordUnit) : m_source(&source) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(4);
    const auto addHeading = [&](const QString& text) {
        auto* heading = new QLabel(text);
        heading->setFont(emphasised(font()));
        heading->setContentsMargins(0, 6, 0, 0);
        form->addRow(heading);
    };
    const auto addInputs = [&](std::span<ScalarField* const> fields) {
        for (ScalarField* field : fields) {
            const Setting setting = settingOf(source, *field);
            QWidget* widget = createInput(*field, setting);
            widget->setObjectName(qtText(field->key()));
            widget->setToolTip(qtText(field->info().help));
            form->addRow(qtText(field->info().label), widget);
            m_inputs.push_back({field, setting, widget});
        }
    };
    // The settings of every file are declared first, and those of this kind of data after them.
    const std::vector<ScalarField*> settings = source.settings();
    const auto own = std::ranges::find_if(
        settings, [&](ScalarField* one) { return choosesColumn(settingOf(source, *one)); });
    addHeading("Columns");
    addInputs({own, settings.end()});
    if (source.dataKind() == DataKind::TimeHistory) {
        m_recordUnit = settingBox();
        m_recordUnit->setObjectName("unit");
        for (const auto& entry : unitEntries(isLoadQuantity)) {
            m_recordUnit->addItem(qtText(entry.label), qtText(entry.key));
        }
        m_recordUnit->setCurrentIndex(std::max(0, m_recordUnit->findData(qtText(recordUnit))));
        connect(m_recordUnit, &QComboBox::activated, this, [this] { emit changed(false); });
        form->addRow("Quantity", m_recordUnit);
        m_inputs.push_back({nullptr, Setting::Unit, m_recordUnit});
    }
    addHeading("File");
    addInputs({settings.begin(), own});
}

QWidget* SettingsForm::createInput(ScalarField& field, Setting setting) {
    const auto commit = [this, &field, setting](const QString& text) {
        field.setText(text.toStdString(), {});
        emit changed(setting == Setting::Part || setting == Setting::Encoding);
    };
    const auto* choice = dynamic_cast<const ChoiceField*>(&field);
    if (choice == nullptr && setting != Setting::Part && setting != Setting::Selection &&
        !choosesColumn(setting)) {
        auto* line = new QLineEdit(qtText(field.text()));
        connect(line, &QLineEdit::textEdited, this, commit);
        return line;
    }
    QComboBox* box = settingBox();
    for (const Option& option : choice != nullptr ? choice->options() : std::span<const Option>()) {
        box->addItem(qtText(option.label), qtText(option.key));
    }
    box->setCurrentIndex(box->findData(qtText(field.text())));
    connect(box, &QComboBox::activated, this, [box, commit] { commit(box->currentData().toString()); });
    return box;
}

void SettingsForm::fillColumns(QComboBox& box, const Input& input, const Preview& preview) const {
    const QString chosen = qtText(input.field->text());
    box.clear();
    box.addItem(chosen.isEmpty() ? detectedText(preview, input.setting, "Choose…") : "Detect", "");
    if (input.setting == Setting::TimeColumn || input.setting == Setting::DirectionColumn ||
        input.setting == Setting::WeightColumn || input.setting == Setting::DeviationColumn ||
        input.setting == Setting::RunOutColumn) {
        box.addItem("None", "none");
    }
    const int first = box.count();
    const std::vector<DataColumn> columns =
        preview.layout ? preview.layout->columns : std::vector<DataColumn>();
    for (std::size_t index = 0; index < columns.size(); ++index) {
        // A name still holds if a later file has its columns in another order.
        const std::string& heading = columns[index].heading;
        const bool isName = kindOf(heading) == CellKind::Text && heading.size() <= TextField::longestLine &&
                            std::ranges::count(columns, foldedCase(heading), [](const DataColumn& one) {
                                return foldedCase(one.heading);
                            }) == 1;
        box.addItem(QString("%1  %2").arg(QString::number(index + 1), qtText(heading)),
                    isName ? qtText(heading) : QString::number(index + 1));
    }
    if (input.setting == Setting::Column && columns.size() > 1 &&
        m_source->dataKind() == DataKind::TimeHistory) {
        box.addItem("All, line by line", "all");
    }
    const auto used = preview.columns.find(input.setting);
    const bool isColumn = !chosen.isEmpty() && used != preview.columns.end();
    box.setCurrentIndex(isColumn ? first + static_cast<int>(used->second) : box.findData(chosen));
}

void SettingsForm::display(const FileStart& start, const Preview& preview) {
    auto& form = dynamic_cast<QFormLayout&>(*layout());
    for (const Input& input : m_inputs) {
        auto* box = qobject_cast<QComboBox*>(input.widget);
        if (input.field != nullptr && isSeldomNeeded(input.setting)) {
            form.setRowVisible(input.widget,
                               preview.detected.contains(input.setting) || !input.field->hasInitialValue());
        }
        if (box == nullptr) {
            const QString otherwise = input.field->kind() == FieldKind::Text ? "The usual ones" : "";
            dynamic_cast<QLineEdit&>(*input.widget)
                .setPlaceholderText(detectedText(preview, input.setting, otherwise));
        } else if (choosesColumn(input.setting)) {
            fillColumns(*box, input, preview);
        } else if (input.setting == Setting::Selection) {
            fillSelections(*box, input.field->text(), preview);
        } else if (input.setting == Setting::Part) {
            fillParts(*box, start.wrapping);
            form.setRowVisible(box, box->count() > 1 || !input.field->text().empty());
        } else if (input.setting != Setting::None) {
            box->setItemText(0, box->currentIndex() == 0 ? detectedText(preview, input.setting, "Detect")
                                                         : "Detect");
            if (input.setting == Setting::Encoding || input.setting == Setting::Separator) {
                form.setRowVisible(box, start.wrapping.isText());
            } else if (input.setting == Setting::DecimalMark) {
                form.setRowVisible(box, !start.wrapping.channelLayout);
            }
        }
    }
}

void SettingsForm::chooseColumn(const ScalarField& field, int column) {
    auto& box = dynamic_cast<QComboBox&>(*std::ranges::find(m_inputs, &field, &Input::field)->widget);
    if (const int index = box.findText(QString("%1  ").arg(column + 1), Qt::MatchStartsWith); index >= 0) {
        box.setCurrentIndex(index);
        emit box.activated(index);
    }
}

void SettingsForm::markRemedy(Setting setting, const std::vector<std::string>& choices) {
    const Theme theme = Theme::of(QApplication::palette());
    for (const Input& input : m_inputs) {
        QPalette marked;
        if (setting != Setting::None && input.setting == setting) {
            marked.setColor(QPalette::Base, theme.tint(theme.bad, 0.2));
            marked.setColor(QPalette::Button, theme.tint(theme.bad, 0.2));
            if (isSeldomNeeded(setting)) {
                dynamic_cast<QFormLayout&>(*layout()).setRowVisible(input.widget, true);
            }
            if (setting == Setting::Selection) {
                addSelections(dynamic_cast<QComboBox&>(*input.widget), choices);
            }
        }
        input.widget->setPalette(marked);
    }
}

std::string SettingsForm::recordUnit() const {
    return m_recordUnit != nullptr ? m_recordUnit->currentData().toString().toStdString() : "";
}

} // namespace staylife
