#pragma once

#include "core/fields/choice_field.h"
#include "core/fields/table_field.h"
#include "core/model/members/anchorage.h"
#include "core/model/members/cable_guide.h"
#include "core/model/members/damping_inputs.h"
#include "core/model/members/plate_ends.h"
#include "core/model/members/round_bar.h"

namespace staylife {

/// What a cable and a hanger share: all but the cross-section.
class TensionMember : public Member {
public:
    TensionMember(MemberKind kind, double usualInclination);

    [[nodiscard]] MemberProperties properties(CalcSheet& sheet) const override;
    [[nodiscard]] MemberProperties propertiesBetween(const EndPlates& plates,
                                                     CalcSheet& sheet) const override;
    void validateBetween(const EndPlates& plates, Problems& problems) const override;
    void endInPlates() override;
    [[nodiscard]] Proposal inputsFor(const MeasuredProperties& measured) const override;
    void describeModes(const MemberProperties& member, std::size_t count, CalcSheet& sheet) const override;
    [[nodiscard]] Sketch sketch(const MemberProperties& member) const override;

    [[nodiscard]] const Slot<Anchorage>* anchorageSlot(End end) const override {
        return end == End::First ? &m_anchorage : &m_farAnchorage;
    }
    [[nodiscard]] TextField* threadInputAt(End end) override;
    [[nodiscard]] const ItemContainer* guideList() const override { return &m_guides; }
    [[nodiscard]] const ItemContainer& damperList() const override { return m_damping.dampers(); }
    void startInWindow() override;

protected:
    [[nodiscard]] virtual CrossSection crossSection(CalcSheet& sheet) const = 0;
    [[nodiscard]] const NumberField& diameter() const { return m_diameter; }
    /// Nothing if one of these inputs of the cross-section, the length or the diameter is not valid.
    [[nodiscard]] std::optional<HangerBar> barWith(std::initializer_list<const Field*> inputs) const;
    void validateTogether(Problems& problems) const override;

private:
    enum class Ends : std::uint8_t { Clamped, Pinned, Fork, Plates };

    [[nodiscard]] static std::vector<Choice<Ends>::Entry> endsOf(MemberKind kind);
    [[nodiscard]] bool hasPlates() const { return m_ends.isActive() && m_ends() == Ends::Plates; }
    /// In these three, `plates` is null for a member without them.
    [[nodiscard]] MemberProperties propertiesWith(const EndPlates* plates, CalcSheet& sheet) const;
    void validateWith(const EndPlates* plates, Problems& problems) const;
    /// Without guides, tension and sag.
    [[nodiscard]] SegmentedBeam beamOf(const CrossSection& section, const EndPlates* plates,
                                       CalcSheet& sheet) const;
    [[nodiscard]] std::optional<double> tensionIn(const SegmentedBeam& beam) const;
    [[nodiscard]] const NumberField& tensionInput() const {
        return m_measuredFrequency.typed() ? m_measuredFrequency : m_tension;
    }
    [[nodiscard]] bool sags(const CrossSection& section) const;
    void addSag(SegmentedBeam& beam, const CrossSection& section, CalcSheet& sheet) const;
    void warnOfImpossibleParts(const SegmentedBeam& beam, CalcSheet& sheet) const;
    void compareWithBreakingForce(const Term& tension, const CrossSection& section, CalcSheet& sheet) const;
    /// Adds the guides that are good. False if one is not.
    bool addGuides(SegmentedBeam& beam, Problems& problems) const;
    [[nodiscard]] bool hasForks() const { return m_ends.isActive() && m_ends() == Ends::Fork; }
    void addForksAndLevel(MemberProperties& member, CalcSheet& sheet) const;

