#pragma once

#include "core/fields/number_list.h"
#include "core/model/data_sources/data_source.h"
#include "core/readers/measurements/wind_reader.h"

namespace staylife {

/// A weather file. It stores the series, so that any period of it can be replayed.
class WindSource final : public DataSource {
public:
    static const ItemType itemType;
    [[nodiscard]] DataKind dataKind() const override { return DataKind::Wind; }

    [[nodiscard]] WindOptions options() const;
    void store(const ReadWind& wind);

    /// Null if the file was a table of frequencies.
    [[nodiscard]] std::shared_ptr<const MeasuredWind> measured() const;

private:
    void addFacts(std::vector<Fact>& facts) const override;
    [[nodiscard]] bool isWhole() const override;
    [[nodiscard]] std::optional<double> start() const;
    [[nodiscard]] static FieldInfo ofTurbulence(std::string_view key, std::string_view label);

    TextField m_speedColumn = columnField("speed_column", "Speed", "The column of the mean speed.");
    Choice<const KnownUnit*> m_unit = unitField(Quantity::Speed);
    TextField m_directionColumn =
        columnField("direction_column", "Direction", "The column of where the wind comes from, or none.");
    TextField m_deviationColumn = columnField("deviation_column", "Standard deviation",
                                              "The column of the speed's standard deviation in ten minutes, "
                                              "or none. It gives the site's turbulence.");
    TextField m_timeColumn = columnField("time_column", "Date", "The first column of the date, or none.");
    NumberField m_sectorCount{this,
                              {.key = "sectors",
                               .label = "Sectors",
                               .symbol = "n",
                               .help = "How many direction sectors are fitted. A WAsP table keeps its own."},
                              {.range = {1, 72}, .initial = 12, .whole = true}};

    TextField m_columns{this, stored("columns", "Columns"), {.multiline = true}};
    NumberField m_meanSpeed = storedNumber("average_speed_m_s", "Average speed", {0, 1000});
    NumberField m_speedStep = storedNumber("speed_step_m_s", "Rounding", {1e-3, 100});
    TextField m_start{this, stored("start", "Start")};
    NumberField m_interval = storedNumber("interval_s", "Interval", Range::positiveUpTo(1e12));
    NumberList m_times{this, stored("times_s", "Times from the start"), {0, 1e12}};
    NumberList m_speeds{this, stored("speeds_m_s", "Speeds"), {0, 100}};
    NumberList m_directions{this, stored("directions_deg", "Directions"), {0, 360}, true};
    TextField m_deviationSource{
        this, ofTurbulence("deviations_from", "Column of the deviations"), {.multiline = true}};
    NumberList m_deviations{this, ofTurbulence("deviations_m_s", "Standard deviations"), {0, 100}};
};

} // namespace staylife
