#include "app/command.h"

#include "core/base/text.h"
#include "core/fields/choice_field.h"
#include "ui/document/examples.h"

#include <QFileInfo>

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

std::optional<ExitCode> checkTableFile(const QCommandLineParser& parser, const QString& flag) {
    const QFileInfo table(parser.value(flag));
    if (parser.isSet(flag) && !QStringList{"csv", "xlsx"}.contains(table.suffix().toLower())) {
        return refuseUsage(
            QString("--%1 is '%2', but must end in .csv or .xlsx.").arg(flag, parser.value(flag)));
    }
    if (table.exists() && std::ranges::any_of(parser.positionalArguments(), [&](const QString& input) {
            return table == QFileInfo(input);
        })) {
        return refuseUsage(QString("--%1 names an input file, which it would overwrite.").arg(flag));
    }
    return std::nullopt;
}

std::optional<ExitCode> checkEnding(const QCommandLineParser& parser, const QString& flag,
                                    const QString& ending) {
    if (parser.isSet(flag) && !parser.value(flag).endsWith(ending, Qt::CaseInsensitive)) {
        return refuseUsage(QString("--%1 must name a file that ends in %2.").arg(flag, ending));
    }
    return std::nullopt;
}

ExitCode written(const std::optional<std::string>& fault) {
    if (fault) {
        complain("staylife: " + *fault);
    }
    return fault ? ExitCode::CannotWrite : ExitCode::Computed;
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
