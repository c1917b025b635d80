#pragma once

#include "core/model/interfaces/load.h"

namespace staylife {

/// For a vibration of one amplitude: the largest amplitude with which every check and place reaches the
/// required life, and how urgent the present one is. The trial must have checks.
void recordTolerableAmplitude(const LoadCycles& cycles, const Trial& trial, CalcSheet& sheet);

} // namespace staylife
