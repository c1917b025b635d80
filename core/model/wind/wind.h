#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/calcsheet/sketch.h"
#include "core/fields/choice_field.h"
#include "core/fields/item.h"
#include "core/fields/number_field.h"
#include "core/fields/table_field.h"
#include "core/model/data_sources/wind_source.h"
#include "core/solvers/wind/climate.h"

namespace staylife {

/// The wind's inputs.
class Wind final : public Item, public DataOwner {
public:
    [[nodiscard]] ItemContainer& dataSlot() override { return m_data; }
    [[nodiscard]] TableField* filledTable() override { return &m_sectors; }
    static const ItemType itemType;
    [[nodiscard]] std::string name() const override { return "Wind"; }
    void startInWindow() override;
    void startAtUsualHeight() { m_height.setTyped(30); }
    std::string followEdit(const Field& edited, const std::string& previousText) override;

    /// `memberHeight` stands for an empty reference height.
    [[nodiscard]] bool lacksHeight(std::optional<double> memberHeight) const {
        return !isAtMember() && !m_height.typed() && !memberHeight;
    }
    [[nodiscard]] Problem missingHeight() const;
    /// For a wind that does not lack its height.
    [[nodiscard]] Climate climate(std::optional<double> memberHeight, CalcSheet& sheet) const;
    /// The charts of any measurements. They take longer than validation can wait.
    static void describeMeasurements(const Climate& wind, CalcSheet& sheet);
    /// Replaces the sectors and the share of calm.
    void adopt(const FittedClimate& fitted);
    /// The wind rose, with the member's axis on it.
    [[nodiscard]] Sketch sketch(const Climate& wind) const;

private:
    /// EN 1991-1-4, Table 4.1, in metres.
    struct Terrain {
        double roughnessLength;
        double leastHeight;
    };

    void validateTogether(Problems& problems) const override;
    [[nodiscard]] bool isAtMember() const { return !m_terrain().has_value(); }
    [[nodiscard]] const NumberField& speedInput() const { return isAtMember() ? m_meanSpeed : m_basicSpeed; }
    [[nodiscard]] double totalShare() const;
    [[nodiscard]] Term recordRoughnessFactor(const Terrain& terrain, const Term& height,
                                             CalcSheet& sheet) const;
    /// Says where the file's speeds hold. Returns the factor on them and on the sectors.
    [[nodiscard]] Term recordFileFactor(const Term& roughnessFactor, std::optional<double> memberHeight,
                                        CalcSheet& sheet) const;
    [[nodiscard]] std::vector<WindSector> recordSectors(double speedFactor, CalcSheet& sheet) const;

    Choice<std::optional<Terrain>> m_terrain{this,
                                             {.key = "terrain",
                                              .label = "Terrain",
                                              .help =
                                                  "With a terrain, all speeds below are at 10 m in open "
                                                  "country, and are converted to the reference height. A "
                                                  "wind file that states its height is converted from there.",
                                              .citation = {Reference::En1991Wind, "Table 4.1"}},
                                             {{"at_member", "None: speeds are at the member", std::nullopt},
                                              {"0", "0: sea, open coast", Terrain{0.003, 1}},
                                              {"I", "I: lakes, flat bare land", Terrain{0.01, 1}},
                                              {"II", "II: grass, few obstacles", Terrain{0.05, 2}},
                                              {"III", "III: villages, suburbs, forest", Terrain{0.3, 5}},
                                              {"IV", "IV: dense, tall buildings", Terrain{1, 10}}}};
    NumberField m_height{
        this,
        {.key = "height_m",
         .label = "Reference height",
         .formerLabel = "Shedding height",
         .symbol = "z",
         .help = "Above the ground: the middle of a cable, or the top of a chimney. If empty, it follows "
                 "from the member and the level of its lower anchorage.",
         .citation = {Reference::En1991Wind, "4.3.2"},
         .shownIf = [this] { return !isAtMember(); }},
        {.unit = units::m, .range = Range::positiveUpTo(1000), .ifEmpty = "from the member"}};
    NumberField m_meanSpeed{this,
                            {.key = "mean_speed_m_s",
                             .label = "50-year mean speed",
                             .symbol = "v_{m}",
                             .help = "The characteristic mean wind velocity at the reference height. It is "
                                     "several times the long-term average.",
                             .citation = {Reference::En1991Wind, "Annex E"},
                             .shownIf = [this] { return isAtMember(); }},
                            {.unit = units::mPerS, .range = {0.1, 150}, .ifEmpty = "sectors only"}};
    NumberField m_basicSpeed{this,
                             {.key = "basic_speed_m_s",
                              .label = "50-year basic speed",
                              .symbol = "v_{b}",
                              .help = "From the wind map: the 50-year mean speed at 10 m in open country.",
                              .citation = {Reference::En1991Wind, "4.2"},
                              .shownIf = [this] { return !isAtMember(); }},
                             {.unit = units::mPerS, .range = {0.1, 150}, .ifEmpty = "sectors only"}};
    NumberField m_axis{this,
                       {.key = "axis_deg",
                        .label = "Member's direction",
                        .symbol = "φ",
                        .help = "Bearing in plan, clockwise from north. Used only with sectors."},
                       {.unit = units::degrees, .range = {-360, 360}, .initial = 0}};
    NumberField m_calmShare{this,
                            {.key = "calm_share",
                             .label = "Share of calm",
                             .symbol = "p_{0}",
                             .help = "The time without wind. With the sectors' shares it must add up to 1.",
                             .isRare = true},
                            {.range = {0, 0.99}, .initial = 0}};
    Slot<WindSource> m_data{
        this,
        {.key = "data",
         .label = "Wind file",
         .help = "Fills the sectors from measurements, and lets a vortex load use a recorded wind period. "
                 "For an airport's speeds at 10 m, choose the member's terrain.",
         .imports = DataKind::Wind},
        {&WindSource::itemType}};
    TableField m_sectors{
        this,
        {.key = "sectors",
         .label = "Direction sectors",
         .help = "Sectors of equal width: the direction the wind comes from, its share of the time (0.2, not "
                 "20 %), and its Weibull distribution. Without sectors, that of EN 1991-1-4 is derived from "
                 "v_{m}, with the wind always normal to the member."},
        {{.key = "direction_deg",
          .label = "Centre",
          .symbol = "ψ",
          .unit = units::degrees,
          .range = {0, 360}},
         {.key = "share", .label = "Fraction", .symbol = "p", .range = {0, 1}},
         {.key = "weibull_a_m_s", .label = "Scale", .symbol = "A", .unit = units::mPerS, .range = {0.1, 50}},
         {.key = "weibull_k", .label = "Shape", .symbol = "k", .range = {0.8, 10}}}};
};

} // namespace staylife
