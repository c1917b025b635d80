#pragma once

#include "core/project/import/preview.h"

#include <QWidget>

class QComboBox;

namespace staylife {

/// An input for each setting of a source. Each shows what was detected until the user changes it.
class SettingsForm final : public QWidget {
    Q_OBJECT

public:
    /// `recordUnit` is the key with which a record's choice of quantity starts.
    SettingsForm(DataSource& source, const std::string& recordUnit);

    void display(const FileStart& start, const Preview& preview);
    /// Shows and marks the input that would settle a fault, and no other. It lists the fault's choices of
    /// rows.
    void markRemedy(Setting setting, const std::vector<std::string>& choices = {});
    /// As if the user had chosen this column, from 0, in the field's list.
    void chooseColumn(const ScalarField& field, int column);
    /// The key of a record's quantity; "auto" for the header's.
    [[nodiscard]] std::string recordUnit() const;

signals:
    /// `ofUnpacking` if the start of the file must be read again.
    void changed(bool ofUnpacking);

private:
    struct Input {
        ScalarField* field; ///< Null for a record's quantity, which belongs to its load.
        Setting setting;
        QWidget* widget;
    };

    QWidget* createInput(ScalarField& field, Setting setting);
    void fillColumns(QComboBox& box, const Input& input, const Preview& preview) const;

    DataSource* m_source;
    std::vector<Input> m_inputs;
    QComboBox* m_recordUnit = nullptr;
};

} // namespace staylife
