#pragma once

#include "core/fields/item.h"

namespace staylife {

const ItemType& cableType();
const ItemType& hangerType();
const ItemType& chimneyType();

inline Catalogue memberTypes() {
    return {&cableType(), &hangerType(), &chimneyType()};
}

} // namespace staylife
