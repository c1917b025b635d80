#include "core/project/files/files.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <fmt/core.h>

namespace staylife {

FileContent readFile(const QString& path, std::size_t mostBytes) {
    QFile file(path);
    if (QFileInfo(path).isDir()) {
        return {.fault = "it is a folder, not a file"};
    }
    if (!file.open(QIODevice::ReadOnly)) {
        return {.fault = "the file cannot be opened: " + file.errorString().toStdString()};
    }
    // A pipe has no size, so the limit is also watched while reading.
    std::string bytes;
    bool tooLarge = static_cast<std::size_t>(file.size()) > mostBytes;
    while (!tooLarge) {
        const QByteArray chunk = file.read(1 << 20);
        if (chunk.isEmpty()) {
            break;
        }
        bytes.append(chunk.constData(), static_cast<std::size_t>(chunk.size()));
        tooLarge = bytes.size() > mostBytes;
    }
    if (tooLarge) {
        return {.fault = fmt::format("the file is larger than the limit of {} MB", mostBytes >> 20U)};
    }
    if (file.error() != QFileDevice::NoError) {
        return {.fault = "the file cannot be read: " + file.errorString().toStdString()};
    }
    return {.bytes = std::move(bytes)};
}

std::optional<std::string> writeFile(const QString& path, std::string_view bytes) {
    const bool existed = QFileInfo(path).isFile();
    QSaveFile file(path);
    const QByteArray data = QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size()));
    // Flushed by itself, so that a full disk is seen before the old file is replaced.
    if (file.open(QIODevice::WriteOnly) && file.write(data) == data.size() && file.flush() && file.commit()) {
        return std::nullopt;
    }
    return fmt::format("{} could not be written: {}. {}", path.toStdString(),
                       file.errorString().toStdString(),
                       existed ? "The old file is unchanged." : "No file was made.");
}

std::string checksum(std::string_view bytes) {
    const QByteArrayView view(bytes.data(), static_cast<qsizetype>(bytes.size()));
    return QCryptographicHash::hash(view, QCryptographicHash::Sha256).toHex().left(16).toStdString();
}

} // namespace staylife
