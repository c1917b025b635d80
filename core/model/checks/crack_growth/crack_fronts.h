#pragma once

#include "core/fields/text_field.h"
#include "core/model/checks/crack_growth/loaded_crack.h"

namespace staylife {

/// The cross-section with the crack front at some times, and the input that chooses them.
class CrackFronts {
public:
    explicit CrackFronts(Item* owner);

    void validate(Problems& problems) const;
    void describe(const LoadedCrack& crack, CalcSheet& sheet) const;

private:
    /// Ascending; nothing if the text cannot be read.
    [[nodiscard]] std::optional<std::vector<double>> times() const;

    TextField m_times;
};

/// An arc round the flaw's origin at the top, out to the surface. The centre of the section is at zero.
[[nodiscard]] std::vector<Point> crackFrontAt(double depth, double diameter);

} // namespace staylife
