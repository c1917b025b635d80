#pragma once

#include "core/fields/number_field.h"
#include "core/model/interfaces/section.h"

namespace staylife {

/// A detail of a chimney, at some height. A load's moment is that at the base, and falls with the height as
/// the inertia load's does.
class ChimneySection : public Section {
public:
    [[nodiscard]] Needs needs() const override { return {.member = true}; }
    void validateIn(const Structure& structure, Problems& problems) const override;

protected:
    /// The rules of the kind of detail, once the member is a chimney that reaches this height.
    virtual void validateOn(const SteppedShell& shell, Problems& problems) const = 0;

    [[nodiscard]] static const SteppedShell& shellOf(const Structure& structure);
    [[nodiscard]] double level() const { return m_level(); }
    /// μ, the moment here over that at the base.
    Term recordMomentShare(const SteppedShell& shell, CalcSheet& sheet) const;
    /// The chimney with this height marked, at the left of a sketch.
    [[nodiscard]] Sketch elevation(const SteppedShell& shell) const;

private:
    NumberField m_level{this,
                        {.key = "height_m",
                         .label = "Height",
                         .symbol = "z",
                         .help = "Of the detail, above the chimney's base.",
                         .presence = Presence::Required},
                        {.unit = units::m, .range = {0, 1000}, .initial = 0}};
};

/// For a section whose stress is a multiple of the moment.
[[nodiscard]] MomentPath linearPath(std::function<Term(const Term& momentRange, CalcSheet& sheet)> steps);

} // namespace staylife
