#include "core/model/loads/vortex/vortex_sheet.h"

#include "core/model/dampers/damper_figures.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

Markup findingOf(const DamperSizing& sizing, const Damper& damper, bool isFitted, double requiredLife) {
    const NumberField& size = damper.size();
    const auto named = [&](double value) { return sizeInWords(size, value); };
    const Markup wanted = formatLife(requiredLife);
    if (!sizing.least) {
        return fmt::format("No damper of this kind reaches {}{}. The best, {}, gives {}.", wanted,
                           damper.position() != nullptr ? " at this position" : "", named(sizing.best.size),
                           formatLife(sizing.best.life));
    }
    if (sizing.least->size == 0) {
        return fmt::format("Against vortex shedding no damper is needed to reach {}.", wanted);
    }
    return fmt::format("The minimum required {} to reach {} is {}.",
                       isFitted ? "damper size" : "added damping ratio", wanted, named(sizing.least->size));
}

} // namespace

void recordDamperStudy(const Damper& damper, bool isFitted, const MemberProperties& member,
                       const std::function<Governing(double)>& governingWith, double requiredLife,
                       CalcSheet& sheet) {
    const auto lifeWith = [&](double tried) { return governingWith(tried).life; };
    const NumberField& size = damper.size();
    const DamperSizing sizing = sizeDamper(lifeWith, damper.sizeRange(member), requiredLife);
    Proposal proposal{.action = "Size the damper",
                      .finding = findingOf(sizing, damper, isFitted, requiredLife)};
    // At the least size itself every life may be unlimited, so what decides shows just under it.
    if (!sizing.least || sizing.least->size > 0) {
        const double under = size.number().whole ? sizing.least.value_or(sizing.best).size - 1
                                                 : 0.98 * sizing.least.value_or(sizing.best).size;
        if (const Governing decisive = governingWith(sizing.least ? under : sizing.best.size);
            !decisive.hasDetail) {
            proposal.finding += fmt::format(" It is governed by {}, which has no detail.", decisive.check);
        }
    }
    const double ownLife = isFitted ? lifeWith(size()) : 0;
    if (isFitted && sizing.least && size() > sizing.least->size && ownLife < requiredLife) {
        proposal.finding += fmt::format(
            " The entered damper is oversized: it locks, and the shortest life on the member is {}.",
            formatLifeAgainst(ownLife, requiredLife));
    }
    if (isFitted && sizing.least && sizing.least->size > 0) {
        proposal.inputs = {{size.path(), formatExact(size.number().unit.fromCore(sizing.least->size))}};
    }
    sheet.remark({Reference::Definition, "search over all checks and places"}, proposal.finding);
    sheet.publish("least_damper_size", sizing.least ? sizing.least->size : infinity, size.number().unit);
    sheet.proposal = proposal;
    sheet.charts.push_back(lifeAgainstSize(
        sizing, size, requiredLife, isFitted ? std::optional(SizedLife{size(), ownLife}) : std::nullopt));
}

} // namespace staylife
