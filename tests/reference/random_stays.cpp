#include "tests/reference/random_stays.h"

#include "core/base/steel.h"
#include "core/base/units.h"

#include <fmt/format.h>

#include <algorithm>
#include <complex>
#include <numbers>
#include <random>

namespace staylife::test {

StampedRecord InventedRecord::sampled(unsigned seed) const {
    std::seed_seq seeds{seed, 1U};
    std::mt19937_64 random(seeds);
    std::normal_distribution<double> normal;
    const auto draw = [&] {
        const double real = normal(random);
        return std::complex(real, normal(random));
    };
    const auto rows = static_cast<std::size_t>(duration * sampleRate);
    StampedRecord record{std::vector<double>(rows), std::vector(axes, std::vector<double>(rows))};
    for (std::size_t row = 0; row < rows; ++row) {
        record.times[row] =
            (static_cast<double>(row) + jitter * std::clamp(normal(random), -2.0, 2.0)) / sampleRate;
        for (std::vector<double>& axis : record.axes) {
            axis[row] = 5.7 + noise * normal(random);
        }
    }
    for (const InventedMode& mode : modes) {
        const std::complex pole(-mode.decrement * mode.frequency, 2 * std::numbers::pi * mode.frequency);
        const std::complex step = std::exp(pole / sampleRate);
        const double push = mode.ambient * std::sqrt(1 - std::norm(step));
        std::complex state = mode.ambient * draw();
        for (std::size_t row = 0; row < rows; ++row) {
            state = step * state + push * draw() +
                    (row == static_cast<std::size_t>(pluckTime * sampleRate) ? mode.plucked : 0);
            const double late = record.times[row] - static_cast<double>(row) / sampleRate;
            const double value =
                jitter > 0 ? std::real(state * std::polar(1.0, pole.imag() * late)) : state.real();
            for (std::size_t axis = 0; axis < axes; ++axis) {
                record.axes[axis][row] += mode.direction.at(axis) * value;
            }
        }
    }
    return record;
}

std::string InventedRecord::csv(unsigned seed) const {
    const StampedRecord record = sampled(seed);
    std::string text = "Time (s)";
    for (std::size_t axis = 0; axis < axes; ++axis) {
        text += fmt::format(",Acceleration {} (m/s^2)", static_cast<char>('x' + axis));
    }
    for (std::size_t row = 0; row < record.times.size(); ++row) {
        fmt::format_to(std::back_inserter(text), "\n{:.4f}", record.times[row] - record.times[0]);
        for (const std::vector<double>& axis : record.axes) {
            fmt::format_to(std::back_inserter(text), ",{:.3f}", axis[row]);
        }
    }
    return text + "\n";
}

InventedRecord phoneRecord() {
    const SegmentedBeam stay{{{Part::Span, 95000, units::kNm2.toCore(300), units::kgPerM.toCore(48)}},
                             units::kN.toCore(2500)};
    InventedRecord record{.modes = {{0.71, 0.05, 0.03, 0, {0, 0.6, 0.8}}}, .jitter = 0.1, .axes = 3};
    for (const int mode : {3, 4, 5, 6, 8, 9, 10}) {
        record.modes.push_back({textbookFrequency(stay, mode), 0.01, 0.02, 0, {0.36, 0.48, 0.8}});
    }
    return record;
}

double textbookFrequency(const SegmentedBeam& beam, int mode) {
    using std::numbers::pi;
    const Segment& span = beam.span();
    const double half = span.length / 2;
    const auto residual = [&](double wave) {
        const double decay = std::sqrt(wave * wave + beam.tension / span.bendingStiffness);
        const double yielding =
            span.bendingStiffness * (wave * wave + decay * decay) / std::max(beam.firstSpring, 1e-9);
        return mode % 2 == 1 ? (decay * std::tanh(decay * half) + yielding) * std::cos(wave * half) +
                                   wave * std::sin(wave * half)
                             : (decay / std::tanh(decay * half) + yielding) * std::sin(wave * half) -
                                   wave * std::cos(wave * half);
    };
    double low = (mode - 0.01) * pi / span.length;
    double high = (mode + 0.6) * pi / span.length;
    for (int round = 0; round < 60; ++round) {
        const double middle = (low + high) / 2;
        (std::signbit(residual(middle)) == std::signbit(residual(low)) ? low : high) = middle;
    }
    return low * std::sqrt((beam.tension + span.bendingStiffness * low * low) / span.massPerLength) /
           (2 * pi);
}

RandomStay::RandomStay(unsigned seed) {
    using std::numbers::pi;
    std::seed_seq seeds{seed, 2U};
    std::mt19937_64 random(seeds);
    const auto share = [&random] { return std::uniform_real_distribution(0.0, 1.0)(random); };
    const auto between = [&](double low, double high) { return low * std::pow(high / low, share()); };
    const double length = units::m.toCore(between(30, 300));
    const double mass = units::kgPerM.toCore(between(10, 110));
    const double area = 0.88 * mass / units::kgPerM3.toCore(steelDensityKgM3);
    truth = {{{Part::Span, length, between(0.05, 1.3) * steelModulus * area * area / (4 * pi), mass}},
             between(250, 750) * area};
    if (share() < 0.4) {
        truth.firstSpring = truth.farSpring =
            between(1, 30) * std::sqrt(truth.tension * truth.span().bendingStiffness);
    }
    const double normalWeight = mass * units::gravity * std::cos(units::degrees.toCore(between(20, 70)));
    const double irvine =
        share() < 0.5 ? std::pow(normalWeight * length / truth.tension, 2) * 195000 * area / truth.tension
                      : 0;
    record.duration = between(120, 600);
    record.sampleRate = share() < 0.5 ? 50 : 100;
    record.noise = between(0.003, 0.03);
    record.jitter = share() < 0.3 ? 0.15 : 0;
    record.axes = share() < 0.4 ? 3 : 1;
    record.pluckTime = between(3, 40);
    const double pluck = share() < 0.3 ? between(0.3, 3) : 0;
    const double sensor = share() < 0.1 ? 0.5 : between(1.5, 6) / units::m.fromCore(length);
    const double decrement = between(0.003, 0.05);
    const double missing = 0.4 * share();
    const double tilt = 2 * pi * share();
    const std::array direction = record.axes == 1
                                     ? std::array{1.0, 0.0, 0.0}
                                     : std::array{0.8 * std::cos(tilt), 0.8 * std::sin(tilt), 0.6};
    for (int mode = 1, count = static_cast<int>(between(4, 30)); mode <= count; ++mode) {
        const double ofSag = mode % 2 == 1 ? 8 * irvine / std::pow(pi * mode, 4) : 0;
        // No real stay follows the model exactly.
        const double frequency =
            textbookFrequency(truth, mode) * std::sqrt(1 + ofSag) * (1 + 0.003 * (share() - 0.5));
        const double seen = std::abs(std::sin(mode * pi * sensor));
        if (share() > missing && frequency < 0.45 * record.sampleRate) {
            const double own = decrement * between(0.6, 1.6);
            const double ambient = seen * between(0.01, 0.1);
            record.modes.push_back({frequency, own, ambient, seen * pluck * between(0.3, 1), direction});
            numbers.push_back(mode);
        }
    }
    for (int count = static_cast<int>(5 * share()); count > 0; --count) {
        const double frequency = between(0.25, 6);
        const double own = between(0.02, 0.1);
        record.modes.push_back({frequency, own, between(0.003, 0.05), 0, direction});
        numbers.push_back(0);
    }
}

KnownMember RandomStay::known() const {
    return {{{{Part::Span, truth.length(), 1, truth.span().massPerLength}}, 1}};
}

void StayTrial::add(unsigned seed) {
    const RandomStay stay(seed);
    const RecordSurvey survey = surveyOf(evenRecordOf(stay.record.sampled(seed)));
    const Identification found =
        identify(survey, std::vector<std::optional<int>>(survey.peaks.size()), stay.known());
    if (found.outcome != Identified::Yes) {
        ++refused;
        return;
    }
    tensionErrors.push_back(found.tension.value / stay.truth.tension - 1);
    tension.add(found.tension, stay.truth.tension);
    stiffness.add(found.bendingStiffness, stay.truth.span().bendingStiffness);
    for (const IdentifiedMode& mode : found.modes) {
        const MeasuredPeak& peak = survey.peaks[mode.peak];
        const auto index =
            static_cast<std::size_t>(std::ranges::find(stay.numbers, mode.number) - stay.numbers.begin());
        if (index == stay.numbers.size() ||
            std::abs(peak.frequency / stay.record.modes[index].frequency - 1) > 0.02) {
            ++misnumberedModes;
            continue;
        }
        const InventedMode& real = stay.record.modes[index];
        const double reach = intervalDeviations * peak.deviation;
        frequency.add({peak.frequency, peak.frequency - reach, peak.frequency + reach}, real.frequency);
        (peak.decay.empty() ? ambientDecrement : decayDecrement).add(peak.decrement, real.decrement);
    }
}

} // namespace staylife::test
