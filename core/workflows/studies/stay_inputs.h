#pragma once

#include "core/workflows/studies/schedule.h"

namespace staylife {

inline constexpr std::string_view totalMassPath = "member.mass_kg_m";
inline constexpr std::string_view addedMassPath = "member.construction.added_mass_kg_m";

/// The inputs in which the cables of a bridge usually differ, as far as this project has values for them.
[[nodiscard]] std::vector<StudyInput> usualColumns(const Project& project);
/// Every input that a column can usefully set, with the member's usual ones first.
[[nodiscard]] std::vector<StudyInput> inputsForColumns(const Project& project);
/// The usual ones of a member, with those of its site, that none of these columns sets.
[[nodiscard]] std::vector<StudyInput> sharedInputs(const Project& project,
                                                   std::span<const StudyInput> columns);

/// For a cable whose construction gives the mass of its steel: makes the rest of this total, in kg/m, its
/// added mass.
[[nodiscard]] Problems enterTotalMass(std::string_view total, Project& project);

/// Whether its loads and details are still those of a new project, and it has no member.
[[nodiscard]] bool isAsStarted(const Project& project);

enum class StayMake : std::uint8_t { OfStrands, Direct };

/// Gives a project without a member all that a table of stays needs: a stay with a damper,
/// the wind, stability, vortex shedding, and a check of the cable. It replaces a new project's load and
/// detail.
void setUpStays(Project& project, StayMake make);
/// A copy that is set up for this table, if the table is one of stays and the project has no member. Else
/// null.
[[nodiscard]] std::unique_ptr<Project> projectForStays(const Project& project, const std::string& table);
/// Makes the first row the project's own stay, so that no starting value is left where the table has one.
void adoptFirstRow(const Schedule& schedule, Project& project);

} // namespace staylife
