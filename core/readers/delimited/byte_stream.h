#pragma once

#include "core/base/pinned.h"

#include <algorithm>
#include <span>
#include <string>
#include <utility>

namespace staylife {

/// Bytes in order: from a file, an archive, a workbook or the clipboard. Throws ImportFault.
class ByteStream : public Pinned {
public:
    /// How much has been read, from 0 to 1.
    [[nodiscard]] virtual double progress() const = 0;

    /// Appends this many bytes, or fewer at the end. Returns how many.
    std::size_t appendTo(std::string& bytes, std::size_t count) {
        const std::size_t before = bytes.size();
        bytes.reserve(before + count);
        std::size_t filled = 0;
        for (std::size_t got = 1; got > 0 && filled < count; filled += got) {
            // In steps, so that a small file does not pay for clearing a large block.
            bytes.resize(before + std::min(count, filled + (std::size_t{1} << 17U)));
            got = read(std::span(bytes).subspan(before + filled));
        }
        bytes.resize(before + filled);
        return filled;
    }

    /// Fills some of the buffer; none of it only at the end.
    virtual std::size_t read(std::span<char> buffer) = 0;
};

/// A source that makes its bytes a piece at a time.
class PiecewiseStream : public ByteStream {
public:
    std::size_t read(std::span<char> buffer) final {
        while (m_taken == m_piece.size()) {
            m_piece.clear();
            m_taken = 0;
            if (!nextPiece(m_piece) && m_piece.empty()) {
                return 0;
            }
        }
        const std::size_t count = m_piece.copy(buffer.data(), buffer.size(), m_taken);
        m_taken += count;
        return count;
    }

protected:
    /// False once there is no more.
    virtual bool nextPiece(std::string& piece) = 0;

private:
    std::string m_piece;
    std::size_t m_taken = 0;
};

class TextInMemory final : public PiecewiseStream {
public:
    explicit TextInMemory(std::string text) : m_text(std::move(text)) {}
    [[nodiscard]] double progress() const override { return 1; }

private:
    bool nextPiece(std::string& piece) override {
        piece = std::exchange(m_text, {});
        return false;
    }

    std::string m_text;
};

} // namespace staylife
