#pragma once

#include "core/fields/item.h"

namespace staylife {

const ItemType& directStressCurveType();
const ItemType& shearCurveType();
const ItemType& secondGenerationCurveType();
const ItemType& tensionComponentCurveType();
const ItemType& aluminiumCurveType();
const ItemType& notchStressCurveType();
const ItemType& aashtoCurveType();
const ItemType& singleTestCurveType();
const ItemType& fittedCurveType();
const ItemType& customCurveType();

inline Catalogue curveTypes() {
    return {&directStressCurveType(),     &shearCurveType(),
            &secondGenerationCurveType(), &tensionComponentCurveType(),
            &aluminiumCurveType(),        &notchStressCurveType(),
            &aashtoCurveType(),           &singleTestCurveType(),
            &fittedCurveType(),           &customCurveType()};
}

} // namespace staylife
