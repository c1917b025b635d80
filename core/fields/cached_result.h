#pragma once

#include "core/fields/field.h"

#include <algorithm>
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
    /// What two runs have found, such as for the two directions of a hanger.
    [[nodiscard]] static std::string joined(std::string_view text, std::string_view other) {
        return std::string(text) + separator + std::string(other.substr(0, other.find(separator)));
    }
    /// Nothing if what is kept belongs to other inputs.
    [[nodiscard]] std::optional<std::string_view> resultsFor(const std::string& checksum) const {
        const std::string_view all = *m_text;
        const std::size_t first = std::min(all.find(separator), all.size());
        for (const std::string_view one :
             {all.substr(0, first), all.substr(std::min(first + 1, all.size()))}) {
            if (one.starts_with(checksum + ":")) {
                return one.substr(checksum.size() + 1);
            }
        }
        return std::nullopt;
    }

private:
    static constexpr char separator = '|';

    /// Shared between copies, so that an undo step does not repeat it.
    std::shared_ptr<const std::string> m_text = std::make_shared<const std::string>();
};

} // namespace staylife
