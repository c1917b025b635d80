#pragma once

#include "core/fields/flag_field.h"
#include "core/model/data_sources/vibration_source.h"
#include "core/model/interfaces/structure.h"
#include "core/solvers/identification/identification.h"

namespace staylife {

/// What a record shows of one member.
struct MeasuredMember {
    RecordSurvey survey{};
    Identification found{};

    [[nodiscard]] bool hasTension() const { return found.outcome == Identified::Yes; }
    /// Zero for a peak that is not the member's.
    [[nodiscard]] int modeOf(std::size_t peak) const;
};

/// A record of the member's vibration, from which its tension and its damping are identified.
class SiteMeasurement final : public Item, public DataOwner {
public:
    static const ItemType itemType;

    [[nodiscard]] std::string name() const override { return "Site measurement"; }
    [[nodiscard]] static Needs needs() { return {.member = true}; }
    void validateIn(const Structure& structure, Problems& problems) const;
    [[nodiscard]] ItemContainer& dataSlot() override { return m_data; }
    [[nodiscard]] const VibrationSource* source() const { return m_data.get(); }

    /// A hanger with plates has a model for each direction of vibration. The one that fits best is described.
    /// The sheet proposes the member's new inputs.
    MeasuredMember describe(const Member& member, std::span<const MemberProperties> models,
                            CalcSheet& sheet) const;

private:
    enum class Entered : std::uint8_t { LowEnd, BestEstimate };

    /// For each peak. A row that is near none gets a warning.
    [[nodiscard]] std::vector<std::optional<int>> givenNumbers(const RecordSurvey& survey,
                                                               CalcSheet& sheet) const;
    [[nodiscard]] KnownMember knownOf(const MemberProperties& model) const;
    [[nodiscard]] std::vector<PointMenu> menusFor(const MeasuredMember& measured,
                                                  std::span<const std::optional<int>> given) const;
    void propose(const Member& member, const MemberProperties& model, const MeasuredMember& measured,
                 CalcSheet& sheet) const;

    Slot<VibrationSource> m_data{this,
                                 {.key = "data",
                                  .label = "Record",
                                  .help = "A few minutes of acceleration across the member, from a phone or "
                                          "a logger. Its unit does not matter.",
                                  .imports = DataKind::Vibration},
                                 {&VibrationSource::itemType}};
    Choice<Entered> m_entered{this,
                              {.key = "damping_to_enter",
                               .label = "Damping to enter",
                               .help = "Which figure of each mode goes into the member. The low end of the "
                                       "95 % interval is on the safe side.",
                               .citation = asAssumed},
                              {{"low_end", "Low end of the interval", Entered::LowEnd},
                               {"best_estimate", "Best estimate", Entered::BestEstimate}}};

public:
    FlagField keepsStiffness{this,
                             {.key = "keep_bending_stiffness",
                              .label = "Keep the member's EI",
                              .help = "Fits only the tension, for a bending stiffness that is known. That "
                                      "of a solid hanger is always kept."},
                             false};
    TableField numberedPeaks{
        this,
        {.key = "numbered_peaks",
         .label = "Peaks numbered by hand",
         .help = "A click on a peak in the spectrum fills this table. Mode 0 leaves a peak out. The other "
                 "peaks are numbered to suit.",
         .isRare = true},
        {{.key = "frequency_Hz",
          .label = "Frequency",
          .symbol = "f",
          .unit = units::Hz,
          .range = Range::positiveUpTo(1e6),
          .initial = 1},
         {.key = "mode", .label = "Mode", .symbol = "j", .range = {0, 400}, .initial = 1, .whole = true}}};

private:
    NumberField m_modelDeviation{
        this,
        {.key = "model_deviation",
         .label = "Deviation from the model",
         .symbol = "s_{m}",
         .help =
             "The standard deviation of a real frequency about the model's, as a fraction. Frequencies that "
             "scatter more widen the intervals by themselves.",
         .citation = asAssumed,
         .isRare = true},
        {.range = {1e-4, 0.02}, .initial = 0.001}};
};

} // namespace staylife
