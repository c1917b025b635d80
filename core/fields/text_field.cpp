#include "core/fields/text_field.h"

#include "core/base/text.h"

#include <algorithm>
#include <utility>

namespace staylife {

TextField::TextField(Item* owner, FieldInfo info, TextInfo text)
    : ScalarField(owner, std::move(info)), m_text(std::move(text)), m_value(m_text.initial) {}

void TextField::validate(Problems& problems) const {
    const std::size_t longest = std::max(m_text.longest, m_text.multiline ? longestText : longestLine);
    if (!m_text.mayBeEmpty && trimmed(m_value).empty()) {
        refuse(problems, "must not be empty");
    } else if (characterCount(m_value) > longest) {
        refuse(problems, "must be at most {} characters long", longest);
    } else if (!m_text.multiline && std::ranges::any_of(m_value, isControlCharacter)) {
        refuse(problems, "must be one line, without tabs or control characters");
    }
}

std::string TextField::quoted() const {
    return inQuotes(m_value);
}

} // namespace staylife
