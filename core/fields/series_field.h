#pragma once

#include "core/fields/number_field.h"

#include <vector>

namespace staylife {

enum class SeriesOrder : std::uint8_t { Ascending, Any };

/// A few numbers, or none: a list in a file, and "1; 2.5; 4" in the window.
class SeriesField final : public ScalarField {
public:
    /// Of `number`, it takes the unit, the range and what an empty field stands for.
    SeriesField(Item* owner, FieldInfo info, NumberInfo number, std::size_t most,
                SeriesOrder order = SeriesOrder::Ascending);

    [[nodiscard]] FieldKind kind() const override { return FieldKind::Series; }
    void copyFrom(const Field& other) override;
    void validate(Problems& problems) const override;
    [[nodiscard]] std::string quoted() const override;
    [[nodiscard]] std::string text() const override { return shownText(UnitSystem::Metric); }
    [[nodiscard]] std::string shownText(UnitSystem system) const override;
    void setText(std::string_view text, NumberStyle style) override;
    [[nodiscard]] bool hasInitialValue() const override { return m_values.empty() && m_fault.empty(); }

    [[nodiscard]] const NumberInfo& number() const { return m_number; }
    [[nodiscard]] std::size_t most() const { return m_most; }
    [[nodiscard]] bool isUnreadable() const { return !m_fault.empty(); }
    /// In the field's own unit.
    [[nodiscard]] const std::vector<double>& typed() const { return m_values; }
    void setTyped(std::vector<double> values);
    /// In core units.
    [[nodiscard]] std::vector<double> operator()() const;

private:
    NumberInfo m_number;
    std::size_t m_most;
    SeriesOrder m_order;
    std::vector<double> m_values;
    std::string m_unreadableText;
    std::string m_fault;
};

/// Null unless the field is a number or a series of them.
[[nodiscard]] const NumberInfo* numberInfoOf(const Field& field);

} // namespace staylife
