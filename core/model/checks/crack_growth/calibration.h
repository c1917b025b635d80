#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/item.h"
#include "core/fields/number_field.h"
#include "core/fields/text_field.h"
#include "core/solvers/crack_growth/growth_rate.h"

namespace staylife {

/// The paper's flaw in a rod of this nominal diameter.
[[nodiscard]] Term usualFlaw(const Term& diameter);

/// Finds the growth constant with which a reference bolt in tension meets its S-N category (Snijder and
/// Maljaars, section 2.3).
class Calibration final : public Item {
public:
    static const ItemType itemType;

    /// For the exponent of `law`. Its threshold only gives a warning.
    [[nodiscard]] double constantFor(const ParisLaw& law, CalcSheet& sheet) const;

private:
    void validateTogether(Problems& problems) const override;

    TextField m_thread{this,
                       {.key = "thread",
                        .label = "Reference bolt",
                        .help = "A size without a size effect. Snijder et al. take M20.",
                        .citation = {Reference::Snijder, "section 2.3"},
                        .presence = Presence::Required,
                        .role = FieldRole::Thread},
                       {.initial = "M20", .mayBeEmpty = false}};
    NumberField m_category{this,
                           {.key = "category_MPa",
                            .label = "Reference bolt category",
                            .formerLabel = "Its category",
                            .symbol = "Δσ_{C}",
                            .help = "The bolt's detail category in tension.",
                            .citation = {Reference::Snijder, "section 2.3"},
                            .presence = Presence::Required},
                           {.unit = units::MPa, .range = {1, 1000}, .initial = 50}};
};

} // namespace staylife
