#include "tests/support/projects.h"

#include "core/project/files/files.h"
#include "core/project/files/project_file.h"
#include "ui/document/examples.h"

#include <QFile>
#include <QProcess>

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace staylife::test {
namespace {

std::string afterComma(const std::string& more) {
    return more.empty() ? more : ", " + more;
}

} // namespace

std::string linesOf(const Problems& problems) {
    std::string text;
    for (const Problem& problem : problems) {
        text += (problem.severity == Severity::Error ? "error: " : "warning: ") + describe(problem) +
                (problem.id.empty() ? "" : fmt::format(" [{}]", problem.id)) + "\n";
    }
    return text;
}

std::string projectJson(const std::string& load, const std::string& section, const std::string& check,
                        const std::string& more) {
    return fmt::format(R"({{"format": "staylife", "version": 1, "loads": [{{"name": "L", {}}}],
                          "details": [{{"name": "D", "section": {}, "checks": [{{"name": "C", {}}}]}}]{}}})",
                       load, section, check, afterComma(more));
}

std::string constantLoad(double range, double frequency) {
    return fmt::format(R"("type": "constant", "range_MPa": {}, "frequency_Hz": {})", range, frequency);
}

std::string snCheck(const std::string& curve, const std::string& more) {
    return fmt::format(R"("type": "sn", "curve": {{{}}}{})", curve, afterComma(more));
}

std::string category(double value, const std::string& more) {
    return fmt::format(R"("type": "en1993_1_9", "category_MPa": {}{})", value, afterComma(more));
}

std::string memberWithLambda(double lambda, const std::string& more) {
    return fmt::format(R"("member": {{"type": "cable", "length_m": 10, "diameter_mm": 100, "mass_kg_m": 40,
                                     "bending_stiffness_kNm2": 200, "tension_kN": {}{}}})",
                       8 * lambda * lambda, afterComma(more));
}

std::string hovenringMember() {
    return R"("member": {"type": "cable", "length_m": 53, "diameter_mm": 50, "mass_kg_m": 13.8, "tension_kN": 500,
        "bending_stiffness_kNm2": 30, "anchorage": {"rod": {"thread": "M72x4", "free_length_mm": 250},
        "socket": {"length_mm": 300, "diameter_mm": 130}, "rotational_stiffness_kNm_rad": 3000}})";
}

std::unique_ptr<Project> projectFrom(const std::string& json) {
    ReadProject read = parseProject(json);
    if (!read.project) {
        throw std::runtime_error(linesOf(read.problems));
    }
    return std::move(read.project);
}

Assessment assessed(const std::string& json, Effort effort) {
    Assessment assessment = assess(projectFrom(json), {effort});
    if (!assessment.isComputed()) {
        throw std::runtime_error(linesOf(assessment.problems));
    }
    return assessment;
}

QString fixturePath(const QString& name) {
    return STAYLIFE_SOURCE_FOLDER "/tests/data/" + name + ".staylife";
}

std::string fixtureText(const QString& name) {
    return contentOf(fixturePath(name)).toStdString();
}

Assessment assessedExample(const QString& name) {
    return assessed(exampleText(name).value_or(""), Effort::Preview);
}

std::string problemsOf(const std::string& json) {
    ReadProject read = parseProject(json);
    return linesOf(read.problems) + (read.project ? linesOf(assess(std::move(read.project)).problems) : "");
}

std::string warningsOf(const Assessment& assessment) {
    return linesOf(assessment.problems);
}

std::string warningsOf(const CalcSheet& sheet) {
    std::string text;
    for (const Warning& warning : sheet.warnings) {
        text += fmt::format("{} [{}]\n", plainText(warning.text), warning.id);
    }
    return text;
}

const Result& resultOf(const Assessment& assessment, std::string_view check, std::string_view load) {
    const auto isNamed = [&](const Result& one) {
        return (check.empty() || check == one.check->name() || check == one.detail->name() ||
                check == one.check->place()) &&
               (load.empty() || load == one.load->name());
    };
    if (std::ranges::count_if(assessment.results, isNamed) != 1) {
        throw std::out_of_range(fmt::format("not one result of '{}' under '{}'", check, load));
    }
    return *std::ranges::find_if(assessment.results, isNamed);
}

const CalcSheet& sheetNamed(const Assessment& assessment, std::string_view name) {
    const auto isNamed = [name](const ItemSheet& one) { return one.item->name() == name; };
    if (std::ranges::count_if(assessment.sheets, isNamed) != 1) {
        throw std::out_of_range(fmt::format("not one sheet of '{}'", name));
    }
    return std::ranges::find_if(assessment.sheets, isNamed)->sheet;
}

QString reservationsOf(const Assessment& assessment) {
    std::string clauses;
    for (const Problem& problem : assessment.problems) {
        clauses +=
            problem.reservation.empty() ? "" : fmt::format("{} [{}]\n", problem.reservation, problem.id);
    }
    return QString::fromStdString(clauses);
}

double valueOf(const CalcSheet& sheet, std::string_view key) {
    for (const Value& value : sheet.values) {
        if (value.key == key) {
            return value.value;
        }
    }
    throw std::out_of_range(std::string(key));
}

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void writeContent(const QString& path, const std::string& bytes) {
    if (const auto fault = writeFile(path, bytes)) {
        throw std::runtime_error(*fault);
    }
}

QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished() || process.exitCode() != 0) {
        throw std::runtime_error((program + " failed: " + process.readAllStandardError()).toStdString());
    }
    return QString::fromUtf8(process.readAllStandardOutput());
}

} // namespace staylife::test
