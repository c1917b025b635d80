#pragma once

#include "core/fields/choice_field.h"
#include "core/fields/number_field.h"
#include "core/model/checks/check_types.h"
#include "core/model/interfaces/check.h"
#include "core/model/sections/section_types.h"

namespace staylife {

/// A place that may crack: a section and the checks made on it.
class Detail final : public DetailItem {
public:
    static const ItemType itemType;

    [[nodiscard]] End memberEnd() const override { return end(); }
    [[nodiscard]] const Section& ownSection() const override { return *section; }
    [[nodiscard]] std::optional<HangerBar> memberBar() const override;
    [[nodiscard]] bool servesBothEnds() const override;
    /// Null unless its section can be an end of the member.
    [[nodiscard]] const Connection* connection() const {
        return dynamic_cast<const Connection*>(section.get());
    }

    Slot<Section> section{this,
                          {.key = "section",
                           .label = "Section",
                           .help = "Turns a load into stress ranges at the detail.",
                           .presence = Presence::Required},
                          sectionTypes()};
    Choice<End> end{this,
                    {.key = "end",
                     .label = "End of the member",
                     .help = "The end whose bending moment acts here. A cable section lies at the socket's "
                             "mouth; any other takes the larger moment of the rod's two ends.",
                     .rareIf = [this] { return lacksMember(); }},
                    {{"first", "First end (deck or base)", End::First, "First end"},
                     {"far", "Far end (pylon or arch)", End::Far, "Far end"}}};
    NumberField stressFactor{this,
                             {.key = "stress_factor",
                              .label = "Stress factor",
                              .symbol = "k_{f}",
                              .help = "Multiplies every stress range, for a concentration that the category "
                                      "or the geometry factor does not already include."},
                             {.range = {1e-3, 100}, .initial = 1}};
    List<Check> checks{this, {.key = "checks", .label = "Checks"}, checkTypes(), 20};

private:
    [[nodiscard]] bool lacksMember() const;
};

} // namespace staylife
