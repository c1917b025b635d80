#pragma once

#include "core/input/item.h"

namespace staylife {

const ItemType& cableType();
const ItemType& hangerType();
const ItemType& chimneyType();

inline Catalogue memberTypes() {
    return {&cableType(), &hangerType(), &chimneyType()};
}

} // namespace staylife
