#pragma once

#include "core/input/item.h"
#include "core/mechanics/tensioned_beam.h"
#include "core/record/record.h"
#include "core/record/sketch.h"

#include <cstdint>
#include <optional>

namespace staylife {

enum class Ends : std::uint8_t { Clamped, Pinned };

struct MemberProperties {
    TensionedBeam beam{};
    double diameter = 0;
    double massPerLength = 0;
    double elasticModulus = 0;
    Ends ends = Ends::Clamped;
};

/// The cable or bar that the loads act on.
class Member : public Item {
public:
    [[nodiscard]] std::string name() const override { return std::string(type().label); }

    [[nodiscard]] virtual MemberProperties properties(Record& record) const = 0;
    [[nodiscard]] virtual Sketch sketch() const = 0;
};

/// What a load may know of the rest of the project.
struct Structure {
    std::optional<MemberProperties> member{};
};

} // namespace staylife
