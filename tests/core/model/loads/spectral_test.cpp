#include "core/model/loads/spectral/density_reader.h"
#include "core/solvers/rainflow/rainflow.h"
#include "core/solvers/signal/real_fft.h"
#include "core/solvers/spectral/range_distribution.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <random>

namespace staylife::test {

class SpectralTest : public QObject {
    Q_OBJECT

    using Density = std::vector<DensityPoint>;

    static constexpr std::array methods{SpectralMethod::NarrowBand, SpectralMethod::Dirlik,
                                        SpectralMethod::TovoBenasciutti};

    /// 100 MPa²/Hz from 1 to 2 Hz, and 10 from 9 to 11 Hz.
    static Density twoBands() {
        return {{1, 0}, {1, 100}, {2, 100}, {2, 0}, {9, 0}, {9, 10}, {11, 10}, {11, 0}};
    }
    static double momentOfTwoBands(int n) {
        return (100 * (std::pow(2, n + 1) - 1) + 10 * (std::pow(11, n + 1) - std::pow(9, n + 1))) / (n + 1);
    }

    static std::string projectOf(const Density& density, const std::string& more, double slope = 3,
                                 const std::string& ofProject = "") {
        std::string rows;
        for (const DensityPoint& point : density) {
            rows += fmt::format(R"({}{{"frequency_Hz": {}, "MPa2_per_Hz": {}}})", rows.empty() ? "" : ",",
                                point.frequency, point.density);
        }
        return projectJson(
            fmt::format(R"("type": "spectral", "density": [{}], {})", rows, more), nominal,
            snCheck(
                fmt::format(R"("type": "custom", "category_MPa": 71, "slope": {})", slope),
                R"("gamma_Mf": 1, "below_fatigue_limit": "first_slope", "unlimited_below_fatigue_limit": false)"),
            ofProject);
    }

    /// Σ Δσ^m per second, from the life on one straight line.
    static double powerSumBy(const char* method, double slope) {
        const Assessment assessment =
            assessed(projectOf(twoBands(), fmt::format(R"("method": "{}")", method), slope));
        return 2e6 * std::pow(71, slope) / resultOf(assessment).life;
    }

    static double narrowBandOfTwoBands(double slope) {
        const double m0 = momentOfTwoBands(0);
        return std::sqrt(momentOfTwoBands(2) / m0) * std::pow(2 * std::sqrt(2 * m0), slope) *
               std::tgamma(1 + slope / 2);
    }

    /// Of a Gaussian signal with this density and random phases, at 40 samples to its shortest period.
    static CycleSums countedPerSecond(const Density& density) {
        constexpr std::size_t samples = std::size_t{1} << 22U;
        const double duration = samples / (40 * density.back().frequency);
        RealFft transform(samples, RealFft::Towards::Samples);
        std::mt19937 random(17);
        std::size_t corner = 0;
        for (std::size_t line = 1; static_cast<double>(line) / duration < density.back().frequency; ++line) {
            const double frequency = static_cast<double>(line) / duration;
            while (density[corner + 1].frequency <= frequency) {
                ++corner;
            }
            const DensityPoint& from = density[corner];
            const DensityPoint& to = density[corner + 1];
            const double along = (frequency - from.frequency) / (to.frequency - from.frequency);
            const double level = along < 0 ? 0 : std::lerp(from.density, to.density, along);
            transform.lines()[line] =
                std::polar(std::sqrt(level / duration / 2),
                           2 * pi * static_cast<double>(random()) / std::mt19937::max());
        }
        transform.run();
        RainflowCounter counter;
        counter.add(transform.samples());
        const CycleSums sums = countedCycles(counter.result(), ResidueRule::HalfCycles, 0).sums;
        return {sums.cycles / duration, sums.largestRange, sums.cubes / duration, sums.fifths / duration};
    }

