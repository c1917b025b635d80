#pragma once

#include "core/input/item.h"
#include "core/input/number_field.h"
#include "core/members/round_bar.h"
#include "core/record/record.h"

namespace staylife {

/// Gives a cable's mass and stiffnesses from how it is made.
class Construction : public Item {
public:
    virtual void validateWithin(const NumberField& /*diameter*/, Problems& /*problems*/) const {}
    [[nodiscard]] virtual CrossSection crossSection(const NumberField& diameter, Record& record) const = 0;
};

[[nodiscard]] Catalogue constructionTypes();

} // namespace staylife
