#include "core/readers/measurements/wind_cells.h"

#include "core/base/number_format.h"
#include "core/base/text.h"
#include "core/readers/delimited/weather_formats.h"
#include "core/readers/measurements/file_series.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace staylife {
namespace {

constexpr double unknownWind = std::numeric_limits<double>::quiet_NaN();
constexpr double fastestMeanWind = units::mPerS.toCore(99.8);

enum class PackedPart : std::uint8_t { Direction = 0, Speed = 3 };

/// NOAA's field WND holds the direction, its quality, the type, the speed and its quality. The qualities 2
/// and 6 are suspect, and 3 and 7 erroneous (Integrated Surface Data, mandatory data section).
double packedValue(const DataRows& rows, std::size_t column, PackedPart part) {
    const std::vector<std::string_view> parts = split(rows.row().cell(column), ',');
    const auto place = static_cast<std::size_t>(part);
    if (rows.row().cell(column).empty()) {
        return unknownWind;
    }
    const std::optional<double> value = parts.size() == 5 ? plainNumber(parts[place], '.') : std::nullopt;
    if (!value) {
        rows.refuse(column, "does not have the five parts of NOAA's wind field");
    }
    if (part == PackedPart::Speed && parts[2] == "C") {
        return 0;
    }
    const bool isMissing = *value == (part == PackedPart::Speed ? 9999 : 999);
    return isMissing || parts[place + 1].find_first_of("2367") != std::string_view::npos ? unknownWind
                                                                                         : *value;
}

} // namespace

std::optional<double> compassPoint(std::string_view cell, std::optional<char> meaningOfO) {
    constexpr std::array<std::string_view, 16> points{"n", "nne", "ne", "ene", "e", "ese", "se", "sse",
                                                      "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"};
    std::string word = asciiLower(cell);
    if (word == "vrb" || word.starts_with("var") || word.starts_with("calm") || word == "m") {
        return unknownWind;
    }
    for (const auto& [from, to] : {std::pair("oeste", "w"),
                                   {"ouest", "w"},
                                   {"west", "w"},
                                   {"este", "e"},
                                   {"east", "e"},
                                   {"ost", "e"},
                                   {"est", "e"},
                                   {"north", "n"},
                                   {"norte", "n"},
                                   {"nord", "n"},
                                   {"nor", "n"},
                                   {"south", "s"},
                                   {"süd", "s"},
                                   {"sud", "s"},
                                   {"sur", "s"},
                                   {"z", "s"},
                                   {"-", ""}}) {
        word = replaced(word, from, to);
    }
    std::ranges::replace(word, 'o', meaningOfO.value_or('o'));
    const auto* const point = std::ranges::find(points, word);
    return point == points.end() ? std::nullopt
                                 : std::optional(22.5 * static_cast<double>(point - points.begin()));
}

WindCells::WindCells(const Layout& layout, const WindColumns& columns, const WindOptions& options)
    : m_columns(&columns), m_options(&options), m_codes(usualGapCodes()),
      m_isPacked(layout.format == TableFormat::IsdCsv && layout.named("wnd") == columns.speed),
      m_zeroIsNoDirection(layout.format == TableFormat::IsdLite ||
                          (serviceOf(layout) != nullptr && serviceOf(layout)->zeroIsNoDirection)),
      m_wantsDirection(asciiLower(options.directionColumn) != "none"),
      m_unitCode(layout.format == TableFormat::Midas && options.unit == nullptr
                     ? layout.named("wind_speed_unit_id")
                     : std::nullopt) {
    if (columns.unit == nullptr) {
        refuseSpeedUnit(layout.nameOf(columns.speed), layout.columns[columns.speed].unit);
    }
    m_codes.insert(m_codes.end(), {999, -99, -99.9});
    m_codes = options.gapCodes.value_or(m_codes);
}

bool WindCells::isGap(double value) const {
    return std::isnan(value) || std::ranges::find(m_codes, value) != m_codes.end();
}

