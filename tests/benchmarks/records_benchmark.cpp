#include "core/solvers/rainflow/rainflow.h"
#include "tests/benchmarks/measuring.h"
#include "tests/reference/plain_rainflow.h"

#include <QFile>
#include <QTemporaryDir>

#include <fmt/format.h>

#include <numbers>
#include <random>

namespace staylife {
namespace {

constexpr std::size_t benchmarkSamples = 10000000;

std::vector<double> whiteNoise() {
    std::mt19937_64 random(1);
    std::normal_distribution<double> normal(0, 20);
    std::vector<double> samples(benchmarkSamples);
    std::ranges::generate(samples, [&] { return normal(random); });
    return samples;
}

/// White noise through a resonator with 2 % damping, at 20 samples a cycle.
std::vector<double> narrowBand() {
    const double angle = 2 * std::numbers::pi / 20;
    const double radius = std::exp(-0.02 * angle);
    std::vector<double> samples = whiteNoise();
    for (std::size_t index = 2; index < samples.size(); ++index) {
        samples[index] +=
            2 * radius * std::cos(angle) * samples[index - 1] - radius * radius * samples[index - 2];
    }
    return samples;
}

/// Both counters end in the same tally, and the baseline's list of cycles is allocated beforehand.
void measureCounter(const char* signal, const std::vector<double>& samples) {
    std::vector<double> closed;
    double plainCycles = 0;
    double tunedCycles = 0;
    const Timing plain = millisecondsOf(15, [&](int) {
        closed.clear();
        countPlainly(samples, closed);
        CycleTally tally;
        plainCycles = tally.add(closed).cycles;
        std::ignore = tally.classes();
    });
    const Timing tuned = millisecondsOf(45, [&](int) {
        RainflowCounter counter;
        counter.add(samples);
        tunedCycles = counter.result().closedSums.cycles;
    });
    if (plainCycles != tunedCycles) {
        throw std::runtime_error("the two counters disagree");
    }
    printRatio(fmt::format("Rainflow of 1e7 samples of {}", signal).c_str(), tuned.median,
               "the plain counter", plain.median, "ms");
}

/// At 100 Hz, near modes 1, 4 and 12 of a stay of 53 m.
std::vector<double> threeModes() {
    std::vector<double> samples(100000);
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(index) / 100;
        samples[index] =
            1.5 * std::sin(1.813 * angle) + 6 * std::sin(7.267 * angle) + 40 * std::sin(22.08 * angle);
    }
    return samples;
}

void writeLoggerFile(const QString& path, const std::vector<double>& samples, std::size_t rows) {
    QFile file(path);
    bool written = file.open(QIODevice::WriteOnly) && file.write("Time [s],Stress [MPa]\n") > 0;
    fmt::memory_buffer text;
    for (std::size_t row = 0; row < rows && written; ++row) {
        fmt::format_to(std::back_inserter(text), "{}.{:02},{:.3f}\n", row / 100, row % 100,
                       samples[row % samples.size()]);
        if (text.size() > (1U << 20U) || row + 1 == rows) {
            written = file.write(text.data(), std::ssize(text)) == std::ssize(text);
            text.clear();
        }
    }
    if (!written) {
        throw std::runtime_error("the benchmark needs 2 GB in the temporary folder");
    }
}

void measureFiles(const std::vector<double>& samples) {
    const QTemporaryDir folder;
    const QString data = folder.filePath("log.csv");
    const QStringList rainflow{STAYLIFE_PROGRAM, "rainflow", data, "--spectrum",
                               folder.filePath("spectrum.csv")};
    writeLoggerFile(data, samples, benchmarkSamples);
    const ProgramCost mawk = costOf(5, {"mawk", "-F,", "{ sum += $2 } END { print sum }", data});
    const ProgramCost small = costOf(9, rainflow);
    printRatio("File of 1e7 rows to its spectrum", small.milliseconds, "mawk summing the column",
               mawk.milliseconds, "ms");

    QFile project(folder.filePath("log.staylife"));
    project.open(QIODevice::WriteOnly);
    project.write(
        R"({"format": "staylife", "version": 1, "loads": [{"name": "a", "type": "record", "data": {"files": [{"path": "log.csv"}]}}]})");
    project.close();
    const QStringList assess{STAYLIFE_PROGRAM, "assess", project.fileName()};
    printRatio("  as a load, with checksum, trace and density", costOf(9, assess).milliseconds, "mawk",
               mawk.milliseconds, "ms");

    writeLoggerFile(data, samples, 10 * benchmarkSamples);
    const ProgramCost large = costOf(3, rainflow);
    printRatio("File of 1e8 rows to its spectrum", large.milliseconds, "1e7 rows", small.milliseconds, "ms");
    printRatio("  its peak resident memory", large.megabytes, "1e7 rows", small.megabytes, "MB");
    const ProgramCost asLoad = costOf(1, assess);
    printRatio("  the same as a load", asLoad.megabytes, "1e7 rows", small.megabytes, "MB");

    writeLoggerFile(data, threeModes(), 10 * benchmarkSamples);
    project.open(QIODevice::WriteOnly);
    project.write(
        R"({"format": "staylife", "version": 1, "member": {"type": "cable", "length_m": 53, "diameter_mm": 50,
        "mass_kg_m": 13.8, "tension_kN": 500, "bending_stiffness_kNm2": 30}, "loads": [{"name": "a", "type": "record",
        "unit": "m/s2", "sensor_distance_m": 3, "data": {"files": [{"path": "log.csv"}]}}]})");
    project.close();
    const ProgramCost split = costOf(1, assess);
    printRatio("1e8 rows of acceleration, imported and split into modes", split.milliseconds, "as a stress",
               asLoad.milliseconds, "ms");
    printRatio("  its peak resident memory", split.megabytes, "as a stress", asLoad.megabytes, "MB");
}

} // namespace

void measureTimeHistories() {
    const std::vector<double> noise = whiteNoise();
    measureCounter("white noise", noise);
    measureCounter("a narrow band", narrowBand());
    measureFiles(noise);
}

} // namespace staylife
