#pragma once

#include "core/readers/delimited/cell_values.h"
#include "core/readers/delimited/import_fault.h"
#include "core/readers/delimited/options.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace staylife {

enum class TableFormat : std::uint8_t {
    Plain,
    Toa5,
    Catman,
    LabView,
    // Those from here on hold wind.
    Epw,
    Knmi,
    KnmiDaily,
    Dwd,
    MeteoSwiss,
    MeteoFrance,
    GeoSphere,
    Aemet,
    Midas,
    MetNorway,
    Dmi,
    IsdLite,
    IsdCsv,
    WaspTab,
    WindAtlas,
};

[[nodiscard]] constexpr bool isWindFormat(TableFormat format) {
    return format >= TableFormat::Epw;
}

/// Whether the text holds one of these words, as DataColumn::mentions() defines it.
[[nodiscard]] bool mentions(std::string_view text, std::string_view words);
/// Whether the name is one of these, which are in lower case and between blanks.
[[nodiscard]] bool isOneOf(std::string_view name, std::string_view names);

struct DataColumn {
    std::string heading{}; ///< As written; these three are UTF-8.
    std::string name{};    ///< The heading without its unit.
    std::string unit{};
    CellKind kind = CellKind::Empty;        ///< Of most of its cells.
    std::optional<double> sampleInterval{}; ///< If the header gives it.

    /// Whether the heading holds one of these, which are in lower case and between blanks. One of up to three
    /// letters must stand as a word of its own.
    [[nodiscard]] bool mentions(std::string_view words) const { return staylife::mentions(heading, words); }
};

/// Holds for the rows that have this text in this column.
struct RowCondition {
    std::size_t column = 0;
    std::string text{}; ///< UTF-8.

    [[nodiscard]] bool holdsFor(const Row& row) const;
};

struct Layout {
    TableFormat format = TableFormat::Plain;
    Separator separator = Separator::None;
    NumberStyle numbers{};
    std::size_t firstLine = 1; ///< Of the data.
    std::vector<DataColumn> columns{};
    std::size_t leastCells = 1;          ///< A row with fewer lacks a value.
    std::vector<std::string> preamble{}; ///< The lines above the data, without blanks at their ends.
    Findings findings{};
    std::vector<RowCondition> selection{}; ///< Other rows are skipped.
    std::vector<std::string> gapWords{};

    [[nodiscard]] bool selectsBy(std::size_t column) const;

    /// `column 2 "Load"`, for a message.
    [[nodiscard]] std::string nameOf(std::size_t column) const;
    /// `1 "Time", 2 "Load"`; of many, the first few.
    [[nodiscard]] std::string listOf(const std::vector<std::size_t>& some) const;
    /// The first column with one of these names, which are in lower case and between blanks.
    [[nodiscard]] std::optional<std::size_t> named(std::string_view names) const;
    /// To each column of these names that has none.
    void giveUnit(std::string_view names, std::string_view unit);
    /// The columns of numbers that suit.
    [[nodiscard]] std::vector<std::size_t>
    numbersWhere(const std::function<bool(const DataColumn&)>& suits) const;
    /// From a number from 1, or a name in any letter case, with or without its unit.
    [[nodiscard]] std::size_t find(std::string_view numberOrName, Setting setting) const;
};

/// Finds the layout from the first block. Throws ImportFault if it has no data, or two readings.
[[nodiscard]] Layout detectLayout(const TextBlock& head, const TableOptions& given);

[[nodiscard]] std::string_view formatName(TableFormat format);
[[nodiscard]] std::string_view separatorName(Separator separator);

} // namespace staylife
