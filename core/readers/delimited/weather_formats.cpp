#include "core/readers/delimited/weather_formats.h"

#include "core/base/calendar.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace staylife {
namespace {

constexpr auto weatherServices = std::to_array<WeatherService>({
    {TableFormat::Knmi, "stn", "fh f ff", "0.1 m/s", "dd", true},
    {TableFormat::KnmiDaily, "stn", "fg", "0.1 m/s", "ddvec", true},
    {TableFormat::Dwd, "mess_datum", "f ff ff_10 fm", "m/s", "dd d dd_10"},
    // The codes that end in 1 are gusts.
    {TableFormat::MeteoSwiss, "fkl010z0 fkl010h0 fkl010d0", "fkl010z0 fkl010h0 fkl010d0", "m/s",
     "dkl010z0 dkl010h0 dkl010d0"},
    {TableFormat::MeteoSwiss, "fu3010z0 fu3010h0 fu3010d0", "fu3010z0 fu3010h0 fu3010d0", "km/h",
     "dkl010z0 dkl010h0 dkl010d0"},
    {TableFormat::MeteoFrance, "num_poste numer_sta", "ff ffm", "m/s", "dd"},
    {TableFormat::GeoSphere, "station", "ffam ff", "m/s", "dd"},
    {TableFormat::Aemet, "idema", "vv", "m/s", "dv"},
    // The daily files' "dir" is that of the strongest gust.
    {TableFormat::Aemet, "indicativo", "velmedia", "m/s", ""},
    {TableFormat::Midas, "wind_speed_unit_id", "wind_speed mean_wind_speed", "knots",
     "wind_direction mean_wind_dir"},
    {TableFormat::MetNorway, "stasjon", "middelvind", "m/s", "vindretning"},
    {TableFormat::Dmi, "wind_speed_past1h", "wind_speed_past1h", "m/s", "wind_dir_past1h wind_dir"},
    // One field holds the direction, the speed and their quality.
    {TableFormat::IsdCsv, "station", "wnd", "0.1 m/s", "wnd", true},
});

/// Where the codes alone are too common.
bool fitsService(TableFormat format, const HeadRow& row, const Layout& layout) {
    switch (format) {
    case TableFormat::Knmi:
        return layout.named("yyyymmdd") && layout.named("hh h");
    case TableFormat::KnmiDaily:
        return layout.named("yyyymmdd").has_value();
    case TableFormat::GeoSphere:
        return layout.named("time") == 0U && row.cell(0).ends_with("+00:00");
    case TableFormat::IsdCsv:
        return std::ranges::count(row.cell(layout.named("wnd").value_or(0)), ',') == 4;
    default:
        return true;
    }
}

bool holdsOnlyNumbers(const HeadRow& row) {
    return std::ranges::all_of(row.kinds, [](CellKind kind) { return kind == CellKind::Number; });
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
    if (rows.end() - place < 4 || !std::all_of(place, place + 4, holdsOnlyNumbers)) {
        return false;
    }
    const std::size_t sectors = place[2].kinds.size();
    return sectors >= 4 && place[0].kinds.size() == 3 && place[1].kinds.size() >= 3 &&
           place[1].kinds.size() <= 4 && plainNumber(place[1].cell(0), '.') == static_cast<double>(sectors) &&
           place[3].kinds.size() == sectors + 1;
}

bool isWindAtlas(const TextBlock& head) {
    const std::vector<HeadRow> rows = headRowsOf(head, Separator::Blanks, waspHeaderLines + 1);
    const auto counts = std::ranges::find(rows, 2U, &Row::line);
    if (rows.end() - counts < 4 || counts->kinds.size() != 3 ||
        !std::all_of(counts, counts + 4, holdsOnlyNumbers)) {
        return false;
    }
    const auto countsCells = [&](std::size_t index, const HeadRow& row) {
        return plainNumber(counts->cell(index), '.') == static_cast<double>(row.kinds.size());
    };
    return counts[3].kinds.size() >= 4 && countsCells(0, counts[1]) && countsCells(1, counts[2]) &&
           countsCells(2, counts[3]);
}

const WeatherService* serviceOf(const Layout& layout) {
    const auto* const found = std::ranges::find_if(weatherServices, [&](const WeatherService& one) {
        return one.format == layout.format && layout.named(one.speeds);
    });
    return found == weatherServices.end() ? nullptr : found;
}

void recogniseWeatherService(const HeadRow& firstRow, Layout& layout) {
    if (layout.format != TableFormat::Plain) {
        return;
    }
    for (const WeatherService& service : weatherServices) {
        if (layout.named(service.marks) && layout.named(service.speeds) &&
            fitsService(service.format, firstRow, layout)) {
            layout.format = service.format;
            layout.giveUnit(service.speeds, service.unit);
            layout.giveUnit(service.directions, "deg");
        }
    }
    if (layout.format == TableFormat::Knmi) {
        layout.giveUnit("fx", "0.1 m/s");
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
