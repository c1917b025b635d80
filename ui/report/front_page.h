#pragma once

#include "core/project/assessment/assessment.h"
#include "ui/report/blocks.h"

namespace staylife {

/// Logo, project, people, date and required life.
[[nodiscard]] Blocks titleBlocks(const Project& project, const QImage& logo);

/// The verdict in one word, and the sentence behind it. A pass also names the reservations among the
/// problems, and what was not checked.
[[nodiscard]] Banner verdictBanner(Verdict verdict, const RichText& summary, const Problems& problems,
                                   std::span<const std::string> notChecked);
[[nodiscard]] Banner verdictBanner(const Assessment& assessment);

struct WarningsAhead {
    const Problems* warnings = nullptr;
    int section = 0;
    bool bannerHasReservations = false;
};

/// With what a signer must know: that there are warnings, and what the report leaves out.
void appendVerdict(Blocks& blocks, const Banner& verdict, const WarningsAhead& warnings,
                   const ReportSections& sections);
/// The window has no room for the sources, which the calculation gives too.
enum class Room : std::uint8_t { Page, Narrow };
/// The damping that is required and available, and the dampers; nothing if the member has no damping.
void appendDamping(Blocks& blocks, const Assessment& assessment, Room room = Room::Page);
/// The other places at which the member bends, if they decide the verdict.
void appendPlaces(Blocks& blocks, const Assessment& assessment);
/// The result matrix, and those places.
void appendLives(Blocks& blocks, const Assessment& assessment);
void appendSignatures(Blocks& blocks, const Project& project);
void appendFindings(Blocks& blocks, const Assessment& assessment);

} // namespace staylife
