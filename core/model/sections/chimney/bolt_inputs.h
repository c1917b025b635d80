#pragma once

#include "core/fields/text_field.h"
#include "core/model/interfaces/section.h"
#include "core/model/sections/basic/rod_steel.h"

namespace staylife {

/// The number of equal bolts or stiffeners round a chimney.
[[nodiscard]] NumberField ringCountField(Item* owner, std::string_view label);

/// The thread and the steel of a chimney's bolts.
class BoltInputs {
public:
    explicit BoltInputs(Item* owner);

    void validate(Problems& problems) const;
    /// Those of a rod, whose area is the stress area.
    [[nodiscard]] SectionProperties describe(CalcSheet& sheet) const;
    [[nodiscard]] Label label(const Point& at) const;

private:
    [[nodiscard]] MetricThread thread() const { return parseThread(m_thread()).value_or(MetricThread()); }

    TextField m_thread;
    RodSteel m_steel;
};

} // namespace staylife
