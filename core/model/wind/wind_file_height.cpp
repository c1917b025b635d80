#include "core/model/wind/wind.h"

#include <algorithm>
#include <cmath>

namespace staylife {

Term Wind::recordFileFactor(const Term& roughnessFactor, std::optional<double> memberHeight,
                            CalcSheet& sheet) const {
    // EN 1991-1-4, Table 4.1, in metres.
    constexpr double openCountry = 0.05;
    constexpr double sea = 0.003;
    if (!m_data->roughness()) {
        sheet.basis.emplace_back("An import fits each sector's Weibull distribution by maximum likelihood. "
                                 "Each speed stands for its rounding interval, calms have their own share, "
                                 "and wind without a direction is shared out over the sectors.");
    }
    // Sectors that were typed beside a file are not at its height.
    const double height = units::m.fromCore(m_data->hasFilledTable() ? m_data->height().value_or(0) : 0);
    if (height == 0 || (height == 10 && !m_data->roughness() && !isAtMember())) {
        sheet.remark({Reference::User},
                     isAtMember()
                         ? "The wind file's speeds are taken as they are at the member. If they were "
                           "measured at 10 m in open country, choose a terrain."
                         : "The wind file's speeds, taken at 10 m in open country, are scaled by c_{r}.");
        return roughnessFactor;
    }
    const Term fileHeight =
        sheet.given({"Height of the wind file's speeds", "z_{f}", units::m, {Reference::User}}, height);
    sheet.publish("file_height_m", height);
    if (isAtMember()) {
        sheet.remark({Reference::User},
                     "The wind file's speeds are taken as they are at the member. Choose a "
                     "terrain to convert them to another height.");
        if (memberHeight && std::abs(std::log(units::m.fromCore(*memberHeight) / height)) > std::log(1.25)) {
            sheet.warn(
                "wind_file_height_differs", m_terrain.path(),
                "The wind file holds at {}, but the member is at {}. Choose a terrain to convert the speeds.",
                formatQuantity(units::m.toCore(height), units::m), formatQuantity(*memberHeight, units::m));
        }
        return roughnessFactor;
    }
    const double length =
        m_data->roughness() ? units::m.fromCore(m_data->roughness().value_or(0)) : openCountry;
    if (!m_data->roughness() || length < sea) {
        sheet.remark(asAssumed, length < sea ? "The atlas's water is taken as the sea of terrain category 0."
                                             : "The wind file's site is taken as open country.");
    }
    const Term roughness =
        sheet.given({"Roughness length at the wind file's site", "z_{0,f}", units::m, {Reference::User}},
                    std::max(length, sea));
    const Term atFile = sheet.compute(
        {"Roughness factor of the wind file", "c_{r,f}", units::none, {Reference::En1991Wind, "4.3.2"}},
        0.19 * power(roughness / openCountry, 0.07) * logarithm(fileHeight / roughness));
    return sheet.compute({"Factor on the sectors' speeds", "c_{f}", units::none, asAssumed},
                         roughnessFactor / atFile);
}

} // namespace staylife
