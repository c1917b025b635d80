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

/// From the range of a chimney's base moment to the stress range at one of its details.
class ChimneyPath final : public StressPath {
public:
    /// Adds the steps on the way, and returns the last formula.
    using Steps = std::function<Term(const Term& momentRange, CalcSheet& sheet)>;

    /// `nonlinear` gives the stress without steps, if it is no multiple of the moment.
    ChimneyPath(NominalStress nominal, Steps steps, std::function<double(double)> nonlinear = {})
        : StressPath(nominal), m_steps(std::move(steps)), m_nonlinear(std::move(nonlinear)) {}

    [[nodiscard]] std::string refusal(const SectionProperties& section, const Effect& effect,
                                      const std::string& load) const override;
    Term recordLargest(double range, const DetailSite& site, const Effect& effect, const LoadCycles& cycles,
                       CalcSheet& sheet) const override;
    [[nodiscard]] Term stressRange(const SectionProperties& section, const Effect& effect, const Term& range,
                                   CalcSheet& sheet) const override;
    [[nodiscard]] Spectrum stressRanges(const SectionProperties& section, const Effect& effect,
                                        Spectrum ranges) const override;
    [[nodiscard]] bool isLinear() const override { return !m_nonlinear; }

private:
    Steps m_steps;
    std::function<double(double)> m_nonlinear;
};

/// The feature of a detail of the plain shell.
struct ShellLevel {
    double height = 0;
};

} // namespace staylife
