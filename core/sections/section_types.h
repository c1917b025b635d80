#pragma once

#include "core/input/item.h"

namespace staylife {

const ItemType& threadedRodType();
const ItemType& nominalSectionType();
const ItemType& beamSectionType();
const ItemType& cableSectionType();

inline Catalogue sectionTypes() {
    return {&threadedRodType(), &nominalSectionType(), &beamSectionType(), &cableSectionType()};
}

} // namespace staylife
