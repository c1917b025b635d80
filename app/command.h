#pragma once

#include "core/project/files/worksheets.h"

#include <QCommandLineParser>
#include <QStringList>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace staylife {

enum class ExitCode : std::uint8_t {
    Computed = 0,
    CheckFails = 1,
    BadInput = 2,
    CannotWrite = 3,
    InternalError = 4
};

struct Invocation {
    char* program;         ///< As main() got it.
    QStringList arguments; ///< Without the program and the command.
};

ExitCode runAssess(const Invocation& invocation);
ExitCode runDetails(const Invocation& invocation);
ExitCode runExample(const Invocation& invocation);
ExitCode runIdentify(const Invocation& invocation);
ExitCode runRainflow(const Invocation& invocation);
ExitCode runWind(const Invocation& invocation);
ExitCode runFitSn(const Invocation& invocation);
ExitCode runDensity(const Invocation& invocation);
ExitCode runSweepCommand(const Invocation& invocation);
ExitCode runScheduleCommand(const Invocation& invocation);
ExitCode runWindow(const Invocation& invocation);

/// Writes to standard output, and says so if that fails.
ExitCode print(std::string_view text);
/// Writes one line to standard error.
void complain(std::string_view text);
ExitCode refuseUsage(const QString& cause);

/// Returns the exit code if the arguments are wrong.
[[nodiscard]] std::optional<ExitCode> parseArguments(QCommandLineParser& parser, const Invocation& invocation,
                                                     qsizetype mostPositional);
/// Returns the exit code if this flag names a file that is no table, or one of the inputs.
[[nodiscard]] std::optional<ExitCode> checkTableFile(const QCommandLineParser& parser, const QString& flag);
/// Returns the exit code if this flag names a file with another ending.
[[nodiscard]] std::optional<ExitCode> checkEnding(const QCommandLineParser& parser, const QString& flag,
                                                  const QString& ending);
/// Of an attempt to write a file. Names its fault on standard error.
ExitCode written(const std::optional<std::string>& fault);
/// Names the known examples on standard error if this is none of them.
[[nodiscard]] std::optional<std::string> exampleOrComplain(const QString& name);

} // namespace staylife
