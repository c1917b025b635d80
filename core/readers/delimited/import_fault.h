#pragma once

#include "core/base/markup.h"

#include <cstdint>
#include <ranges>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace staylife {

/// The choice by which the user can settle what a file leaves open.
enum class Setting : std::uint8_t {
    None,
    Part,
    Encoding,
    Separator,
    DecimalMark,
    FirstLine,
    DateOrder,
    TimeUnit,
    Selection,
    Directions,
    Roughness,
    Height,
    Column,
    TimeColumn,
    SpeedColumn,
    DirectionColumn,
    DeviationColumn,
    WeightColumn,
    RangeColumn,
    CyclesColumn,
    RunOutColumn,
    RunOutFlag,
    Stresses,
    StressRatio,
    Unit,
};

/// Why a file is refused, as a plain sentence without its full stop.
class ImportFault : public std::runtime_error {
public:
    explicit ImportFault(const std::string& cause, Setting remedy = Setting::None,
                         std::vector<std::string> candidates = {})
        : std::runtime_error(cause), setting(remedy), choices(std::move(candidates)) {}
    template <typename... Values>
    ImportFault(Pattern<Values...> cause, const Values&... values)
        : ImportFault(fmt::format(cause, values...)) {}

    Setting setting;
    std::vector<std::string> choices;
};

struct ImportFinding {
    std::string_view id; ///< For programs and tests: it stays when the text changes.
    std::string text;
};

/// What was skipped or assumed on the way, as plain sentences. Nothing is either without one.
struct Findings : std::vector<ImportFinding> {
    void add(std::string_view id, std::string text) { push_back({id, std::move(text)}); }
    template <typename... Values>
    void add(std::string_view id, Pattern<Values...> text, const Values&... values) {
        add(id, fmt::format(text, values...));
    }
    [[nodiscard]] std::vector<std::string_view> all(auto ImportFinding::* part) const {
        const auto parts = *this | std::views::transform(part);
        return {parts.begin(), parts.end()};
    }
};

} // namespace staylife
