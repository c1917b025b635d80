#pragma once

#include "core/workflows/studies/schedule.h"

namespace staylife {

/// Each is for a schedule whose rows size a damper.
[[nodiscard]] Markup damperSummary(const AssessedSchedule& study, const NumberField& size);
/// "A", and after "Z" the type's number.
[[nodiscard]] std::string damperTypeName(std::size_t type);
/// The type's name, or why the row has none.
[[nodiscard]] std::string damperTypeOf(const RowResult& result);
/// For each row in its own order: the damping that governs, the sizes that pass, and its type.
[[nodiscard]] Table damperTable(const AssessedSchedule& study, const NumberField& size, UnitSystem system);

/// The schedule with a column for the damper's size, which holds each row's type. A row without a type keeps
/// what it has.
[[nodiscard]] Schedule withRequiredDampers(const AssessedSchedule& study, const NumberField& size);

} // namespace staylife
