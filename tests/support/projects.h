#pragma once

#include "core/project/assessment/assessment.h"

#include <QString>

#include <string>

namespace staylife::test {

inline constexpr const char* rodM72 = R"({"type": "threaded_rod", "thread": "M72x4"})";
inline constexpr const char* nominal = R"({"type": "nominal"})";

/// A project file with one load, one detail and one check. Each part is JSON; loads and checks come
/// without their name and braces. `more` adds top-level keys.
[[nodiscard]] std::string projectJson(const std::string& load, const std::string& section,
                                      const std::string& check, const std::string& more = "");
[[nodiscard]] std::string constantLoad(double range, double frequency = 1);
[[nodiscard]] std::string snCheck(const std::string& curve, const std::string& more = R"("gamma_Mf": 1)");
[[nodiscard]] std::string category(double value, const std::string& more = "");
/// The top-level key of a 10 m member with EJ = 200 kNm² and this λ.
[[nodiscard]] std::string memberWithLambda(double lambda, const std::string& more = "");

/// The top-level key of a 53 m stay with an M72x4 rod and a socket at its first end.
[[nodiscard]] std::string hovenringMember();

/// These throw if the file is refused.
[[nodiscard]] std::unique_ptr<Project> projectFrom(const std::string& json);
[[nodiscard]] Assessment assessed(const std::string& json, Effort effort = Effort::Full);
/// The path and the text of a saved file in tests/data, by its name without the ending.
[[nodiscard]] QString fixturePath(const QString& name);
[[nodiscard]] std::string fixtureText(const QString& name);
/// With previews in place of long runs.
[[nodiscard]] Assessment assessedExample(const QString& name);

/// Every problem of a file, refused or not, one to a line.
[[nodiscard]] std::string problemsOf(const std::string& json);
/// One to a line, and each warning with its identifier in brackets.
[[nodiscard]] std::string linesOf(const Problems& problems);
[[nodiscard]] std::string warningsOf(const Assessment& assessment);
[[nodiscard]] std::string warningsOf(const CalcSheet& sheet);
/// The clause and the identifier of each, one to a line.
[[nodiscard]] QString reservationsOf(const Assessment& assessment);

/// By the name of its check, its detail or both, as "Rod › Eurocode", and by that of its load. A name may be
/// left out where there is only one. Each throws unless it finds exactly one.
[[nodiscard]] const Result& resultOf(const Assessment& assessment, std::string_view check = {},
                                     std::string_view load = {});
[[nodiscard]] const CalcSheet& sheetNamed(const Assessment& assessment, std::string_view name);

[[nodiscard]] double valueOf(const CalcSheet& sheet, std::string_view key);

[[nodiscard]] QByteArray contentOf(const QString& path);
void writeContent(const QString& path, const std::string& bytes);
/// The standard output of a tool such as pdftotext.
[[nodiscard]] QString outputOf(const QString& program, const QStringList& arguments);

} // namespace staylife::test
