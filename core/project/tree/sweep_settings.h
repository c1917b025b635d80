#pragma once

#include "core/fields/item.h"
#include "core/fields/text_field.h"

namespace staylife {

/// A sweep as the command line spells it. Its inputs are saved by their keys, with the names of items for
/// indices, so that it does not pass to another item when one is removed.
struct SweepRequest {
    std::string first{};  ///< `INPUT=FROM:TO:STEPS:log`, where all but the input may be left out.
    std::string second{}; ///< Likewise, for a map.
    std::string result{}; ///< The shortest life if empty.

    bool operator==(const SweepRequest&) const = default;
};

/// The sweep that is kept with a project for its report. It is checked when it is run.
class SweepSettings final : public Item {
public:
    static const ItemType itemType;

    [[nodiscard]] SweepRequest request() const { return {m_first(), m_second(), m_result()}; }

    void set(const SweepRequest& request) {
        m_first.set(request.first);
        m_second.set(request.second);
        m_result.set(request.result);
    }

private:
    static constexpr std::size_t longest = 1000;

    TextField m_first{this,
                      {.key = "vary",
                       .label = "Input",
                       .help = "The input and its values.",
                       .presence = Presence::Required},
                      {.longest = longest}};
    TextField m_second{
        this, {.key = "and", .label = "Second input", .help = "Another, for a map."}, {.longest = longest}};
    TextField m_result{
        this, {.key = "result", .label = "Result", .help = "What is charted."}, {.longest = longest}};
};

inline const ItemType SweepSettings::itemType{"", "Sweep", "A design study for the report.",
                                              &construct<SweepSettings>};

} // namespace staylife
