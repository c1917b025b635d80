#include "tests/benchmarks/measuring.h"
#include "tests/reference/random_stays.h"

#include <QFile>
#include <QTemporaryDir>

#include <fmt/core.h>

#include <algorithm>

namespace staylife {

void measureIdentification() {
    test::InventedRecord record = test::phoneRecord();
    record.duration = 3600;
    record.sampleRate = 200;
    const QTemporaryDir folder;
    QFile file(folder.filePath("hour.csv"));
    for (const std::size_t axes : {1U, 3U}) {
        record.axes = axes;
        record.jitter = axes == 1 ? 0 : 0.1;
        file.open(QIODevice::WriteOnly);
        file.write(QByteArray::fromStdString(record.csv(1)));
        file.close();
        printRatio(
            axes == 1 ? "An hour at 200 Hz, identified" : "  with three axes and uneven times",
            costOf(9, {STAYLIFE_PROGRAM, "identify", file.fileName(), "--length", "95", "--mass", "48"})
                .milliseconds,
            "reading and counting one column",
            costOf(9, {STAYLIFE_PROGRAM, "rainflow", file.fileName(), "--column", "2"}).milliseconds, "ms");
    }
}

void measureRandomStays(unsigned count) {
    test::StayTrial trial;
    // The first seeds served to develop the method.
    for (unsigned seed = 2000; seed < 2000 + count; ++seed) {
        trial.add(seed);
    }
    std::vector<double>& errors = trial.tensionErrors;
    std::ranges::transform(errors, errors.begin(), [](double error) { return std::abs(error); });
    std::ranges::sort(errors);
    fmt::print("Of {} stays, {} are refused, and {} are over 3 % out. The median error is {:.2f} %, and the "
               "largest {:.2f} %.\n",
               count, trial.refused, errors.end() - std::ranges::upper_bound(errors, 0.03),
               100 * errors.at(errors.size() / 2), 100 * errors.back());
    fmt::print("{} foreign peaks are taken for modes.\n", trial.misnumberedModes);
    for (const auto& [name, coverage] : {std::pair("tension", trial.tension),
                                         {"bending stiffness", trial.stiffness},
                                         {"frequency", trial.frequency},
                                         {"ambient damping", trial.ambientDecrement},
                                         {"damping of a decay", trial.decayDecrement}}) {
        fmt::print("The interval of the {} holds the truth in {:.1f} % of {} cases.\n", name,
                   100 * coverage.share(), coverage.cases);
    }
}

} // namespace staylife
