#pragma once

#include <QString>

#include <optional>
#include <span>
#include <string>

namespace staylife {

struct Example {
    const char* name;
    const char* title;
    const char* summary;
};

[[nodiscard]] std::span<const Example> examples();

/// The example's project file; nothing for an unknown name.
[[nodiscard]] std::optional<std::string> exampleText(const QString& name);

} // namespace staylife
