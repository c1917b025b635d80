#pragma once

#include "core/fields/item_container.h"
#include "core/fields/number_field.h"
#include "core/fields/text_field.h"
#include "core/model/interfaces/member.h"

namespace staylife {

class AnchorageRod final : public Item {
public:
    static const ItemType itemType;
    [[nodiscard]] MetricThread size() const;
    [[nodiscard]] Term stressDiameter() const;
    [[nodiscard]] double outerBearingDiameter() const {
        return bearingOuter.optional().value_or(1.5 * size().nominalDiameter);
    }
    [[nodiscard]] double innerBearingDiameter() const {
        return bearingInner.optional().value_or(size().nominalDiameter);
    }

    TextField thread{
        this,
        {.key = "thread",
         .label = "Thread",
         .symbol = "d × P",
         .help =
             "The rod bends as a steel circle of its stress area. Any size can be typed, as in M76.2x6.35.",
         .citation = {Reference::Iso261},
         .presence = Presence::Required,
         .role = FieldRole::Thread},
        {.initial = "M36", .mayBeEmpty = false, .suggestions = threadDesignations}};
    NumberField freeLength{this,
                           {.key = "free_length_mm",
                            .label = "Free length",
                            .symbol = "L_{r}",
                            .help = "From the nut's bearing face to the socket.",
                            .presence = Presence::Required},
                           {.unit = units::mm, .range = {10, 1e7}, .initial = 250}};
    NumberField bearingOuter{
        this,
        {.key = "bearing_outer_diameter_mm",
         .label = "Nut bearing, outer diameter",
         .formerLabel = "Nut bears, outside",
         .symbol = "d_{o}",
         .help = "Of the ring on which the nut bears. It decides when the nut lifts off.",
         .citation = asAssumed,
         .isRare = true},
        {.unit = units::mm, .range = {1, 1e4}, .ifEmpty = "1.5·d"}};
    NumberField bearingInner{this,
                             {.key = "bearing_inner_diameter_mm",
                              .label = "Nut bearing, inner diameter",
                              .formerLabel = "Nut bears, inside",
                              .symbol = "d_{h}",
                              .help = "The diameter of the hole in the bearing plate.",
                              .citation = asAssumed,
                              .isRare = true},
                             {.unit = units::mm, .range = {1, 1e4}, .ifEmpty = "d"}};

private:
    void validateTogether(Problems& problems) const override;
};

class AnchorageSocket final : public Item {
public:
    static const ItemType itemType;

    NumberField length{this,
                       {.key = "length_mm",
                        .label = "Socket length",
                        .symbol = "L_{s}",
                        .help = "The socket bends as a solid steel cylinder.",
                        .presence = Presence::Required},
                       {.unit = units::mm, .range = {10, 1e7}, .initial = 300}};
    NumberField diameter{this,
                         {.key = "diameter_mm",
                          .label = "Socket diameter",
                          .symbol = "d_{k}",
                          .help = "The socket's outer diameter.",
                          .presence = Presence::Required},
                         {.unit = units::mm, .range = {5, 2000}, .initial = 130}};
};

/// One end of a member as it is built: a nut on its bearing plate, a threaded rod and a socket.
class Anchorage final : public Item {
public:
    static const ItemType itemType;
    [[nodiscard]] std::string name() const override { return std::string(container()->info().label); }
    void startInWindow() override;

    [[nodiscard]] double length() const;
    /// From the bearing face towards the span.
    [[nodiscard]] std::vector<Segment> segments(End end, CalcSheet& sheet) const;
    [[nodiscard]] std::optional<AnchorRod> anchorRod(End end, CalcSheet& sheet) const;
    /// To scale.
    [[nodiscard]] Sketch sketch(std::optional<double> cableDiameter) const;

    NumberField spring{
        this,
        {.key = "rotational_stiffness_kNm_rad",
         .label = "Nut stiffness",
         .symbol = "k",
         .help = "Rotational stiffness of the nut on its plate; 0 is a pin. Rigid gives the largest moment."},
        {.unit = units::kNmPerRad, .range = {0, 1e12}, .ifEmpty = "rigid"}};
    Slot<AnchorageRod> rod{this,
                           {.key = "rod", .label = "Rod", .help = "The threaded rod between nut and socket."},
                           {&AnchorageRod::itemType}};
    Slot<AnchorageSocket> socket{
        this,
        {.key = "socket", .label = "Socket", .help = "The socket that holds the cable."},
        {&AnchorageSocket::itemType}};
};

} // namespace staylife
