#pragma once

#include "ui/document/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QObject>
#include <QTimer>

#include <vector>

namespace staylife {

/// Unsaved work that a window left behind when it crashed.
struct LostWork {
    QString copyPath;
    QString originalPath; ///< Empty for an untitled project.
    QDateTime time;
};

/// Keeps a copy of the document while it has unsaved changes, and removes it on a clean exit.
class Recovery final : public QObject {
    Q_OBJECT

public:
    static constexpr std::chrono::seconds delay{3};

    explicit Recovery(Document& document, QObject* parent = nullptr);
    Recovery(const Recovery&) = delete;
    Recovery(Recovery&&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    Recovery& operator=(Recovery&&) = delete;
    ~Recovery() override;

    /// Copies that no running window owns, the newest first.
    [[nodiscard]] static std::vector<LostWork> findLostWork();
    static void discard(const QString& copyPath);

    /// Brings the copy up to date at once. Returns whether that worked.
    bool writeNow();

signals:
    void failed(const QString& cause);

private:
    void follow();

    Document* m_document;
    QString m_copyPath;
    QLockFile m_lock;
    QTimer m_timer;
};

} // namespace staylife
