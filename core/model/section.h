#pragma once

#include "core/model/effect.h"
#include "core/model/member.h"

#include <optional>

namespace staylife {

struct RodDiameters {
    double nominal = 0;
    double ofStressArea = 0;
};

/// What a check may know of a section.
struct SectionProperties {
    std::optional<RodDiameters> rod{};
    std::optional<double> sectionModulus{};
    std::optional<double> yieldStrength{};

    /// The stress range from a range of a load's effect; nothing if the section cannot carry that effect.
    [[nodiscard]] std::optional<Term> stressRange(const Effect& effect, const Term& range) const;
};

class Section : public Item {
public:
    [[nodiscard]] virtual SectionProperties properties(const Structure& structure, Record& record) const = 0;
    [[nodiscard]] virtual Sketch sketch(const Structure& structure) const = 0;
};

} // namespace staylife
