#pragma once

#include "core/fields/item.h"

namespace staylife {

extern const ItemType constantLoadType;
extern const ItemType histogramLoadType;
extern const ItemType timeHistoryLoadType;
extern const ItemType spectralLoadType;
extern const ItemType endMovementType;
extern const ItemType vibrationLoadType;
extern const ItemType vortexLoadType;
extern const ItemType stochasticVortexLoadType;
extern const ItemType trafficLoadType;

inline Catalogue loadTypes() {
    return {&constantLoadType, &histogramLoadType,        &timeHistoryLoadType,
            &spectralLoadType, &endMovementType,          &vibrationLoadType,
            &vortexLoadType,   &stochasticVortexLoadType, &trafficLoadType};
}

} // namespace staylife
