#pragma once

#include "core/fields/choice_field.h"
#include "core/fields/item_container.h"
#include "core/fields/table_field.h"
#include "core/model/interfaces/member.h"

namespace staylife {

/// A member's own damping, and its dampers.
class DampingInputs {
public:
    DampingInputs(Item* owner, MemberKind kind);

    /// Chooses the lowest decrement that is usual for this kind of member.
    void startInWindow();
    /// Of the member it needs only the kind and the beam.
    void validateOn(const MemberProperties& member, Problems& problems) const;
    /// Gives a member that has its modes its damping.
    void addTo(MemberProperties& member, CalcSheet& sheet) const;
    /// Adds the edits that make these the measured decrements, and their lowest that of all other modes.
    void propose(const std::map<std::size_t, double>& decrements, Proposal& edits) const;
    [[nodiscard]] const ItemContainer& dampers() const { return m_dampers; }

private:
    struct Preset {
        double decrement = 0;
        Citation citation{};
    };

    [[nodiscard]] std::optional<OwnDamping> ownDamping(CalcSheet& sheet) const;
    [[nodiscard]] bool isGiven() const;
    [[nodiscard]] NumberField doubtField(std::string_view key, std::string_view label,
                                         std::string_view symbol, double initial);

    MemberKind m_kind;
    Choice<std::optional<Preset>> m_preset;
    NumberField m_decrement;
    TableField m_measured;
    List<Damper> m_dampers;
    NumberField m_ownDoubt;
    NumberField m_damperDoubt;
    NumberField m_turbulenceDoubt;
};

} // namespace staylife
