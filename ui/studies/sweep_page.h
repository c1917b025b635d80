#pragma once

#include "core/workflows/studies/sweep.h"
#include "ui/studies/study_page.h"

class QCheckBox;
class QComboBox;

namespace staylife {

class AxisForm;

/// Varies one or two inputs, and solves for the value at which a check just passes.
class SweepPage final : public StudyPage {
    Q_OBJECT

public:
    explicit SweepPage(Document& document);

private:
    [[nodiscard]] QWidget* settings();
    void run(const SweepRequest& request, SweepGoal goal = SweepGoal::Chart, NumberStyle style = {});
    void runAsTyped(SweepGoal goal);
    void turnToResult();
    void useLimit();
    void keep(bool isKept);
    void markEdited();
    void refreshButtons(bool hasResults);

    void forget() override;
    void follow() override;
    void catchUp() override;

    std::optional<Sweep> m_sweep;
    bool m_isEdited = false; ///< Whether the settings have left those of the sweep.
    AxisForm* m_first;
    AxisForm* m_second;
    QComboBox* m_result;
    QPushButton* m_solve = nullptr;
    QPushButton* m_use = nullptr;
    QPushButton* m_export = nullptr;
    QCheckBox* m_keep;
};

} // namespace staylife
