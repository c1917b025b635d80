#pragma once

#include "core/readers/containers/text_decoding.h"
#include "core/readers/delimited/table_reader.h"

#include <QString>

namespace staylife {

/// What a file was found to be, around its table.
struct Wrapping {
    std::vector<std::string> containers{}; ///< "gzip", "zip" or "xlsx", from the outside in.
    std::vector<std::string> parts{};      ///< If there is a choice of them.
    std::string part{};
    Encoding encoding = Encoding::Utf8;
    bool isWorkbook = false;
    /// Of a file of channels, such as NI TDMS: its format, and the layout of the text that stands for it.
    std::string_view channelFormat{};
    std::optional<Layout> channelLayout{};

    /// Whether the file has an encoding and a separator of its own.
    [[nodiscard]] bool isText() const { return !isWorkbook && !channelLayout; }
};

/// The text of a file, unpacked and decoded. A file is known by its content, never by its name.
struct UnwrappedText {
    std::unique_ptr<ByteStream> text;
    Wrapping wrapping;
};

/// All of these throw ImportFault.
[[nodiscard]] UnwrappedText unwrapFile(const QString& path, const FileOptions& options);

/// The part "all" stands for every sheet, file or group of channels.
[[nodiscard]] bool wantsAllParts(const FileOptions& options);
/// Sheets in their order, and files by name. One empty name if there is no choice, or the file cannot be
/// read.
[[nodiscard]] std::vector<std::string> partsOf(const QString& path);

/// With 9 before 10.
[[nodiscard]] bool comesFirstByName(const QString& one, const QString& other);

struct TableFile {
    Wrapping wrapping;
    TableReader reader;

    /// "Campbell TOA5 in gzip, UTF-8, separator comma, decimal point, data from line 5".
    [[nodiscard]] std::string description() const;
};

[[nodiscard]] TableFile openTable(UnwrappedText unwrapped, TableOptions options);
[[nodiscard]] TableFile openTable(const QString& path, const FileOptions& options);

/// XXH64 of the file's bytes, as `xxhsum` prints it.
[[nodiscard]] std::string fileChecksum(const QString& path, const Progress& progress = {});

} // namespace staylife
