#include "core/readers/measurements/row_series.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/limits.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace staylife {
namespace {

/// The different texts of a column, and which of them each row has.
struct RowLabels {
    std::vector<std::string_view> texts{};
    std::vector<std::size_t> ofRows{};
    bool areTooMany = false;

    void add(std::string_view text, std::size_t most) {
        if (!areTooMany) {
            ofRows.push_back(static_cast<std::size_t>(std::ranges::find(texts, text) - texts.begin()));
            texts.resize(std::max(texts.size(), ofRows.back() + 1), text);
            areTooMany = texts.size() > most;
        }
    }
    [[nodiscard]] std::size_t filled() const {
        return texts.size() - static_cast<std::size_t>(std::ranges::count(texts, ""));
    }
    [[nodiscard]] bool recur(std::size_t times) const {
        return !areTooMany && filled() > 1 && times * texts.size() <= ofRows.size();
    }
};

std::vector<RowLabels> labelsOf(const TableReader& table, const std::vector<std::size_t>& columns,
                                std::size_t mostRows, std::size_t mostLabels) {
    std::vector<RowLabels> labels(columns.size());
    table.peekRows(
        [&](const DataRows& rows) {
            for (std::size_t index = 0; index < columns.size(); ++index) {
                labels[index].add(rows.row().cell(columns[index]), mostLabels);
            }
        },
        columns.empty() ? 0 : mostRows);
    return labels;
}

/// "Sensor", "station_id" or "Cable no.", but not "Sensor temperature".
bool namesSeries(const DataColumn& column) {
    std::string name = foldedCase(column.name);
    std::erase_if(name,
                  [](char one) { return std::string_view(" _-.#").find(one) != std::string_view::npos; });
    bool hasEnding = false;
    for (const std::string_view ending :
         {"id", "no", "nr", "number", "nummer", "name", "code", "abbr", "type"}) {
        if (!hasEnding && name.size() > ending.size() && name.ends_with(ending)) {
            name.resize(name.size() - ending.size());
            hasEnding = true;
        }
    }
    // Without such an ending, these may as well head a sensor's values.
    const bool holdsNames = hasEnding || column.kind == CellKind::Text;
    return isOneOf(name, "station stations stn stasjon havaintoasema numposte numersta idema indicativo src "
                         "station/location") ||
           (holdsNames &&
            isOneOf(name,
                    "sensor channel chan ch kanal stay cable hanger seil kabel gauge node device logger axis "
                    "site "
                    "location mast turbine parameter variable quantity measurement messstelle field element "
                    "signal"));
}

/// Columns that recur or restart within one series.
bool namesPartOfSeries(const DataColumn& column) {
    return namesTime(column) || unitNamed(column.unit, Quantity::Time) != nullptr ||
           column.mentions("ms us sec frac sample index count seq packet frame run block burst segment cycle "
                           "step event trigger "
                           "hour minute day month year flag quality status");
}

bool takesAllRows(const TableReader& table) {
    return asciiLower(trimmed(table.options().selection)) == "all";
}

[[noreturn]] void refuseSeries(const Layout& layout, std::size_t column,
                               const std::vector<std::string>& texts) {
    constexpr std::size_t mostListed = 6;
    const auto conditionOf = [&](std::size_t index, const std::string& text) {
        const std::string& heading = layout.columns[index].heading;
        const bool isName = kindOf(heading) == CellKind::Text &&
                            heading.find_first_of("=;") == std::string::npos &&
                            std::ranges::count(layout.columns, heading, &DataColumn::heading) == 1;
        return (isName ? heading : std::to_string(index + 1)) + "=" + text;
    };
    std::string chosen;
    for (const RowCondition& one : layout.selection) {
        chosen += conditionOf(one.column, one.text) + "; ";
    }
    std::string list;
    std::vector<std::string> choices;
    for (const std::string& text : texts) {
        list += choices.size() < mostListed ? (list.empty() ? "" : ", ") + inQuotes(text) : "";
        if (std::ranges::none_of(text, isControlCharacter)) {
            choices.push_back(chosen + conditionOf(column, text));
        }
    }
    throw ImportFault(fmt::format("the rows belong to several series, which {} tells apart: {}{}; choose one",
                                  layout.nameOf(column), list, texts.size() > mostListed ? " and more" : ""),
                      Setting::Selection, choices);
}

[[noreturn]] void refuseSeries(const Layout& layout, std::size_t column, const RowLabels& labels) {
    std::vector<std::string> texts;
    std::ranges::transform(labels.texts, std::back_inserter(texts), asUtf8);
    std::erase(texts, "");
    refuseSeries(layout, column, texts);
}

/// How the rows of one label follow each other, against the rows as they stand.
struct Interleaving {
    double changes = 0;  ///< Shares of the rows: with another label than the row before,
    double inTurn = 0;   ///< with the label of one round before,
    double overlaps = 0; ///< and with a time that another label has already reached.
    bool ownTimesRise = true;
    bool jumpsBetween = false; ///< The values change far more between the labels than within one.
};

Interleaving interleavingOf(const RowLabels& labels, const std::vector<double>& seconds,
                            const std::vector<double>& values) {
    const std::size_t rows = std::min(labels.ofRows.size(), values.size());
    const double share = 1 / static_cast<double>(rows);
    const double sense = seconds.size() >= rows && seconds[rows - 1] < seconds[0] ? -1 : 1;
    Interleaving found;
    std::vector<std::optional<std::size_t>> lastRows(labels.texts.size());
    double latest = -std::numeric_limits<double>::infinity();
    double between = 0;
    double within = 0;
    const auto squareOf = [&](std::size_t one, std::size_t other) {
        return std::fmax(0, std::pow(values[one] - values[other], 2));
    };
    for (std::size_t row = 0; row < rows; ++row) {
        const std::size_t label = labels.ofRows[row];
        const std::optional<std::size_t> last = std::exchange(lastRows[label], row);
        if (row > 0 && label != labels.ofRows[row - 1]) {
            found.changes += share;
            between += share * squareOf(row, row - 1);
        }
        within += last ? share * squareOf(row, *last) : 0;
        found.inTurn += !last || row - *last == labels.filled() ? share : 0;
        if (row < seconds.size()) {
            found.overlaps += sense * seconds[row] <= latest ? share : 0;
            latest = std::fmax(latest, sense * seconds[row]);
            found.ownTimesRise =
                found.ownTimesRise && !(last && sense * seconds[row] <= sense * seconds[*last]);
        }
    }
    found.jumpsBetween = found.changes >= 2 * share * static_cast<double>(labels.filled()) &&
                         between > 10 * within * found.changes;
    return found;
}

/// The shares are our own.
bool separatesSeries(const DataColumn& column, const RowLabels& labels, const Interleaving& found,
                     bool isWind) {
    const bool alternates = found.inTurn >= 0.8;
    if (found.overlaps >= 0.3 &&
        (found.ownTimesRise || (isWind && column.mentions("lat lon latitude longitude height level")))) {
        return true;
    }
    if (isWind) {
        return false;
    }
    if (column.kind == CellKind::Text) {
        return (alternates || found.jumpsBetween) && !mentions(labels.texts.front(), "peak valley max min");
    }
    return alternates && found.jumpsBetween && labels.texts.size() <= 8;
}

/// Coarse stamps repeat too, but their values do not jump to and fro.
void refuseUnlabelledTurns(const std::vector<double>& seconds, const std::vector<double>& values) {
    const auto turn = static_cast<std::size_t>(std::ranges::count(seconds, 0));
    if (turn < 2 || turn > 8 || values.size() < 4 * turn) {
        return;
    }
    RowLabels places{.texts = std::vector<std::string_view>(turn, "place")};
    for (std::size_t row = 0; row < values.size(); ++row) {
        places.ofRows.push_back(row % turn);
    }
    if (const Interleaving found = interleavingOf(places, seconds, values);
        found.ownTimesRise && found.overlaps >= 0.3 && found.jumpsBetween) {
        throw ImportFault("each time has {} rows, whose values take turns like those of {} sensors; give "
                          "each sensor its own column",
                          turn, turn);
    }
}

} // namespace

