#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/choice_field.h"
#include "core/fields/item.h"
#include "core/fields/series_field.h"
#include "core/fields/table_field.h"
#include "core/model/interfaces/effect.h"
#include "core/solvers/traffic/influence_line.h"

namespace staylife {

/// An influence line: computed for a continuous beam, or a table from another program.
class LineInputs final : public Item {
public:
    static const ItemType itemType;

    [[nodiscard]] Effect effect() const;
    [[nodiscard]] Unit ordinateUnit() const;
    /// Nothing for a table.
    [[nodiscard]] std::optional<BeamCut> beam() const;
    [[nodiscard]] InfluenceLine line() const;
    [[nodiscard]] const NumberField& position() const { return m_position; }
    [[nodiscard]] const SeriesField& spans() const { return m_spans; }
    /// Where a table looks cut short.
    void warn(CalcSheet& sheet) const;

private:
    static constexpr std::size_t mostSpans = 50;
    static constexpr std::size_t mostPoints = 10000;

    void validateTogether(Problems& problems) const override;
    void validateTable(Problems& problems) const;
    [[nodiscard]] bool isTable() const { return m_source().has_value(); }

    Choice<std::optional<Effect::Kind>> m_source{
        this,
        {.key = "source",
         .label = "Influence line",
         .help = "A continuous beam gives the moment and the shear force. A table holds the effect of 1 kN "
                 "at each position, such as a stay force from another program."},
        {{"continuous_beam", "Continuous beam", std::nullopt},
         {"force_table", "Table: force, kN/kN", Effect::Kind::Force},
         {"moment_table", "Table: moment, kNm/kN", Effect::Kind::Moment},
         {"stress_table", "Table: stress, MPa/kN", Effect::Kind::Stress}}};
    SeriesField m_spans{
        this,
        {.key = "spans_m",
         .label = "Spans",
         .symbol = "L_{i}",
         .help = "In order, separated by semicolons. The beam has constant stiffness and rigid supports.",
         .presence = Presence::Required,
         .shownIf = [this] { return !isTable(); }},
        {.unit = units::m, .range = {0.1, 5000}},
        mostSpans,
        SeriesOrder::Any};
    NumberField m_position{
        this,
        {.key = "position_m",
         .label = "Section position",
         .formerLabel = "Place of the section",
         .symbol = "x",
         .help = "From the start of the first span. On a support, the shear force is that just after it.",
         .presence = Presence::Required,
         .shownIf = [this] { return !isTable(); }},
        {.unit = units::m, .range = {0, 250000}, .initial = 15}};
    TableField m_points{this,
                        {.key = "points",
                         .label = "Ordinates",
                         .symbol = "x, η",
                         .help = "Straight lines join the points, and beyond them the line is zero. Repeat a "
                                 "position for a jump. The ordinate's unit is the one chosen above.",
                         .presence = Presence::Required,
                         .shownIf = [this] { return isTable(); },
                         .isImportable = true},
                        {{"position_m", "Position", "x", units::m, {-250000, 250000}},
                         {"ordinate", "Ordinate", "η", units::none, {-1e5, 1e5}}}};
};

} // namespace staylife
