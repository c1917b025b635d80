#pragma once

#include "core/fields/item.h"

namespace staylife {

const ItemType& snCheckType();
const ItemType& equivalentCheckType();
const ItemType& crackGrowthCheckType();
const ItemType& wireFatigueCheckType();

inline Catalogue checkTypes() {
    return {&snCheckType(), &equivalentCheckType(), &crackGrowthCheckType(), &wireFatigueCheckType()};
}

} // namespace staylife