SeriesGuard::SeriesGuard(const TableReader& table) {
    constexpr std::size_t mostNamedLabels = 500;
    constexpr std::size_t mostWatched = 8;
    const Layout& layout = table.layout();
    std::vector<std::size_t> columns;
    for (std::size_t column = 0;
         column < layout.columns.size() && columns.size() < mostWatched && !takesAllRows(table); ++column) {
        if (namesSeries(layout.columns[column]) && !layout.selectsBy(column) && layout.columns.size() > 1) {
            columns.push_back(column);
        }
    }
    const std::vector<RowLabels> labels = labelsOf(table, columns, tableLimits::headBytes, mostNamedLabels);
    for (std::size_t index = 0; index < columns.size(); ++index) {
        if (labels[index].recur(2)) {
            refuseSeries(layout, columns[index], labels[index]);
        }
        if (labels[index].texts.size() == 1 && labels[index].filled() == 1) {
            m_labels.push_back({columns[index], asUtf8(labels[index].texts.front())});
        }
    }
}

void SeriesGuard::checkOther(const Layout& layout, const RowCondition& label, const DataRows& rows) {
    if (const std::string_view cell = rows.row().cell(label.column); !cell.empty()) {
        refuseSeries(layout, label.column, std::vector{label.text, asUtf8(cell)});
    }
}

void refuseMixedRows(const TableReader& table, const std::optional<RowClock>& clock, std::size_t measured,
                     bool isWind) {
    constexpr std::size_t mostLabels = 32;
    constexpr std::size_t mostTried = 24;
    const Layout& layout = table.layout();
    std::vector<std::size_t> columns;
    for (std::size_t index = 0; index < std::min(mostTried, layout.columns.size()) && !takesAllRows(table);
         ++index) {
        const DataColumn& column = layout.columns[index];
        if (index != measured && !(clock && clock->uses(index)) && !namesPartOfSeries(column) &&
            (column.unit.empty() || (isWind && column.mentions("height level")))) {
            columns.push_back(index);
        }
    }
    const std::vector<RowLabels> labels = labelsOf(table, columns, tableLimits::headLines, mostLabels);

    const std::vector<double> seconds =
        clock ? clock->firstSeconds(table, tableLimits::headLines) : std::vector<double>();
    const std::vector<double> values = firstNumbers(table, measured, tableLimits::headLines);
    for (std::size_t index = 0; index < columns.size() && !values.empty(); ++index) {
        if (labels[index].recur(3) &&
            separatesSeries(layout.columns[columns[index]], labels[index],
                            interleavingOf(labels[index], seconds, values), isWind)) {
            refuseSeries(layout, columns[index], labels[index]);
        }
    }
    if (!isWind && !takesAllRows(table)) {
        refuseUnlabelledTurns(seconds, values);
    }
}

} // namespace staylife
