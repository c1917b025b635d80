#pragma once

#include "core/project/files/summary.h"
#include "core/project/tree/editing.h"

namespace staylife {

/// All that must be known of a stay to identify it.
class MemberOutline final : public Item {
public:
    /// Both are needed, which validate() does not say while they are still to be typed.
    [[nodiscard]] bool isComplete() const { return length.typed() && mass.typed() && isValid(); }
    /// That of a stay of strands in a pipe with this mass [ours].
    [[nodiscard]] double assumedDiameter() const;

    NumberField length{this,
                       {.key = "length", .label = "Length", .symbol = "L", .help = "Between the anchorages."},
                       {.unit = units::m, .range = {0.1, 1e4}}};
    NumberField mass{this,
                     {.key = "mass",
                      .label = "Mass",
                      .symbol = "m",
                      .help = "Per length, including any sheath and filling."},
                     {.unit = units::kgPerM, .range = {1e-3, 1e4}}};
    NumberField diameter{this,
                         {.key = "diameter",
                          .label = "Diameter",
                          .symbol = "d",
                          .help = "The outer one. It matters only for the damping that is required."},
                         {.unit = units::mm, .range = {0.1, 1e4}}};
};

/// Gives a project without a member a clamped cable of this outline, with the stability checks. Its tension
/// and bending stiffness stand in until they are measured. Returns what to tell the user.
std::string addOutlinedMember(Project& project, const MemberOutline& outline);

/// Makes this the record of the project's site measurement.
EditOutcome placeMeasurement(Project& project, const DataSource& record);

/// Puts what was measured into the member. False if the project has errors, or the record gives no tension.
bool adoptMeasurement(Project& project);

/// Why a record gives no tension.
class NoTension final : public ImportFault {
public:
    explicit NoTension(const std::string& cause, Summary found)
        : ImportFault(cause), summary(std::make_shared<const Summary>(std::move(found))) {}

    std::shared_ptr<const Summary> summary; ///< With the peaks.
};

/// Of the project's site measurement. Its first chart is the spectrum. Throws NoTension, or ImportFault if
/// the member or the measurement has an error.
[[nodiscard]] Summary summaryOfMeasurement(const Project& project);

} // namespace staylife
