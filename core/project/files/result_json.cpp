#include "core/base/version.h"
#include "core/project/files/problem_json.h"
#include "core/project/files/project_file.h"
#include "core/project/files/result_output.h"
#include "core/project/files/summary.h"

#include <nlohmann/json.hpp>

namespace staylife {
namespace {

// The library writes an infinite number as null, which is how an unlimited life is promised.
using nlohmann::ordered_json;

ordered_json stepJson(const Step& step) {
    return {{"description", plainText(step.title.description)},
            {"symbol", plainText(step.title.symbol)},
            {"formula", plainText(step.formula)},
            {"numbers", plainText(step.numbers)},
            {"result", step.result},
            {"unit", plainText(step.title.unit.symbol)},
            {"source", citationText(step.title.citation)}};
}

ordered_json sheetTableJson(const Table& table) {
    ordered_json object{{"table", plainText(table.title)},
                        {"columns", ordered_json::array()},
                        {"rows", ordered_json::array()}};
    for (const Column& column : table.columns) {
        object["columns"].push_back(
            {{"heading", plainText(column.heading)}, {"unit", plainText(column.unit.symbol)}});
    }
    for (const std::vector<Cell>& cells : table.rows) {
        ordered_json& row = object["rows"].emplace_back();
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const double* number = std::get_if<double>(&cells[index]);
            row.push_back(number != nullptr ? ordered_json(table.columns[index].unit.fromCore(*number))
                                            : ordered_json(plainText(std::get<Markup>(cells[index]))));
        }
    }
    return object;
}

void addValues(const CalcSheet& sheet, ordered_json& object) {
    for (const Value& value : sheet.values) {
        object[std::string(value.key)] = value.value;
    }
    for (const ValueList& list : sheet.lists) {
        object[std::string(list.key)] = list.values;
    }
    for (const ValueRows& set : sheet.rowSets) {
        ordered_json& rows = object[std::string(set.key)] = ordered_json::array();
        for (const std::vector<Value>& values : set.rows) {
            addValues({.values = values}, rows.emplace_back());
        }
    }
}

ordered_json withSheet(ordered_json object, const CalcSheet& sheet) {
    addValues(sheet, object);
    ordered_json& lines = object["calculation"] = ordered_json::array();
    std::vector<Entry> entries = sheet.entries;
    entries.insert(entries.end(), sheet.appendix.begin(), sheet.appendix.end());
    for (const Entry& entry : entries) {
        if (const auto* step = std::get_if<Step>(&entry)) {
            lines.push_back(stepJson(*step));
        } else if (const auto* remark = std::get_if<Remark>(&entry)) {
            lines.push_back(
                {{"remark", plainText(remark->text)}, {"source", citationText(remark->citation)}});
        } else {
            lines.push_back(sheetTableJson(std::get<Table>(entry)));
        }
    }
    return object;
}

ordered_json cellJson(const Assessment& assessment, const Result& result) {
    ordered_json object{{"load", result.load->name()},
                        {"detail", result.detail->name()},
                        {"check", result.check->name()},
                        {"max_range_MPa", result.largestRange},
                        {"damage", result.damage},
                        {"life_cycles", result.lifeCycles},
                        {"life_h", units::hours.fromCore(result.life)},
                        {"passes", result.passes}};
    if (result.load == assessment.together.get()) {
        object["together"] = true;
    }
    if (result.load->forComparison()) {
        object["for_comparison"] = true;
    }
    if (result.published != nullptr) {
        object["published_life_h"] = units::hours.fromCore(result.published->life());
    }
    object["findings"] = ordered_json::array();
    for (const Markup& finding : result.sheet.findings) {
        object["findings"].push_back(plainText(finding));
    }
    addValues(assessment.sheetOf(*result.check), object);
    return withSheet(std::move(object), result.sheet);
}

ordered_json dampingCheckJson(const DampingCheck& check) {
    ordered_json object{{"utilisation", check.utilisation},
                        {"passes", check.passes()},
                        {"mode", check.mode == 0 ? ordered_json() : ordered_json(check.mode)},
                        {"required_log_decrement", check.required},
                        {"available_log_decrement", check.available},
                        {"source", citationText(check.citation)}};
    if (check.separation) {
        object["separation"] = *check.separation;
    }
    return object;
}

void addDamping(const Assessment& assessment, ordered_json& output) {
    const Project& project = *assessment.project;
    if (!project.stability.empty()) {
        ordered_json checks = ordered_json::object();
        for (const DampingCheck& check : assessment.stability) {
            checks[std::string(check.key)] = dampingCheckJson(check);
        }
        output["stability"] = withSheet(std::move(checks), assessment.sheetOf(*project.stability));
    }
    if (assessment.fatigueDamping) {
        output["member"]["fatigue"] = dampingCheckJson(*assessment.fatigueDamping);
    }
    if (!project.member.empty()) {
        for (const Item& damper : project.member->damperList().items()) {
            output["member"]["dampers"].push_back(withSheet(
                {{"name", damper.name()}, {"type", damper.type().key}}, assessment.sheetOf(damper)));
        }
    }
    for (const PlaceResult& place : assessment.places) {
        output["places"].push_back({{"load", place.load->name()},
                                    {"place", place.name},
                                    {"assessed_with", plainText(place.assessedAs)},
                                    {"max_range_MPa", place.largestRange},
                                    {"life_h", units::hours.fromCore(place.life)},
                                    {"passes", place.passes}});
    }
}

} // namespace

