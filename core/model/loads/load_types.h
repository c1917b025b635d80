#pragma once

#include "core/fields/item.h"

namespace staylife {

const ItemType& constantLoadType();
const ItemType& histogramLoadType();
const ItemType& timeHistoryLoadType();
const ItemType& endMovementType();
const ItemType& vibrationLoadType();
const ItemType& vortexLoadType();
const ItemType& stochasticVortexLoadType();
const ItemType& trafficLoadType();

inline Catalogue loadTypes() {
    return {&constantLoadType(),  &histogramLoadType(), &timeHistoryLoadType(),      &endMovementType(),
            &vibrationLoadType(), &vortexLoadType(),    &stochasticVortexLoadType(), &trafficLoadType()};
}

} // namespace staylife
