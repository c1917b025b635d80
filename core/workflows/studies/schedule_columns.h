#pragma once

#include "core/readers/delimited/head_rows.h"
#include "core/workflows/studies/heading_units.h"
#include "core/workflows/studies/study_input.h"

namespace staylife {

/// What a column of a schedule is taken as.
struct ScheduleColumn {
    enum class Use : std::uint8_t {
        Names,
        Input,
        LeftOut,
        InDoubt ///< Nothing is read until the user has said what it holds.
    };
    /// What decided its use.
    enum class Ground : std::uint8_t { OwnName, Synonym, Guess, Choice };

    Use use = Use::LeftOut;
    std::string heading{};
    StudyInput input{};
    std::string unit{}; ///< As the heading, the row under it or the user spells it.
    Ground ground = Ground::OwnName;
    std::string reason{};   ///< Why it is left out or in doubt, as a clause. It may be empty.
    std::size_t number = 0; ///< From 1.
    std::string firstCells{};

    void setAside(Use newUse, std::string why) {
        use = newUse;
        reason = std::move(why);
    }
    /// What is entered for a cell: a number in the input's own unit, or an option's key. Throws StudyFault.
    [[nodiscard]] std::string entryFor(const std::string& cell, const Project& project,
                                       NumberStyle style) const;
};

/// The user's word on a column, which overrides its heading.
struct ColumnChoice {
    static constexpr std::string_view asNames = "name";
    static constexpr std::string_view leftOut = "none";

    std::string column{}; ///< Its heading, or its number from 1.
    std::string use{};    ///< One of those two, or the name of an input with or without a unit.
};

[[nodiscard]] bool headsNames(std::string_view heading);
[[nodiscard]] bool headsRemarks(std::string_view heading);
/// Parts `Tension [kip]`, `Tension (kip)`, `Tension in kip` and `tension_kip` after the name of an input.
/// Nothing if it starts with none.
[[nodiscard]] std::optional<HeadingParts> ownNameIn(const InputNames& names, std::string_view heading);
[[nodiscard]] bool isNoUnit(std::string_view cell);

/// In UTF-8, on one line, and with its doubled quotes as one.
[[nodiscard]] std::string cellText(const Row& row, std::size_t column);

} // namespace staylife
