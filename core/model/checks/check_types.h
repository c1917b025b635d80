#pragma once

#include "core/fields/item.h"

namespace staylife {

extern const ItemType snCheckType;
extern const ItemType equivalentCheckType;
extern const ItemType crackGrowthCheckType;
extern const ItemType wireFatigueCheckType;

inline Catalogue checkTypes() {
    return {&snCheckType, &equivalentCheckType, &crackGrowthCheckType, &wireFatigueCheckType};
}

} // namespace staylife
