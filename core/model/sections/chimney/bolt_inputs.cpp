#include "core/model/sections/chimney/bolt_inputs.h"

#include "core/model/sections/basic/round_features.h"

namespace staylife {

NumberField ringCountField(Item* owner, std::string_view label) {
    return {owner,
            {.key = "count",
             .label = label,
             .symbol = "n",
             .help = "Evenly spaced round the chimney.",
             .presence = Presence::Required},
            {.range = {4, 1000}, .initial = 36, .whole = true}};
}

BoltInputs::BoltInputs(Item* owner)
    : m_thread{owner,
               {.key = "thread",
                .label = "Thread",
                .symbol = "d × P",
                .help = "An ISO metric thread: M36 is coarse, M36x3 is fine.",
                .citation = {Reference::Iso261},
                .presence = Presence::Required,
                .role = FieldRole::Thread},
               {.initial = "M30", .mayBeEmpty = false, .suggestions = threadDesignations}},
      m_steel{owner, RodSteel::Usual::Bolt} {}

void BoltInputs::validate(Problems& problems) const {
    if (thread().isPossible()) {
        m_steel.validate(thread().nominalDiameter, problems);
    } else {
        m_thread.refuse(problems, "must be a metric thread such as M30 or M72x4");
    }
}

SectionProperties BoltInputs::describe(CalcSheet& sheet) const {
    const MetricThread size = thread();
    const Term area =
        sheet.compute({"Stress area", "A_{s}", units::mm2, {Reference::Iso898}}, stressAreaOf(size));
    const SteelStrength strength = m_steel.describe(size.nominalDiameter, sheet);
    sheet.publish("stress_area_mm2", area.value());
    warnIfUnlisted(size, m_thread.path(), sheet);
    const RodDiameters rod{size.nominalDiameter, size.nominalDiameter - stressDiameterPerPitch * size.pitch,
                           true};
    return {.yieldStrength = strength.proofStress,
            .area = area.value(),
            .features = Attachments::of(rod, SteadyTension{strength.tensileStrength, 0})};
}

Label BoltInputs::label(const Point& at) const {
    return {at, formatThread(thread()), m_thread.key(), Anchor::Left};
}

} // namespace staylife
