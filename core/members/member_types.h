#pragma once

#include "core/input/item.h"

namespace staylife {

const ItemType& cableType();

inline Catalogue memberTypes() {
    return {&cableType()};
}

} // namespace staylife
