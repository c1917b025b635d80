#pragma once

#include "core/input/item.h"

namespace staylife {

const ItemType& threadedRodType();
const ItemType& nominalSectionType();
const ItemType& beamSectionType();

inline Catalogue sectionTypes() {
    return {&threadedRodType(), &nominalSectionType(), &beamSectionType()};
}

} // namespace staylife
