#include "app/data_command.h"
#include "core/model/loads/time_history/counting_steps.h"
#include "core/project/import/summaries.h"

namespace staylife {
namespace {

/// The flags that are no settings of a source, declared so that they are checked in the same way.
struct CommandFlags final : Item {
    Choice<ResidueRule> residue{this, {.key = "residue"}, residueEntries()};
    NumberField gate{this, {.key = "gate"}, {.range = {0, 1e30}, .initial = 0}};
    NumberField slope{this, {.key = "slope"}, {.range = {1, 100}}};
};

} // namespace

ExitCode runRainflow(const Invocation& invocation) {
    DataCommand command(DataKind::TimeHistory, "spectrum");
    command.parser().addOptions({{"residue", "", "rule"}, {"gate", "", "range"}});
    CommandFlags flags;
    std::optional<ExitCode> refusal = command.parse(invocation);
    refusal = refusal ? refusal : command.take(flags.residue);
    refusal = refusal ? refusal : command.take(flags.gate);
    if (refusal) {
        return *refusal;
    }
    return command.run([&](const FileSeries& files, const Progress& progress) {
        HistoryOptions options = command.options<TimeHistorySource>();
        options.gate = flags.gate();
        options.withPictures = false;
        return summaryOf(readTimeHistory(files, options, progress), flags.residue(), flags.gate());
    });
}

ExitCode runWind(const Invocation& invocation) {
    DataCommand command(DataKind::Wind, "table");
    if (const auto refusal = command.parse(invocation)) {
        return *refusal;
    }
    return command.run([&](const FileSeries& files, const Progress& progress) {
        return summaryOf(readWind(files, command.options<WindSource>(), progress));
    });
}

ExitCode runFitSn(const Invocation& invocation) {
    DataCommand command(DataKind::Tests, "table");
    command.parser().addOption({"slope", "", "m"});
    CommandFlags flags;
    std::optional<ExitCode> refusal = command.parse(invocation);
    refusal = refusal ? refusal : command.take(flags.slope);
    if (refusal) {
        return *refusal;
    }
    return command.run([&](const FileSeries& files, const Progress& progress) {
        return summaryOf(readTests(files, command.options<TestSource>(), progress), flags.slope.optional());
    });
}

} // namespace staylife
