#include "core/fields/number_field.h"
#include "core/model/interfaces/load.h"
#include "core/model/loads/load_types.h"
#include "core/model/loads/spectral/density_reader.h"
#include "core/model/loads/spectral/spectral_figures.h"
#include "core/model/loads/spectral/spectral_steps.h"

#include <algorithm>

namespace staylife {
namespace {

class SpectralLoad final : public Load {
public:
    SpectralLoad() { m_density.readByHeadings = &readDensity; }

    [[nodiscard]] Effect effect() const override { return effects::stress; }
    void startInWindow() override { m_density.setCells({0.5, 0, 0.8, 100, 1.2, 100, 1.5, 0}); }

    [[nodiscard]] LoadCycles cycles(const Structure& /*structure*/, const Trial& trial,
                                    CalcSheet& sheet) const override {
        const std::vector<DensityPoint> density = densityOf(m_density.cells());
        const SpectralMoments moments = momentsOf(density);
        const std::vector<MethodOutcome> all = byEachMethod(moments, trial);
        const MethodOutcome& chosen = *std::ranges::find(all, m_method(), &MethodOutcome::method);

        recordMoments(moments, sheet);
        const Term rate = recordDistribution(moments, m_method(), sheet);
        const Term period =
            sheet.given({"Period: one year", "t_{ref}", units::hours, asDefined}, units::hoursPerYear);
        sheet.compute({"Cycles in the period", "n", units::cycles, asDefined},
                      m_timeShare.term() * rate * period * units::secondsPerHour);
        sheet.summarise({"Largest nominal range: that exceeded once in the required life", "Δσ_{nom}",
                         units::MPa, citationOf(m_method())},
                        chosen.year.largestRegularRange());
        sheet.remark(asDefined, "The ranges are grouped in classes 1 % wide, each taken at its middle.");
        sheet.entries.emplace_back(methodTable(all, chosen, trial.requiredLife));
        sheet.charts = {stressDensityChart(density),
                        methodChart(all, chosen, m_timeShare() * trial.requiredLife)};
        sheet.basis.emplace_back(
            "A spectral load is a stationary Gaussian stress. Its one-sided density is linear between its "
            "points, and zero outside them. Lock-in, galloping and single vehicles are not of this kind.");
        reviewDensity(density, m_density.path(), sheet);
        compare(chosen, all, trial.requiredLife, sheet);
        return {chosen.year};
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        return densitySketch(densityOf(m_density.cells()), m_density.key());
    }

private:
    void validateTogether(Problems& problems) const override {
        const std::vector<DensityPoint> density = densityOf(m_density.cells());
        const auto fallen = std::ranges::is_sorted_until(density, {}, &DensityPoint::frequency);
        if (fallen != density.end()) {
            problems.push_back(m_density.cellProblem(static_cast<std::size_t>(fallen - density.begin()), 0,
                                                     formatExact(fallen->frequency),
                                                     "must not be less than the frequency in the row above"));
        } else if (!hasArea(density)) {
            m_density.refuse(problems, "must have an area: two frequencies or more, and a density above 0");
        }
    }

    [[nodiscard]] std::vector<MethodOutcome> byEachMethod(const SpectralMoments& moments,
                                                          const Trial& trial) const {
        std::vector<MethodOutcome> all;
        for (const auto& entry : spectralMethods()) {
            const RangeDistribution ranges(moments, entry.value);
            Spectrum year =
                ranges.classes(m_timeShare() * units::years.size, units::years.fromCore(trial.requiredLife));
            year.period = units::years.size;
            all.push_back({entry.value, entry.label, ranges, year,
                           trial.governing ? std::optional(trial.governing({year}).life) : std::nullopt});
        }
        return all;
    }

    /// The narrow band is an upper bound, and the two fits are equally well founded.
    void compare(const MethodOutcome& chosen, std::span<const MethodOutcome> all, double requiredLife,
                 CalcSheet& sheet) const {
        const bool isBound = chosen.method == SpectralMethod::NarrowBand;
        const MethodOutcome& other = *std::ranges::find_if(all, [&](const MethodOutcome& one) {
            return &one != &chosen && one.method != SpectralMethod::NarrowBand;
        });
        const double ratio = other.ranges.powerSum(5) / chosen.ranges.powerSum(5);
        if (isBound && ratio < 0.8) {
            sheet.warn(
                "band_not_narrow", m_method.path(),
                "The band is not narrow, so this method is safe but wasteful: by {}, the damage (m = 5) "
                "is {} of this.",
                other.label, formatQuantity(ratio, units::percent, 2));
        } else if (!isBound && chosen.life >= requiredLife && other.life < requiredLife) {
            sheet.warnOnVerdict("other_spectral_method_fails", m_method.path(),
                                fmt::format("the spectral load fails by {}", other.label),
                                "By {}, which is as well founded, the shortest life is only {}.", other.label,
                                formatLifeAgainst(other.life.value_or(0), requiredLife));
        } else if (!isBound && ratio > 1.25) {
            sheet.warn("spectral_methods_differ", m_method.path(),
                       "By {}, the damage (m = 5) is {} times as large. Choose that method, or count a "
                       "simulated record.",
                       other.label, formatNumber(ratio, 3));
        }
    }

    Choice<SpectralMethod> m_method{
        this,
        {.key = "method",
         .label = "Method",
         .help = "How the ranges follow from the density. The first two are fits to rainflow counts, for any "
                 "bandwidth; the narrow band is an upper bound. The calculation compares all three."},
        spectralMethods()};
    NumberField m_timeShare{this,
                            {.key = "time_share",
                             .label = "Share of the time",
                             .symbol = "p",
                             .help = "The fraction of the year with this density; 1 is always. For several "
                                     "wind speeds, add a load for each and let them act together."},
                            {.range = {1e-12, 1}, .initial = 1}};
    TableField m_density{this,
                         {.key = "density",
                          .label = "Spectral density",
                          .symbol = "S(f)",
                          .help = "Of the nominal stress, one-sided and per hertz, so that its area is the "
                                  "variance. It is linear between the rows. Paste it, or import a file.",
                          .presence = Presence::Required,
                          .isImportable = true},
                         densityColumns()};
};

} // namespace

const ItemType spectralLoadType{
    "spectral", "Spectral density",
    "A random stress given by its spectral density, as from a buffeting analysis.", &construct<SpectralLoad>};

} // namespace staylife
