#pragma once

#include "core/fields/item.h"

namespace staylife {

extern const ItemType cableType;
extern const ItemType hangerType;
extern const ItemType chimneyType;

inline Catalogue memberTypes() {
    return {&cableType, &hangerType, &chimneyType};
}

} // namespace staylife
