#include "core/base/packed_numbers.h"

#include <QByteArray>

#include <zlib.h>

#include <new>
#include <utility>

namespace staylife {

std::string packNumbers(std::span<const std::uint32_t> numbers) {
    std::vector<Bytef> bytes;
    bytes.reserve(numbers.size());
    for (std::uint32_t number : numbers) {
        for (; number >= 0x80; number >>= 7U) {
            bytes.push_back(static_cast<Bytef>(number | 0x80U));
        }
        bytes.push_back(static_cast<Bytef>(number));
    }
    uLongf size = compressBound(bytes.size());
    QByteArray deflated(static_cast<qsizetype>(size), '\0');
    if (compress(reinterpret_cast<Bytef*>(deflated.data()), &size, bytes.data(), bytes.size()) != Z_OK) {
        throw std::bad_alloc();
    }
    return deflated.first(static_cast<qsizetype>(size)).toBase64().toStdString();
}

std::optional<std::vector<std::uint32_t>> unpackNumbers(std::string_view text, std::size_t count) {
    constexpr unsigned mostBytesEach = 5;
    const QByteArray deflated = QByteArray::fromBase64(QByteArray::fromStdString(std::string(text)));
    std::vector<Bytef> bytes(mostBytesEach * count);
    uLongf size = bytes.size();
    if (uncompress(bytes.data(), &size, reinterpret_cast<const Bytef*>(deflated.constData()),
                   static_cast<uLong>(deflated.size())) != Z_OK) {
        return std::nullopt;
    }
    std::vector<std::uint32_t> numbers;
    numbers.reserve(count);
    std::uint32_t number = 0;
    unsigned taken = 0;
    for (const Bytef byte : std::span(bytes).first(size)) {
        if (taken == mostBytesEach || numbers.size() == count) {
            return std::nullopt;
        }
        number |= (byte & 0x7FU) << (7 * taken++);
        if (byte < 0x80) {
            numbers.push_back(std::exchange(number, 0));
            taken = 0;
        }
    }
    return numbers.size() == count ? std::optional(std::move(numbers)) : std::nullopt;
}

} // namespace staylife
