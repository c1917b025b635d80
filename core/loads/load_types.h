#pragma once

#include "core/input/item.h"

namespace staylife {

const ItemType& constantLoadType();
const ItemType& histogramLoadType();
const ItemType& endMovementType();

inline Catalogue loadTypes() {
    return {&constantLoadType(), &histogramLoadType(), &endMovementType()};
}

} // namespace staylife
