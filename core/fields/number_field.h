#pragma once

#include "core/base/units.h"
#include "core/calcsheet/term.h"
#include "core/fields/field.h"
#include "core/fields/range.h"

#include <optional>
#include <span>

namespace staylife {

struct NumberInfo {
    Unit unit{};
    Range range{};
    std::optional<double> initial{}; ///< In `unit`. Without one the field may stay empty.
    std::string_view ifEmpty{};      ///< What an empty field stands for: "from the thread".
    std::string_view belowRange{};   ///< Added to the rule when the value is too small.
    std::span<const double> usual{}; ///< Offered in the form; other values stay possible.
    bool whole = false;
};

class NumberField final : public ScalarField {
public:
    NumberField(Item* owner, FieldInfo info, NumberInfo number);

    [[nodiscard]] FieldKind kind() const override { return FieldKind::Number; }
    void copyFrom(const Field& other) override;
    void validate(Problems& problems) const override;
    [[nodiscard]] std::string quoted() const override;
    [[nodiscard]] std::string text() const override { return shownText(UnitSystem::Metric); }
    [[nodiscard]] std::string shownText(UnitSystem system) const override;
    void setText(std::string_view text, NumberStyle style) override;
    [[nodiscard]] bool hasInitialValue() const override;

    [[nodiscard]] const NumberInfo& number() const { return m_number; }
    [[nodiscard]] bool mayBeEmpty() const { return !m_number.initial; }
    [[nodiscard]] bool isUnreadable() const { return !m_fault.empty(); }

    /// The value in the field's own unit, which is how it is kept so that files round-trip exactly.
    [[nodiscard]] std::optional<double> typed() const { return m_value; }
    void setTyped(std::optional<double> value);

    [[nodiscard]] bool hasUsualValue() const;

    /// These give core units. All but optional() need a value.
    [[nodiscard]] double operator()() const;
    [[nodiscard]] std::optional<double> optional() const;
    [[nodiscard]] std::size_t count() const { return static_cast<std::size_t>((*this)()); }
    [[nodiscard]] Term term() const;
    /// In the field's own unit, for a formula that is not in core units.
    [[nodiscard]] Term typedTerm() const;
    /// "l = 10 m", for a sketch.
    [[nodiscard]] Markup caption() const;

private:
    NumberInfo m_number;
    std::optional<double> m_value;
    std::string m_unreadableText;
    std::string m_fault;
};

} // namespace staylife
