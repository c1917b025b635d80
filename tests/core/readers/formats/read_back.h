#pragma once

#include "core/readers/containers/table_file.h"

#include <algorithm>
#include <array>
#include <bit>

namespace staylife::test {

/// What the table's reader makes of a file.
struct ReadBack {
    std::string description{};
    std::vector<std::string> headings{};
    std::vector<std::vector<double>> columns{};
    std::string findings{}; ///< Each as "[id] text".
};

[[nodiscard]] ReadBack readBack(const std::string& bytes, const FileOptions& options = {});
[[nodiscard]] std::string refusalOfFile(const std::string& bytes, const FileOptions& options = {});

/// The bytes of a file in tests/data/records.
[[nodiscard]] std::string recordFixture(const char* name);

/// The signal of those files, times a factor.
[[nodiscard]] std::vector<double> sawWave(std::size_t count, double factor = 1);

template <typename Number>
[[nodiscard]] std::string bytesOf(Number value, std::endian order = std::endian::little) {
    auto bytes = std::bit_cast<std::array<char, sizeof(Number)>>(value);
    if (order != std::endian::native) {
        std::ranges::reverse(bytes);
    }
    return {bytes.begin(), bytes.end()};
}

} // namespace staylife::test
