#pragma once

#include "core/fields/number_field.h"
#include "core/model/interfaces/member.h"

namespace staylife {

/// The wire of a cable whose bending stress is wanted.
class CableFibre {
public:
    explicit CableFibre(Item* owner);

    [[nodiscard]] std::string_view key() const { return m_distance.key(); }
    [[nodiscard]] double distance(const MemberProperties& member) const {
        return m_distance.optional().value_or(member.outerFibre);
    }
    void validate(const MemberProperties& member, Problems& problems) const;
    /// Returns the moment per stress in that fibre.
    double describe(const MemberProperties& member, CalcSheet& sheet) const;

private:
    void warnIfInPipe(const MemberProperties& member, CalcSheet& sheet) const;

    NumberField m_distance;
};

} // namespace staylife
