#include "app/command.h"
#include "core/model/checks/sn/catalogue/listed_details.h"

#include <fmt/core.h>

namespace staylife {

ExitCode runDetails(const Invocation& invocation) {
    QCommandLineParser parser;
    if (const auto refusal = parseArguments(parser, invocation, invocation.arguments.size())) {
        return *refusal;
    }
    std::string list;
    for (const ListedDetail& detail : listedDetails()) {
        if (detail.matches(parser.positionalArguments().join(' ').toStdString())) {
            list += fmt::format("{:<19}{:>4}  {} ({})\n{:25}{}\n", detail.key, detail.category, detail.title,
                                citationText(detail.citation), "", plainText(detail.conditions));
        }
    }
    return print(list.empty() ? "No detail matches these words.\n" : list);
}

} // namespace staylife
