#include "core/project/assessment/unchecked_places.h"

#include "core/base/number_format.h"
#include "core/base/text.h"
#include "core/model/sections/chimney/chimney_section.h"
#include "core/solvers/sn/miner.h"
#include "core/solvers/sn/partial_factors.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace staylife {

namespace {

/// A rolled bar without any weld or thread, in EN 1993-1-9:2005, Table 8.1.
constexpr double plainBarCategory = 160;

/// Whether a rod or a socket parts the bearing face from the span.
bool hasAnchorage(const MemberProperties& member, End end) {
    const std::vector<Segment>& segments = member.beam.segments;
    return (end == End::First ? segments.front() : segments.back()).part != Part::Span;
}

std::vector<const PreparedCheck*> checksAt(End end, bool inCable, std::span<const PreparedCheck> checks) {
    std::vector<const PreparedCheck*> found;
    for (const PreparedCheck& check : checks) {
        if (check.site.end == end && check.site.inCable == inCable) {
            found.push_back(&check);
        }
    }
    return found;
}

double largestStrengthFactor(std::span<const PreparedCheck> checks) {
    std::optional<double> largest;
    for (const PreparedCheck& prepared : checks) {
        largest = std::max(largest, prepared.check->strengthFactor());
    }
    return largest.value_or(strengthFactorOf(Edition::Of2005, DesignConcept::SafeLife, Consequence::High));
}

UncheckedPlace twinOf(const PreparedCheck& original, const MemberProperties& member) {
    PreparedCheck twin{original.detail, original.check, original.site, {.plain = original.rule.plain}};
    twin.site.end = otherEnd(original.site.end);
    twin.site.section = original.atOtherEnd.value_or(original.site.section);
    Markup assessedAs = "a detail equal to " + asMarkup(original.check->place());
    const std::optional<AnchorRod>& own = member.rodAt(original.site.end);
    const std::optional<AnchorRod>& other = member.rodAt(twin.site.end);
    const bool inCable = twin.site.inCable;
    if (!inCable && own && other && own->stressDiameter != other->stressDiameter &&
        twin.site.section.sectionModulus) {
        const double ratio = other->stressDiameter / own->stressDiameter;
        *twin.site.section.sectionModulus *= std::pow(ratio, 3);
        if (twin.site.section.area) {
            *twin.site.section.area *= ratio * ratio;
        }
        assessedAs += ", but with the section of " + formatThread(other->thread);
    }
    return {
        fmt::format("the {}{} end{}", inCable && hasAnchorage(member, twin.site.end) ? "span at the " : "",
                    endName(twin.site.end), original.atOtherEnd ? " (" + original.check->name() + ")" : ""),
        std::move(assessedAs),
        twin.site.place(),
        [twin](const Effect& effect, const LoadCycles& cycles) { return twin.stressesUnder(effect, cycles); },
        twin.rule.plain,
        &original};
}

struct CodeStandIn {
    std::string name;
    std::string_view curveName;
    SnCurve curve;
    Place place;
    double sectionModulus;
};

UncheckedPlace placeOf(const CodeStandIn& standIn, double strengthFactor) {
    const SnCurve design = standIn.curve.withCategory(standIn.curve.category / strengthFactor);
    return {standIn.name,
            fmt::format("{} and γ_{{Mf}} = {}", standIn.curveName, formatNumber(strengthFactor)),
            standIn.place,
            [place = standIn.place, modulus = standIn.sectionModulus](const Effect& /*effect*/,
                                                                      const LoadCycles& cycles) {
                // A load that does not bend the member belongs to the project's own details.
                return cycles.bendingPerUnit.empty() ? Spectrum{.period = cycles.spectrum.period}
                                                     : cycles.momentRangesAt(place).scaled(1 / modulus);
            },
            [design](const Spectrum& stresses) {
                return Damage{minerSum(stresses, design, stresses.allowsFatigueLimit).damage};
            }};
}

CodeStandIn rodStandIn(End end, const AnchorRod& rod) {
    const double sizeFactor = std::min(1.0, std::pow(sizeEffectDiameter / rod.thread.nominalDiameter, 0.25));
    return {fmt::format("the rod at the {} end", endName(end)),
            "category 50 with size effect",
            directCurveOf(sizeFactor * threadCategory),
            {end, false, rod.stressDiameter / 8},
            pi * std::pow(rod.stressDiameter, 3) / 32};
}

CodeStandIn spanStandIn(End end, const MemberProperties& member) {
    const bool isCable = member.kind == MemberKind::Cable;
    const double modulus = 1 / member.stressPerMoment();
    const char* holder = member.plates ? "plate" : "socket";
    return {fmt::format("the {} at its {} {}", isCable ? "cable" : "bar", endName(end),
                        hasAnchorage(member, end) ? holder : "clamp"),
            isCable ? "the rope curve of EN 1993-1-11 without wire slip" : "category 160",
            isCable ? tensionComponentCurveOf(ropeCategory) : directCurveOf(plainBarCategory),
            {end, true, member.metalArea > 0 ? modulus / member.metalArea : 0},
            modulus};
}

/// At a plain clamp, a detail that is no stronger than the member's own section stands for that too.
bool standsForSpan(const PreparedCheck& check, End end, const MemberProperties& member) {
    return !hasAnchorage(member, end) && check.site.section.sectionModulus &&
           !member.isWeakerThan(*check.site.section.sectionModulus);
}

void addPlacesAt(End end, const MemberProperties& member, std::span<const PreparedCheck> checks,
                 std::vector<UncheckedPlace>& places) {
    const auto addTwins = [&](bool inCable) {
        std::vector<const PreparedCheck*> originals = checksAt(otherEnd(end), inCable, checks);
        // A plate says nothing about another one.
        std::erase_if(originals,
                      [](const PreparedCheck* one) { return one->isPartOfMember && !one->atOtherEnd; });
        for (const PreparedCheck* original : originals) {
            places.push_back(twinOf(*original, member));
        }
        return !originals.empty();
    };
    std::vector<const PreparedCheck*> inAnchorage = checksAt(end, false, checks);
    const bool hasSpanCheck = !checksAt(end, true, checks).empty();
    const std::optional<AnchorRod>& rod = member.rodAt(end);
    if (inAnchorage.empty() && (hasAnchorage(member, end) || !hasSpanCheck)) {
        if ((!rod || member.rodAt(otherEnd(end))) && addTwins(false)) {
            inAnchorage = checksAt(otherEnd(end), false, checks);
        } else if (rod) {
            places.push_back(placeOf(rodStandIn(end, *rod), largestStrengthFactor(checks)));
        }
    }
    const auto coversSpan = [&](const PreparedCheck* check) { return standsForSpan(*check, end, member); };
    if (!hasSpanCheck && std::ranges::none_of(inAnchorage, coversSpan) && !addTwins(true)) {
        places.push_back(placeOf(spanStandIn(end, member), largestStrengthFactor(checks)));
    }
}

/// Between soft ends, the member bends most at its antinodes. They take the checks of its own section, if
/// any.
void addAntinodes(const MemberProperties& member, std::span<const PreparedCheck> checks,
                  std::vector<UncheckedPlace>& places) {
    const auto add = [&](UncheckedPlace place, double stressPerMoment) {
        place.name = "the free span";
        place.stressesUnder = [perCurvature = stressPerMoment * member.beam.span().bendingStiffness](
                                  const Effect& /*effect*/, const LoadCycles& cycles) {
            return cycles.bendingPerUnit.empty() ? Spectrum{.period = cycles.spectrum.period}
                                                 : cycles.ranges({}, [=](const Bending& one) {
                                                       return perCurvature * one.antinodeCurvature;
                                                   });
        };
        places.push_back(std::move(place));
    };
    const std::size_t before = places.size();
    for (const PreparedCheck& check : checks) {
        if (check.site.inCable && check.site.section.sectionModulus) {
            add({.assessedAs = "a detail equal to " + asMarkup(check.check->place()),
                 .damage = check.rule.plain},
                1 / *check.site.section.sectionModulus);
        }
    }
    if (places.size() == before) {
        add(placeOf(spanStandIn(End::First, member), largestStrengthFactor(checks)),
            member.stressPerMoment());
    }
}

/// A guide or a damper takes the checks of the member's own section, if any.
void addFitting(std::string_view fitting, std::size_t station, const MemberProperties& member,
                std::span<const PreparedCheck> checks, std::vector<UncheckedPlace>& places) {
    const std::string name =
        fmt::format("the {} at {}", member.kind == MemberKind::Cable ? "cable" : "bar", fitting);
    const std::size_t before = places.size();
    for (const PreparedCheck& check : checks) {
        if (check.site.inCable) {
            PreparedCheck twin{check.detail, check.check, check.site, {.plain = check.rule.plain}};
            twin.site.station = station;
            const auto stressesUnder = [twin](const Effect& effect, const LoadCycles& cycles) {
                return cycles.bendingPerUnit.empty() ? Spectrum{.period = cycles.spectrum.period}
                                                     : twin.stressesUnder(effect, cycles);
            };
            places.push_back({name, "a detail equal to " + asMarkup(check.check->place()), twin.site.place(),
                              stressesUnder, twin.rule.plain, &check});
        }
    }
    if (places.size() == before) {
        CodeStandIn standIn = spanStandIn(End::First, member);
        standIn.name = name;
        standIn.place.station = station;
        places.push_back(placeOf(standIn, largestStrengthFactor(checks)));
    }
}

void addFittings(const MemberProperties& member, std::span<const PreparedCheck> checks,
                 std::vector<UncheckedPlace>& places) {
    for (std::size_t guide = 0; guide < member.beam.guides.size(); ++guide) {
        addFitting(fmt::format("guide {}", guide + 1), firstGuideStation + guide, member, checks, places);
    }
    for (const FittedDamper& one : member.damping.dampers()) {
        if (one.distance) {
            addFitting(asciiLower(one.damper->name()), firstDamperStation + one.site, member, checks, places);
        }
    }
}

UncheckedPlace shellTwinOf(const PreparedCheck& original, const SteppedShell& shell, double level) {
    // Without courses, the shell is taken to be as thick as at the detail.
    const double ratio =
        shell.courses.empty()
            ? shell.inertiaMoment(level) / shell.inertiaMoment(shellLevelOf(original).value_or(0))
            : shell.inertiaMoment(level) / shell.inertiaMoment(0) /
                  shell.modulusOf(shell.thicknessAt(level)) /
                  original.site.section.path->stressRanges(original.site.section, effects::moment, {{{1, 1}}})
                      .largestRange();
    return {
        level == 0 ? "the shell at the base" : "the step of the shell at " + plainQuantity(level, units::m),
        "a detail equal to " + asMarkup(original.check->place()),
        original.site.place(),
        [&original, ratio](const Effect& effect, const LoadCycles& cycles) {
            return original.stressesUnder(effect, cycles, effect.kind == Effect::Kind::Moment ? ratio : 1);
        },
        original.rule.plain,
        &original};
}

/// The base and each step of a chimney's shell take the checks of the plain shell at other heights.
void addShellPlaces(const SteppedShell& shell, std::span<const PreparedCheck> checks,
                    std::vector<UncheckedPlace>& places) {
    std::set<double> levels{0};
    for (const ShellCourse& course : shell.courses) {
        levels.insert(course.from);
    }
    for (const double level : levels) {
        const bool hasCheck = std::ranges::any_of(checks, [&](const PreparedCheck& check) {
            const std::optional<double> own = shellLevelOf(check);
            return own && *own >= level && *own - level < shell.diameter / 2 &&
                   shell.thicknessAt(*own) <= shell.thicknessAt(level);
        });
        for (const PreparedCheck& original : checks) {
            if (!hasCheck && shellLevelOf(original)) {
                places.push_back(shellTwinOf(original, shell, level));
            }
        }
    }
}

} // namespace

std::optional<double> shellLevelOf(const PreparedCheck& check) {
    const auto* level = check.site.section.features.find<ShellLevel>();
    return level != nullptr ? std::optional(level->height) : std::nullopt;
}

std::vector<UncheckedPlace> uncheckedPlacesOf(const MemberProperties& member,
                                              std::span<const PreparedCheck> checks) {
    std::vector<UncheckedPlace> places;
    if (member.shell) {
        addShellPlaces(*member.shell, checks, places);
    } else if (!checks.empty()) {
        for (const End end : {End::First, End::Far}) {
            addPlacesAt(end, member, checks, places);
        }
        addFittings(member, checks, places);
        addAntinodes(member, checks, places);
    }
    return places;
}

} // namespace staylife
