#pragma once

#include "core/fields/number_list.h"
#include "core/model/data_sources/data_source.h"
#include "core/readers/measurements/wind_reader.h"

namespace staylife {

[[nodiscard]] Fact heightFact(double height, std::optional<double> roughness);

/// A weather file. It stores the series, so that any period of it can be replayed.
class WindSource final : public DataSource {
public:
    static const ItemType itemType;
    [[nodiscard]] DataKind dataKind() const override { return DataKind::Wind; }

    [[nodiscard]] WindOptions options() const;
    void store(const ReadWind& wind);

    /// Null if the file was a table of frequencies.
    [[nodiscard]] std::shared_ptr<const MeasuredWind> measured() const;

    /// Where the file says that its speeds hold: the height above the ground, and an atlas's roughness
    /// length.
    [[nodiscard]] std::optional<double> height() const { return inCoreUnits(m_foundHeight); }
    [[nodiscard]] std::optional<double> roughness() const { return inCoreUnits(m_foundRoughness); }

private:
    [[nodiscard]] static std::optional<double> inCoreUnits(const NumberField& metres);
    void addFacts(std::vector<Fact>& facts) const override;
    [[nodiscard]] bool isWhole() const override;
    [[nodiscard]] std::optional<double> start() const;
    [[nodiscard]] static FieldInfo ofFiles(std::string_view key, std::string_view label);

    TextField m_speedColumn = columnField("speed_column", "Speed", "The column of the mean speed.");
    Choice<const KnownUnit*> m_unit = unitField(Quantity::Speed);
    TextField m_directionColumn =
        columnField("direction_column", "Direction", "The column of where the wind comes from, or none.");
    Choice<std::optional<WindSense>> m_sense{
        this,
        {.key = "directions",
         .label = "Directions",
         .help = "Whether they give where the wind comes from, or where it goes.",
         .isSavedOnlyIfChanged = true},
        {{"auto", "Detect", std::nullopt},
         {"from", "Where it comes from", WindSense::From},
         {"to", "Where it goes", WindSense::Towards}}};
    TextField m_weightColumn =
        columnField("weight_column", "Frequency",
                    "In a frequency table, the column of how often each row occurs, or none.");
    TextField m_deviationColumn = columnField("deviation_column", "Standard deviation",
                                              "The column of the speed's standard deviation in ten minutes, "
                                              "or none. It gives the site's turbulence.");
    TextField m_timeColumn = columnField("time_column", "Date", "The first column of the date, or none.");
    NumberField m_sectorCount{
        this,
        {.key = "sectors",
         .label = "Sectors",
         .symbol = "n",
         .help = "How many direction sectors are fitted. A table of frequencies may keep its own."},
        {.range = {1, 72}, .initial = 12, .whole = true}};
    NumberField m_roughness{this,
                            {.key = "roughness_m",
                             .label = "Roughness length in m",
                             .symbol = "z_{0}",
                             .help = "One of those in a wind atlas."},
                            {.range = {0, 10}, .ifEmpty = "open country"}};
    NumberField m_height{this,
                         {.key = "height_m",
                          .label = "Height in m",
                          .symbol = "z",
                          .help = "Above the ground, within the heights of a wind atlas."},
                         {.range = {1, 1000}, .ifEmpty = "10 m"}};

    TextField m_columns{this, stored("columns", "Columns"), {.multiline = true}};
    NumberField m_meanSpeed = storedNumber("average_speed_m_s", "Average speed", {0, 1000});
    NumberField m_speedStep = storedNumber("speed_step_m_s", "Rounding", {1e-3, 100});
    TextField m_start{this, stored("start", "Start")};
    NumberField m_interval = storedNumber("interval_s", "Interval", Range::positiveUpTo(1e12));
    NumberList m_times{this, stored("times_s", "Times from the start"), {0, 1e12}};
    NumberList m_speeds{this, stored("speeds_m_s", "Speeds"), {0, 100}};
    NumberList m_directions{this, stored("directions_deg", "Directions"), {0, 360}, true};
    TextField m_deviationSource{
        this, ofFiles("deviations_from", "Column of the deviations"), {.multiline = true}};
    NumberList m_deviations{this, ofFiles("deviations_m_s", "Standard deviations"), {0, 100}};
    NumberField m_foundHeight{
        this, ofFiles("file_height_m", "Height"), {.range = {1, 1000}, .ifEmpty = "unknown"}};
    NumberField m_foundRoughness{
        this, ofFiles("file_roughness_m", "Roughness length"), {.range = {0, 500}, .ifEmpty = "unknown"}};
};

} // namespace staylife