    static PastedCells read(const std::string& text, std::string_view column = {},
                            UnitSystem system = UnitSystem::Metric) {
        TableReader table = pastedTable(text, '.');
        return readDensity(table, system, column);
    }

private slots:
    void theMomentsAreThoseOfTheLinesBetweenThePoints() {
        // S = 6·f up to 2 Hz, so m_n = 6·2^(n+2)/(n+2).
        const SpectralMoments moments = momentsOf(Density{{0, 0}, {2, 12}});
        VERIFY_CLOSE(moments.m0, 12, 1e-13)
        VERIFY_CLOSE(moments.m1, 16, 1e-13)
        VERIFY_CLOSE(moments.m2, 24, 1e-13)
        VERIFY_CLOSE(moments.m4, 64, 1e-13)
    }

    void eachMethodGivesTheLifeOfItsPublishedClosedForm() {
        const auto m = &momentOfTwoBands;
        const double a1 = m(1) / std::sqrt(m(0) * m(2));
        const double g = m(2) / std::sqrt(m(0) * m(4));
        const double x = m(1) / m(0) * std::sqrt(m(2) / m(4));
        const double d1 = 2 * (x - g * g) / (1 + g * g);
        const double r = (g - x - d1 * d1) / (1 - g - d1 + d1 * d1);
        const double d2 = (1 - g - d1 + d1 * d1) / (1 - r);
        const double d3 = 1 - d1 - d2;
        const double q = 1.25 * (g - d3 - d2 * r) / d1;
        const double b =
            (a1 - g) * (1.112 * (1 + a1 * g - (a1 + g)) * std::exp(2.11 * g) + (a1 - g)) / std::pow(g - 1, 2);
        for (const double k : {3.0, 5.0, 8.0}) {
            VERIFY_CLOSE(powerSumBy("narrow_band", k), narrowBandOfTwoBands(k), 5e-4)
            VERIFY_CLOSE(powerSumBy("tovo_benasciutti", k),
                         (b + (1 - b) * std::pow(g, k - 1)) * narrowBandOfTwoBands(k), 5e-4)
            VERIFY_CLOSE(
                powerSumBy("dirlik", k),
                std::sqrt(m(4) / m(2)) * std::pow(2 * std::sqrt(m(0)), k) *
                    (d1 * std::pow(q, k) * std::tgamma(1 + k) +
                     std::pow(2, k / 2) * std::tgamma(1 + k / 2) * (d2 * std::pow(std::abs(r), k) + d3)),
                5e-4)
        }
    }

    void theFitsFollowRainflowAndTheNarrowBandBoundsIt() {
        const Density buffeting{{0, 90},    {0.05, 20}, {0.3, 2}, {0.65, 10},
                                {0.7, 160}, {0.75, 10}, {1, 0.3}, {2, 0}};
        for (const Density& density :
             {Density{{0.9, 0}, {1, 100}, {1.1, 0}}, Density{{0, 50}, {3, 50}}, buffeting, twoBands()}) {
            const CycleSums counted = countedPerSecond(density);
            const SpectralMoments moments = momentsOf(density);
            VERIFY_CLOSE(counted.cycles, moments.peakRate(), 0.01)
            for (const SpectralMethod method : methods) {
                const RangeDistribution ranges(moments, method);
                if (method == SpectralMethod::NarrowBand) {
                    // On a narrow band the two are equal, but for the scatter of one signal.
                    QVERIFY(ranges.powerSum(3) > 0.98 * counted.cubes &&
                            ranges.powerSum(5) > 0.98 * counted.fifths);
                } else {
                    VERIFY_CLOSE(ranges.powerSum(3), counted.cubes, 0.2)
                    VERIFY_CLOSE(ranges.powerSum(5), counted.fifths, 0.2)
                }
            }
        }
    }

