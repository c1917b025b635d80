#pragma once

#include "core/fields/item.h"

namespace staylife {

extern const ItemType addedDampingType;
extern const ItemType viscousDamperType;
extern const ItemType rubberDamperType;
extern const ItemType frictionDamperType;
extern const ItemType stockbridgeDamperType;
extern const ItemType tunedMassDamperType;

inline Catalogue damperTypes() {
    return {&viscousDamperType,     &rubberDamperType,    &frictionDamperType,
            &stockbridgeDamperType, &tunedMassDamperType, &addedDampingType};
}

} // namespace staylife
