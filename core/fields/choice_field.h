#pragma once

#include "core/fields/field.h"

#include <span>
#include <utility>
#include <vector>

namespace staylife {

struct Option {
    std::string_view key;
    std::string_view label;
    std::string_view formerLabel{}; ///< As for a field.
};

/// One of a few named options. The first is the initial one.
class ChoiceField : public ScalarField {
public:
    using ScalarField::ScalarField;

    [[nodiscard]] FieldKind kind() const override { return FieldKind::Choice; }
    void copyFrom(const Field& other) override;
    void validate(Problems& problems) const override;
    [[nodiscard]] std::string quoted() const override;
    /// The option's key, or the text that names no option.
    [[nodiscard]] std::string text() const override;
    void setText(std::string_view text, NumberStyle style) override;
    [[nodiscard]] bool hasInitialValue() const override { return !m_unknown && m_index == 0; }

    [[nodiscard]] std::span<const Option> options() const { return m_options; }
    [[nodiscard]] std::string_view chosenLabel() const { return m_options.at(m_index).label; }

protected:
    void addOption(Option option) { m_options.push_back(option); }
    [[nodiscard]] std::size_t index() const { return m_index; }

private:
    std::vector<Option> m_options;
    std::size_t m_index = 0;
    std::optional<std::string> m_unknown;
};

/// Each option stands for a typed value: an enumerator, or a row of a table of constants.
template <typename Value>
class Choice final : public ChoiceField {
public:
    struct Entry {
        std::string_view key;
        std::string_view label;
        Value value;
        std::string_view formerLabel{};
    };

    Choice(Item* owner, FieldInfo info, const std::vector<Entry>& entries)
        : ChoiceField(owner, std::move(info)) {
        for (const Entry& entry : entries) {
            addOption({entry.key, entry.label, entry.formerLabel});
            m_values.push_back(entry.value);
        }
    }

    [[nodiscard]] Value operator()() const { return m_values.at(index()); }

private:
    std::vector<Value> m_values;
};

/// "must be one of a, b, c; the nearest is b".
[[nodiscard]] std::string oneOfRule(std::string_view given, std::span<const std::string_view> allowed);

} // namespace staylife
