#pragma once

#include "core/fields/flag_field.h"
#include "core/fields/series_field.h"
#include "core/model/interfaces/structure.h"
#include "core/model/stability/damping_demand.h"
#include "core/model/wind/flow_fields.h"

namespace staylife {

/// The instabilities of a cable or a hanger, each as the damping that it requires.
class Stability final : public Item {
public:
    static const ItemType itemType;

    [[nodiscard]] std::string name() const override { return "Stability"; }
    [[nodiscard]] Needs needs() const { return {.member = true, .wind = needsSpeed()}; }
    void validateIn(const Structure& structure, Problems& problems) const;

    /// Those that its inputs ask for. The sheet gets their basis, and names the others as not checked.
    [[nodiscard]] std::vector<Mechanism> mechanisms(const Structure& structure, CalcSheet& sheet) const;
    /// The amplitude up to which a low mode may swing, and for which the dampers are specified.
    [[nodiscard]] double tolerableAmplitude(const MemberProperties& member) const {
        return m_amplitude() * member.diameter;
    }
    /// How many modes rain and wind can excite.
    [[nodiscard]] std::size_t lowModeCount(const MemberProperties& member) const;

private:
    [[nodiscard]] bool needsSpeed() const { return m_iced() || m_spacing.typed(); }
    [[nodiscard]] bool hasMovingSupports() const { return !m_frequencies.hasInitialValue(); }
    [[nodiscard]] double highestFrequency(const MemberProperties& member) const;
    /// The decrement at which the mode has this m·ζ/(ρ·b²).
    [[nodiscard]] Term decrementFor(const Term& scruton, const MemberProperties& member,
                                    std::size_t index) const;
    [[nodiscard]] Term designSpeed(const Structure& structure) const;

    [[nodiscard]] Mechanism inLowModes(Mechanism mechanism, double scruton,
                                       const MemberProperties& member) const;
    [[nodiscard]] Mechanism icedGalloping(const Structure& structure) const;
    [[nodiscard]] Mechanism wakeGalloping(const Structure& structure, CalcSheet& sheet) const;
    /// The modes on either side of each of the structure's frequencies over `ratio`.
    [[nodiscard]] Mechanism resonance(Mechanism mechanism, double ratio, const MemberProperties& member,
                                      const std::function<std::optional<Term>(std::size_t)>& decrement) const;
    [[nodiscard]] Mechanism directResonance(const MemberProperties& member) const;
    [[nodiscard]] Mechanism parametricResonance(const MemberProperties& member, CalcSheet& sheet) const;

