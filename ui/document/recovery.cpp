#include "ui/document/recovery.h"

#include "core/project/files/files.h"
#include "core/project/files/project_file.h"
#include "ui/style/rich_text.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace staylife {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

QString originPathOf(const QString& copyPath) {
    return copyPath + ".origin";
}

QString lockPathOf(const QString& copyPath) {
    return copyPath + ".lock";
}

} // namespace

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent), m_document(&document),
      m_copyPath(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".staylife")),
      m_lock(lockPathOf(m_copyPath)) {
    m_timer.setSingleShot(true);
    m_timer.setInterval(delay);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::writeNow);
    connect(&document, &Document::projectChanged, this, &Recovery::follow);
    connect(&document, &Document::fileStateChanged, this, [this] {
        if (m_document->isModified()) {
            follow();
        } else {
            discard(m_copyPath);
        }
    });
}

Recovery::~Recovery() {
    discard(m_copyPath);
}

std::vector<LostWork> Recovery::findLostWork() {
    std::vector<LostWork> lost;
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.staylife"}, QDir::Files, QDir::Time)) {
        // With no stale time, a lock is taken over only when its process is gone.
        QLockFile lock(lockPathOf(copy.filePath()));
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            const FileContent origin = readFile(originPathOf(copy.filePath()), 1U << 20U);
            lost.push_back({copy.filePath(), qtText(origin.bytes.value_or("")), copy.lastModified()});
        }
    }
    return lost;
}

void Recovery::discard(const QString& copyPath) {
    QFile::remove(copyPath);
    QFile::remove(originPathOf(copyPath));
}

bool Recovery::writeNow() {
    if (!m_document->isModified()) {
        return true;
    }
    recoveryFolder().mkpath(".");
    if (!m_lock.isLocked()) {
        m_lock.tryLock();
    }
    std::optional<std::string> fault =
        writeFile(originPathOf(m_copyPath), m_document->filePath().toStdString());
    if (!fault) {
        fault = saveProject(m_document->project(), m_copyPath);
    }
    if (fault) {
        emit failed(qtText(*fault));
    }
    return !fault;
}

void Recovery::follow() {
    // A running timer is left alone, so steady typing cannot put the copy off.
    if (!m_timer.isActive()) {
        m_timer.start();
    }
}

} // namespace staylife
