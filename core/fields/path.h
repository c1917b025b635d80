#pragma once

#include "core/fields/item.h"

#include <string_view>

namespace staylife {

/// What a path such as `details[0].checks[1].curve.category_MPa` leads to, as far as it can be followed.
struct PathTarget {
    const Item* item = nullptr;   ///< The last item on the way; never null.
    const Field* field = nullptr; ///< The field of that item at which the path ends, if it ends at one.
    bool complete = false;
};

[[nodiscard]] PathTarget follow(const Item& root, std::string_view path);

/// Each throws std::out_of_range if the path leads elsewhere.
[[nodiscard]] Item& itemAt(Item& root, std::string_view path);
[[nodiscard]] Field& fieldAt(const Item& root, std::string_view path);

} // namespace staylife
