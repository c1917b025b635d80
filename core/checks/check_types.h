#pragma once

#include "core/input/item.h"

namespace staylife {

const ItemType& snCheckType();
const ItemType& crackGrowthCheckType();

inline Catalogue checkTypes() {
    return {&snCheckType(), &crackGrowthCheckType()};
}

} // namespace staylife
