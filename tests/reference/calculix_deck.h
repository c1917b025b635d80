#pragma once

#include "core/solvers/plates/plate_model.h"

#include <string>

namespace staylife::test {

/// The plate of the example `hanger-plate`.
inline constexpr HangerPlate examplePlate{{35, 70, 130, 10}, 350, 400, 190, 620};

/// A hanger's plate as CalculiX shells on a mesh of the second order: one step of tension and one of bending
/// out of its plane, each with this factor on the unit load.
[[nodiscard]] std::string calculixDeck(const PlateModel& model, const Mesh& mesh, double factor);

} // namespace staylife::test
