#include "core/assessment/unchecked_places.h"

#include "core/base/number_format.h"
#include "core/fatigue/miner.h"
#include "core/fatigue/partial_factors.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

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
        if (check.end == end && check.location().inCable == inCable) {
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
    PreparedCheck twin{original.detail,
                       original.check,
                       otherEnd(original.end),
                       original.section,
                       {.plain = original.rule.plain}};
    Markup assessedAs = "a detail equal to " + asMarkup(original.check->place());
    const std::optional<AnchorRod>& own = member.rodAt(original.end);
    const std::optional<AnchorRod>& other = member.rodAt(twin.end);
    const bool inCable = twin.location().inCable;
    if (!inCable && own && other && own->stressDiameter != other->stressDiameter &&
        twin.section.sectionModulus) {
        const double ratio = other->stressDiameter / own->stressDiameter;
        *twin.section.sectionModulus *= std::pow(ratio, 3);
        if (twin.section.area) {
            *twin.section.area *= ratio * ratio;
        }
        assessedAs += ", but with the section of " + formatThread(other->thread);
    }
    return {
        fmt::format("the {}{} end", inCable && hasAnchorage(member, twin.end) ? "span at the " : "",
                    endName(twin.end)),
        std::move(assessedAs),
        twin.location(),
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
            "category 50, the size effect",
            directCurveOf(sizeFactor * threadCategory),
            {end, false, rod.stressDiameter / 8},
            std::numbers::pi * std::pow(rod.stressDiameter, 3) / 32};
}

CodeStandIn spanStandIn(End end, const MemberProperties& member) {
    const bool isCable = member.kind == MemberKind::Cable;
    const double modulus = 1 / member.stressPerMoment();
    return {fmt::format("the {} at its {} {}", isCable ? "cable" : "bar", endName(end),
                        hasAnchorage(member, end) ? "socket" : "clamp"),
            isCable ? "the rope curve of EN 1993-1-11, no slip of the wires" : "category 160",
            isCable ? tensionComponentCurveOf(ropeCategory) : directCurveOf(plainBarCategory),
            {end, true, member.metalArea > 0 ? modulus / member.metalArea : 0},
            modulus};
}

void addPlacesAt(End end, const MemberProperties& member, std::span<const PreparedCheck> checks,
                 std::vector<UncheckedPlace>& places) {
    const bool hasRodCheck = !checksAt(end, false, checks).empty();
    const bool hasSpanCheck = !checksAt(end, true, checks).empty();
    if (!hasAnchorage(member, end) && (hasRodCheck || hasSpanCheck)) {
        return;
    }
    const auto addTwins = [&](bool inCable) {
        const std::vector<const PreparedCheck*> originals = checksAt(otherEnd(end), inCable, checks);
        for (const PreparedCheck* original : originals) {
            places.push_back(twinOf(*original, member));
        }
        return !originals.empty();
    };
    const std::optional<AnchorRod>& rod = member.rodAt(end);
    if (!hasRodCheck) {
        const bool isAlike = !rod || member.rodAt(otherEnd(end));
        if (!(isAlike && addTwins(false)) && rod) {
            places.push_back(placeOf(rodStandIn(end, *rod), largestStrengthFactor(checks)));
        }
    }
    // Between two plain clamps, the project's own details say what the member's end is.
    if (!hasSpanCheck && !addTwins(true) && member.beam.segments.size() > 1) {
        places.push_back(placeOf(spanStandIn(end, member), largestStrengthFactor(checks)));
    }
}

template <typename Stressed>
Spectrum yearUnder(std::span<const ActingLoad> loads, const Stressed& stressed) {
    Spectrum year{.period = units::years.size};
    for (const ActingLoad& load : loads) {
        year.add(stressed.stressesUnder(load.effect, *load.cycles));
    }
    return year;
}

struct PlaceLife {
    const UncheckedPlace* place = nullptr;
    double largestRange = 0;
    double life = 0;
};

