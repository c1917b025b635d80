#include "core/base/units.h"
#include "core/solvers/identification/tension_fit.h"
#include "core/solvers/modes/mode_series.h"
#include "tests/reference/random_stays.h"
#include "tests/support/registry.h"

#include <algorithm>

namespace staylife::test {

class IdentificationTest : public QObject {
    Q_OBJECT

    static SegmentedBeam beamWith(double length, double mass, double tension, double stiffness) {
        return {{{Part::Span, units::m.toCore(length), units::kNm2.toCore(stiffness),
                  units::kgPerM.toCore(mass)}},
                units::kN.toCore(tension)};
    }

    /// With a tension and a stiffness that are far out.
    static KnownMember unknownLike(SegmentedBeam beam) {
        return {beamAt(std::move(beam), {std::log(1e5), std::log(1e10)})};
    }

    static RecordSurvey peaksAt(const std::vector<double>& frequencies) {
        RecordSurvey survey{.duration = 300, .sampleRate = 200};
        for (const double frequency : frequencies) {
            survey.peaks.push_back({frequency, 3e-4 * frequency, 50});
        }
        std::ranges::sort(survey.peaks, {}, &MeasuredPeak::frequency);
        return survey;
    }

    static std::vector<double> frequenciesOf(const SegmentedBeam& beam, const std::vector<int>& modes) {
        std::vector<double> frequencies(modes.size());
        std::ranges::transform(modes, frequencies.begin(),
                               [&](int mode) { return textbookFrequency(beam, mode); });
        return frequencies;
    }

    static Identification identified(const RecordSurvey& survey, const KnownMember& member) {
        return identify(survey, std::vector<std::optional<int>>(survey.peaks.size()), member);
    }

    static std::vector<int> numbersOf(const Identification& found) {
        std::vector<int> numbers(found.modes.size());
        std::ranges::transform(found.modes, numbers.begin(), &IdentifiedMode::number);
        return numbers;
    }

    static RecordSurvey surveyed(const StampedRecord& record) { return surveyOf(evenRecordOf(record)); }

private slots:
    void modesAreNumberedAlthoughSomeAreMissingAndOthersForeign() {
        const SegmentedBeam stay = beamWith(120, 60, 3800, 500);
        for (const std::vector<int>& modes : {std::vector{3, 4, 5, 6, 8, 9, 10, 12},
                                              {1, 3, 5, 7, 9},
                                              {11, 12, 13, 14, 15, 16, 17, 18},
                                              {1, 2, 3, 4}}) {
            std::vector<double> frequencies = frequenciesOf(stay, modes);
            frequencies.insert(frequencies.end(), {0.43, 1.71});
            const Identification found = identified(peaksAt(frequencies), unknownLike(stay));
            QCOMPARE(numbersOf(found), modes);
            VERIFY_CLOSE(found.tension.value, stay.tension, 0.01)
        }
    }

    void aStiffBarIsFarFromAStringAndItsIntervalHoldsOtherEnds() {
        SegmentedBeam bar = beamWith(7, 39.5, 450, 422);
        const KnownMember clamped = unknownLike(bar);
        Identification found = identified(peaksAt(frequenciesOf(bar, {1, 2, 3, 4})), clamped);
        VERIFY_CLOSE(found.tension.value, bar.tension, 0.003)
        VERIFY_CLOSE(found.bendingStiffness.value, bar.span().bendingStiffness, 0.003)

        bar.firstSpring = bar.farSpring = 4 * std::sqrt(bar.tension * bar.span().bendingStiffness);
        found = identified(peaksAt(frequenciesOf(bar, {1, 2, 3, 4})), clamped);
        QVERIFY(found.tensionAsEntered.high < bar.tension);
        QVERIFY(found.tension.low < bar.tension && bar.tension < found.tension.high);
    }

    void theSagRaisesTheFirstModeAndNotTheTension() {
        SegmentedBeam stay = beamWith(300, 90, 5000, 800);
        constexpr double irvine = 1.2;
        std::vector<double> frequencies = frequenciesOf(stay, {1, 2, 3, 4, 5, 6});
        // Irvine's first symmetric mode, to first order in his parameter.
        frequencies[0] *= std::sqrt(1 + 8 * irvine / std::pow(std::numbers::pi, 4));
        stay.sagStiffness = irvine * stay.tension / std::pow(stay.length(), 3);
        for (const bool isSagKnown : {true, false}) {
            KnownMember member{beamAt(stay, {std::log(0.7 * stay.tension), std::log(1e10)}), isSagKnown};
            member.beam.sagStiffness *= isSagKnown ? 1 : 0;
            const Identification found = identified(peaksAt(frequencies), member);
            QCOMPARE(found.modes.size(), 6U);
            VERIFY_CLOSE(found.tension.value, stay.tension, 0.01)
        }
    }

