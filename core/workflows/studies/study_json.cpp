#include "core/workflows/studies/study_json.h"

#include "core/base/version.h"
#include "core/project/files/problem_json.h"
#include "core/workflows/studies/schedule_dampers.h"

#include <nlohmann/json.hpp>

namespace staylife {
namespace {

using nlohmann::ordered_json;

ordered_json withProblems(ordered_json object, const Problems& problems) {
    object["errors"] = object["warnings"] = ordered_json::array();
    for (const Problem& problem : problems) {
        object[problem.severity == Severity::Error ? "errors" : "warnings"].push_back(problemJson(problem));
    }
    return object;
}

ordered_json valueJson(const SweepAxis& axis, const SweepValue& value) {
    return axis.input.isThread ? ordered_json(value.text) : ordered_json(value.number);
}

ordered_json pointJson(const Sweep& sweep, const SweepPoint& point) {
    ordered_json object{{"values", ordered_json::array({valueJson(sweep.first, point.first)})},
                        {"result", sweep.output().unit.fromCore(point.outputs[sweep.chosen])},
                        {"life_h", units::hours.fromCore(sweep.lifeAt(point))},
                        {"passes", point.isAssessed() && sweep.hasVerdicts()
                                       ? ordered_json(sweep.passesAt(point))
                                       : ordered_json()}};
    if (sweep.second) {
        object["values"].push_back(valueJson(*sweep.second, point.second));
    }
    return withProblems(std::move(object), point.problems);
}

ordered_json columnJson(const ScheduleColumn& column) {
    using enum ScheduleColumn::Use;
    ordered_json object{{"number", column.number},
                        {"heading", column.heading},
                        {"use", column.use == Names ? "names" : "left_out"}};
    if (column.use == Input) {
        object.update({{"use", "input"}, {"inputs", column.input.paths}, {"unit", column.unit}});
    }
    return object;
}

std::string dumped(const ordered_json& output) {
    return output.dump(2, ' ', false, ordered_json::error_handler_t::replace) + "\n";
}

} // namespace

std::string studyJson(const Sweep& sweep) {
    ordered_json output{{"program_version", programVersion},
                        {"inputs", ordered_json::array({sweep.first.input.paths})},
                        {"result", sweep.output().key},
                        {"points", ordered_json::array()},
                        {"limits", ordered_json::array()}};
    output["not_checked"] = sweep.notChecked;
    if (sweep.second) {
        output["inputs"].push_back(sweep.second->input.paths);
    }
    for (const SweepPoint& point : sweep.points) {
        output["points"].push_back(pointJson(sweep, point));
    }
    for (const SweepLimit& limit : sweep.limits) {
        output["limits"].emplace_back(pointJson(sweep, limit.point))["passes_above"] = limit.passesAbove;
    }
    return dumped(output);
}

std::string studyJson(const AssessedSchedule& study) {
    ordered_json output{{"program_version", programVersion},
                        {"input_checksum", study.checksum()},
                        {"verdict", verdictKey(study.verdict())},
                        {"inputs", ordered_json::array()},
                        {"findings", study.schedule.findings.all(&ImportFinding::text)},
                        {"rows", ordered_json::array()}};
    output["finding_ids"] = study.schedule.findings.all(&ImportFinding::id);
    output["not_checked"] = study.notChecked();
    for (const StudyInput& input : study.schedule.columns) {
        output["inputs"].push_back(input.paths);
    }
    for (const ScheduleColumn& column : study.schedule.headings) {
        output["columns"].push_back(columnJson(column));
    }
    output["column_notes"] = study.schedule.notes;
    const NumberField* size = study.damperSize();
    const Unit unit = size != nullptr ? size->number().unit : units::none;
    for (const DamperGroup& type : study.damperTypes) {
        ordered_json& types = output["damper_types"];
        types.push_back({{"name", damperTypeName(types.size())},
                         {"size", unit.fromCore(type.size)},
                         {"count", type.members.size()}});
    }
    for (const RowResult& one : study.ranking) {
        ordered_json row{
            {"name", study.schedule.rows[one.row].name}, {"row", one.row + 1}, {"passes", nullptr}};
        if (one.isAssessed()) {
            row.update({{"passes", one.passes},
                        {"life_h", units::hours.fromCore(one.life)},
                        {"max_range_MPa", one.largestRange},
                        {"governing", one.governing},
                        {"input_checksum", one.checksum}});
        }
        if (one.damping) {
            row["damping_utilisation"] = one.damping->utilisation;
        }
        if (size != nullptr && one.isAssessed()) {
            const SizeWindow window = one.damperSizes.value_or(SizeWindow{infinity, infinity});
            row.update({{"required_damper_size", unit.fromCore(window.least)},
                        {"largest_damper_size", unit.fromCore(window.most)},
                        {"damper_type",
                         one.damperType ? ordered_json(damperTypeName(*one.damperType)) : ordered_json()}});
        }
        output["rows"].push_back(withProblems(std::move(row), one.problems));
    }
    return dumped(output);
}

} // namespace staylife
