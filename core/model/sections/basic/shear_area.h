#pragma once

#include "core/fields/number_field.h"
#include "core/model/loads/traffic/traffic.h"

namespace staylife {

[[nodiscard]] inline NumberField shearAreaField(Item* owner) {
    return {
        owner,
        {.key = "shear_area_mm2",
         .label = "Shear area",
         .symbol = "A_{v}",
         .help = "The shear force over the shear stress at the detail: I·t/S, or roughly the web's area."},
        {.unit = units::mm2, .range = {1e-3, 1e10}, .ifEmpty = "no shear"}};
}

[[nodiscard]] inline Attachments shearFeatureOf(const NumberField& area) {
    return area.optional() ? Attachments::of(ShearArea{area()}) : Attachments();
}

} // namespace staylife
