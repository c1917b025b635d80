#include "ui/forms/field_help.h"

#include "core/input/item_container.h"
#include "core/input/number_field.h"

namespace staylife {

RichText fieldHelp(const Field& field) {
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
        facts += "Range: " + number.range.describe(number.unit) + ". ";
        if (number.initial && !field.isRequired()) {
            facts += "Default: " + formatNumber(*number.initial) + ". ";
        }
    }
    return help + RichText::markup(facts + "Source: " +
                                   citationText(chosen != nullptr ? chosen->source : info.source) + ".")
                      .toned(Tone::Muted);
}

} // namespace staylife
