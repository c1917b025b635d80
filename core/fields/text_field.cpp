#include "core/fields/text_field.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace staylife {

TextField::TextField(Item* owner, FieldInfo info, TextInfo text)
    : ScalarField(owner, std::move(info)), m_text(std::move(text)), m_value(m_text.initial) {}

void TextField::validate(Problems& problems) const {
    const std::size_t longest = std::max(m_text.longest, m_text.multiline ? longestText : longestLine);
    if (!m_text.mayBeEmpty && trimmed(m_value).empty()) {
        problems.push_back(problem("must not be empty"));
    } else if (characterCount(m_value) > longest) {
        problems.push_back(problem(fmt::format("must be at most {} characters long", longest)));
    } else if (!m_text.multiline && std::ranges::any_of(m_value, isControlCharacter)) {
        problems.push_back(problem("must be one line, without tabs or control characters"));
    }
}

std::string TextField::quoted() const {
    return inQuotes(m_value);
}

} // namespace staylife