    MemberKind m_kind;
    NumberField m_length{
        this,
        {.key = "length_m",
         .label = "Length",
         .symbol = "L",
         .help =
             "Between the bearing faces, including any rods and sockets, or between the roots of the plates.",
         .presence = Presence::Required},
        {.unit = units::m, .range = {0.01, 1e4}, .initial = 10}};
    NumberField m_diameter{this,
                           {.key = "diameter_mm",
                            .label = "Diameter",
                            .symbol = "d",
                            .help = "The outer diameter exposed to the wind.",
                            .presence = Presence::Required},
                           {.unit = units::mm, .range = {0.1, 1e4}, .initial = 50}};
    NumberField m_tension{this,
                          {.key = "tension_kN",
                           .label = "Tension",
                           .symbol = "T",
                           .help = "The permanent axial force. Zero gives an ordinary beam.",
                           .presence = Presence::Required,
                           .overriddenIf = [this] { return m_measuredFrequency.typed().has_value(); }},
                          {.unit = units::kN,
                           .range = {0, 1e7},
                           .initial = 200,
                           .belowRange = "a member in compression is not covered"}};
    NumberField m_measuredFrequency{
        this,
        {.key = "measured_frequency_Hz",
         .label = "Measured frequency",
         .formerLabel = "Or measured frequency",
         .symbol = "f_{m}",
         .help = "If given, it sets the tension. Measure out of the sag plane, or an even mode."},
        {.unit = units::Hz, .range = {1e-3, 1e4}, .ifEmpty = "not measured"}};
    NumberField m_measuredMode{this,
                               {.key = "measured_mode",
                                .label = "Measured mode",
                                .symbol = "j_{m}",
                                .help = "The number of the mode whose frequency was measured.",
                                .shownIf = [this] { return m_measuredFrequency.typed().has_value(); }},
                               {.range = {1, 100}, .initial = 1, .whole = true}};
    Choice<Ends> m_ends{this,
                        {.key = "ends",
                         .label = "Ends",
                         .help = "Applies to each end without an anchorage. Add one to model nut, rod and "
                                 "socket. A hanger's connection plates are entered as a detail.",
                         .citation = {Reference::Walentynski, "section X.2"},
                         .overriddenIf = [this] { return !m_anchorage.empty() && !m_farAnchorage.empty(); }},
                        endsOf(m_kind)};
    PlateEnds m_plateEnds{this, [this] { return hasPlates(); }};
    NumberField m_pinDiameter{
        this,
        {.key = "pin_diameter_mm",
         .label = "Pin diameter",
         .symbol = "d_{p}",
         .help = "Of the fork's pin. Across the plane in which the pin turns, a fork is always a clamp.",
         .citation = asAssumed,
         .shownIf = [this] { return hasForks(); }},
        {.unit = units::mm, .range = {1, 1e4}, .ifEmpty = "the member's"}};
    NumberField m_pinFriction{this,
                              {.key = "pin_friction",
                               .label = "Pin friction",
                               .symbol = "μ",
                               .help = "The pin sticks until the moment reaches μ·T·d_{p}/2.",
                               .citation = asAssumed,
                               .shownIf = [this] { return hasForks(); }},
                              {.range = {0, 1}, .initial = 0.2}};
    NumberField m_inclination;
    NumberField m_lowerLevel{
        this,
        {.key = "lower_level_m",
         .label = "Level of lower anchorage",
         .symbol = "z_{a}",
         .help = "Above the ground or the water. The wind is then taken at the middle of the member.",
         .isSavedOnlyIfChanged = true},
        {.unit = units::m, .range = {0, 1000}, .ifEmpty = "not given"}};
    DampingInputs m_damping{this, m_kind};
    Choice<bool> m_surface{this,
                           {.key = "surface",
                            .label = "Surface",
                            .help = "Helical fillets or dimples, proven in a wind tunnel, halve the damping "
                                    "that rain-wind vibration requires.",
                            .citation = {Reference::Fhwa},
                            .isSavedOnlyIfChanged = true,
                            .rareIf = [this] { return m_kind != MemberKind::Cable; }},
                           {{"smooth", "Smooth", false}, {"tested", "Tested against rain-wind", true}}};
    NumberField m_breakingForce{
        this,
        {.key = "breaking_force_kN",
         .label = "Breaking force",
         .symbol = "F_{u}",
         .help = "A tension above 45 % of it, the level of cable tests, gives a warning.",
         .citation = {Reference::Walentynski, "section X.4"},
         .isRare = true},
        {.unit = units::kN, .range = Range::positiveUpTo(1e8), .ifEmpty = "from the strands, if any"}};
    TableField m_referenceModes{
        this,
        {.key = "reference_modes",
         .label = "Modes to compare with",
         .help = "Published or measured modes, for comparison only. With an amplitude, the span's bending "
                 "stress at the first end (deck) is compared too.",
         .isRare = true},
        {{.key = "mode", .label = "Mode", .symbol = "j", .range = {1, ModeSeries::mostModes}, .whole = true},
         {.key = "frequency_Hz",
          .label = "Frequency",
          .symbol = "f",
          .unit = units::Hz,
          .range = Range::positiveUpTo(1e5)},
         {.key = "amplitude_mm",
          .label = "Amplitude",
          .symbol = "y",
          .unit = units::mm,
          .range = Range::positiveUpTo(1e5),
          .mayBeEmpty = true},
         {.key = "stress_MPa",
          .label = "Stress",
          .symbol = "σ_{b}",
          .unit = units::MPa,
          .range = Range::positiveUpTo(1e5),
          .mayBeEmpty = true}}};
    Slot<Anchorage> m_anchorage{this,
                                {.key = "anchorage",
                                 .label = "First anchorage (deck)",
                                 .formerLabel = "First anchorage",
                                 .hasOwnForm = true},
                                {&Anchorage::itemType}};
    Slot<Anchorage> m_farAnchorage{
        this,
        {.key = "far_anchorage",
         .label = m_kind == MemberKind::Hanger ? "Far anchorage (arch)" : "Far anchorage (pylon)",
         .formerLabel = "Far anchorage",
         .hasOwnForm = true},
        {&Anchorage::itemType}};
    List<CableGuide> m_guides{
        this, {.key = "guides", .label = "Guides"}, {&CableGuide::itemType}, mostGuides};
};

} // namespace staylife
