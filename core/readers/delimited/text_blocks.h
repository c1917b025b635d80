#pragma once

#include "core/readers/delimited/byte_stream.h"

#include <memory>
#include <optional>
#include <string>

namespace staylife {

/// Whole lines, each ended by a line feed, in UTF-8 or Windows-1252.
struct TextBlock {
    std::string text{};
    std::size_t firstLine = 1;
    bool hasQuotes = true;
};

/// Cuts a source into blocks that can be read independently of each other.
class BlockReader {
public:
    explicit BlockReader(std::unique_ptr<ByteStream> source) : m_source(std::move(source)) {}

    /// About this many bytes; nothing at the end.
    [[nodiscard]] std::optional<TextBlock> next(std::size_t size);
    [[nodiscard]] double progress() const { return m_source->progress(); }

private:
    std::unique_ptr<ByteStream> m_source;
    std::string m_rest;
    std::size_t m_line = 1;
};

[[noreturn]] void refuseLongLine(std::size_t line);

} // namespace staylife
