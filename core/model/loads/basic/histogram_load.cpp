#include "core/fields/number_field.h"
#include "core/fields/table_field.h"
#include "core/model/interfaces/load.h"
#include "core/model/loads/load_types.h"
#include "core/solvers/sn/miner.h"

#include <algorithm>

namespace staylife {
namespace {

class HistogramLoad final : public Load {
public:
    [[nodiscard]] Effect effect() const override { return effects::stress; }

    [[nodiscard]] LoadCycles cycles(const Structure& /*structure*/, const Trial& /*trial*/,
                                    CalcSheet& sheet) const override {
        const Spectrum all = spectrum();
        sheet.given({"Period: the histogram's duration", "t_{ref}", units::hours},
                    units::hours.fromCore(all.period));
        sheet.summarise({"Cycles in the period", "n", units::cycles, asDefined}, "Σ n_{i}",
                        all.totalCycles());
        sheet.given({"Largest nominal stress range", "Δσ_{nom}", units::MPa}, all.largestRange());
        sheet.basis.emplace_back("A histogram repeats with its duration as the period. Its cycles come in "
                                 "random order: sequence effects are not modelled.");
        return {all};
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        constexpr double left = 30;
        constexpr double right = 380;
        constexpr double base = 132;
        constexpr std::size_t bandCount = 40;
        const Spectrum all = spectrum();
        std::vector<ClassDamage> classes;
        for (const CycleClass& one : all.descending()) {
            classes.push_back({one.range, one.cycles});
        }
        const std::vector<ClassDamage> bands = inBands(classes, bandCount);
        const double tallest = std::ranges::max(bands, {}, &ClassDamage::cycles).cycles;
        Sketch sketch;
        for (const ClassDamage& band : bands) {
            const double edge = left + (right - left) * band.range / all.largestRange();
            sketch.box({edge - (right - left) / bandCount, base}, {edge, base - 92 * band.cycles / tallest},
                       Ink::Steel);
        }
        sketch.arrows = {{{{left, base}, {right + 28, base}}}, {{{left, base}, {left, 24}}}};
        sketch.dimensions = {{{left, base}, {right, base}, 14, m_bins.key()}};
        sketch.labels = {{{left, 14}, "cycles"},
                         {{right + 20, base - 14}, "Δσ"},
                         {{205, base + 26},
                          "ranges up to " + formatQuantity(all.largestRange(), units::MPa),
                          m_bins.key()},
                         {{235, 18},
                          formatQuantity(all.totalCycles(), units::cycles) + " in",
                          m_bins.key(),
                          Anchor::Right},
                         {{241, 18}, m_duration.caption(), m_duration.key(), Anchor::Left}};
        return sketch;
    }

private:
    void validateTogether(Problems& problems) const override {
        if (spectrum().largestRange() == 0) {
            m_bins.refuse(problems, "must have a row in which both range and cycles are above 0");
        }
    }

    [[nodiscard]] Spectrum spectrum() const {
        Spectrum all{.period = m_duration()};
        all.classes.reserve(m_bins.rowCount());
        for (std::size_t row = 0; row < m_bins.rowCount(); ++row) {
            all.classes.push_back({.range = m_bins.value(row, 0), .cycles = m_bins.value(row, 1)});
        }
        return all;
    }

    NumberField m_duration{this,
                           {.key = "duration_h",
                            .label = "Duration",
                            .symbol = "t_{ref}",
                            .help = "The time in which these cycles occur. A year has 8766 hours.",
                            .presence = Presence::Required},
                           {.unit = units::hours, .range = {1e-6, 1e9}, .initial = units::hoursPerYear}};
    TableField m_bins{this,
                      {.key = "bins",
                       .label = "Classes",
                       .symbol = "Δσ_{i}, n_{i}",
                       .help = "Nominal stress ranges, each the upper edge of its class, and their cycles. "
                               "Cells can be pasted from a spreadsheet.",
                       .citation = {Reference::Eccs, "section 1.1.4"},
                       .presence = Presence::Required},
                      {{"range_MPa", "Stress range", "Δσ_{i}", units::MPa, {0, 1e4}, 40},
                       {"cycles", "Cycles", "n_{i}", units::none, {0, 1e18}, 10000}}};
};

} // namespace

const ItemType histogramLoadType{"histogram", "Histogram", "Counted stress ranges over a known time.",
                                 &construct<HistogramLoad>};

} // namespace staylife
