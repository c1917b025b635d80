#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/item.h"
#include "core/fields/number_field.h"
#include "core/model/members/round_bar.h"

namespace staylife {

/// Gives a cable's mass and stiffnesses from how it is made.
class Construction : public Item {
public:
    virtual void validateWithin(const NumberField& /*diameter*/, Problems& /*problems*/) const {}
    [[nodiscard]] virtual CrossSection crossSection(const NumberField& diameter, CalcSheet& sheet) const = 0;
};

[[nodiscard]] Catalogue constructionTypes();

} // namespace staylife
