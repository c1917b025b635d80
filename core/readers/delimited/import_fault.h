#pragma once

#include <cstdint>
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
    Column,
    TimeColumn,
    SpeedColumn,
    DirectionColumn,
    RangeColumn,
    CyclesColumn,
    RunOutColumn,
    Unit,
};

/// Why a file is refused, as a plain sentence without its full stop.
class ImportFault : public std::runtime_error {
public:
    explicit ImportFault(const std::string& cause, Setting remedy = Setting::None,
                         std::vector<std::string> candidates = {})
        : std::runtime_error(cause), setting(remedy), choices(std::move(candidates)) {}

    Setting setting;
    std::vector<std::string> choices;
};

/// What was skipped or assumed on the way, as plain sentences. Nothing is either without one.
using Findings = std::vector<std::string>;

} // namespace staylife
