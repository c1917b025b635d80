#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/calcsheet/sketch.h"
#include "core/fields/item_container.h"
#include "core/fields/text_field.h"
#include "core/model/interfaces/connection.h"
#include "core/model/interfaces/damping.h"
#include "core/solvers/modes/mode_series.h"
#include "core/solvers/statics/metric_thread.h"
#include "core/solvers/statics/segmented_beam.h"
#include "core/solvers/statics/tensioned_beam.h"

#include <cstdint>
#include <memory>
#include <optional>

namespace staylife {

enum class MemberKind : std::uint8_t { Cable, Hanger, Chimney };

struct AnchorRod {
    MetricThread thread{};
    double stressDiameter = 0;
    double kernRadius = 0; ///< Of the nut's bearing ring.
};

struct MemberProperties {
    MemberKind kind = MemberKind::Cable;
    /// Of a chimney, only the length and the mass are known.
    SegmentedBeam beam{};
    double diameter = 0;   ///< That the wind meets.
    double outerFibre = 0; ///< From the axis to the outermost steel, which may lie inside a pipe.
    double elasticModulus = 0;
    double inclination = 0; ///< From the horizontal.
    double metalArea = 0;   ///< Zero if the axial stiffness is unknown.
    std::optional<AnchorRod> firstRod{};
    std::optional<AnchorRod> farRod{};
    std::shared_ptr<const ModeSeries> modes{};
    std::optional<SteppedShell> shell{}; ///< Of a chimney.
    Damping damping{};
    DampingDoubt doubt{};
    /// The edits that would give the member another decrement.
    std::function<std::vector<ProposedInput>(double)> inputsForDecrement{};
    bool hasTestedSurface = false;         ///< Against rain-wind vibration.
    std::optional<double> windHeight{};    ///< Above the ground, if the member's level is known.
    std::optional<double> pinSlipMoment{}; ///< Of fork ends.
    std::optional<EndPlates> plates{};     ///< If the beam includes them.

    /// Whether it has its own damping, a damper, a guide or plates. Then every place at which it bends
    /// decides the verdict, with or without a detail.
    [[nodiscard]] bool isAsBuilt() const {
        return damping.own() || !damping.dampers().empty() || !beam.guides.empty() || plates;
    }
    [[nodiscard]] const std::optional<AnchorRod>& rodAt(End end) const {
        return end == End::First ? firstRod : farRod;
    }
    [[nodiscard]] const char* nameOf(End end) const {
        const char* far = kind == MemberKind::Hanger ? "far end (arch)" : "far end (pylon)";
        return end == End::First ? "first end (deck)" : far;
    }
    /// One segment between two clamps, for which there are closed forms.
    [[nodiscard]] bool isUniformAndClamped() const;
    /// The whole length with the span's stiffness.
    [[nodiscard]] TensionedBeam uniform() const {
        return {beam.length(), beam.tension, beam.span().bendingStiffness};
    }
    /// Whether a section of this modulus has clearly less bending stress than the span's own.
    [[nodiscard]] bool isWeakerThan(double sectionModulus) const {
        return sectionModulus * stressPerMoment() > 1.05;
    }
    /// At the outer fibre of the span, if its wires do not slip.
    [[nodiscard]] double stressPerMoment() const {
        return elasticModulus * outerFibre / beam.span().bendingStiffness;
    }
};

/// What a record of its vibration tells of a member.
struct MeasuredProperties {
    double tension = 0;
    std::optional<double> bendingStiffness{};
    std::map<std::size_t, double> decrements{}; ///< By the mode's index.
};

/// The cable, hanger or chimney that the loads act on.
///
/// A member turns its inputs into the structural model from which every load and section works. All
/// quantities are in N, mm, s and tonnes. Each function is called only when the member's inputs are valid, so
/// a rule between inputs belongs in validateTogether(). None may change the member, since several threads may
/// assess one project at once. The series of modes throws std::runtime_error if a natural frequency is not
/// found; nothing else throws.
class Member : public Item {
public:
    [[nodiscard]] std::string name() const override { return std::string(type().label); }

    /// Returns the model, and writes its steps and warnings to the sheet. It must be quick, as validation and
    /// sketches ask for it at every edit, so it computes no mode yet.
    [[nodiscard]] virtual MemberProperties properties(CalcSheet& sheet) const = 0;
    /// For a member whose bar() has plates, these two take the place of properties() and complete its
    /// validation, since the plates are the project's details.
    [[nodiscard]] virtual MemberProperties propertiesBetween(const EndPlates& /*plates*/,
                                                             CalcSheet& sheet) const {
        return properties(sheet);
    }
    virtual void validateBetween(const EndPlates& /*plates*/, Problems& /*problems*/) const {}
    /// Nothing unless it is a round hanger whose size is valid. It may be asked for at any time.
    [[nodiscard]] virtual std::optional<HangerBar> bar() const { return std::nullopt; }
    /// The edits that would give it those of these properties that are its inputs.
    [[nodiscard]] virtual Proposal inputsFor(const MeasuredProperties& /*measured*/) const { return {}; }
    /// Lets it end in plates, unless its other inputs rule that out.
    virtual void endInPlates() {}
    /// Adds the first `count` modes to the sheet, and names there what no load checks for this kind of
    /// member.
    virtual void describeModes(const MemberProperties& member, std::size_t count, CalcSheet& sheet) const = 0;
    [[nodiscard]] virtual Sketch sketch(const MemberProperties& member) const = 0;
    /// Null for a member that cannot have one.
    [[nodiscard]] virtual const ItemContainer* anchorageSlot(End /*end*/) const { return nullptr; }
    /// Null for a member that cannot have any.
    [[nodiscard]] virtual const ItemContainer* guideList() const { return nullptr; }
    [[nodiscard]] virtual const ItemContainer& damperList() const = 0;
    /// The input that names the thread of the rod at this end; null if there is none.
    [[nodiscard]] virtual TextField* threadInputAt(End /*end*/) { return nullptr; }
};

void refuseAsBeyondLastMode(const Field& input, const ModeSeries& modes, Problems& problems);

/// The nut lifts off one edge once the moment passes the tension times the kern radius of its bearing ring.
/// A fork end slips on its pin.
void reviewEndMoments(const MemberProperties& member, const MemberMoments& largest,
                      const std::string& loadPath, CalcSheet& sheet);

} // namespace staylife
