#pragma once

#include "core/fatigue/spectrum.h"
#include "core/model/effect.h"
#include "core/model/member.h"
#include "core/model/named_item.h"

namespace staylife {

/// Gives cycles of one effect over a known time.
class Load : public NamedItem {
public:
    [[nodiscard]] virtual Effect effect() const = 0;
    /// Names what this load lacks in the rest of the project.
    virtual void validateIn(const Structure& /*structure*/, Problems& /*problems*/) const {}
    [[nodiscard]] virtual Spectrum cycles(const Structure& structure, Record& record) const = 0;
    [[nodiscard]] virtual Sketch sketch(const Structure& structure) const = 0;
};

} // namespace staylife
