#include "app/command.h"
#include "ui/document/examples.h"

#include <fmt/core.h>

namespace staylife {

ExitCode runExample(const Invocation& invocation) {
    QCommandLineParser parser;
    if (const auto refusal = parseArguments(parser, invocation, 1)) {
        return *refusal;
    }
    if (parser.positionalArguments().isEmpty()) {
        std::string list;
        for (const Example& example : examples()) {
            list += fmt::format("{:<18}{}\n", example.name, example.summary);
        }
        return print(list);
    }
    const std::optional<std::string> text = exampleOrComplain(parser.positionalArguments().front());
    return text ? print(*text) : ExitCode::BadInput;
}

} // namespace staylife
