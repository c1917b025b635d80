#pragma once

#include "core/fields/item.h"
#include "core/fields/number_field.h"
#include "core/fields/text_field.h"

namespace staylife {

/// A life from the literature or another calculation, shown beside ours. It changes no result.
class PublishedLife final : public Item {
public:
    static const ItemType itemType;
    [[nodiscard]] std::string name() const override { return "Published: " + load(); }

    TextField load{this,
                   {.key = "load",
                    .label = "Load",
                    .help = "The name of the load for which this life was published.",
                    .presence = Presence::Required},
                   {.mayBeEmpty = false, .suggestions = [this] { return loadNames(); }}};
    NumberField life{this,
                     {.key = "life_h",
                      .label = "Published life",
                      .symbol = "t_{pub}",
                      .help = "Shown beside the computed life. It does not follow changes of the inputs.",
                      .presence = Presence::Required},
                     {.unit = units::hours, .range = Range::positiveUpTo(1e15), .initial = 1}};
    TextField source{this, {.key = "source", .label = "Source", .help = "Where it was published."}};

private:
    [[nodiscard]] std::vector<std::string> loadNames() const;
};

} // namespace staylife
