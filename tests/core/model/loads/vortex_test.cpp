#include "core/project/tree/editing.h"
#include "core/solvers/crack_growth/crack_growth.h"
#include "core/solvers/vortex/damper_sizing.h"
#include "core/solvers/wind/lock_in.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

#include <numeric>
#include <random>

namespace staylife::test {

class VortexTest : public QObject {
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;
    static constexpr const char* wind25 = R"("wind": {"mean_speed_m_s": 25})";
    static constexpr const char* beam = R"({"type": "beam", "section_modulus_mm3": 3e7})";
    static constexpr const char* tautCable =
        R"("member": {"type": "cable", "length_m": 53, "diameter_mm": 50, "mass_kg_m": 13.8, "tension_kN": 500,
                                                  "bending_stiffness_kNm2": 30, "ends": "pinned"})";

    static std::string project(const std::string& member, const std::string& load,
                               const std::string& wind = wind25, const char* section = beam) {
        return projectJson(R"("type": "vortex", )" + load, section, snCheck(category(50)),
                           member + ", " + wind);
    }

    static std::string chimney(double height, double diameter, double mass, double frequency) {
        return fmt::format(
            R"("member": {{"type": "chimney", "height_m": {}, "diameter_mm": {}, "mass_kg_m": {}, "frequency_Hz": {}}})",
            height, diameter, mass, frequency);
    }

    static CalcSheet loadSheet(const std::string& json) { return sheetNamed(assessed(json), "L"); }

    static double ofMode(const CalcSheet& load, std::size_t number, std::string_view key) {
        return valueOf({.values = load.rowSets.at(0).rows.at(number - 1)}, key);
    }

    static double windPower(double y) {
        return y * (3.12858 +
                    y * (208.972 +
                         y * (-1048.68829 +
                              y * (3894.56424 + y * (-8396.67235 +
                                                     y * (9919.9573 + y * (-6137.30905 + y * 1573.9704)))))));
    }

