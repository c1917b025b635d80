#include "ui/results/full_run.h"

#include "core/project/assessment/shown_assessment.h"
#include "ui/charts/chart_view.h"
#include "ui/style/dialogs.h"
#include "ui/style/long_task.h"
#include "ui/style/rich_text.h"

#include <QGridLayout>
#include <QLabel>

#include <mutex>

namespace staylife {
namespace {

/// Two charts that another thread sends.
class LiveCharts final : public QWidget {
public:
    LiveCharts() {
        auto* layout = new QGridLayout(this);
        layout->setContentsMargins({});
        for (int column = 0; ChartView * view : m_views) {
            view->setFixedSize(400, 300);
            layout->addWidget(view, 0, column++);
        }
        layout->addWidget(new QLabel("Cancel keeps the best shape so far."), 1, 0, 1, 2);
        hide();
    }

    void send(std::vector<Chart> charts) {
        const std::scoped_lock lock(m_mutex);
        m_waiting = std::move(charts);
    }

    void refresh() {
        std::vector<Chart> charts;
        {
            const std::scoped_lock lock(m_mutex);
            charts.swap(m_waiting);
        }
        for (std::size_t index = 0; index < std::min(charts.size(), m_views.size()); ++index) {
            m_views.at(index)->setChart(charts[index]);
            show();
        }
    }

private:
    std::array<ChartView*, 2> m_views{new ChartView, new ChartView};
    std::mutex m_mutex;
    std::vector<Chart> m_waiting;
};

} // namespace

std::shared_ptr<const Assessment> runInFull(Document& document, QWidget* parent) {
    const auto full = std::make_shared<Assessment>();
    LiveCharts charts;
    const auto work = [&, project = document.snapshot()](const Progress& progress) {
        *full = assess(project, {Effort::Full, progress,
                                 [&charts](std::vector<Chart> latest) { charts.send(std::move(latest)); }});
    };
    bool isDone = false;
    try {
        isDone =
            runWithProgress(parent, "Running in full…", work, {&charts, [&charts] { charts.refresh(); }});
    } catch (const std::exception& error) {
        showFailure(parent, "The calculation failed.", {error.what()});
    }
    document.edit("full run",
                  [&](Project& project) { return EditOutcome{.changed = cacheResults(*full, project)}; });
    if (isDone && !full->isComputed()) {
        showFailure(parent, "The calculation failed.", {qtText(describe(full->problems.back()))});
    }
    *full = shownIn(std::move(*full), document.units());
    return isDone && full->isComputed() ? full : nullptr;
}

} // namespace staylife