double WindCells::writtenSpeed(const DataRows& rows, std::size_t column) const {
    if (m_isPacked) {
        return packedValue(rows, column, PackedPart::Speed);
    }
    const std::string word = asciiLower(rows.row().cell(column));
    if (word == "calm" || word == "m") {
        return word == "m" ? unknownWind : 0;
    }
    const double value = rows.number(column);
    // As km/h, knots or tenths, 99 is a real wind.
    const bool isCodeInMetres =
        !m_options->gapCodes && m_columns->unit->key == "m/s" && (value == 99 || value == 99.9);
    return isGap(value) || isCodeInMetres ? unknownWind : value;
}

/// The Met Office gives each row the code of WMO table 1855, in which 0 and 1 stand for m/s.
Unit WindCells::unitIn(const DataRows& rows) const {
    return m_unitCode && rows.number(*m_unitCode) <= 1 ? units::mPerS : m_columns->unit->unit;
}

std::optional<double> WindCells::speedIn(const DataRows& rows) const {
    double value = writtenSpeed(rows, m_columns->speed);
    if (m_columns->components && m_columns->speedIsOfComponents()) {
        const double north = writtenSpeed(rows, m_columns->components->north);
        value = std::sqrt(value * value + north * north);
    }
    if (std::isnan(value)) {
        return std::nullopt;
    }
    const double speed = unitIn(rows).toCore(value);
    if (speed < 0 || speed > fastestMeanWind) {
        rows.refuse(m_columns->speed,
                    "is not a mean wind speed from 0 to under 99.8 m/s; check the unit and the gap codes");
    }
    return speed;
}

double WindCells::writtenDirection(const DataRows& rows, std::size_t column) const {
    const std::string_view cell = rows.row().cell(column);
    const bool isPacked = m_isPacked && column == m_columns->speed;
    if (!cell.empty() && !isDigit(cell.front())) {
        if (const std::optional<double> point = compassPoint(cell, m_columns->meaningOfO)) {
            return *point;
        }
        if (compassPoint(cell, 'e')) {
            rows.refuse(column, "is ambiguous, as O is east in German and west in French",
                        Setting::DirectionColumn);
        }
    }
    const double value = isPacked ? packedValue(rows, column, PackedPart::Direction) : rows.number(column);
    if (isGap(value) || value == 990 || (value == 0 && m_zeroIsNoDirection)) {
        return unknownWind;
    }
    const double degrees = roundedTo(m_columns->degreesPerUnit * value, 9);
    if (degrees < -180 || degrees > 360.3) {
        rows.refuse(column, "is not a direction from 0 to 360 degrees", Setting::DirectionColumn);
    }
    return degrees < 0 ? degrees + 360 : std::min(degrees, 360.0);
}

double WindCells::directionIn(const DataRows& rows) const {
    if (m_columns->direction) {
        const double degrees = writtenDirection(rows, *m_columns->direction);
        return units::degrees.toCore(m_columns->sense == WindSense::Towards ? std::fmod(degrees + 180, 360)
                                                                            : degrees);
    }
    if (!m_columns->components || !m_wantsDirection) {
        return unknownWind;
    }
    const double east = writtenSpeed(rows, m_columns->components->east);
    const double north = writtenSpeed(rows, m_columns->components->north);
    return east == 0 && north == 0 ? unknownWind : pi + std::atan2(east, north);
}

/// A column that was only detected must not make a file fail whose turbulence may never be used. Its bad
/// cells are gaps, and the source says how many records have a deviation.
double WindCells::deviationIn(const DataRows& rows) const {
    double value = 0;
    try {
        value = m_columns->deviation ? rows.number(*m_columns->deviation) : 0;
    } catch (const ImportFault&) {
        if (!m_options->deviationColumn.empty()) {
            throw;
        }
    }
    return isGap(value) || value < 0 || value >= 99 ? 0 : m_columns->unit->unit.toCore(value);
}

} // namespace staylife
