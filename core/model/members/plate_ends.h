#pragma once

#include "core/fields/choice_field.h"
#include "core/fields/flag_field.h"
#include "core/model/interfaces/connection.h"

namespace staylife {

/// The inputs of a hanger that ends in plates. The plates themselves are the project's details.
class PlateEnds {
public:
    PlateEnds(Item* owner, const std::function<bool()>& apply);

    [[nodiscard]] PlateLayout layout() const;
    static void record(const EndPlates& plates, CalcSheet& sheet);

private:
    FlagField m_turned;
    Choice<std::optional<PlateBending>> m_direction;
};

} // namespace staylife
