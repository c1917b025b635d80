#pragma once

#include "core/model/interfaces/member.h"
#include "core/solvers/wind/climate.h"

#include <optional>

namespace staylife {

/// What a load or a section may know of the rest of the project.
struct Structure {
    std::optional<MemberProperties> member{};
    std::optional<Climate> wind{};
    bool hasStabilityChecks = false;

    /// Each throws std::logic_error if there is none; validation sees to it that there is.
    [[nodiscard]] const MemberProperties& requiredMember() const;
    [[nodiscard]] const Climate& requiredWind() const;
};

/// The parts of the project without which a load or a section means nothing.
struct Needs {
    bool member = false;
    bool wind = false;
};

} // namespace staylife