    void theClassesHoldTheWholeDistributionOfAnyDensity() {
        std::mt19937 random(5);
        std::uniform_real_distribution<double> exponent(-3, 2);
        for (int trial = 0; trial < 100; ++trial) {
            Density density{{std::pow(10, exponent(random)), 0}};
            for (int point = 0; point <= trial % 8; ++point) {
                density.push_back({density.back().frequency + std::pow(10, exponent(random)),
                                   std::pow(100, exponent(random))});
            }
            const SpectralMoments moments = momentsOf(density);
            for (const SpectralMethod method : methods) {
                const RangeDistribution ranges(moments, method);
                CycleSums sums;
                for (const CycleClass& one : ranges.classes(1000, std::pow(10, exponent(random))).classes) {
                    QVERIFY(one.cycles >= 0);
                    sums.add(one.range, one.cycles);
                }
                VERIFY_CLOSE(sums.cycles, 1000 * ranges.rateAbove(0), 1e-9)
                VERIFY_CLOSE(sums.cubes, 1000 * ranges.powerSum(3), 1e-3)
                VERIFY_CLOSE(sums.fifths, 1000 * ranges.powerSum(5), 1e-3)
            }
        }
    }

    void aSingleFrequencyGivesRayleighsRangesByEveryMethod() {
        for (const char* method : {"narrow_band", "dirlik", "tovo_benasciutti"}) {
            const Assessment assessment =
                assessed(projectOf({{2 - 1e-6, 0}, {2, 1e8}, {2 + 1e-6, 0}},
                                   fmt::format(R"("method": "{}", "time_share": 0.25)", method)));
            VERIFY_CLOSE(resultOf(assessment).life,
                         2e6 * std::pow(71 / std::sqrt(800), 3) / (0.5 * std::tgamma(2.5)), 1e-3)
            VERIFY_CLOSE(resultOf(assessment).largestRange,
                         std::sqrt(800 * std::log(0.5 * units::years.toCore(100))), 1e-6)
        }
    }

    void whatIsOutsideTheMethodsIsWarnedOf() {
        const auto warnings = [](const Density& density, const char* more = R"("time_share": 1)") {
            return warningsOf(assessed(projectOf(density, more)));
        };
        QCOMPARE(warnings({{0.9, 0}, {1, 100}, {1.1, 0}}), "");
        VERIFY_WARNS(warnings({{1, 100}, {2, 0}}), "density_cut_off_below")
        VERIFY_WARNS(warnings({{1, 0}, {2, 100}}), "density_cut_off_above")
        VERIFY_WARNS(warnings({{0, 1}, {0.9, 1}, {1, 100}, {1.1, 1}, {2, 0}}), "density_peak_coarse")
        VERIFY_WARNS(warnings({{0, 1e4}, {0.1, 0}, {50, 0}, {51, 1}, {52, 0}}), "band_very_wide")
        VERIFY_WARNS(warnings(twoBands(), R"("method": "narrow_band")"), "band_not_narrow")
    }

    void aPassThatTheOtherFitDeniesHasAReservation() {
        const double byDirlik = powerSumBy("dirlik", 3);
        const double byTovo = powerSumBy("tovo_benasciutti", 3);
        const double between = units::years.fromCore(2e6 * std::pow(71, 3) / std::sqrt(byDirlik * byTovo));
        const Assessment assessment = assessed(projectOf(
            twoBands(), fmt::format(R"("method": "{}")", byDirlik < byTovo ? "dirlik" : "tovo_benasciutti"),
            3, fmt::format(R"("required_life_years": {})", between)));
        QCOMPARE(assessment.verdict(), Verdict::Passes);
        VERIFY_WARNS(reservationsOf(assessment), "other_spectral_method_fails")
    }

