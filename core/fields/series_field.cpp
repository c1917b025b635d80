#include "core/fields/series_field.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {

SeriesField::SeriesField(Item* owner, FieldInfo info, NumberInfo number, std::size_t most, SeriesOrder order)
    : ScalarField(owner, std::move(info)), m_number(number), m_most(most), m_order(order) {}

void SeriesField::copyFrom(const Field& other) {
    const auto& source = other.as<SeriesField>();
    m_values = source.m_values;
    m_unreadableText = source.m_unreadableText;
    m_fault = source.m_fault;
}

void SeriesField::validate(Problems& problems) const {
    if (isUnreadable()) {
        refuse(problems, m_fault);
    } else if (m_values.size() > m_most) {
        refuse(problems, "has {} numbers, but the limit is {}", m_values.size(), m_most);
    } else if (!std::ranges::all_of(m_values,
                                    [this](double value) { return m_number.range.contains(value); })) {
        refuse(problems, "must each be " + m_number.range.describe(m_number.unit));
    } else if (m_order == SeriesOrder::Ascending &&
               std::ranges::adjacent_find(m_values, std::greater_equal()) != m_values.end()) {
        refuse(problems, "must rise from each number to the next");
    }
}

std::string SeriesField::quoted() const {
    return inQuotes(text());
}

std::string SeriesField::shownText(UnitSystem system) const {
    std::string text = m_unreadableText;
    for (const double value : m_values) {
        text.append(text.empty() ? "" : "; ").append(formatExact(shownValue(value, m_number.unit, system)));
    }
    return text;
}

void SeriesField::setText(std::string_view text, NumberStyle style) {
    setTyped({});
    for (const std::string_view part : split(text, ';')) {
        if (const ParsedNumber parsed = parseQuantity(part, m_number.unit, style); parsed.value) {
            m_values.push_back(*parsed.value);
        } else if (!trimmed(part).empty()) {
            m_values.clear();
            m_unreadableText = text;
            m_fault = fmt::format("must be numbers separated by semicolons; {} {}", inQuotes(trimmed(part)),
                                  parsed.fault);
            return;
        }
    }
}

void SeriesField::setTyped(std::vector<double> values) {
    m_values = std::move(values);
    m_unreadableText.clear();
    m_fault.clear();
}

std::vector<double> SeriesField::operator()() const {
    std::vector<double> values = m_values;
    std::ranges::transform(values, values.begin(),
                           [this](double value) { return m_number.unit.toCore(value); });
    return values;
}

const NumberInfo* numberInfoOf(const Field& field) {
    if (field.kind() == FieldKind::Series) {
        return &field.as<SeriesField>().number();
    }
    return field.kind() == FieldKind::Number ? &field.as<NumberField>().number() : nullptr;
}

} // namespace staylife
