#include "core/base/text.h"
#include "core/readers/delimited/head_rows.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/frequency_classes.h"
#include "core/readers/measurements/wind_tables.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

using Labels = std::vector<std::string_view>;

/// The headings may be numbers, so the layout cannot tell them from the data.
struct FrequencyMatrix {
    std::vector<HeadRow> rows{}; ///< Under the headings, without sums and remarks.
    std::size_t headingLine = 0;
    std::string corner{};
    Labels top{}; ///< Over each column but the first.
    Labels side{};
    bool hasSectorsOnTop = true;
};

bool namesSum(std::string_view label) {
    return mentions(label, "total sum summe all alle gesamt mean average");
}

bool namesCalm(std::string_view label) {
    return speedClassIn(label, "").value_or(SpeedClass{}).isCalm();
}

bool isRemarkUnder(std::string_view label, CellKind kind) {
    return !isValue(kind) && !sectorCentreIn(label, 'e') && !speedClassIn(label, "");
}

char letterForO(const Labels& labels) {
    return std::ranges::count(labels, "W") > 0 ? 'e' : 'w';
}

/// Whether the labels, beside any sum or calm, are those of even sectors all round. North may come twice.
bool goRoundCompass(const Labels& labels) {
    std::vector<double> centres;
    for (const std::string_view label : labels) {
        if (const std::optional<double> centre = sectorCentreIn(label, letterForO(labels))) {
            centres.push_back(*centre);
        }
    }
    const std::size_t written = centres.size();
    std::ranges::sort(centres);
    centres.erase(std::ranges::unique(centres).begin(), centres.end());
    const double width = 360 / static_cast<double>(centres.size());
    return centres.size() >= 4 && written <= centres.size() + 1 && written + 3 >= labels.size() &&
           std::ranges::adjacent_find(centres, [width](double one, double next) {
               return std::abs(next - one - width) > 0.1 * width;
           }) == centres.end();
}

bool riseInSpeed(const Labels& labels) {
    std::vector<double> places;
    for (const std::string_view label : labels) {
        if (const std::optional<SpeedClass> speeds = speedClassIn(label, ""); speeds && !speeds->isCalm()) {
            places.push_back(speeds->place());
        }
    }
    const bool isInOrder = std::ranges::adjacent_find(places, std::greater_equal()) == places.end() ||
                           std::ranges::adjacent_find(places, std::less_equal()) == places.end();
    return places.size() >= 3 && places.size() + 3 >= labels.size() && isInOrder;
}

std::optional<FrequencyMatrix> matrixUnder(HeadRows rows, const Layout& layout) {
    const HeadRow& headings = rows.front();
    FrequencyMatrix matrix{.headingLine = headings.line};
    std::size_t width = 0;
    for (const HeadRow& row : rows.subspan(1)) {
        if (!row.isComment && row.filledCount() > 1 && row.hasValue() && !isFooter(row) &&
            !namesSum(row.cell(0))) {
            matrix.rows.push_back(row);
            matrix.side.push_back(row.cell(0));
            width = std::max(width, row.filledWidth());
        }
    }
    // Between blanks, the corner may be empty or have several words.
    const std::size_t filled = headings.filledWidth();
    if (width < 4 || filled + 1 < width) {
        return std::nullopt;
    }
    const std::size_t first = layout.separator == Separator::Blanks ? filled + 1 - width : 1;
    for (std::size_t column = 0; column < filled; ++column) {
        if (column < first) {
            matrix.corner += (column > 0 ? " " : "") + asUtf8(headings.cell(column));
        } else {
            matrix.top.push_back(headings.cell(column));
        }
    }
    matrix.hasSectorsOnTop = goRoundCompass(matrix.top) && riseInSpeed(matrix.side);
    const bool fits = matrix.hasSectorsOnTop || (goRoundCompass(matrix.side) && riseInSpeed(matrix.top));
    return fits && matrix.top.size() + 1 >= width ? std::optional(std::move(matrix)) : std::nullopt;
}

std::optional<FrequencyMatrix> matrixIn(const TableReader& table) {
    constexpr std::size_t mostRowsAbove = 30;
    const Layout& layout = table.layout();
    if (layout.columns.size() < 4) {
        return std::nullopt;
    }
    const std::vector<HeadRow> start = headRowsOf(table.head(), layout.separator, mostRowsAbove);
    for (std::size_t index = 0; index < start.size() && start[index].line <= layout.firstLine + 1; ++index) {
        Labels labels;
        for (std::size_t column = 0; column < start[index].filledWidth(); ++column) {
            labels.push_back(start[index].cell(column));
        }
        const auto readable = std::ranges::count_if(
            labels, [](std::string_view one) { return sectorCentreIn(one, 'e') || speedClassIn(one, ""); });
        if (readable >= 3) {
            const std::vector<HeadRow> all =
                headRowsOf(table.head(), layout.separator, tableLimits::headLines);
            if (std::optional<FrequencyMatrix> matrix =
                    all.size() < tableLimits::headLines ? matrixUnder(HeadRows(all).subspan(index), layout)
                                                        : std::nullopt) {
                return matrix;
            }
        }
    }
    return std::nullopt;
}

