#pragma once

#include "core/fields/item.h"
#include "core/fields/text_field.h"

namespace staylife {

/// A load, a detail or a check: an item that the user names and can comment on.
class NamedItem : public Item {
public:
    [[nodiscard]] std::string name() const override { return m_name(); }
    void rename(std::string_view name) { m_name.set(name); }

private:
    TextField m_name{this,
                     {.key = "name",
                      .label = "Name",
                      .help = "Identifies this item in the results and the report.",
                      .presence = Presence::Required,
                      .role = FieldRole::Name},
                     {.initial = "Unnamed", .mayBeEmpty = false}};
    TextField m_note{this,
                     {.key = "note",
                      .label = "Note",
                      .help = "Free text for the report, such as where the numbers come from.",
                      .role = FieldRole::Note},
                     {.multiline = true}};
};

} // namespace staylife
