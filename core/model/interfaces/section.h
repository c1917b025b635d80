#pragma once

#include "core/model/interfaces/named_item.h"
#include "core/model/interfaces/run.h"
#include "core/model/interfaces/stress_path.h"
#include "core/model/interfaces/structure.h"

#include <optional>

namespace staylife {

/// The places of a section that a check may be at.
struct HotSpots {
    SectionProperties usual{};
    std::optional<SectionProperties> weld{};

    [[nodiscard]] const SectionProperties& at(bool isWeld) const { return isWeld && weld ? *weld : usual; }
};

struct AnalysedSection {
    HotSpots now{};
    std::optional<HotSpots> before{};     ///< An optimisation.
    std::optional<Chart> comparison{};    ///< Of the two. Its last series holds their captions.
    bool isPartOfMember = false;          ///< As the plate in which a hanger ends.
    std::optional<HotSpots> atOtherEnd{}; ///< Of such a section that serves both ends.
};

/// The cross-section of a detail, which turns a load's effect into stress.
///
/// A section returns its properties: the StressPath that does this, and as features whatever else a check may
/// ask for. All quantities are in N, mm and MPa, without the detail's stress factor and without partial
/// factors. properties(), analyse() and sketch() are called only when the inputs are valid, the needs are met
/// and validateIn() has found no error. They must not change the section, and only analyse() may throw.
class Section : public Item {
public:
    [[nodiscard]] virtual Needs needs() const { return {}; }
    virtual void validateIn(const Structure& /*structure*/, Problems& /*problems*/) const {}
    /// Warns of what does not suit the member at this end, if a load bends it.
    virtual void validateAt(End /*end*/, const MemberProperties& /*member*/, const SectionProperties& /*own*/,
                            Problems& /*problems*/) const {}
    /// The input that names its thread, which follows that of the anchorage; null if it has none.
    [[nodiscard]] virtual TextField* threadInput() { return nullptr; }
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

/// What a section or a check may know of the detail that holds it.
class DetailItem : public NamedItem {
public:
    [[nodiscard]] virtual End memberEnd() const = 0;
    [[nodiscard]] virtual const Section& ownSection() const = 0;
    [[nodiscard]] virtual std::optional<HangerBar> memberBar() const = 0;
    /// Whether its section is the connection of both ends of the member.
    [[nodiscard]] virtual bool servesBothEnds() const = 0;
};

/// Null for a section or a check that is in no detail yet.
[[nodiscard]] inline const DetailItem* detailOf(const Item& part) {
    return dynamic_cast<const DetailItem*>(part.parent());
}

} // namespace staylife
