#pragma once

#include "core/fields/field.h"

#include <utility>

namespace staylife {

class FlagField final : public ScalarField {
public:
    FlagField(Item* owner, FieldInfo info, bool initial)
        : ScalarField(owner, std::move(info)), m_initial(initial), m_value(initial) {}

    [[nodiscard]] FieldKind kind() const override { return FieldKind::Flag; }
    void copyFrom(const Field& other) override { m_value = other.as<FlagField>().m_value; }
    void validate(Problems& /*problems*/) const override {}
    [[nodiscard]] std::string quoted() const override { return text(); }
    [[nodiscard]] std::string text() const override { return m_value ? "true" : "false"; }
    void setText(std::string_view text, NumberStyle /*style*/) override { m_value = text == "true"; }
    [[nodiscard]] bool hasInitialValue() const override { return m_value == m_initial; }

    [[nodiscard]] bool operator()() const { return m_value; }
    void set(bool value) { m_value = value; }

private:
    bool m_initial;
    bool m_value;
};

} // namespace staylife