std::string summaryJson(const Summary& summary) {
    ordered_json output{{"program_version", programVersion}};
    addValues(summary.sheet, output);
    for (std::size_t row = 0; row < summary.rowNames.size(); ++row) {
        output[std::string(summary.sheet.rowSets.front().key)][row]["name"] = summary.rowNames[row];
    }
    for (const Summary::Text& one : summary.texts) {
        output[std::string(one.key)] = one.text;
    }
    for (const char* count : {"samples", "gaps", "records", "tests", "failures", "runouts"}) {
        if (output.contains(count)) {
            output[count] = output[count].get<std::int64_t>();
        }
    }
    output["warnings"] = summary.findings.all(&ImportFinding::text);
    output["warning_ids"] = summary.findings.all(&ImportFinding::id);
    return output.dump(2, ' ', false, ordered_json::error_handler_t::replace) + "\n";
}

std::string resultJson(const Assessment& assessment) {
    const Project& project = *assessment.project;
    const auto named = [&](const Item& item, const Item& typed) {
        return withSheet({{"name", item.name()}, {"type", typed.type().key}}, assessment.sheetOf(item));
    };
    ordered_json output{
        {"program_version", programVersion},
        {"title", project.title()},
        {"input_checksum", inputChecksum(project)},
        {"required_life_h", units::hours.fromCore(project.requiredLife())},
        {"verdict", verdictKey(assessment.verdict())},
        {"not_checked", assessment.notChecked},
        {"member", project.member.empty() ? ordered_json() : named(*project.member, *project.member)},
        {"wind", project.wind.empty()
                     ? ordered_json()
                     : withSheet(ordered_json::object(), assessment.sheetOf(*project.wind))}};
    for (const char* list : {"loads", "details", "results", "warnings"}) {
        output[list] = ordered_json::array();
    }
    for (const Load& load : project.loads.all()) {
        output["loads"].push_back(named(load, load));
    }
    if (const std::optional<int> execution = project.execution.executionClass()) {
        output["execution_class"] = *execution;
        output["weld_quality_level"] = weldQualityOf(*execution);
    }
    for (const Detail& detail : project.details.all()) {
        ordered_json& object = output["details"].emplace_back(named(detail, *detail.section));
        object["checks"] = ordered_json::array();
        for (const Check& check : detail.checks.all()) {
            object["checks"].push_back(named(check, check));
        }
    }
    for (const Result& result : assessment.results) {
        output["results"].push_back(cellJson(assessment, result));
    }
    if (!project.measurement.empty()) {
        output["measurement"] = withSheet(ordered_json::object(), assessment.sheetOf(*project.measurement));
    }
    addDamping(assessment, output);
    output["summary"] = assessment.summary();
    for (const Problem& warning : assessment.problems) {
        output["warnings"].push_back(problemJson(warning));
    }
    return output.dump(2, ' ', false, ordered_json::error_handler_t::replace) + "\n";
}

} // namespace staylife
