#include "app/command.h"
#include "core/base/version.h"

#include <exception>
#include <span>

namespace staylife {
namespace {

constexpr std::string_view usage = R"(StayLife: fatigue lives of cables, anchor rods and hangers.

Usage:
  staylife [FILE | --example NAME]   Open the window
  staylife assess FILE [OPTIONS]     Print the result matrix
  staylife example [NAME]            List the examples, or print one as a project file
  staylife --help | --version

Options of assess:
  --json              Print all results and calculation steps as JSON
  --report OUT.pdf    Also write the report
  --paper a4|letter   The report's page size, instead of the project's
  --strict            Exit with 1 if a check fails
  --example NAME      Assess an example instead of a file

Exit codes: 0 computed, 1 a check fails under --strict, 2 bad input,
3 output could not be written, 4 internal error.
)";

ExitCode dispatch(const Invocation& whole) {
    const auto& [program, arguments] = whole;
    if (arguments.contains("--help") || arguments.contains("-h")) {
        return print(usage);
    }
    const QString command = arguments.value(0);
    if (command == "--version") {
        return print("StayLife " + std::string(programVersion) + "\n");
    }
    if (command == "assess") {
        return runAssess({program, arguments.mid(1)});
    }
    if (command == "example") {
        return runExample({program, arguments.mid(1)});
    }
    if (arguments.size() > 1 && !command.startsWith('-') && !command.contains('.')) {
        return refuseUsage(QString("Unknown command '%1'.").arg(command));
    }
    return runWindow(whole);
}

} // namespace
} // namespace staylife

int main(int argc, char* argv[]) {
    try {
        const std::span all(argv, static_cast<std::size_t>(argc));
        QStringList arguments;
        for (const char* argument : all.subspan(1)) {
            arguments << QString::fromLocal8Bit(argument);
        }
        return static_cast<int>(staylife::dispatch({all.front(), arguments}));
    } catch (const std::exception& error) {
        staylife::complain(std::string("staylife: internal error: ") + error.what());
        return static_cast<int>(staylife::ExitCode::InternalError);
    }
}
