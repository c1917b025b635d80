#pragma once

#include "core/model/interfaces/bending.h"
#include "core/model/interfaces/effect.h"
#include "core/model/interfaces/run.h"
#include "core/model/interfaces/structure.h"

#include <optional>

namespace staylife {

struct RodDiameters {
    double nominal = 0;
    double ofStressArea = 0;
};

struct BundleSize {
    std::size_t wires = 0;
    double wireDiameter = 0;
};

struct StressPerDeflection {
    double factor = 0;
    Bending reference{}; ///< The mode for which it holds.
};

/// From the range of a chimney's base moment to the stress range at one of its details.
struct MomentPath {
    std::function<double(double momentRange)> stressRange{};
    /// Records the steps on the way, and returns the last formula.
    std::function<Term(const Term& momentRange, CalcSheet& sheet)> steps{};
    bool isLinear = false;
    std::optional<double> shellLevel{}; ///< For a detail of the plain shell: its height.
};

/// What a check may know of a section.
struct SectionProperties {
    std::optional<RodDiameters> rod{};
    std::optional<double> sectionModulus{};
    std::optional<double> yieldStrength{};
    std::optional<double> area{};
    std::optional<double> tensileStrength{};
    std::optional<double> axialStress{}; ///< Steady.
    std::optional<double> barDiameter{}; ///< Of a smooth round bar.
    std::optional<BundleSize> bundle{};
    /// Such a section takes a modal load's deflection, and not its moment.
    std::optional<StressPerDeflection> deflection{};
    std::optional<double> concentration{}; ///< On the nominal stress.
    bool takesStress = true;               ///< Otherwise it has no nominal stress that a load could mean.
    std::optional<MomentPath> momentPath{};
    std::optional<double> shearArea{};
    std::optional<double> wheelArea{}; ///< Such a section takes a moving load's wheels.
    double localShearShare = 0;        ///< Of a wheel's vertical stress.

    /// The stress range from a range of a load's effect; nothing if the section cannot carry that effect.
    [[nodiscard]] std::optional<Term> stressRange(const Effect& effect, const Term& range,
                                                  CalcSheet& sheet) const;
    [[nodiscard]] bool carries(const Effect& effect) const;
};

/// The places of a section that a check may be at.
struct HotSpots {
    SectionProperties usual{};
    std::optional<SectionProperties> weld{};

    [[nodiscard]] const SectionProperties& at(bool isWeld) const { return isWeld && weld ? *weld : usual; }
};

struct AnalysedSection {
    HotSpots now{};
    std::optional<HotSpots> before{};  ///< An optimisation.
    std::optional<Chart> comparison{}; ///< Of the two. Its last series holds their captions.
};

class Section : public Item {
public:
    [[nodiscard]] virtual Needs needs() const { return {}; }
    virtual void validateIn(const Structure& /*structure*/, Problems& /*problems*/) const {}
    /// Whether it is the member's own section at the socket, and not a part of the anchorage.
    [[nodiscard]] virtual bool liesInCable() const { return false; }
    [[nodiscard]] virtual bool hasWeld() const { return false; }
    /// Quick, as validation and sketches ask for it. A section with a model of its own gives stand-ins here.
    [[nodiscard]] virtual SectionProperties properties(const Structure& structure,
                                                       CalcSheet& sheet) const = 0;
    /// For the assessment. Throws InputFault and Stopped.
    [[nodiscard]] virtual AnalysedSection analyse(const Structure& structure, const Run& /*run*/,
                                                  CalcSheet& sheet) const {
        return {{properties(structure, sheet)}};
    }
    /// For a section whose sketch has them.
    virtual void setControlPoints(std::span<const Point> /*points*/) {}
    [[nodiscard]] virtual Sketch sketch(const Structure& structure) const = 0;
};

} // namespace staylife
