#pragma once

#include "app/command.h"
#include "core/project/import/summaries.h"

namespace staylife {

/// What the commands that read a data file share. A source's settings are its flags.
class DataCommand {
public:
    using Summarise = std::function<Summary(const FileSeries& files, const Progress& progress)>;

    DataCommand(DataKind kind, QString tableFlag);

    [[nodiscard]] QCommandLineParser& parser() { return m_parser; }
    [[nodiscard]] DataSource& source() { return *m_source; }
    template <typename Reference>
    [[nodiscard]] auto options() const {
        return dynamic_cast<const Reference&>(*m_source).options();
    }

    /// Each of these returns the exit code if the arguments are wrong.
    [[nodiscard]] std::optional<ExitCode> parse(const Invocation& invocation);
    /// Gives a field the value of its flag, or of the named one.
    [[nodiscard]] std::optional<ExitCode> take(ScalarField& field, QString flag = {}) const;

    /// Reads the files, and shows their summary.
    ExitCode run(const Summarise& summarise);
    /// As text or as JSON, with its warnings on standard error.
    [[nodiscard]] ExitCode print(const Summary& summary) const;
    /// The same, and writes its long table if that was asked for.
    [[nodiscard]] ExitCode show(const Summary& summary) const;
    /// Names the fault on standard error, with the flag that would settle it.
    [[nodiscard]] ExitCode refuse(const ImportFault& fault) const;

private:
    std::unique_ptr<DataSource> m_source;
    QString m_tableFlag;
    QCommandLineParser m_parser;
};

} // namespace staylife
