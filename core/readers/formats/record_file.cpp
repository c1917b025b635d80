#include "core/readers/formats/record_file.h"

#include "core/readers/delimited/import_fault.h"

#include <QTemporaryFile>

namespace staylife {

RecordFile::RecordFile(const QString& path) : m_file(std::make_unique<QFile>(path)) {
    if (!m_file->open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        throw ImportFault("the file cannot be opened: " + m_file->errorString().toStdString());
    }
    m_size = static_cast<std::uint64_t>(m_file->size());
}

RecordFile::RecordFile(ByteStream& unpacked) : m_file(std::make_unique<QTemporaryFile>()) {
    bool isWritten = m_file->open(QIODevice::ReadWrite);
    for (std::string bytes; isWritten && unpacked.appendTo(bytes, std::size_t{1} << 18U) > 0; bytes.clear()) {
        isWritten = m_file->write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes);
        m_size += bytes.size();
    }
    if (!isWritten || !m_file->flush()) {
        throw ImportFault("it cannot be unpacked into the temporary folder: " +
                          m_file->errorString().toStdString());
    }
}

std::string_view RecordFile::upTo(std::uint64_t offset, std::size_t count) {
    constexpr std::size_t readAhead = std::size_t{1} << 16U;
    if (offset >= m_size) {
        return {};
    }
    count = std::min<std::uint64_t>(count, m_size - offset);
    if (offset < m_windowStart || offset + count > m_windowStart + m_window.size()) {
        m_windowStart = offset;
        m_window.resize(std::min<std::uint64_t>(count + readAhead, m_size - offset));
        if (!m_file->seek(static_cast<qint64>(offset)) ||
            m_file->read(m_window.data(), std::ssize(m_window)) != std::ssize(m_window)) {
            m_window.clear();
            throw ImportFault("the file cannot be read beyond byte {}", offset);
        }
    }
    return std::string_view(m_window).substr(offset - m_windowStart, count);
}

std::string_view RecordFile::exactly(std::uint64_t offset, std::size_t count) {
    if (offset > m_size || count > m_size - offset) {
        throw ImportFault("the file is damaged or cut short: it ends after {} bytes", m_size);
    }
    return upTo(offset, count);
}

} // namespace staylife
