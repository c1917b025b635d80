#pragma once

#include "core/readers/delimited/byte_stream.h"
#include "core/readers/delimited/options.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace staylife {

/// From a byte-order mark, or from the bytes themselves. What is no Unicode is taken as Windows-1252, unless
/// it is clearly of another code page.
[[nodiscard]] Encoding detectEncoding(std::string_view start);
[[nodiscard]] std::string_view encodingName(Encoding encoding);

/// Without a byte-order mark. Reading throws ImportFault at bytes that are not of this encoding.
[[nodiscard]] std::unique_ptr<ByteStream> decodedToUtf8(std::unique_ptr<ByteStream> bytes, Encoding encoding);

struct DecodedText {
    std::optional<std::string> utf8{};
    std::string remark{}; ///< Why there is no text, or what had to be guessed.
};

/// Reads UTF-8, UTF-16 and UTF-32 with or without a byte-order mark. Anything else is read in a
/// code page, with a remark that says so.
[[nodiscard]] DecodedText decodeText(std::string_view bytes);

} // namespace staylife
