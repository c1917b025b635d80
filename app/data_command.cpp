#include "app/data_command.h"

#include "app/terminal_progress.h"
#include "core/project/files/worksheets.h"

#include <fmt/core.h>

namespace staylife {
namespace {

/// Its key, without a unit of time or frequency.
QString flagOf(const Field& setting) {
    const QString flag = QString::fromStdString(std::string(setting.key())).replace('_', '-');
    return flag.endsWith("-Hz") || flag.endsWith("-s") ? flag.left(flag.lastIndexOf('-')) : flag;
}

std::string remedyFor(const ImportFault& fault, const DataSource& source) {
    const ScalarField* setting = source.fieldFor(fault.setting);
    if (setting == nullptr) {
        return {};
    }
    std::string values;
    if (const auto* choice = dynamic_cast<const ChoiceField*>(setting)) {
        for (const Option& option : choice->options().subspan(1)) {
            values += (values.empty() ? " " : "|") + std::string(option.key);
        }
    }
    if (fault.setting == Setting::Selection && !fault.choices.empty()) {
        values = fmt::format(", as in --select \"{}\"", fault.choices.front());
    }
    return fmt::format(" See --{}{}.", flagOf(*setting).toStdString(), values);
}

} // namespace

DataCommand::DataCommand(DataKind kind, QString tableFlag)
    : m_source(createSource(kind)), m_tableFlag(std::move(tableFlag)) {
    m_parser.addOptions({QCommandLineOption("json"), {m_tableFlag, "", "file"}});
    for (const ScalarField* setting : m_source->settings()) {
        QStringList names{flagOf(*setting)};
        if (setting->key() == "speed_column" || setting->key() == "stress_column") {
            names << "column";
        }
        m_parser.addOption({names, "", "value"});
    }
}

std::optional<ExitCode> DataCommand::parse(const Invocation& invocation) {
    if (const auto refusal = parseArguments(m_parser, invocation, DataSource::mostFiles)) {
        return refusal;
    }
    if (m_parser.positionalArguments().isEmpty()) {
        return refuseUsage("This command needs a file.");
    }
    for (const QString& path : m_parser.positionalArguments()) {
        m_source->addFile(path.toStdString());
    }
    for (ScalarField* setting : m_source->settings()) {
        if (const auto refusal = take(*setting)) {
            return refusal;
        }
    }
    return checkTableFile(m_parser, m_tableFlag);
}

std::optional<ExitCode> DataCommand::take(ScalarField& field, QString flag) const {
    flag = flag.isEmpty() ? flagOf(field) : flag;
    if (!m_parser.isSet(flag)) {
        return std::nullopt;
    }
    std::string value = m_parser.value(flag).toStdString();
    if (field.kind() == FieldKind::Choice && !value.starts_with("utf") && !value.starts_with("windows")) {
        std::ranges::replace(value, '-', '_');
    }
    field.setText(value, {});
    Problems problems;
    field.validate(problems);
    if (problems.empty()) {
        return std::nullopt;
    }
    return refuseUsage(QString("--%1 is '%2', but %3.")
                           .arg(flag, m_parser.value(flag), QString::fromStdString(problems.front().rule)));
}

ExitCode DataCommand::run(const Summarise& summarise) {
    std::string layout;
    Summary summary;
    try {
        const TerminalProgress progress("Reading");
        summary = summarise(filesOf(*m_source, layout), progress.observer());
    } catch (const UnfitTests& fault) {
        complain(fmt::format("staylife: error: {}.{}", fault.what(),
                             fault.needsSlope ? " Give one with --slope." : ""));
        return ExitCode::BadInput;
    } catch (const ImportFault& fault) {
        return refuse(fault);
    }
    summary.facts.insert(summary.facts.begin(), {"Read as", layout});
    summary.texts.push_back({"layout", layout});
    return show(summary);
}

ExitCode DataCommand::print(const Summary& summary) const {
    for (const auto& [id, finding] : summary.findings) {
        complain("staylife: warning: " + finding);
    }
    return staylife::print(m_parser.isSet("json") ? summaryJson(summary) : summaryText(summary));
}

ExitCode DataCommand::show(const Summary& summary) const {
    const ExitCode printed = print(summary);
    if (!m_parser.isSet(m_tableFlag)) {
        return printed;
    }
    return std::max(printed, written(writeWorksheets(m_parser.value(m_tableFlag),
                                                     {worksheetOf(summary.sheet.longTables.front()())})));
}

ExitCode DataCommand::refuse(const ImportFault& fault) const {
    complain(fmt::format("staylife: error: {}.{}", fault.what(), remedyFor(fault, *m_source)));
    return ExitCode::BadInput;
}

} // namespace staylife
