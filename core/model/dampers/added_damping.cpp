#include "core/model/dampers/damper_types.h"
#include "core/model/interfaces/damper.h"

namespace staylife {
namespace {

class AddedDamping final : public Damper {
public:
    [[nodiscard]] const NumberField& size() const override { return m_ratio; }
    [[nodiscard]] SizeRange sizeRange(const MemberProperties& /*member*/) const override {
        return {1e-5, 0.101};
    }

private:
    NumberField m_ratio{this,
                        {.key = "damping_ratio",
                         .label = "Added damping ratio",
                         .symbol = "ζ_{d}",
                         .help = "Fraction of critical damping, the same in every mode: δ = 2π·ζ.",
                         .presence = Presence::Required},
                        {.range = Range::positiveUpTo(0.5), .initial = 0.005}};
};

} // namespace

const ItemType addedDampingType{"added_damping", "Added damping",
                                "Any damper whose damping ratio is known, as from a test.",
                                &construct<AddedDamping>};

} // namespace staylife