/// The shortest life at each place. A check's full rule may give less than its damage sum, as under a
/// stochastic load, so a twin takes the same share.
std::vector<PlaceLife> livesAt(std::span<const UncheckedPlace> places, std::span<const ActingLoad> loads,
                               std::span<const PreparedCheck> checks, std::span<const Result> results) {
    std::vector<PlaceLife> lives;
    for (const UncheckedPlace& place : places) {
        const Spectrum year = yearUnder(loads, place);
        PlaceLife one{&place, year.largestRegularRange(), year.period / place.damage(year).total};
        if (place.original != nullptr) {
            const double bySum = year.period / place.damage(yearUnder(loads, *place.original)).total;
            const double full = results[static_cast<std::size_t>(place.original - checks.data())].life;
            one.life *= std::isfinite(bySum) && full < bySum && full > 0 ? full / bySum : 1;
        }
        if (lives.empty() || lives.back().place->name != place.name) {
            lives.push_back(one);
        } else if (one.life < lives.back().life) {
            lives.back() = one;
        }
    }
    return lives;
}

void warnOfPlaces(std::vector<PlaceLife> lives, double checkedLife, const Project& project, Record& record) {
    const double required = project.requiredLife();
    const bool passes = checkedLife >= required;
    // Beside a check that fails anyway, only a much shorter life is news.
    std::erase_if(lives,
                  [&](const PlaceLife& one) { return one.life >= (passes ? required : checkedLife / 2); });
    if (lives.empty()) {
        return;
    }
    std::ranges::stable_sort(lives, {}, &PlaceLife::life);
    std::vector<Markup> gists;
    std::vector<Markup> details;
    for (const PlaceLife& one : lives) {
        const Markup life = formatLifeAgainst(one.life, required);
        gists.push_back(fmt::format("{} ({})", one.place->name, life));
        details.push_back(fmt::format("{} lasts {} with {}", one.place->name, life, one.place->assessedAs));
    }
    record.warnOnVerdict(
        passes ? fmt::format("the life is too short where there is no detail: {}", fmt::join(gists, ", "))
               : "",
        fmt::format(
            "The verdict covers only the project's details, but the member fails sooner elsewhere: {}. Add a "
            "detail at each such place.",
            fmt::join(details, "; ")),
        project.details.path());
}

} // namespace

std::vector<UncheckedPlace> uncheckedPlacesOf(const MemberProperties& member,
                                              std::span<const PreparedCheck> checks) {
    std::vector<UncheckedPlace> places;
    if (member.kind != MemberKind::Chimney && !checks.empty()) {
        for (const End end : {End::First, End::Far}) {
            addPlacesAt(end, member, checks, places);
        }
    }
    return places;
}

Governing governingAmong(Governing governing, std::span<const UncheckedPlace> places, const Effect& effect,
                         const LoadCycles& cycles) {
    for (const UncheckedPlace& place : places) {
        Damage damage = place.damage(place.stressesUnder(effect, cycles));
        // An equal end of a symmetric member differs by rounding alone.
        if (const double life = cycles.spectrum.period / damage.total; life < governing.life * (1 - 1e-6)) {
            governing = {life, std::move(damage.shares), place.place, place.name, false};
        }
    }
    return governing;
}

void recordUncheckedPlaces(std::span<const UncheckedPlace> places, std::span<const ActingLoad> loads,
                           std::span<const PreparedCheck> checks, std::span<const Result> results,
                           const Project& project, Record& record) {
    if (places.empty() || std::ranges::all_of(loads, [](const ActingLoad& load) {
            return load.cycles->bendingPerUnit.empty();
        })) {
        return;
    }
    const std::vector<PlaceLife> lives = livesAt(places, loads, checks, results);
    Table table{"The places of the member that have no detail. They decide no verdict, but a damper is sized "
                "for them too",
                {{"Place"}, {"Assessed with"}, {"Δσ_{max}", units::MPa}, {"Life"}}};
    for (const PlaceLife& one : lives) {
        table.rows.push_back(
            {one.place->name, one.place->assessedAs, one.largestRange, formatLife(one.life)});
    }
    record.entries.emplace_back(std::move(table));
    record.publish("life_without_detail_h", std::ranges::min(lives, {}, &PlaceLife::life).life, units::hours);
    record.basis.emplace_back("Our assumption: a place of the member without a detail is assessed with the "
                              "checks of the other end or, if "
                              "there are none, with the code's curve for a threaded rod, a rope or a plain "
                              "bar and the project's largest γ_{Mf}.");
    warnOfPlaces(lives, std::ranges::min_element(results, {}, &Result::life)->life, project, record);
}

} // namespace staylife
