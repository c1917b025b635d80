#include "core/readers/measurements/wind_headings.h"

#include "core/base/text.h"

#include <algorithm>
#include <map>

namespace staylife {
namespace {

/// In lower case, with one blank round each word and each number.
std::string spacedWords(std::string_view heading) {
    std::string spaced = " ";
    for (std::size_t at = 0; at < heading.size(); ++at) {
        const char one = heading[at];
        const bool isCapital = one >= 'A' && one <= 'Z';
        const bool isKept = isCapital || (one >= 'a' && one <= 'z') || isDigit(one) ||
                            static_cast<unsigned char>(one) >= 0x80;
        const bool starts =
            at > 0 && (isDigit(one) != isDigit(heading[at - 1]) || (isCapital && heading[at - 1] >= 'a'));
        spaced += spaced.back() != ' ' && (!isKept || starts) ? " " : "";
        spaced += isKept ? std::string(1, one) : "";
    }
    return foldedCase(spaced.back() == ' ' ? spaced : spaced + " ");
}

} // namespace

bool isOfMeanWind(const DataColumn& column) {
    // "10 min" is no minimum.
    return !mentions(
        replaced(replaced(replaced(column.heading, "0 min", "0"), "0-min", "0"), "0min", "0"),
        "std sd stdev stddev sigma dev max min maxim minim maksim høyeste højeste högsta highest maxwind "
        "maxspeed windmax "
        "speedmax minwind speedmin speedstd gust gst böe boe böen boeen windböe spitze stoot stoten rafale "
        "racha raffica "
        "byvind vindkast vindstød puusk poryw peak q qc flag quality kvalitet id vertical rotor wave");
}

bool namesWindSpeed(const DataColumn& column) {
    return column.mentions("speed spd wspd wdsp ws ff sknt velocity geschw snelheid vitesse velocidad "
                           "velocità hastighet hastighed "
                           "middelvind nopeus prędkość скорость");
}

bool namesDirection(const DataColumn& column) {
    return column.mentions("dir wd wdir wddir winddir dd drct direction direccion dirección direzione "
                           "richtung richting riktning "
                           "retning suunta suunnan kierunek направление bearing azimuth sector sektor");
}

bool namesFrequency(const DataColumn& column) {
    return column.mentions("freq fréq weight gewicht prob häufig haeufig occurrence share anteil fraction") &&
           !mentions(column.heading + " " + column.unit, "hz cum cumul exceed cloud");
}

bool saysTowards(std::string_view text) {
    std::string words = spacedWords(text);
    for (const char* other : {" relative to ", " respect to ", " to north ", " to true ", " to n ",
                              " to the north ", " 0 to ", " 1 to "}) {
        words = replaced(words, other, " ");
    }
    return mentions(words, "to toward downwind oceanographic naar") && !mentions(words, "from");
}

const KnownUnit* speedUnitOf(const DataColumn& column) {
    for (const auto& [words, unit] :
         {std::pair("ms mps", "m/s"), {"kmh kph", "km/h"}, {"kt kts sknt knots", "knots"}, {"mph", "mph"}}) {
        if (column.unit.empty() && column.mentions(words)) {
            return unitNamed(unit, Quantity::Speed);
        }
    }
    return unitNamed(column.unit, Quantity::Speed);
}

std::vector<WindComponents> componentsIn(const Layout& layout) {
    std::map<std::string, std::size_t> byWords;
    const std::vector<std::size_t> columns = layout.numbersWhere(
        [](const DataColumn& one) { return isOfMeanWind(one) && !one.mentions("current water"); });
    for (const std::size_t column : columns) {
        byWords.emplace(spacedWords(layout.columns[column].name), column);
    }
    std::vector<WindComponents> pairs;
    for (const std::size_t column : columns) {
        const std::string words = spacedWords(layout.columns[column].name);
        const bool isOfWind = words.find("wind") != std::string::npos;
        for (const auto& [east, north] : {std::pair<std::string_view, std::string_view>(" u ", " v "),
                                          {" ugrd ", " vgrd "},
                                          {" uwnd ", " vwnd "},
                                          {" uwind ", " vwind "},
                                          {" uas ", " vas "},
                                          {" eastward ", " northward "},
                                          {" zonal ", " meridional "},
                                          {" east ", " north "},
                                          {" x ", " y "}}) {
            const auto other = byWords.find(replaced(words, east, north));
            const bool needsWind =
                east == " x " || (east == " east " && speedUnitOf(layout.columns[column]) == nullptr);
            if (other != byWords.end() && other->second != column && (isOfWind || !needsWind) &&
                layout.columns[column].unit == layout.columns[other->second].unit) {
                pairs.push_back({column, other->second});
                break;
            }
        }
    }
    return pairs;
}

bool isModelComponent(const DataColumn& east) {
    return isOneOf(east.name, "u10 u100 10u 100u u10m u50m ugrd uwnd uas eastward_wind x_wind x_wind_10m") ||
           asciiLower(east.name).ends_with("u_component_of_wind");
}

} // namespace staylife
