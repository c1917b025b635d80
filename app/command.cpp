#include "app/command.h"

#include "core/base/text.h"
#include "core/input/choice_field.h"
#include "ui/document/examples.h"

#include <iostream>

namespace staylife {

ExitCode print(std::string_view text) {
    if (!(std::cout << text << std::flush)) {
        complain("staylife: standard output could not be written");
        return ExitCode::CannotWrite;
    }
    return ExitCode::Computed;
}

void complain(std::string_view text) {
    std::cerr << std::string(text) + '\n';
}

ExitCode refuseUsage(const QString& cause) {
    complain("staylife: " + cause.toStdString() + " See staylife --help.");
    return ExitCode::BadInput;
}

std::optional<ExitCode> parseArguments(QCommandLineParser& parser, const Invocation& invocation,
                                       qsizetype mostPositional) {
    if (!parser.parse(QStringList("staylife") + invocation.arguments)) {
        return refuseUsage(parser.errorText());
    }
    if (parser.positionalArguments().size() > mostPositional) {
        return refuseUsage(
            QString("Unexpected argument '%1'.").arg(parser.positionalArguments().at(mostPositional)));
    }
    return std::nullopt;
}

std::optional<std::string> exampleOrComplain(const QString& name) {
    std::optional<std::string> text = exampleText(name);
    if (!text) {
        std::vector<std::string_view> names;
        for (const Example& example : examples()) {
            names.emplace_back(example.name);
        }
        complain("staylife: the example " + inQuotes(name.toStdString()) + " " +
                 oneOfRule(name.toStdString(), names));
    }
    return text;
}

} // namespace staylife