    void aTableThatIsNoDensityIsRefused() {
        const char* more = R"("time_share": 1)";
        VERIFY_HOLDS(problemsOf(projectOf({{2, 1}, {1, 1}}, more)), "density[1].frequency_Hz")
        VERIFY_HOLDS(problemsOf(projectOf({{1, 1}, {2, -1}}, more)), "density[1].MPa2_per_Hz")
        VERIFY_HOLDS(problemsOf(projectOf({{1, 1}}, more)), "must have an area")
        VERIFY_HOLDS(problemsOf(projectOf({{1, 0}, {2, 0}}, more)), "must have an area")
    }

    void aDensityAsProgramsWriteItGivesTheSamePoints() {
        const std::string angular =
            fmt::format("omega [rad/s],S [MPa^2*s/rad]\n{},{}\n{},{}\n", 2 * pi, 2 / pi, 4 * pi, 4.5 / pi);
        for (const std::string& text :
             std::initializer_list<std::string>{"1\t4\n2\t9\n", "frequency_Hz,MPa2_per_Hz\n1,4\n2,9\n",
                                                "PSD (Pa²/Hz);Frequenz (Hz)\n9e12;2\n4e12;1\n",
                                                "f,Stress spectrum\nkHz,(N/mm²)²/Hz\n0.001,4\n0.002,9\n",
                                                "No,f [Hz],ASD [MPa/√Hz]\n1,1,2\n2,2,3\n",
                                                "# Stress density in kPa^2/Hz\nf,S\n1,4e6\n2,9e6\n",
                                                "Freq,Spectrum Pa2/Hz\n1,4e12\n2,9e12\n", angular}) {
            QVERIFY2(read(text).cells == (std::vector<double>{1, 4, 2, 9}), text.c_str());
        }
        QCOMPARE(read("f,PSD 1,PSD 2\n1,1,4\n2,1,9\n", "PSD 2").cells.back(), 9.0);
        VERIFY_CLOSE(read("1\t4\n2\t1\n", {}, UnitSystem::UsCustomary).cells.back(), 47.5377, 1e-5)
        VERIFY_HOLDS(joinedFindings(read("f,S\n1,4\n2,9\n").findings),
                     "names no unit, and is taken in MPa²/Hz")
    }

    void whatWouldBeMisreadIsRefused() {
        for (const auto& [text, cause] : {std::pair("f [Hz],PSD [g²/Hz]\n1,4\n2,9\n", "density of stress"),
                                          {"f [Hz],Power [MPa²]\n1,4\n2,9\n", "density of stress"},
                                          {"f [Hz],Amplitude [MPa]\n1,4\n2,9\n", "density of stress"},
                                          {"f [Hz],PSD [10^3 MPa²/Hz]\n1,4\n2,9\n", "without a factor"},
                                          {"Time [s],Stress\n1,4\n2,9\n", "must hold frequencies"},
                                          {"Period (s),PSD\n1,4\n2,9\n", "must hold frequencies"},
                                          {"ω [rad/s],S [MPa²s]\n1,4\n2,9\n", "differ by 2π"},
                                          {"f,Two-sided PSD [MPa²/Hz]\n1,4\n2,9\n", "one-sided"},
                                          {"f,f*S(f)\n1,4\n2,9\n", "one-sided"},
                                          {"f,PSD (dB)\n1,4\n2,9\n", "one-sided"},
                                          {"f,S\n,4\n2,9\n3,1\n", "line 2"},
                                          {"f,S\n-1,4\n1,4\n", "is negative"},
                                          {"f,S\n1,4\n2,\n3,1\n", "line 3"},
                                          {"f,S\n1,4\n2,9\n1,5\n2,7\n", "out of order"},
                                          {"f,S\n1,4\n1,1\n2,9\n2,2\n3,5\n3,1\n", "one density"},
                                          {"f,PSD 1,PSD 2\n1,1,4\n2,1,9\n", "several columns"}}) {
            const std::string table = text;
            VERIFY_HOLDS(faultOf([&] { std::ignore = read(table); }), cause)
        }
    }
};

const bool spectralRegistered = registerTest<SpectralTest>();

} // namespace staylife::test

#include "spectral_test.moc"
