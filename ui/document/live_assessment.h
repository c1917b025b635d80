#pragma once

#include "core/project/assessment/assessment.h"
#include "ui/document/document.h"

#include <QObject>
#include <QThreadPool>

#include <chrono>
#include <future>
#include <stop_token>

namespace staylife {

/// Assesses the document after every edit, off the window's thread. A quick assessment arrives within the
/// edit itself; a slow one leaves the older results in place, marked as out of date.
class LiveAssessment final : public QObject {
    Q_OBJECT

public:
    explicit LiveAssessment(Document& document, QObject* parent = nullptr);
    LiveAssessment(const LiveAssessment&) = delete;
    LiveAssessment(LiveAssessment&&) = delete;
    LiveAssessment& operator=(const LiveAssessment&) = delete;
    LiveAssessment& operator=(LiveAssessment&&) = delete;
    ~LiveAssessment() override;

    /// The last assessment that was computed; null if there is none for this project.
    [[nodiscard]] const std::shared_ptr<const Assessment>& results() const { return m_results; }
    /// Whether results() belong to the present inputs.
    [[nodiscard]] bool isCurrent() const;
    [[nodiscard]] bool isRunning() const { return m_pending.valid(); }
    [[nodiscard]] const Problems& problems() const { return m_problems; }

    /// Whether they are current, but a quick stand-in has replaced a long run.
    [[nodiscard]] bool isPreview() const;
    [[nodiscard]] Document& document() const { return *m_document; }

    /// Stops a running assessment. The next edit, or start(), begins another.
    void cancel();
    void start();

signals:
    void updated();

private:
    bool collect(std::chrono::milliseconds patience);

    Document* m_document;
    std::shared_ptr<const Assessment> m_results;
    Problems m_problems;
    std::future<Assessment> m_pending;
    std::stop_source m_stop;
    QThreadPool m_pool;
};

} // namespace staylife
