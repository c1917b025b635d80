#pragma once

#include "core/base/markup.h"
#include "core/base/progress.h"
#include "core/base/units.h"
#include "core/calcsheet/chart.h"
#include "core/calcsheet/citation.h"
#include "core/calcsheet/term.h"

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace staylife {

struct StepTitle {
    Markup description{};
    std::string_view symbol{};
    Unit unit{}; ///< Labels the result. A step converts nothing: its formula must yield this unit.
    Citation citation{};
};

/// One line of a calculation.
struct Step {
    StepTitle title{};
    Markup formula{}; ///< Empty for a value that is given or looked up.
    Markup numbers{}; ///< Empty also for a sum over a table or an integral.
    double result = 0;
    int digits = stepDigits;
    Markup converted{}; ///< The result in the system of units that is shown, if that is another.
};

/// A decision in words: the branch taken, and why.
struct Remark {
    Markup text{};
    Citation citation{};
};

using Cell = std::variant<double, Markup>;

/// What a column holds, where that decides its width or colour.
enum class ColumnUse : std::uint8_t { Value, Wide, Name, Sentence, Verdict };

struct Column {
    Markup heading{};
    Unit unit{};           ///< Cells are in core units.
    bool isNarrow = false; ///< As for the numbers of the rows.
    ColumnUse use = ColumnUse::Value;
};

struct Table {
    Markup title{};
    std::vector<Column> columns{};
    std::vector<std::vector<Cell>> rows{};
    int digits = 4; ///< That are shown of its numbers.

    [[nodiscard]] Markup shown(const Cell& cell, std::size_t column) const;
};

using Entry = std::variant<Step, Remark, Table>;

/// A result for programs. The key ends in the value's unit.
struct Value {
    std::string_view key{};
    double value = 0;
    Unit unit{}; ///< For a key that does not end in it.
};

struct ValueList {
    std::string_view key{};
    std::vector<double> values{};
};

/// The same values for each of several things, such as modes.
struct ValueRows {
    std::string_view key{};
    std::vector<std::vector<Value>> rows{};
};

struct ProposedInput {
    std::string path{};
    std::string text{};
};

/// A finding of a search, and the inputs that would put it into effect, if there are any.
struct Proposal {
    std::string action{}; ///< For a button.
    Markup finding{};
    std::vector<ProposedInput> inputs{};
    std::vector<Point> controlPoints{}; ///< For the section that owns the first of them, if any.
    std::vector<ProposedTable> tables{};
};

/// The results of a long run, and the CachedResult that would hold them.
struct ResultToCache {
    std::string path{};
    std::string text{};
};

/// Says what is wrong, what that means for the result, and what to do.
struct Warning {
    std::string_view id{}; ///< For programs and tests: it stays when the text changes.
    Markup text{};
    std::string path{}; ///< The input to look at.
    /// For a warning that puts the verdict in doubt: its gist as a clause, which stands with the verdict.
    Markup reservation{};
};

enum class SolidFormat : std::uint8_t { Calculix, Vtk };

/// What a calculation returns. The window, the report and the JSON display it and never compute.
struct CalcSheet {
    std::vector<Entry> entries{};
    std::vector<Entry> appendix{}; ///< What is shown only for comparison.
    std::vector<Value> values{};
    std::vector<ValueList> lists{};
    std::vector<ValueRows> rowSets{};
    std::optional<Proposal> proposal{};
    std::vector<Markup> findings{};             ///< Sentences that stand with the matrix.
    std::optional<double> failureProbability{}; ///< Of a result, within the required life.
    std::vector<Point>
        failureCurve{};    ///< Of a result under a stochastic load: that probability against time.
    std::string preview{}; ///< If a quick stand-in replaced a long run: how, in plain text.
    std::vector<ResultToCache> cached{};
    std::vector<Chart> charts{};
    std::vector<std::vector<Point>> outlines{}; ///< Of a plate: closed polygons, the outer one first.
    /// Of a solid: solves its case again, and returns the file's text. Throws InputFault and Stopped.
    std::function<std::string(SolidFormat, const Progress&)> solidFile{};
    std::vector<Warning> warnings{};
    /// What could break the structure and lies outside this calculation, each as a noun phrase in plain text.
    std::vector<std::string> notChecked{};
    std::vector<Markup> basis{}; ///< Methods and assumptions, for the front of the report.
    /// Too long to print, so they are made only for an export.
    std::vector<std::function<Table()>> longTables{};

    /// Each of these adds a step and returns its result under the step's symbol, for later formulas.
    Term compute(StepTitle title, const Term& formula);
    Term given(StepTitle title, double value);
    /// For a value from the numerics: prints that value beside the formula that must reproduce it.
    Term show(StepTitle title, const Term& formula, double value);
    /// For a sum, an integral or a root, which no short formula with numbers gives.
    Term summarise(StepTitle title, Markup formula, double value);
    Term summarise(StepTitle title, double value) { return summarise(std::move(title), "", value); }

    /// In each of these, any values fill the braces of the text.
    void remark(Citation citation, Markup text);
    template <typename... Values>
    void remark(Citation citation, Pattern<Values...> text, const Values&... values) {
        remark(citation, fmt::format(text, values...));
    }
    /// `path` leads to the input to look at.
    void warn(std::string_view id, std::string path, Markup text);
    template <typename... Values>
    void warn(std::string_view id, std::string path, Pattern<Values...> text, const Values&... values) {
        warn(id, std::move(path), fmt::format(text, values...));
    }
    void warnOnVerdict(std::string_view id, std::string path, Markup reservation, Markup text);
    template <typename... Values>
    void warnOnVerdict(std::string_view id, std::string path, Markup reservation, Pattern<Values...> text,
                       const Values&... values) {
        warnOnVerdict(id, std::move(path), std::move(reservation), fmt::format(text, values...));
    }
    void publish(std::string_view key, double value, const Unit& unit = units::none);
};

} // namespace staylife