private slots:
    void approach1IteratesTheCorrelationLength() {
        // Re = 7.5e5 gives c_lat = 0.2; the amplitude must satisfy the code's equation with its own length.
        const CalcSheet load = loadSheet(
            project(chimney(40, 1500, 100, 0.9), R"("method": "en1991_approach_1", "log_decrement": 0.02)"));
        const double y = ofMode(load, 1, "amplitude_mm") / 1500;
        const double q = (4.8 + 12 * y) * 1.5 / 40;
        const double scruton = 2 * 0.02 * 100 / (1.25 * 2.25);
        QVERIFY(y > 0.1 && y < 0.6);
        VERIFY_CLOSE(ofMode(load, 1, "reynolds"), 7.5e5, 1e-12)
        VERIFY_CLOSE(y, 0.13 * std::min(0.6, 3 * q * (1 - q + q * q / 3)) * 0.2 / (0.18 * 0.18 * scruton),
                     1e-9)
        VERIFY_CLOSE(ofMode(load, 1, "cycles_per_year"), 2 * 3.2e7 * 0.9 * 0.3 * 2.25 * std::exp(-2.25),
                     1e-12)
    }

    void approach1FadesOutTowardsTheReachOfTheWind() {
        const auto amplitude = [](double speed) {
            return ofMode(loadSheet(project(chimney(40, 1500, 2000, 1.8),
                                            R"("method": "en1991_approach_1", "log_decrement": 0.05)",
                                            fmt::format(R"("wind": {{"mean_speed_m_s": {}}})", speed))),
                          1, "amplitude_mm");
        };
        VERIFY_CLOSE(amplitude(15), 0.6 * amplitude(30), 1e-12)
        QCOMPARE(amplitude(11.9), 0.0);
    }

    void approach1OnAPinnedCableHasTheCodesFactors() {
        const CalcSheet load =
            loadSheet(project(tautCable, R"("method": "en1991_approach_1", "log_decrement": 0.02)"));
        const double factor = std::cos(pi / 2 * (1 - 6 * 0.05 / (53.0 / 9)));
        VERIFY_CLOSE(ofMode(load, 9, "amplitude_mm"),
                     50 / (pi * pi) * factor * 0.7 / (0.0324 * 2 * 0.02 * 13.8 / (1.25 * 0.0025)), 1e-5)
    }

    void approach2FollowsItsFormulaOnBothSidesOfLockIn() {
        for (const double decrement : {0.01, 0.3}) {
            const CalcSheet load = loadSheet(
                project(chimney(50, 2000, 400, 0.9), fmt::format(R"("log_decrement": {})", decrement)));
            const double ratio = 2 * decrement * 400 / (1.25 * 4) / (4 * pi);
            const double c1 = 0.08 * (1 - ratio);
            const double c2 = 1.25 * 4 / 400 * 0.16 * 1e-4 / std::pow(0.18, 4) * 2 / 50;
            VERIFY_CLOSE(ofMode(load, 1, "amplitude_mm"),
                         2000 * std::sqrt(2 * (c1 + std::sqrt(c1 * c1 + c2))) *
                             (1 + 1.2 * std::atan(0.75 * std::pow(ratio, 4))),
                         1e-9)
            VERIFY_CLOSE(ofMode(load, 1, "cycles_per_year"), 2 * 3.2e7 * 0.9 * 0.15 * 4 * std::exp(-4), 1e-12)
        }
    }

    void theEnergyBalanceBalances() {
        for (const double decrement : {0.0002, 0.001, 0.05}) {
            const CalcSheet load = loadSheet(project(
                tautCable, fmt::format(R"("log_decrement": {}, "turbulence_intensity": 0.12)", decrement)));
            const double f = ofMode(load, 9, "frequency_Hz");
            const double amplitude = ofMode(load, 9, "amplitude_mm") / 1000;
            VERIFY_CLOSE(
                f * f * f * std::pow(0.05, 4) * windPower(amplitude / 0.05) / std::sqrt(1 + 16.0 / 9),
                decrement / (2 * pi) * std::pow(2 * pi * f, 3) * 13.8 * amplitude * amplitude / 2, 1e-8)
        }
    }

    void aWindThatStillWinsNeverReadsAsNoVibration() {
        const std::string json = project(tautCable, R"("log_decrement": 1e-5)");
        VERIFY_CLOSE(ofMode(loadSheet(json), 9, "amplitude_mm"), 42.5, 1e-12)
        VERIFY_WARNS(problemsOf(json), "amplitude_at_curve_end")
    }

    void harmonicLiftGivesTheResonanceOfASineMode() {
        const CalcSheet load = loadSheet(project(
            tautCable, R"("method": "harmonic_lift", "log_decrement": 0.01, "lift_coefficient": 0.3)"));
        for (const std::size_t number : {1U, 10U}) {
            VERIFY_CLOSE(ofMode(load, number, "amplitude_mm"),
                         1000 * 1.25 * std::pow(0.05, 3) * 0.3 / 2 / std::pow(2 * pi * 0.18, 2) * 4 /
                             (0.01 * 13.8),
                         1e-5)
        }
    }

    void regressionHovenringsNinthModeKeepsIts117MPa() {
        const Assessment example = assessed(fixtureText("version-1-load-dampers"));
        const CalcSheet& undamped = sheetNamed(example, "No damper");
        VERIFY_CLOSE(ofMode(undamped, 9, "frequency_Hz"), 16.5, 0.05 / 16.5)
        VERIFY_CLOSE(2e6 * ofMode(undamped, 9, "clamp_moment_kNm") / 31282, 117, 0.5 / 117)
        QVERIFY(resultOf(example, "Eurocode", "No damper").life < 3600 &&
                resultOf(example, "Eurocode", "Viscous damper").passes &&
                resultOf(example, "Crack growth", "Viscous damper").passes);
    }

    void everyModeThatTheWindReachesIsThereAndTheSharesAddUp() {
        for (const char* check : {R"("type": "sn", "curve": {"type": "iiw_notch"})",
                                  R"("type": "crack_growth", "geometry": "thread_bending")"}) {
            const Assessment one = assessed(projectJson(R"("type": "vortex", "log_decrement": 0.002)", rodM72,
                                                        check, hovenringMember() + ", " + wind25));
            const CalcSheet& load = sheetNamed(one, "L");
            const auto reached = static_cast<std::size_t>(valueOf(load, "reached_modes"));
            QCOMPARE(sheetNamed(one, "Cable or bar").lists.at(0).values.size(), reached);
            QVERIFY(reached > 30 && ofMode(load, reached, "critical_speed_m_s") > 30.3 &&
                    ofMode(load, reached, "critical_speed_m_s") <= 31.25);
            double shares = 0;
            for (std::size_t number = 1; number <= reached; ++number) {
                shares += ofMode(load, number, "damage_share");
            }
            VERIFY_CLOSE(shares, 1, 1e-9)
        }
    }

    void aClassesShareOfACrackIsItsEffectOnTheDamage() {
        const CrackPath path{[](double) { return 1.0; }, 0.3, 30};
        const auto damage = [&](double cycles) {
            const Spectrum spectrum{{{20, cycles}, {90, 100}, {12, 1e5}}};
            const SpectrumGrowthRate rate(spectrum, {5.21e-13, 3, 63});
            const CrackGrowth growth = growCrack(path, rate);
            return std::pair(spectrum.totalCycles() / growth.cyclesToFailure(),
                             rate.shares(spectrum, growth.cyclesByRegime).front());
        };
        VERIFY_CLOSE(damage(1e4).second, (damage(10001).first / damage(1e4).first - 1) * 1e4, 1e-3)
    }

    void overlappingBandsNeverTakeMoreThanAYear() {
        std::mt19937_64 random(8);
        std::uniform_real_distribution<double> uniform(0, 1);
        for (int trial = 0; trial < 60; ++trial) {
            std::vector<double> speeds{100 + 2000 * uniform(random)};
            while (speeds.back() < 31000) {
                speeds.push_back(speeds.back() + speeds.front() * (0.5 + uniform(random)));
            }
            const Climate climate = trial % 2 == 0 ? Climate{25000} : Climate{.sectors = {{0, 1, 5000, 2}}};
            const auto bands = lockInBands(speeds, 0.05 + 0.9 * uniform(random), CrossWind(climate, 1));
            double time = 0;
            for (std::size_t index = 0; index < bands.size(); ++index) {
                time += bands[index].timePerYear;
                QVERIFY(bands[index].timePerYear >= 0 &&
                        (index == 0 || bands[index - 1].upperSpeed <= bands[index].lowerSpeed));
            }
            QVERIFY(time > 0 && time <= 8766 * 3600 * (1 + 1e-12));
        }
    }

    void onlyTheWindAcrossTheMemberCounts() {
        const Climate climate{.sectors = {{0, 0.5, 6000, 2},
                                          {pi / 2, 0.1, 3000, 1.6},
                                          {pi, 0.2, 4000, 2},
                                          {3 * pi / 2, 0.1, 5000, 2.4}},
                              .axis = 0.3};
        std::mt19937_64 random(9);
        std::uniform_real_distribution<double> uniform(-pi / 4, pi / 4);
        for (const double inclination : {0.0, 0.7, pi / 2}) {
            double exceeding = 0;
            for (const WindSector& sector : climate.sectors) {
                for (int sample = 0; sample < 50000; ++sample) {
                    const double speed =
                        std::weibull_distribution<double>(sector.shape, sector.scale)(random);
                    const double along =
                        speed * std::cos(sector.direction + uniform(random) - 0.3) * std::cos(inclination);
                    exceeding += std::sqrt(speed * speed - along * along) > 2500 ? sector.share / 50000 : 0;
                }
            }
            const CrossWind wind(climate, inclination);
            VERIFY_CLOSE(wind.exceedance(2500), exceeding, 0.012)
            VERIFY_CLOSE(wind.density(2500), (wind.exceedance(2499) - wind.exceedance(2501)) / 2, 1e-5)
            VERIFY_CLOSE(wind.exceedance(wind.reach()), 1 / (50.0 * 8766), 1e-3)
        }
    }

    void terrainAndHeightConvertTheBasicSpeed() {
        const auto speed = [](const char* terrain, double height) {
            return valueOf(
                sheetNamed(
                    assessed(project(
                        tautCable, R"("log_decrement": 0.01)",
                        fmt::format(R"("wind": {{"terrain": "{}", "height_m": {}, "basic_speed_m_s": 25}})",
                                    terrain, height))),
                    "Wind"),
                "mean_speed_m_s");
        };
        VERIFY_CLOSE(speed("II", 10), 25 * 0.19 * std::log(200), 1e-12)
        VERIFY_CLOSE(speed("III", 40), 25 * 0.19 * std::pow(6, 0.07) * std::log(40 / 0.3), 1e-12)
        QCOMPARE(speed("IV", 3), speed("IV", 10));
    }

    void theSizedDamperPassesAndASmallerOneFails() {
        const auto stay = projectFrom(project(
            hovenringMember(),
            R"("log_decrement": 0.001, "damper": {"type": "viscous", "position_m": 0.9, "coefficient_kNs_m": 0.1})",
            wind25, rodM72));
        const Assessment first = assess(stay->copy());
        const double least = valueOf(sheetNamed(first, "L"), "least_damper_size");
        QCOMPARE(first.verdict(), Verdict::Fails);
        setFieldText(*stay, "loads[0].damper.coefficient_kNs_m", formatExact(least));
        const auto passesEverywhere = [&] {
            const Assessment sized = assess(stay->copy());
            return sized.verdict() == Verdict::Passes &&
                   !reservationsOf(sized).contains("[place_without_detail_fails]");
        };
        QVERIFY(passesEverywhere());
        setFieldText(*stay, "loads[0].damper.coefficient_kNs_m", formatExact(0.98 * least));
        QVERIFY(!passesEverywhere());
    }

    void saysWhenNoDamperCanDoItAtThisPosition() {
        const CalcSheet load = loadSheet(project(
            hovenringMember(),
            R"("log_decrement": 0.001, "damper": {"type": "viscous", "position_m": 5, "coefficient_kNs_m": 1})",
            wind25, rodM72));
        VERIFY_HOLDS(load.proposal.value_or(Proposal{}).finding,
                     "No damper of this kind reaches 100 years at this position")
        QVERIFY(std::isinf(valueOf(load, "least_damper_size")));
    }

    void sizingFindsAWindowNarrowerThanItsScan() {
        const DamperSizing sizing =
            sizeDamper([](double size) { return 100 / (1 + std::pow(size - 37, 2)); }, {1, 1000}, 50);
        QCOMPARE(sizing.least.value_or(SizedLife{}).size, 36.0);
    }

    void namesBadInputAndWarnsOutsideAMethodsRange() {
        const auto onStay = [](const std::string& load, const std::string& wind = wind25) {
            return problemsOf(project(hovenringMember(), load, wind, rodM72));
        };
        const std::string damped = R"("log_decrement": 0.01)";
        VERIFY_HOLDS(onStay(R"("log_decrement": 0)"), "error: loads[0].log_decrement = 0")
        for (const char* position : {"0.4", "60"}) {
            VERIFY_HOLDS(onStay(damped +
                                R"(, "damper": {"type": "viscous", "coefficient_kNs_m": 1, "position_m": )" +
                                position + "}"),
                         "must lie on the span, from 0.55 m to 53 m")
        }
        VERIFY_HOLDS(
            onStay(
                damped,
                R"("wind": {"sectors": [{"direction_deg": 0, "share": 0.8, "weibull_a_m_s": 5, "weibull_k": 2}]})"),
            "add up to 0.8")
        VERIFY_WARNS(
            onStay(
                damped,
                R"("wind": {"mean_speed_m_s": 12, "sectors": [{"direction_deg": 0, "share": 1, "weibull_a_m_s": 9, "weibull_k": 2}]})"),
            "sectors_exceed_wind_speed")
        VERIFY_WARNS(
            onStay(damped + R"(, "damper": {"type": "viscous", "coefficient_kNs_m": 500, "position_m": 10})"),
            "damper_shifts_frequency")
        VERIFY_HOLDS(onStay(damped, R"("wind": {})"), "has no wind")
        VERIFY_WARNS(onStay(damped, R"("wind": {"mean_speed_m_s": 4})"), "wind_speed_too_low")
        VERIFY_WARNS(onStay(damped + R"(, "method": "en1991_approach_2")"), "method_not_for_member")
        VERIFY_WARNS(onStay(R"("log_decrement": 0.001, "method": "en1991_approach_1")"),
                     "method_no_upper_bound")
        // 13.8·ζ/(1.25·0.05²) reaches 10 at δ = 0.0142.
        VERIFY_WARNS(onStay(R"("log_decrement": 0.014)"), "rain_wind_possible")
        QVERIFY(onStay(R"("log_decrement": 0.0145)").find("[rain_wind_possible]") == std::string::npos);
        VERIFY_WARNS(
            problemsOf(project(chimney(60, 1580, 233, 0.5), damped + R"(, "method": "energy_balance")")),
            "method_not_for_member")
        VERIFY_WARNS(problemsOf(project(chimney(60, 1580, 233, 0.5), damped)), "second_mode_reached")
    }
};

const bool vortexRegistered = registerTest<VortexTest>();

} // namespace staylife::test

#include "vortex_test.moc"
