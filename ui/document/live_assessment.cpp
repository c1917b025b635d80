#include "ui/document/live_assessment.h"

#include "core/project/assessment/shown_assessment.h"

namespace staylife {

using namespace std::chrono_literals;

LiveAssessment::LiveAssessment(Document& document, QObject* parent) : QObject(parent), m_document(&document) {
    m_pool.setMaxThreadCount(1);
    connect(&document, &Document::replaced, this, [this] {
        m_results.reset();
        m_problems.clear();
    });
    connect(&document, &Document::projectChanged, this, &LiveAssessment::start);
    connect(&document, &Document::unitsChanged, this, &LiveAssessment::start);
}

LiveAssessment::~LiveAssessment() {
    m_stop.request_stop();
    m_pool.waitForDone();
}

bool LiveAssessment::isCurrent() const {
    return m_results && m_results->project == m_document->snapshot() &&
           m_results->units == m_document->units();
}

bool LiveAssessment::isPreview() const {
    return isCurrent() && !m_results->preview().empty();
}

void LiveAssessment::cancel() {
    m_stop.request_stop();
    m_pending = {};
    emit updated();
}

void LiveAssessment::start() {
    m_stop.request_stop();
    m_stop = {};
    m_pool.clear();
    const auto task = std::make_shared<std::packaged_task<Assessment()>>(
        [project = m_document->snapshot(), units = m_document->units(), stop = m_stop.get_token()] {
            return shownIn(assess(project, {Effort::Preview, {.stop = stop}}), units);
        });
    m_pending = task->get_future();
    m_pool.start([this, task] {
        (*task)();
        QMetaObject::invokeMethod(this, [this] { collect(0ms); }, Qt::QueuedConnection);
    });
    // Waiting a moment spares a quick assessment the flicker of greyed results.
    if (!collect(8ms)) {
        emit updated();
    }
}

bool LiveAssessment::collect(std::chrono::milliseconds patience) {
    if (!m_pending.valid() || m_pending.wait_for(patience) != std::future_status::ready) {
        return false;
    }
    try {
        auto assessment = std::make_shared<const Assessment>(m_pending.get());
        m_problems = assessment->problems;
        if (assessment->isComputed()) {
            m_results = std::move(assessment);
        }
    } catch (const std::exception& error) {
        m_problems = {{.rule = std::string("the calculation failed: ") + error.what()}};
    }
    emit updated();
    return true;
}

} // namespace staylife
