#include "core/readers/delimited/weather_formats.h"

#include "core/base/calendar.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace staylife {
namespace {

void giveUnit(Layout& layout, std::string_view names, const std::string& unit) {
    for (const std::string_view name : split(names, ' ')) {
        if (const std::optional<std::size_t> column = layout.named(name);
            column && layout.columns[*column].unit.empty()) {
            layout.columns[*column].unit = unit;
        }
    }
}

bool isIsdLite(const HeadRow& row, const Layout& layout) {
    constexpr std::size_t fields = 12;
    if (row.kinds.size() != fields || !layout.columns.front().heading.empty() ||
        row.text.find_first_not_of("0123456789- \t\r,;") != std::string_view::npos) {
        return false;
    }
    const auto whole = [&](std::size_t column) {
        return static_cast<int>(std::clamp(plainNumber(row.cell(column), '.').value_or(-1), -1.0, 1e4));
    };
    return timestampOf(whole(0), whole(1), whole(2)) && whole(3) >= 0 && whole(3) < 24;
}

} // namespace

bool isWaspTab(const TextBlock& head) {
    const std::vector<HeadRow> rows = headRowsOf(head, Separator::Blanks, waspHeaderLines + 1);
    const auto place = std::ranges::find(rows, 2U, &Row::line);
    if (rows.end() - place < 4 ||
        !std::all_of(
            place, place + 4,
            [](const HeadRow& row) {
                return std::ranges::all_of(row.kinds, [](CellKind kind) { return kind == CellKind::Number; });
            })) {
        return false;
    }
    const std::size_t sectors = place[2].kinds.size();
    return sectors >= 4 && place[0].kinds.size() == 3 && place[1].kinds.size() >= 3 &&
           place[1].kinds.size() <= 4 && plainNumber(place[1].cell(0), '.') == static_cast<double>(sectors) &&
           place[3].kinds.size() == sectors + 1;
}

void recogniseWeatherService(const HeadRow& firstRow, Layout& layout) {
    if (layout.format != TableFormat::Plain) {
        return;
    }
    if (layout.named("stn") && layout.named("yyyymmdd") && layout.named("hh h")) {
        layout.format = TableFormat::Knmi;
        giveUnit(layout, "fh ff fx", "0.1 m/s");
        giveUnit(layout, "dd", "deg");
    } else if (layout.named("stations_id") && layout.named("mess_datum")) {
        layout.format = TableFormat::Dwd;
        giveUnit(layout, "f ff ff_10", "m/s");
        giveUnit(layout, serviceDirectionNames, "deg");
    } else if (isIsdLite(firstRow, layout)) {
        constexpr std::array names{
            "Year",     "Month",          "Day",        "Hour", "Air temperature", "Dew point",
            "Pressure", "Wind direction", "Wind speed", "Sky",  "Rain in 1 h",     "Rain in 6 h"};
        layout.format = TableFormat::IsdLite;
        layout.columns.resize(names.size());
        for (std::size_t column = 0; column < names.size(); ++column) {
            layout.columns[column].heading = layout.columns[column].name = names.at(column);
        }
        layout.columns[7].unit = "deg";
        layout.columns[8].unit = "0.1 m/s";
    }
}

} // namespace staylife
