#include "core/project/import/measuring.h"

#include "core/base/steel.h"
#include "core/base/text.h"
#include "core/model/measurement/measurement_steps.h"
#include "core/project/assessment/measured_member.h"
#include "core/project/assessment/validation.h"

#include <algorithm>

namespace staylife {
namespace {

/// Errors elsewhere do not stop a measurement, but a hanger's plates are details.
std::optional<Problem> obstacleIn(const Project& project) {
    const bool hasPlates = !project.member.empty() && project.member->bar().value_or(HangerBar{}).plates;
    for (const Problem& problem : findProblems(project)) {
        if (problem.severity == Severity::Error &&
            (problem.path.starts_with(project.member.key()) ||
             problem.path.starts_with(project.measurement.key()) ||
             (hasPlates && problem.path.starts_with(project.details.key())))) {
            return problem;
        }
    }
    return std::nullopt;
}

} // namespace

double MemberOutline::assumedDiameter() const {
    constexpr double meanDensityKgM3 = 2300;
    return roundedTo(std::sqrt(4 * mass() / (pi * units::kgPerM3.toCore(meanDensityKgM3))), 2);
}

std::string addOutlinedMember(Project& project, const MemberOutline& outline) {
    constexpr double usualStress = 500;
    constexpr double usualStiffnessShare = 0.3;
    const double area = outline.mass() / units::kgPerM3.toCore(steelDensityKgM3);
    const double diameter = outline.diameter.optional().value_or(outline.assumedDiameter());
    Item& cable = project.member.append(cableType);
    cable.startInWindow();
    const auto enter = [&cable](std::string_view key, double value, int digits) {
        auto& field = cable.field(key)->as<NumberField>();
        field.setTyped(roundedTo(field.number().unit.fromCore(value), digits));
    };
    enter("length_m", outline.length(), inputDigits);
    enter("mass_kg_m", outline.mass(), inputDigits);
    enter("diameter_mm", diameter, inputDigits);
    enter("tension_kN", usualStress * area, 2);
    enter("bending_stiffness_kNm2", usualStiffnessShare * steelModulus * area * area / (4 * pi), 2);
    cable.field("lower_level_m")->as<NumberField>().setTyped(std::nullopt);
    if (project.stability.empty()) {
        project.stability.append(Stability::itemType);
    }
    if (outline.diameter.typed()) {
        return {};
    }
    const std::string assumption = fmt::format("A diameter of {} was assumed from the mass, as for strands "
                                               "in a pipe. The required damping grows with its square.",
                                               plainText(formatQuantity(diameter, units::mm)));
    project.note.set(project.note() + (project.note().empty() ? "" : "\n") + assumption);
    return assumption + " ";
}

EditOutcome placeMeasurement(Project& project, const DataSource& record) {
    EditOutcome outcome{.select = project.measurement.path()};
    if (project.measurement.empty()) {
        outcome = addItem(project, project.measurement.key(), "");
    }
    if (project.title.hasInitialValue() && project.loads.empty()) {
        project.title.set("Measurement " + excerpt(record.files[0].fileName()));
    }
    SiteMeasurement& measurement = project.measurement.edited();
    if (const DataSource* old = measurement.source();
        old != nullptr && (old->files.empty() || old->files[0].fileName() != record.files[0].fileName())) {
        measurement.numberedPeaks.setCells({});
        outcome.notice += "The record replaces the earlier one, with any peaks numbered in that. ";
    }
    measurement.dataSlot().clear();
    measurement.dataSlot().insert(0, record.clone());
    return outcome;
}

bool adoptMeasurement(Project& project) {
    CalcSheet sheet;
    if (obstacleIn(project) || !measureMember(project, sheet).hasTension()) {
        return false;
    }
    applyProposal(project, sheet.proposal.value_or(Proposal{}));
    return true;
}

Summary summaryOfMeasurement(const Project& project) {
    if (const std::optional<Problem> problem = obstacleIn(project)) {
        throw ImportFault("{}: {}{}", problem->place, problem->value.empty() ? "" : problem->value + " ",
                          problem->rule);
    }
    Summary summary;
    const MeasuredMember measured = measureMember(project, summary.sheet);
    const VibrationSource& record = *project.measurement->source();
    record.addFacts(summary.facts);
    Problems ofRecord;
    record.validate(ofRecord);
    for (const Problem& problem : ofRecord) {
        summary.findings.add(problem.id, problem.rule);
    }
    if (!measured.hasTension()) {
        std::string cause = plainText(refusalInWords(measured));
        cause.pop_back();
        cause.front() = static_cast<char>(std::tolower(static_cast<unsigned char>(cause.front())));
        throw NoTension(record.files[0].fileName() + ": " + cause, std::move(summary));
    }
    // The member's own tension and damping are not the subject here.
    for (const Warning& warning : summary.sheet.warnings) {
        if (warning.reservation.empty()) {
            summary.findings.add(warning.id, plainText(warning.text));
        }
    }
    summary.sheet.longTables.emplace_back(
        [peaks = std::get<Table>(summary.sheet.entries.front())] { return peaks; });
    summary.facts.push_back({"Tension", plainText(intervalInWords(measured.found.tension, units::kN, 4))});
    summary.facts.push_back({"EI", plainText(stiffnessInWords(measured))});
    summary.facts.push_back({"Damping", plainText(dampingInWords(measured))});
    return summary;
}

} // namespace staylife
