#pragma once

#include "core/fields/item.h"

namespace staylife {

extern const ItemType threadedRodType;
extern const ItemType nominalSectionType;
extern const ItemType beamSectionType;
extern const ItemType cableSectionType;
extern const ItemType roundBarSectionType;
extern const ItemType wireBundleType;
extern const ItemType deflectionSectionType;
extern const ItemType hangerPlateType;
extern const ItemType openingSectionType;
extern const ItemType wheelSectionType;
extern const ItemType chimneyShellType;
extern const ItemType flangeBoltType;
extern const ItemType anchorBoltsType;
extern const ItemType stiffenerWeldType;

inline Catalogue sectionTypes() {
    return {&threadedRodType,     &nominalSectionType, &beamSectionType,       &cableSectionType,
            &roundBarSectionType, &wireBundleType,     &deflectionSectionType, &hangerPlateType,
            &openingSectionType,  &wheelSectionType,   &chimneyShellType,      &flangeBoltType,
            &anchorBoltsType,     &stiffenerWeldType};
}

} // namespace staylife
