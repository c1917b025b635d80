#include "core/fields/number_field.h"

#include "core/base/number_format.h"
#include "core/base/text.h"
#include "core/base/unit_systems.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace staylife {

NumberField::NumberField(Item* owner, FieldInfo info, NumberInfo number)
    : ScalarField(owner, std::move(info)), m_number(number), m_value(number.initial) {}

void NumberField::copyFrom(const Field& other) {
    const auto& source = other.as<NumberField>();
    m_value = source.m_value;
    m_unreadableText = source.m_unreadableText;
    m_fault = source.m_fault;
}

void NumberField::validate(Problems& problems) const {
    if (isUnreadable()) {
        refuse(problems, m_fault);
    } else if (m_value && !m_number.range.contains(*m_value)) {
        std::string rule = "must be " + m_number.range.describe(m_number.unit);
        if (*m_value <= m_number.range.least && !m_number.belowRange.empty()) {
            rule.append("; ").append(m_number.belowRange);
        }
        refuse(problems, rule);
    } else if (m_value && m_number.whole && *m_value != std::floor(*m_value)) {
        refuse(problems, "must be a whole number");
    }
}

std::string NumberField::quoted() const {
    return isUnreadable() ? inQuotes(m_unreadableText) : text();
}

std::string NumberField::shownText(UnitSystem system) const {
    return m_value ? formatExact(shownValue(*m_value, m_number.unit, system)) : m_unreadableText;
}

void NumberField::setText(std::string_view text, NumberStyle style) {
    const ParsedNumber parsed = parseQuantity(text, m_number.unit, style);
    setTyped(parsed.value);
    if (!parsed.value && !(mayBeEmpty() && trimmed(text).empty())) {
        m_unreadableText = text;
        m_fault = parsed.fault;
    }
}

bool NumberField::hasInitialValue() const {
    return !isUnreadable() && m_value == m_number.initial;
}

void NumberField::setTyped(std::optional<double> value) {
    m_value = value;
    m_unreadableText.clear();
    m_fault.clear();
}

bool NumberField::hasUsualValue() const {
    return std::ranges::any_of(m_number.usual, [this](double usual) { return m_value == usual; });
}

double NumberField::operator()() const {
    if (!m_value) {
        throw std::logic_error(path() + " has no value");
    }
    return m_number.unit.toCore(*m_value);
}

std::optional<double> NumberField::optional() const {
    return m_value ? std::optional((*this)()) : std::nullopt;
}

Term NumberField::term() const {
    return {info().symbol, (*this)(), inputDigits};
}

Term NumberField::typedTerm() const {
    return {info().symbol, m_number.unit.fromCore((*this)()), inputDigits};
}

Markup NumberField::caption() const {
    return fmt::format("{} = {}", info().symbol, formatQuantity((*this)(), m_number.unit, stepDigits));
}

} // namespace staylife
