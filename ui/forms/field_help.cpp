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
    const bool isSlot = field.kind() == FieldKind::Slot;
    help +=
        RichText::markup(". " + Markup(isSlot ? field.as<ItemContainer>().item(0).type().help : info.help));

    Markup facts = "\n";
    if (field.kind() == FieldKind::Number) {
        const NumberInfo& number = field.as<NumberField>().number();
        facts += "Range: " + number.range.describe(number.unit) + ". ";
        if (number.initial && !field.isRequired()) {
            facts += "Default: " + formatNumber(*number.initial) + ". ";
        }
    }
    return help + RichText::markup(facts + "Source: " + citationText(info.source) + ".").toned(Tone::Muted);
}

} // namespace staylife