    void rodsAndSocketsAreFittedAsTheyAre() {
        SegmentedBeam stay = beamWith(30, 14, 500, 30);
        stay.segments.insert(stay.segments.begin(),
                             {{Part::Rod, 400, units::kNm2.toCore(220), units::kgPerM.toCore(29)},
                              {Part::Socket, 500, units::kNm2.toCore(9000), units::kgPerM.toCore(180)}});
        std::vector<double> frequencies(9);
        for (std::size_t index = 0; index < frequencies.size(); ++index) {
            frequencies[index] = naturalAngularFrequency(stay, index) / (2 * std::numbers::pi);
        }
        const Identification found = identified(peaksAt(frequencies), unknownLike(stay));
        QCOMPARE(found.modes.size(), 9U);
        VERIFY_CLOSE(found.tension.value, stay.tension, 0.003)
    }

    void aDamperThatActsAsASupportLiesInTheInterval() {
        const SegmentedBeam free = beamWith(96, 50, 3000, 100);
        KnownMember member = unknownLike(beamWith(100, 50, 3000, 100));
        member.dampers = {4000};
        const Identification found = identified(peaksAt(frequenciesOf(free, {1, 2, 3, 4, 5, 6})), member);
        QVERIFY(found.tension.value > 1.07 * free.tension);
        QVERIFY(found.tension.low < 1.005 * free.tension);
    }

    void noTensionIsGuessed() {
        const KnownMember member = unknownLike(beamWith(100, 50, 3000, 100));
        QCOMPARE(identified(peaksAt({1.2, 2.4}), member).outcome, Identified::TooFewPeaks);
        QCOMPARE(identified(peaksAt({0.41, 0.93, 1.57, 3.71, 4.02, 7.9}), member).outcome,
                 Identified::NoSeries);
        // Two stays side by side, each with its own series.
        std::vector<double> both = frequenciesOf(beamWith(100, 50, 3000, 100), {1, 2, 3, 4, 5, 6});
        std::ranges::copy(frequenciesOf(beamWith(100, 50, 2150, 100), {1, 2, 3, 4, 5, 6}),
                          std::back_inserter(both));
        QCOMPARE(identified(peaksAt(both), member).outcome, Identified::Ambiguous);
    }

    void aNumberByHandDecides() {
        const SegmentedBeam stay = beamWith(100, 50, 3000, 100);
        const RecordSurvey survey = peaksAt(frequenciesOf(stay, {2, 4}));
        const std::array<std::optional<int>, 2> given{2, std::nullopt};
        const Identification found = identify(survey, given, unknownLike(stay));
        QCOMPARE(numbersOf(found), (std::vector{2, 4}));
        VERIFY_CLOSE(found.tension.value, stay.tension, 0.01)
        // Its bending stiffness alone would give that mode a far higher frequency.
        const std::array<std::optional<int>, 2> absurd{400, std::nullopt};
        QCOMPARE(identify(survey, absurd, unknownLike(stay)).outcome, Identified::Impossible);
    }

    void modesThatFoldBackAreNamedAsAliases() {
        const SegmentedBeam stay = beamWith(60, 30, 1900, 60);
        InventedRecord record{.sampleRate = 25};
        for (int mode = 1; mode <= 9; ++mode) {
            record.modes.push_back({textbookFrequency(stay, mode), 0.005, 0.03});
        }
        const Identification found = identified(surveyed(record.sampled(1)), unknownLike(stay));
        VERIFY_CLOSE(found.tension.value, stay.tension, 0.02)
        QVERIFY(found.aliases.size() >= 3);
    }

    void aFreeDecayIsFoundWhereverItStartsAndThePlanesDoNotBeat() {
        for (const double start : {0.0, 13.0, 170.0}) {
            const InventedRecord record{.modes = {{2.000, 0.01, 0.001, 1, {0.8, 0.6, 0}},
                                                  {2.006, 0.01, 0.001, 0.8, {-0.48, 0.64, 0.6}},
                                                  {4.1, 0.04, 0.001, 1, {0.8, 0.6, 0}}},
                                        .pluckTime = start,
                                        .axes = 3};
            const RecordSurvey survey = surveyed(record.sampled(2));
            QCOMPARE(survey.peaks.size(), 2U);
            QVERIFY(!survey.peaks[0].decay.empty() && !survey.peaks[1].decay.empty());
            VERIFY_CLOSE(survey.peaks[0].decrement.value, 0.01, 0.02)
            VERIFY_CLOSE(survey.peaks[1].decrement.value, 0.04, 0.03)
        }
    }

