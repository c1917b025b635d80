#pragma once

#include "core/fields/field.h"

#include <memory>

namespace staylife {

/// The results of a long run, saved with the project so that it need not be repeated. They carry the checksum
/// of their inputs, and are no input themselves.
class CachedResult final : public Field {
public:
    explicit CachedResult(Item* owner)
        : Field(owner, {.key = "kept",
                        .label = "Cached results",
                        .formerLabel = "Kept results",
                        .help = "Written by a full run.",
                        .isStored = true}) {}

    [[nodiscard]] FieldKind kind() const override { return FieldKind::Cached; }
    void copyFrom(const Field& other) override { m_text = other.as<CachedResult>().m_text; }
    void validate(Problems& /*problems*/) const override {}

    [[nodiscard]] const std::string& text() const { return *m_text; }
    void setText(std::string text) { m_text = std::make_shared<const std::string>(std::move(text)); }

    [[nodiscard]] static std::string textOf(const std::string& checksum, const std::string& results) {
        return checksum + ":" + results;
    }
    /// Nothing if what is kept belongs to other inputs.
    [[nodiscard]] std::optional<std::string_view> resultsFor(const std::string& checksum) const {
        return m_text->starts_with(checksum + ":")
                   ? std::optional(std::string_view(*m_text).substr(checksum.size() + 1))
                   : std::nullopt;
    }

private:
    /// Shared between copies, so that an undo step does not repeat it.
    std::shared_ptr<const std::string> m_text = std::make_shared<const std::string>();
};

} // namespace staylife
