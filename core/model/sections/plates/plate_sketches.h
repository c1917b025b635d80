#pragma once

#include "core/calcsheet/sketch.h"
#include "core/fields/number_field.h"
#include "core/solvers/plates/plate_model.h"

namespace staylife {

// Each has the plate on its left, and on its right the cut enlarged, with its control points.

struct OpeningDrawing {
    const NumberField* length;
    const NumberField* width;
    const NumberField* thickness;
    std::string_view acrossField;
    std::string_view alongField;
};

[[nodiscard]] Sketch openingSketch(const OpeningDrawing& drawing, const Cut& cut, const CutSpline& spline);

struct HangerDrawing {
    const NumberField* weldLength;
    const NumberField* freeLength;
    const NumberField* tipWidth;
    const NumberField* rootWidth;
    const NumberField* rodWidth;
    const NumberField* thickness;
    const NumberField* rodThickness;
    const NumberField* leg;
    std::string_view cutLengthField;
    std::string_view cutWidthField;
    std::optional<double> roundRod; ///< Its diameter, which replaces the rod's width and thickness.
    std::string_view rodShapeField;
};

[[nodiscard]] Sketch hangerPlateSketch(const HangerDrawing& drawing, const Cut& cut, const CutSpline& spline);

} // namespace staylife