    FlagField m_iced{this,
                     {.key = "iced",
                      .label = "The member may ice up",
                      .help = "Ice makes a round section gallop. Adds the check of EN 1991-1-4.",
                      .citation = {Reference::En1991Wind, "E.2"}},
                     false};
    NumberField m_gallopingFactor{this,
                                  {.key = "galloping_factor",
                                   .label = "Galloping factor",
                                   .symbol = "a_{G}",
                                   .help = "The factor of galloping instability. That 1 holds for an iced "
                                           "cable is confirmed by no public source.",
                                   .citation = asAssumed,
                                   .shownIf = [this] { return m_iced(); }},
                                  {.range = {0.1, 20}, .initial = 1}};
    NumberField m_spacing{this,
                          {.key = "spacing_diameters",
                           .label = "Spacing to an upwind cable",
                           .symbol = "s/b",
                           .help = "Centre to centre, in diameters. Adds the check of wake galloping.",
                           .citation = {Reference::Fhwa}},
                          {.range = {1, 1000}, .ifEmpty = "not checked"}};
    NumberField m_wakeFactor{
        this,
        {.key = "wake_factor",
         .label = "Wake factor",
         .symbol = "c_{w}",
         .help = "If empty, 25 under 10 diameters and 80 from there. No public source confirms these.",
         .citation = asAssumed,
         .shownIf = [this] { return m_spacing.typed().has_value(); }},
        {.range = {1, 1000}, .ifEmpty = "by the spacing"}};
    SeriesField m_frequencies{this,
                              {.key = "structure_frequencies_Hz",
                               .label = "Deck and pylon frequencies",
                               .symbol = "Ω",
                               .help = "The structure's natural frequencies that move an anchorage, such as "
                                       "0.45; 0.82. Adds the checks of direct and parametric resonance."},
                              {.unit = units::Hz, .range = {0.01, 20}, .ifEmpty = "not checked"},
                              50,
                              SeriesOrder::Any};
    NumberField m_across{
        this,
        {.key = "across_amplitude_mm",
         .label = "End amplitude across",
         .symbol = "u",
         .help =
             "Of an anchorage, across the chord. If it is given, enough damping can bear a direct resonance.",
         .shownIf = [this] { return hasMovingSupports(); }},
        {.unit = units::mm, .range = {0, 1e4}, .ifEmpty = "unknown"}};
    NumberField m_along{this,
                        {.key = "along_amplitude_mm",
                         .label = "End amplitude along",
                         .symbol = "u_{x}",
                         .help = "Of an anchorage, along the chord. If it is given, enough damping can bear "
                                 "a parametric resonance.",
                         .shownIf = [this] { return hasMovingSupports(); }},
                        {.unit = units::mm, .range = {0, 1e4}, .ifEmpty = "unknown"}};
    NumberField m_separation{this,
                             {.key = "least_separation",
                              .label = "Least separation",
                              .symbol = "Δ_{min}",
                              .help = "A mode this far from a resonance, as a fraction of that frequency, "
                                      "needs no damping against it.",
                              .citation = asAssumed,
                              .shownIf = [this] { return hasMovingSupports(); }},
                             {.range = {0.01, 0.9}, .initial = 0.2}};
    NumberField m_amplitude{this,
                            {.key = "tolerable_amplitude_diameters",
                             .label = "Tolerable amplitude",
                             .symbol = "y/b",
                             .help =
                                 "In diameters. It limits a resonance, and gives the force and stroke "
                                 "for which a damper is specified. A friction damper must damp enough at it.",
                             .citation = asAssumed},
                            {.range = {0.01, 10}, .initial = usualTolerableDiameters}};
    NumberField m_rainWindLimit{this,
                                {.key = "rain_wind_scruton",
                                 .label = "Rain-wind limit",
                                 .symbol = "Sc′_{r}",
                                 .help = "The least m·ζ/(ρ·b²). If empty, 10 for a smooth surface and 5 for "
                                         "a tested one, which two public sources confirm.",
                                 .citation = {Reference::Fhwa},
                                 .isRare = true},
                                {.range = {0.1, 100}, .ifEmpty = "by the surface"}};
    NumberField m_rainWindFrequency{
        this,
        {.key = "rain_wind_frequency_Hz",
         .label = "Highest excited frequency",
         .symbol = "f_{r}",
         .help =
             "For rain-wind vibration and dry galloping. If empty, 4 Hz, or 6.5 Hz for a hanger over 65 mm.",
         .citation = asAssumed,
         .isRare = true},
        {.unit = units::Hz, .range = {0.1, 20}, .ifEmpty = "by the member"}};
    NumberField m_dryLimit{
        this,
        {.key = "dry_galloping_scruton",
         .label = "Dry galloping limit",
         .symbol = "Sc′_{d}",
         .help = "The least m·ζ/(ρ·b²). By one public source, the tests were unstable only below 3.",
         .citation = {Reference::Fhwa},
         .isRare = true},
        {.range = {0.1, 100}, .initial = 3}};
    NumberField m_speedFactor{
        this,
        {.key = "speed_factor",
         .label = "Factor on the wind speed",
         .symbol = "k_{v}",
         .help = "Galloping must not start below this multiple of the 50-year mean speed.",
         .citation = {Reference::En1991Wind, "E.2"},
         .shownIf = [this] { return needsSpeed(); },
         .isRare = true},
        {.range = {1, 3}, .initial = 1.25}};
    NumberField m_airDensity = airDensityField(this);
};

} // namespace staylife
