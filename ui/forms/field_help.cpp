#include "ui/forms/field_editor.h"

#include "core/base/unit_systems.h"
#include "core/fields/item_container.h"
#include "core/fields/number_field.h"

namespace staylife {

RichText fieldHelp(const Field& field, UnitSystem units) {
    const FieldInfo& info = field.info();
    RichText help = RichText::plain(info.label).bold();
    if (!info.symbol.empty()) {
        help += RichText::markup(" " + Markup(info.symbol)).bold();
    }
    // A slot explains the type that is chosen in it.
    const auto* slot = dynamic_cast<const ItemContainer*>(&field);
    const ItemType* chosen = slot != nullptr && !slot->empty() ? &slot->item(0).type() : nullptr;
    help += RichText::markup(". " + Markup(chosen != nullptr ? chosen->help : info.help));

    Markup facts = "\n";
    if (field.kind() == FieldKind::Number) {
        const NumberInfo& number = field.as<NumberField>().number();
        facts += "Range: " + number.range.describe(number.unit, units) + ". ";
        if (number.initial && !field.isRequired()) {
            facts += "Default: " + formatNumber(shownValue(*number.initial, number.unit, units)) + ". ";
        }
    }
    return help + RichText::markup(facts + "Source: " +
                                   citationText(chosen != nullptr ? chosen->citation : info.citation) + ".")
                      .toned(Tone::Muted);
}

} // namespace staylife
