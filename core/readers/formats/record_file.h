#pragma once

#include "core/readers/delimited/byte_stream.h"

#include <QFile>

#include <cstdint>
#include <memory>
#include <string_view>

namespace staylife {

/// A file that is read at any place, through a window. Throws ImportFault.
class RecordFile {
public:
    explicit RecordFile(const QString& path);
    /// Copies the stream into a temporary file, which lasts as long as this does.
    explicit RecordFile(ByteStream& unpacked);

    [[nodiscard]] QString path() const { return m_file->fileName(); }
    [[nodiscard]] std::uint64_t size() const { return m_size; }

    /// Fewer only at the end of the file. They are valid until the next call.
    [[nodiscard]] std::string_view upTo(std::uint64_t offset, std::size_t count);
    /// Refuses a file that ends before them.
    [[nodiscard]] std::string_view exactly(std::uint64_t offset, std::size_t count);

private:
    std::unique_ptr<QFile> m_file;
    std::uint64_t m_size = 0;
    std::string m_window;
    std::uint64_t m_windowStart = 0;
};

using SharedFile = std::shared_ptr<RecordFile>;

} // namespace staylife
