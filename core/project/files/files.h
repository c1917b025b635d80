#pragma once

#include <QString>

#include <optional>
#include <string>
#include <string_view>

namespace staylife {

struct FileContent {
    std::optional<std::string> bytes{};
    std::string fault{};
};

[[nodiscard]] FileContent readFile(const QString& path, std::size_t mostBytes);

/// Replaces the file in one step. On failure it returns what to tell the user, and the old file is whole.
[[nodiscard]] std::optional<std::string> writeFile(const QString& path, std::string_view bytes);

/// The first 16 hexadecimal digits of the SHA-256 hash.
[[nodiscard]] std::string checksum(std::string_view bytes);

} // namespace staylife