    void ambientDampingIsNotRaisedByAShortRecord() {
        // The peak is about one line wide, where a half-power width would give twice the decrement or more.
        Coverage coverage;
        std::vector<double> decrements;
        for (unsigned seed = 0; seed < 60; ++seed) {
            const RecordSurvey survey =
                surveyed(InventedRecord{.modes = {{2, 0.005, 0.05}}, .sampleRate = 10}.sampled(seed));
            QCOMPARE(survey.peaks.size(), 1U);
            coverage.add(survey.peaks[0].decrement, 0.005);
            decrements.push_back(survey.peaks[0].decrement.value);
        }
        std::ranges::sort(decrements);
        VERIFY_CLOSE(decrements[30], 0.005, 0.35)
        QVERIFY(coverage.share() >= 0.88);
    }

    void noiseHasNoPeaks() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            QVERIFY(
                surveyed(InventedRecord{.duration = 10.0 + 10 * seed, .sampleRate = 50, .axes = 1 + seed % 3}
                             .sampled(seed))
                    .peaks.empty());
        }
    }

    void faultyClocksLeaveTheFrequency() {
        const StampedRecord clean =
            InventedRecord{.modes = {{3.3, 0.003, 0, 1}}, .duration = 100, .pluckTime = 0}.sampled(3);
        const auto check = [](const StampedRecord& record) {
            const EvenRecord even = evenRecordOf(record);
            const RecordSurvey survey = surveyOf(even);
            const MeasuredPeak peak = std::ranges::max(survey.peaks, {}, &MeasuredPeak::prominence);
            return std::abs(peak.frequency / 3.3 - 1) < 1e-3 ? std::optional(even.repairs) : std::nullopt;
        };
        StampedRecord changed = clean;
        std::ranges::transform(changed.times, changed.times.begin(),
                               [](double time) { return std::floor(time + 0.4); });
        QVERIFY(check(changed).value_or(TimingRepairs{}).hadCoarseStamps);

        changed = clean;
        std::ranges::reverse(changed.times);
        std::ranges::reverse(changed.axes[0]);
        QVERIFY(check(changed).value_or(TimingRepairs{}).wasReversed);

        changed = clean;
        std::ranges::transform(changed.times, changed.times.begin(),
                               [](double time) { return time < 70 ? time : time - 70; });
        QCOMPARE(check(changed).value_or(TimingRepairs{}).pieces, 2U);

        changed = {.axes = {{}}};
        for (std::size_t row = 0; row < clean.times.size(); ++row) {
            if (row % 17 != 3 && row / 50 % 40 != 7) {
                changed.times.push_back(clean.times[row]);
                changed.axes[0].push_back(clean.axes[0][row]);
            }
        }
        VERIFY_CLOSE(check(changed).value_or(TimingRepairs{}).filledShare, 0.025, 0.1)
    }

    void onlyASensorAtItsLimitCountsAsClipped() {
        StampedRecord record = InventedRecord{.modes = {{3.3, 0.01, 0.02, 1}}, .duration = 100}.sampled(4);
        std::ranges::transform(record.axes[0], record.axes[0].begin(),
                               [](double value) { return std::round(value / 0.02) * 0.02; });
        QVERIFY(evenRecordOf(record).clippedAt.empty());
        std::ranges::transform(record.axes[0], record.axes[0].begin(),
                               [](double value) { return std::min(value, 6.4); });
        const std::vector<double> times = evenRecordOf(record).clippedAt;
        // The amplitude falls from 1 to 0.7 in ln(1/0.7)/(δ·f) = 11 s.
        QVERIFY(!times.empty() && times.front() >= 10 && times.back() < 25);
    }

    void randomStaysAreRightOrRefused() {
        StayTrial trial;
        for (unsigned seed = 1000; seed < 1060; ++seed) {
            trial.add(seed);
        }
        QVERIFY(trial.refused < 24);
        QVERIFY(
            std::ranges::all_of(trial.tensionErrors, [](double error) { return std::abs(error) < 0.03; }));
        QVERIFY(trial.tension.share() > 0.9 && trial.stiffness.share() > 0.9);
        QVERIFY(trial.frequency.share() > 0.91 && trial.ambientDecrement.share() > 0.91);
    }
};

const bool identificationRegistered = registerTest<IdentificationTest>();

} // namespace staylife::test

#include "identification_test.moc"
