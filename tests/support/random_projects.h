#pragma once

#include "core/project/assessment/assessment.h"

#include <string>

namespace staylife::test {

/// A stay with unequal anchorages, one load of a given type, and a rod with an S-N, a simplified and a crack
/// growth check. The seed fixes all but the few members below, which a property changes.
class RandomProject {
public:
    /// Throws for a type of load that it does not know.
    RandomProject(std::string loadType, unsigned seed) : m_loadType(std::move(loadType)), m_seed(seed) {}

    [[nodiscard]] std::string json() const;
    /// Of a sheet too, whose file is written first.
    [[nodiscard]] Assessment assessment() const;
    /// An end movement is that of the first end.
    [[nodiscard]] bool canBeMirrored() const { return m_loadType != "end_movement"; }

    double size = 1;     ///< Multiplies the load.
    double category = 1; ///< Multiplies the category.
    double damping = 1;  ///< Multiplies the member's decrement.
    bool hasOtherEnd = false;
    bool isMirrored = false;

private:
    std::string m_loadType;
    unsigned m_seed;
};

} // namespace staylife::test
