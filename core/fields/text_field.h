#pragma once

#include "core/fields/field.h"

#include <functional>
#include <vector>

namespace staylife {

struct TextInfo {
    std::string_view initial{};
    bool multiline = false;
    bool mayBeEmpty = true;
    std::string_view ifEmpty{};
    std::function<std::vector<std::string>()> suggestions{};
    std::size_t longest = 0; ///< In characters, if not as for a line or a note.
};

class TextField final : public ScalarField {
public:
    static constexpr std::size_t longestLine = 200;
    static constexpr std::size_t longestText = 20000;

    TextField(Item* owner, FieldInfo info, TextInfo text = {});

    [[nodiscard]] FieldKind kind() const override { return FieldKind::Text; }
    void copyFrom(const Field& other) override { m_value = other.as<TextField>().m_value; }
    void validate(Problems& problems) const override;
    [[nodiscard]] std::string quoted() const override;
    [[nodiscard]] std::string text() const override { return m_value; }
    void setText(std::string_view text, NumberStyle /*style*/) override { set(text); }
    [[nodiscard]] bool hasInitialValue() const override { return m_value == m_text.initial; }

    [[nodiscard]] const TextInfo& textInfo() const { return m_text; }
    [[nodiscard]] const std::string& operator()() const { return m_value; }
    void set(std::string_view text) { m_value = text; }

private:
    TextInfo m_text;
    std::string m_value;
};

} // namespace staylife
