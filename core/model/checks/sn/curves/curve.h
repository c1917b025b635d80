#pragma once

#include "core/fields/number_field.h"
#include "core/model/interfaces/section.h"
#include "core/solvers/sn/partial_factors.h"
#include "core/solvers/sn/sn_curve.h"

#include <span>

namespace staylife {

/// A characteristic curve, with the size effect and without partial factors.
struct CharacteristicCurve {
    SnCurve curve{};
    Citation shape{}; ///< Where its slopes and limits come from.
    std::string_view categorySymbol = "Δσ_{C}";
    std::optional<Range> tested{}; ///< For a fitted curve: the ranges of its tests.
};

/// One family of S-N curves, with the inputs that pick a curve from it.
class Curve : public Item {
public:
    virtual void validateOn(const SectionProperties& /*section*/, Problems& /*problems*/) const {}
    [[nodiscard]] virtual bool hasFatigueLimit() const { return true; }
    [[nodiscard]] virtual bool isForShear() const { return false; }
    [[nodiscard]] virtual Edition factorEdition() const { return Edition::Of2005; }
    [[nodiscard]] virtual CharacteristicCurve characteristic(const SectionProperties& section,
                                                             CalcSheet& sheet) const = 0;
};

/// The input `category_MPa`, which most families share.
[[nodiscard]] NumberField categoryField(Item* owner, Citation source, std::string_view help, double initial,
                                        std::span<const double> usual = {});

/// Records the category, and warns if the family lists its categories and this is not one of them.
double recordCategory(const NumberField& category, CalcSheet& sheet);

/// For a curve that is meant for other details than a thread.
void warnIfOnRod(const Curve& curve, const SectionProperties& section, CalcSheet& sheet);

/// Says in the report's basis that a family's constants rest on one public source.
void noteSingleReference(Reference source, CalcSheet& sheet);

} // namespace staylife
