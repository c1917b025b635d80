#pragma once

#include "core/project/import/measuring.h"
#include "core/project/import/preview.h"

#include <QDialog>

class QBoxLayout;
class QComboBox;
class QPushButton;
class QTextBrowser;

namespace staylife {

class ChartView;
class OutlineForm;
class PreviewTable;
class SettingsForm;

/// The project into which the data will go; null if one is still to be started.
struct ImportTarget {
    std::shared_ptr<const Project> project{};
    UnitSystem units = UnitSystem::Metric;
};

/// Shows what was detected in a file and what would come of it, lets the user change that, and reads the
/// files.
class ImportDialog final : public QDialog {
    Q_OBJECT

public:
    /// The draft has its files. If the kind is open, it is guessed, and the user can change it.
    ImportDialog(std::unique_ptr<DataSource> draft, bool kindIsOpen, std::string recordUnit,
                 ImportTarget target, QWidget* parent);

    /// These hold once the dialog is accepted.
    [[nodiscard]] const DataSource& source() const { return *m_source; }
    [[nodiscard]] const FillOwner& fill() const { return m_fill; }
    [[nodiscard]] std::string recordUnit() const;
    /// Null unless a site measurement needs a new member.
    [[nodiscard]] const MemberOutline* outline() const;

    /// Reads the files, and stays open if that fails.
    void accept() override;

private:
    void changeKind(DataKind kind);
    void buildSettings();
    void refresh(bool readsStartAgain);
    /// Reads the whole record if its settings have changed, and identifies it.
    void showMeasurement();
    /// False if the user cancels. Throws ImportFault.
    bool readFiles();
    void showFault(const ImportFault& fault);
    void showOutcome(const Preview& preview);

    std::unique_ptr<DataSource> m_source;
    std::string m_firstUnit;
    bool m_guessesKind;
    ImportTarget m_target;
    FileStart m_start;
    FillOwner m_fill;
    QComboBox* m_kind;
    QBoxLayout* m_left;
    SettingsForm* m_settings = nullptr;
    OutlineForm* m_outline;
    PreviewTable* m_table;
    ChartView* m_chart;
    QTextBrowser* m_outcome;
    QPushButton* m_import = nullptr;
};

} // namespace staylife
