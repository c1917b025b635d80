#include "core/model/checks/sn/curves/curve.h"

#include "core/model/sections/basic/round_features.h"

#include <fmt/core.h>

namespace staylife {

NumberField categoryField(Item* owner, Citation source, std::string_view help, double initial,
                          std::span<const double> usual) {
    return {owner,
            {.key = "category_MPa",
             .label = "Detail category",
             .symbol = "Δσ_{C}",
             .help = help,
             .citation = source,
             .presence = Presence::Required},
            {.unit = units::MPa, .range = {1, 2000}, .initial = initial, .usual = usual}};
}

double recordCategory(const NumberField& category, CalcSheet& sheet) {
    const bool unlisted = !category.number().usual.empty() && !category.hasUsualValue();
    if (unlisted) {
        sheet.warn("unlisted_category", category.path(),
                   "{} is not a category of {}. Its slopes and knee are still used.",
                   formatQuantity(category(), units::MPa),
                   citationText({category.info().citation.reference}));
    }
    return sheet
        .given({"Detail category, at 2×10^{6} cycles", "Δσ_{C}", units::MPa,
                unlisted ? Citation{} : category.info().citation},
               category())
        .value();
}

void warnIfOnRod(const Curve& curve, const SectionProperties& section, CalcSheet& sheet) {
    if (section.features.find<RodDiameters>() != nullptr) {
        sheet.warn("curve_overrates_thread", curve.path(),
                   "This curve may overrate a thread. An ordinary threaded rod is category 50 of EN "
                   "1993-1-9:2005, with a size effect.");
    }
}

void noteSingleReference(Reference source, CalcSheet& sheet) {
    sheet.basis.push_back(fmt::format("The curves of {} are confirmed by one public source only. Compare "
                                      "them with the standard; a custom curve can replace them.",
                                      citationText({source})));
}

} // namespace staylife
