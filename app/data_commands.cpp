#include "app/command.h"
#include "app/terminal_progress.h"
#include "core/model/loads/time_history/counting_steps.h"
#include "core/project/files/worksheets.h"
#include "core/project/import/summaries.h"

#include <QFileInfo>

#include <fmt/core.h>

namespace staylife {
namespace {

QString flagOf(const Field& setting) {
    return QString::fromStdString(std::string(setting.key())).replace('_', '-');
}

/// What `rainflow`, `wind` and `fit-sn` share. A source's settings are its flags.
class DataCommand {
public:
    using Summarise = std::function<Summary(const FileSeries& files, const Progress& progress)>;

    DataCommand(DataKind kind, QString tableFlag)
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

    [[nodiscard]] QCommandLineParser& parser() { return m_parser; }
    template <typename Reference>
    [[nodiscard]] auto options() const {
        return dynamic_cast<const Reference&>(*m_source).options();
    }

    /// Returns the exit code if the arguments are wrong.
    [[nodiscard]] std::optional<ExitCode> parse(const Invocation& invocation) {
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

    /// Gives a field the value of its flag.
    [[nodiscard]] std::optional<ExitCode> take(ScalarField& field) const {
        if (!m_parser.isSet(flagOf(field))) {
            return std::nullopt;
        }
        std::string value = m_parser.value(flagOf(field)).toStdString();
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
                               .arg(flagOf(field), m_parser.value(flagOf(field)),
                                    QString::fromStdString(problems.front().rule)));
    }

    ExitCode run(const Summarise& summarise) {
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
            complain(fmt::format("staylife: error: {}.{}", fault.what(), remedyFor(fault)));
            return ExitCode::BadInput;
        }
        summary.facts.insert(summary.facts.begin(), {"Read as", layout});
        summary.texts.push_back({"layout", layout});
        for (const auto& [id, finding] : summary.findings) {
            complain("staylife: warning: " + finding);
        }
        const ExitCode printed = print(m_parser.isSet("json") ? summaryJson(summary) : summaryText(summary));
        if (!m_parser.isSet(m_tableFlag)) {
            return printed;
        }
        return std::max(printed, written(writeWorksheets(m_parser.value(m_tableFlag),
                                                         {worksheetOf(summary.sheet.longTables.front()())})));
    }

private:
    [[nodiscard]] std::string remedyFor(const ImportFault& fault) const {
        const ScalarField* setting = m_source->fieldFor(fault.setting);
        if (setting == nullptr) {
            return {};
        }
        std::string values;
        if (const auto* choice = dynamic_cast<const ChoiceField*>(setting)) {
            for (const Option& option : choice->options().subspan(1)) {
                values += (values.empty() ? " " : "|") + std::string(option.key);
            }
        }
        return fmt::format(" See --{}{}.", flagOf(*setting).toStdString(), values);
    }

    std::unique_ptr<DataSource> m_source;
    QString m_tableFlag;
    QCommandLineParser m_parser;
};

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
