#include "core/fields/choice_field.h"

#include "core/base/text.h"

#include <fmt/core.h>

namespace staylife {

void ChoiceField::copyFrom(const Field& other) {
    m_index = other.as<ChoiceField>().m_index;
    m_unknown = other.as<ChoiceField>().m_unknown;
}

void ChoiceField::validate(Problems& problems) const {
    if (m_unknown) {
        std::vector<std::string_view> keys;
        keys.reserve(m_options.size());
        for (const Option& option : m_options) {
            keys.push_back(option.key);
        }
        refuse(problems, oneOfRule(*m_unknown, keys));
    }
}

std::string ChoiceField::quoted() const {
    return inQuotes(text());
}

std::string ChoiceField::text() const {
    return m_unknown.value_or(std::string(m_options.at(m_index).key));
}

void ChoiceField::setText(std::string_view text, NumberStyle /*style*/) {
    const std::string wanted = asciiLower(trimmed(text));
    m_unknown = text;
    for (std::size_t index = 0; index < m_options.size(); ++index) {
        if (asciiLower(m_options[index].key) == wanted) {
            m_index = index;
            m_unknown.reset();
        }
    }
}

std::string oneOfRule(std::string_view given, std::span<const std::string_view> allowed) {
    return fmt::format("must be one of {}; the nearest is {}", joined(allowed, ", "),
                       nearest(given, allowed));
}

} // namespace staylife
