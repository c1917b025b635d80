#pragma once

#include "core/fields/item.h"

namespace staylife {

extern const ItemType addedDampingType;
extern const ItemType viscousDamperType;
extern const ItemType stockbridgeDamperType;

inline Catalogue damperTypes() {
    return {&addedDampingType, &viscousDamperType, &stockbridgeDamperType};
}

} // namespace staylife
