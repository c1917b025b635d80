#pragma once

#include "core/fields/item.h"

namespace staylife {

const ItemType& threadedRodType();
const ItemType& nominalSectionType();
const ItemType& beamSectionType();
const ItemType& cableSectionType();
const ItemType& roundBarSectionType();
const ItemType& wireBundleType();
const ItemType& deflectionSectionType();
const ItemType& hangerPlateType();
const ItemType& openingSectionType();
const ItemType& wheelSectionType();
const ItemType& chimneyShellType();
const ItemType& flangeBoltType();
const ItemType& anchorBoltsType();
const ItemType& stiffenerWeldType();

inline Catalogue sectionTypes() {
    return {&threadedRodType(),     &nominalSectionType(), &beamSectionType(),       &cableSectionType(),
            &roundBarSectionType(), &wireBundleType(),     &deflectionSectionType(), &hangerPlateType(),
            &openingSectionType(),  &wheelSectionType(),   &chimneyShellType(),      &flangeBoltType(),
            &anchorBoltsType(),     &stiffenerWeldType()};
}

} // namespace staylife
