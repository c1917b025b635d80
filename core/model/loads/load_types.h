#pragma once

#include "core/fields/item.h"

namespace staylife {

const ItemType& constantLoadType();
const ItemType& histogramLoadType();
const ItemType& recordLoadType();
const ItemType& endMovementType();
const ItemType& vibrationLoadType();
const ItemType& vortexLoadType();
const ItemType& stochasticLoadType();
const ItemType& movingLoadType();

inline Catalogue loadTypes() {
    return {&constantLoadType(),  &histogramLoadType(), &recordLoadType(),     &endMovementType(),
            &vibrationLoadType(), &vortexLoadType(),    &stochasticLoadType(), &movingLoadType()};
}

} // namespace staylife
