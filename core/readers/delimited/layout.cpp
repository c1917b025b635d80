#include "core/readers/delimited/layout.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace staylife {

bool mentions(std::string_view text, std::string_view words) {
    const auto isLower = [](char one) { return one >= 'a' && one <= 'z'; };
    const auto isUpper = [](char one) { return one >= 'A' && one <= 'Z'; };
    // A capital after a small letter starts a word, and so does the last capital of a run: Spd80mNStd.
    std::string spaced = " ";
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char one = text[at];
        const bool startsWord = at > 0 && isUpper(one) &&
                                (isLower(text[at - 1]) || (at + 1 < text.size() && isLower(text[at + 1])));
        spaced += startsWord ? " " : "";
        spaced += isLower(one) || isUpper(one) || static_cast<unsigned char>(one) >= 0x80 ? one : ' ';
    }
    spaced = foldedCase(spaced + " ");
    const std::string joinedUp = replaced(spaced, " ", "");
    return std::ranges::any_of(split(words, ' '), [&](std::string_view word) {
        return characterCount(word) > 3 ? joinedUp.find(word) != std::string::npos
                                        : spaced.find(fmt::format(" {} ", word)) != std::string::npos;
    });
}

bool isOneOf(std::string_view name, std::string_view names) {
    return !name.empty() && std::ranges::count(split(names, ' '), foldedCase(name)) > 0;
}

bool RowCondition::holdsFor(const Row& row) const {
    const std::string_view cell = row.cell(column);
    // Text in Windows-1252 is shorter than the same in UTF-8.
    return cell == text || (cell.size() < text.size() && asUtf8(cell) == text);
}

bool Layout::selectsBy(std::size_t column) const {
    return std::ranges::count(selection, column, &RowCondition::column) > 0;
}

std::optional<std::size_t> Layout::named(std::string_view names) const {
    for (const std::string_view name : split(names, ' ')) {
        for (std::size_t column = 0; column < columns.size() && !name.empty(); ++column) {
            if (foldedCase(columns[column].name) == name || foldedCase(columns[column].heading) == name) {
                return column;
            }
        }
    }
    return std::nullopt;
}

void Layout::giveUnit(std::string_view names, std::string_view unit) {
    for (const std::string_view name : split(names, ' ')) {
        if (const std::optional<std::size_t> column = named(name);
            column && (columns[*column].unit.empty() || columns[*column].unit == "-")) {
            columns[*column].unit = unit;
        }
    }
}

std::vector<std::size_t> Layout::numbersWhere(const std::function<bool(const DataColumn&)>& suits) const {
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (columns[column].kind == CellKind::Number && suits(columns[column])) {
            found.push_back(column);
        }
    }
    return found;
}

std::string Layout::nameOf(std::size_t column) const {
    const bool named = column < columns.size() && !columns[column].heading.empty();
    return fmt::format("column {}{}", column + 1, named ? " " + inQuotes(columns[column].heading) : "");
}

std::string Layout::listOf(const std::vector<std::size_t>& some) const {
    constexpr std::size_t mostListed = 12;
    std::string list;
    for (std::size_t index = 0; index < std::min(some.size(), mostListed); ++index) {
        list += (index > 0 ? ", " : "") + nameOf(some[index]).substr(std::string_view("column ").size());
    }
    return some.size() > mostListed ? fmt::format("{} and {} more", list, some.size() - mostListed) : list;
}

std::size_t Layout::find(std::string_view numberOrName, Setting setting) const {
    const std::string wanted = foldedCase(trimmed(numberOrName));
    std::vector<std::size_t> all(columns.size());
    std::iota(all.begin(), all.end(), 0);
    if (!wanted.empty() && wanted.size() < 6 && std::ranges::all_of(wanted, isDigit)) {
        if (const std::size_t number = std::stoul(wanted); number >= 1 && number <= columns.size()) {
            return number - 1;
        }
    }
    // catman adds its channel to a name: "Load CH=2".
    const auto withoutChannel = [](const DataColumn& one) {
        return one.name.substr(0, one.name.find(" CH="));
    };
    for (const auto& spelling : std::initializer_list<std::function<std::string(const DataColumn&)>>{
             &DataColumn::heading, &DataColumn::name, withoutChannel}) {
        std::vector<std::size_t> found;
        std::ranges::copy_if(all, std::back_inserter(found), [&](std::size_t column) {
            return foldedCase(spelling(columns[column])) == wanted;
        });
        if (found.size() == 1) {
            return found.front();
        }
        if (found.size() > 1) {
            throw ImportFault(
                fmt::format("{} names several columns: {}", inQuotes(numberOrName), listOf(found)), setting);
        }
    }
    throw ImportFault(
        fmt::format("there is no column {}; the columns are {}", inQuotes(numberOrName), listOf(all)),
        setting);
}

std::string_view formatName(TableFormat format) {
    switch (format) {
    case TableFormat::Toa5:
        return "Campbell TOA5";
    case TableFormat::Catman:
        return "HBM catman ASCII";
    case TableFormat::LabView:
        return "LabVIEW measurement";
    case TableFormat::Epw:
        return "EnergyPlus weather";
    case TableFormat::Knmi:
        return "KNMI hourly";
    case TableFormat::Dwd:
        return "DWD station data";
    case TableFormat::KnmiDaily:
        return "KNMI daily";
    case TableFormat::MeteoSwiss:
        return "MeteoSwiss station data";
    case TableFormat::MeteoFrance:
        return "Météo-France station data";
    case TableFormat::GeoSphere:
        return "GeoSphere Austria station data";
    case TableFormat::Aemet:
        return "AEMET station data";
    case TableFormat::Midas:
        return "Met Office MIDAS";
    case TableFormat::MetNorway:
        return "MET Norway station data";
    case TableFormat::Dmi:
        return "DMI station data";
    case TableFormat::IsdCsv:
        return "NOAA global hourly";
    case TableFormat::WindAtlas:
        return "wind atlas (WAsP lib)";
    case TableFormat::IsdLite:
        return "NOAA ISD-lite";
    case TableFormat::WaspTab:
        return "WAsP tab";
    case TableFormat::Plain:
        break;
    }
    return "table";
}

std::string_view separatorName(Separator separator) {
    switch (separator) {
    case Separator::Tab:
        return "tab";
    case Separator::Semicolon:
        return "semicolon";
    case Separator::Bar:
        return "bar";
    case Separator::Comma:
        return "comma";
    case Separator::Blanks:
        return "spaces";
    case Separator::None:
        break;
    }
    return "none";
}

} // namespace staylife
