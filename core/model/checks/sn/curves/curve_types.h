#pragma once

#include "core/fields/item.h"

namespace staylife {

extern const ItemType directStressCurveType;
extern const ItemType shearCurveType;
extern const ItemType secondGenerationCurveType;
extern const ItemType tensionComponentCurveType;
extern const ItemType aluminiumCurveType;
extern const ItemType notchStressCurveType;
extern const ItemType aashtoCurveType;
extern const ItemType singleTestCurveType;
extern const ItemType fittedCurveType;
extern const ItemType customCurveType;

inline Catalogue curveTypes() {
    return {
        &directStressCurveType, &shearCurveType,       &secondGenerationCurveType, &tensionComponentCurveType,
        &aluminiumCurveType,    &notchStressCurveType, &aashtoCurveType,           &singleTestCurveType,
        &fittedCurveType,       &customCurveType};
}

} // namespace staylife
