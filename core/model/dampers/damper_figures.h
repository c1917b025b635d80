#pragma once

#include "core/calcsheet/sketch.h"
#include "core/model/interfaces/damper.h"

namespace staylife {

/// "c = 68 kNs/m", kept on one line.
[[nodiscard]] Markup sizeInWords(const NumberField& size, double value);

/// The shortest life against the size, with the entered one if that is given.
[[nodiscard]] Chart lifeAgainstSize(const DamperSizing& sizing, const NumberField& size, double requiredLife,
                                    std::optional<SizedLife> entered);

/// Draws the damper on the member's axis, hanging from it in the direction of this unit vector.
void drawDamper(const Damper& damper, Point onAxis, Point outwards, Sketch& sketch);

/// A share of the member's length as a sketch shows it: the few per cent near each end, where guides and
/// dampers sit, are spread out.
[[nodiscard]] double spreadAtTheEnds(double share);

} // namespace staylife
