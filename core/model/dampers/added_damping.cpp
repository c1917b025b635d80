#include "core/model/dampers/damper.h"
#include "core/model/dampers/damper_types.h"

namespace staylife {
namespace {

class AddedDamping final : public Damper {
public:
    [[nodiscard]] const NumberField& size() const override { return m_ratio; }
    [[nodiscard]] SizeRange sizeRange(const MemberProperties& /*member*/) const override {
        return {1e-5, 0.101};
    }

    [[nodiscard]] DampingBySize damping(const MemberProperties& member, std::size_t modeCount,
                                        CalcSheet& /*sheet*/) const override {
        return [series = member.modes, modeCount](double ratio) {
            std::vector<DampedMode> modes;
            modes.reserve(modeCount);
            for (std::size_t index = 0; index < modeCount; ++index) {
                modes.push_back({ratio, (*series)[index].momentsPerAmplitude()});
            }
            return modes;
        };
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
                                "Any damper whose damping ratio is known, such as a tuned mass.",
                                &construct<AddedDamping>};

} // namespace staylife
