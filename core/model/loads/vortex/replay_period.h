#pragma once

#include "core/fields/item_container.h"
#include "core/fields/text_field.h"
#include "core/model/loads/vortex/vortex_case.h"
#include "core/solvers/wind/replay.h"

namespace staylife {

/// The dates between which a vortex load replays the measured wind, instead of using the climate's laws.
class ReplayPeriod final : public Item {
public:
    static const ItemType itemType;

    void validateIn(const Climate& wind, Problems& problems) const;
    [[nodiscard]] std::shared_ptr<const Replay> replay(const Climate& wind, double inclination) const;
    /// Adds the period, and the damage against the date.
    void describe(const VortexCase& shedding, const Climate& wind, CalcSheet& sheet) const;

private:
    void validateTogether(Problems& problems) const override;

    TextField m_from{this,
                     {.key = "from",
                      .label = "From",
                      .help = "Such as 2011-12-19 or 2011-12-19 14:00, in the time zone of the wind file."},
                     {.ifEmpty = "the file's start"}};
    TextField m_until{this,
                      {.key = "until",
                       .label = "Until",
                       .help = "A date alone means 00:00, so that day itself is left out."},
                      {.ifEmpty = "the file's end"}};
};

} // namespace staylife