/// Wherever the header or a class names it.
const KnownUnit* unitOfMatrix(const FrequencyMatrix& matrix, const Layout& layout) {
    const Labels& classes = matrix.hasSectorsOnTop ? matrix.side : matrix.top;
    std::string text = matrix.corner + " " + asUtf8(joined(classes, " "));
    for (const std::string& line : layout.preamble) {
        text += " " + asUtf8(line);
    }
    const KnownUnit* found = nullptr;
    const std::string words = replaced(replaced(asciiLower(text), "km/h", " kmh "), "m/s", " mps ");
    for (const auto& [spellings, key] : {std::pair("mps ms", "m/s"),
                                         {"kmh kph", "km/h"},
                                         {"kt kts kn knots knoten", "knots"},
                                         {"mph", "mph"}}) {
        if (mentions(words, spellings) && std::exchange(found, unitNamed(key, Quantity::Speed)) != nullptr) {
            throw ImportFault("the header of the frequency table names two units of speed", Setting::Unit);
        }
    }
    if (found == nullptr) {
        refuseSpeedUnit("the frequency table", mentions(text, "bft beaufort") ? "Beaufort" : "");
    }
    return found;
}

/// Sectors that each add up to 1, 100 or 1000 do not say how often each occurs.
void refuseSharesOfSectors(const std::map<double, double>& sums) {
    for (const double whole : {1.0, 100.0, 1000.0}) {
        if (std::ranges::all_of(
                sums, [whole](const auto& sum) { return std::abs(sum.second / whole - 1) < 0.01; })) {
            throw ImportFault("each sector adds up to {}, so the table does not say how often each occurs; "
                              "give shares of all the time",
                              whole);
        }
    }
}

/// Adds the cells one by one, by the labels of their row and their column.
struct MatrixSums {
    const FrequencyMatrix* matrix;
    double turn;
    FrequencyTable frequencies{};
    std::map<double, double> ofSectors{};
    std::map<double, std::string_view> labels{};

    void add(std::string_view top, std::string_view side, double weight, std::size_t line) {
        const std::string_view sector = matrix->hasSectorsOnTop ? top : side;
        const std::string_view speed = matrix->hasSectorsOnTop ? side : top;
        const std::optional<double> centre =
            sectorCentreIn(sector, letterForO(matrix->hasSectorsOnTop ? matrix->top : matrix->side));
        const std::optional<SpeedClass> speeds =
            speedClassIn(namesCalm(sector) ? "calm" : speed, matrix->corner);
        if (!speeds || (!centre && !speeds->isCalm() && !mentions(sector, "vrb variable"))) {
            throw ImportFault("line {}: {} is neither a class of speeds nor a sector", line,
                              inQuotes(asUtf8(speeds ? sector : speed)));
        }
        if (centre && labels.emplace(*centre, sector).first->second != sector) {
            throw ImportFault(
                "it lists one sector as both {} and {}, which may count it twice; keep one of them",
                inQuotes(asUtf8(labels[*centre])), inQuotes(asUtf8(sector)));
        }
        frequencies.add(*speeds, centre ? std::optional(*centre + turn) : std::nullopt, weight);
        if (centre) {
            ofSectors[*centre] += weight;
        }
    }
};

} // namespace

bool holdsFrequencyMatrix(const TableReader& table) {
    return matrixIn(table).has_value();
}

ReadWind readFrequencyMatrix(const TableReader& table, const WindOptions& options) {
    const Layout& layout = table.layout();
    const FrequencyMatrix matrix = matrixIn(table).value_or(FrequencyMatrix{});
    const KnownUnit* unit = options.unit != nullptr ? options.unit : unitOfMatrix(matrix, layout);
    const bool isTurned =
        options.sense ? options.sense == WindSense::Towards : mentions(matrix.corner, "toward directionto");
    MatrixSums sums{&matrix, isTurned ? 180.0 : 0.0};
    std::size_t emptyCells = 0;
    for (const HeadRow& row : matrix.rows) {
        // The calms may stand under the sums alone.
        const bool isLoneCalm = namesCalm(row.cell(0)) && row.filledCount() == 2;
        for (std::size_t column = 0; column < matrix.top.size(); ++column) {
            if (isRemarkUnder(matrix.top[column], row.kind(column + 1)) ||
                (namesSum(matrix.top[column]) && !isLoneCalm)) {
                continue;
            }
            emptyCells +=
                row.cell(column + 1).empty() && !namesCalm(row.cell(0)) && !namesCalm(matrix.top[column])
                    ? 1U
                    : 0U;
            const std::optional<double> weight = frequencyIn(row.cell(column + 1), layout.numbers);
            if (!weight) {
                throw ImportFault(
                    "line {}, column {}: {} must be a frequency of 0 or more, with a clear decimal mark",
                    row.line, column + 2, inQuotes(asUtf8(row.cell(column + 1))));
            }
            sums.add(matrix.top[column], row.cell(0), *weight, row.line);
        }
    }
    refuseSharesOfSectors(sums.ofSectors);
    ReadWind wind = sums.frequencies.fit(unit->unit, options.sectorCount);
    noteEmptyFrequencies(emptyCells, wind.findings);
    wind.columns = fmt::format("frequencies of {} sectors under the headings in line {}, with speeds in {}{}",
                               sums.ofSectors.size(), matrix.headingLine, unit->label,
                               isTurned ? ", turned by 180°" : "");
    return wind;
}

} // namespace staylife
