#pragma once

#include "core/input/item.h"

namespace staylife {

const ItemType& constantLoadType();
const ItemType& histogramLoadType();
const ItemType& endMovementType();
const ItemType& vibrationLoadType();
const ItemType& vortexLoadType();

inline Catalogue loadTypes() {
    return {&constantLoadType(), &histogramLoadType(), &endMovementType(), &vibrationLoadType(),
            &vortexLoadType()};
}

} // namespace staylife
