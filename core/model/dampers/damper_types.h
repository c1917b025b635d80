#pragma once

#include "core/fields/item.h"

namespace staylife {

const ItemType& addedDampingType();
const ItemType& viscousDamperType();
const ItemType& stockbridgeDamperType();

inline Catalogue damperTypes() {
    return {&addedDampingType(), &viscousDamperType(), &stockbridgeDamperType()};
}

} // namespace staylife
