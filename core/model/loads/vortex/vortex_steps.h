#pragma once

#include "core/model/loads/vortex/vortex_case.h"

namespace staylife {

/// The leading mode, worked line by line in m, kg and s, so that a checker can follow every row of the
/// tables.
void recordLeadingMode(const VortexCase& shedding, CalcSheet& sheet);

/// The part of that which gives y/b by one method. Returns it under that symbol.
Term recordAmplitudeRatio(VortexMethod method, const Oscillator& oscillator, CalcSheet& sheet);

/// An oscillator's quantities in SI, under their printed symbols.
struct OscillatorTerms {
    explicit OscillatorTerms(const Oscillator& oscillator);

    Term diameter;
    Term frequency;
    Term mass;
    Term density;
    Term strouhal;
    Term decrement;
    Term speed;
    Term scruton;
};

} // namespace staylife
