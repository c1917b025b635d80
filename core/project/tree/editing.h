#pragma once

#include "core/project/tree/project.h"

#include <string>
#include <string_view>

namespace staylife {

/// What an edit leads to, besides the changed project.
struct EditOutcome {
    std::optional<std::string> select{}; ///< The path of the item to show next.
    std::string notice{};                ///< What else changed, for the user.
    bool changed = true;
};

/// One load on one rod with one check, so that a new project shows a result at once.
[[nodiscard]] std::unique_ptr<Project> starterProject();

/// The stem, with a number if a neighbour has that name.
void giveUnusedName(Item& item, const std::string& stem);
/// Adds a member or a wind with starting values. Returns what to tell the user.
std::string addWhatIsNeeded(Project& project, const Needs& needs);

EditOutcome setFieldText(Project& project, std::string_view fieldPath, std::string_view text,
                         NumberStyle style = {});

/// Stands for an empty slot.
inline constexpr std::string_view noType = "none";

/// Replaces the item in a slot by a new one, unless it already has this type.
EditOutcome setSlotType(Project& project, std::string_view slotPath, std::string_view typeKey);

/// Appends to a list, or fills an empty slot. `typeKey` is empty where there is no choice.
/// A full list stays as it is, and the notice says so.
EditOutcome addItem(Project& project, std::string_view containerPath, std::string_view typeKey);
EditOutcome setControlPoints(Project& project, std::string_view sectionPath, std::span<const Point> points);
EditOutcome applyProposal(Project& project, const Proposal& proposal);
EditOutcome duplicateItem(Project& project, std::string_view itemPath);
EditOutcome removeItem(Project& project, std::string_view itemPath);

} // namespace staylife
