#include "core/fields/number_field.h"
#include "core/model/interfaces/load.h"
#include "core/model/loads/basic/steady_vibration.h"
#include "core/model/loads/load_types.h"

#include <cmath>

namespace staylife {
namespace {

class ConstantLoad final : public Load {
public:
    [[nodiscard]] Effect effect() const override { return effects::stress; }

    [[nodiscard]] LoadCycles cycles(const Structure& /*structure*/, const Trial& /*trial*/,
                                    CalcSheet& sheet) const override {
        sheet.given({"Nominal stress range", "Δσ_{nom}", units::MPa}, m_range());
        LoadCycles cycles{m_vibration.overOneYear(m_range(), sheet)};
        const Cycle cycle{m_range(), m_mean(), cycles.spectrum.totalCycles()};
        cycles.means = {[cycle] { return std::vector{cycle}; },
                        cycle.mean == 0 ? "The load swings evenly about the static stress."
                                        : "The load's own mean is added to the static stress."};
        return cycles;
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        constexpr double start = 24;
        constexpr double end = 284;
        constexpr double axis = 94;
        const NumberField& frequency = m_vibration.frequency();
        const double height = 14 + 50 * m_range() / (m_range() + 100);
        const double wavelength = 44 + 100 * 5 / (frequency() + 5);
        Shape wave{.ink = Ink::Signal};
        for (int step = 0; step <= static_cast<int>(end - start); ++step) {
            wave.points.push_back({start + step, axis - height * std::sin(2 * pi * step / wavelength)});
        }
        Sketch sketch{.shapes = {wave}};
        sketch.line({start, axis}, {end, axis}, Ink::Guide);
        const Point crest{start + wavelength / 4, axis - height};
        sketch.dimensions = {{{end, axis + height}, {end, axis - height}, 14, m_range.key()},
                             {{crest.x + wavelength, crest.y}, crest, 10, frequency.key()}};
        sketch.labels = {
            {{end + 22, axis}, m_range.caption(), m_range.key(), Anchor::Left},
            {{crest.x + wavelength / 2, crest.y - 20}, "1/f", frequency.key()},
            {{crest.x + wavelength + 12, crest.y - 14}, frequency.caption(), frequency.key(), Anchor::Left}};
        return sketch;
    }

private:
    NumberField m_range{this,
                        {.key = "range_MPa",
                         .label = "Stress range",
                         .symbol = "Δσ_{nom}",
                         .help = "The nominal stress from trough to peak: twice the amplitude.",
                         .citation = {Reference::Eccs, "eq. (1.1)"},
                         .presence = Presence::Required},
                        {.unit = units::MPa, .range = Range::positiveUpTo(1e4), .initial = 40}};
    SteadyVibration m_vibration{this, 1};
    NumberField m_mean{this,
                       {.key = "cycle_mean_MPa",
                        .label = "Mean of the cycle",
                        .symbol = "σ_{m,nom}",
                        .help =
                            "Nominal, and without the static stress: 0 for a vibration, and half the range "
                            "for a tension that comes and goes. It counts only in an S-N check that has a "
                            "mean stress rule, under its More options.",
                        .isSavedOnlyIfChanged = true,
                        .isRare = true},
                       {.unit = units::MPa, .range = {-1e4, 1e4}, .initial = 0}};
};

} // namespace

const ItemType constantLoadType{"constant", "Constant range", "One stress range that repeats at a frequency.",
                                &construct<ConstantLoad>};

} // namespace staylife
