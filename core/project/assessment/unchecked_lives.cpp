#include "core/project/assessment/unchecked_places.h"

#include "core/base/number_format.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace staylife {

namespace {

struct PlaceLife {
    const UncheckedPlace* place = nullptr;
    double largestRange = 0;
    double life = 0;
};

/// The shortest life at each place. A check's full rule may give less than its damage sum, as under a
/// stochastic load, so a twin takes the same share.
std::vector<PlaceLife> livesAt(std::span<const UncheckedPlace> places, std::span<const ActingLoad> loads,
                               std::span<const Result> results) {
    std::vector<PlaceLife> lives;
    for (const UncheckedPlace& place : places) {
        const Spectrum year = yearAt(place, loads);
        PlaceLife one{&place, year.largestRegularRange(), year.period / place.damage(year).total};
        if (place.original != nullptr) {
            const double bySum =
                year.period / place.damage(yearAt(placesOfChecks({place.original, 1}).front(), loads)).total;
            const double full = std::ranges::find(results, place.original->check, &Result::check)->life;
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

/// So that a checker can follow a place that governs, although it has no calculation of its own.
void recordDamageAt(const UncheckedPlace& place, const Spectrum& year, CalcSheet& sheet) {
    constexpr std::size_t mostRows = 25;
    const Damage damage = place.damage(year);
    if (damage.shares.size() != year.classes.size() || std::isinf(damage.total)) {
        return;
    }
    std::vector<std::size_t> order(year.classes.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::size_t index) { return damage.shares[index] == 0; });
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) { return damage.shares[index]; });
    Table table{
        fmt::format("The classes that damage {} most in a year, assessed with {}. The ranges are without "
                    "partial factors",
                    place.name, place.assessedAs),
        {{"Δσ", units::MPa}, {"Cycles n"}, {"Endurance N_{R}"}, {"Damage"}, {"Share", units::percent}}};
    double rest = 1;
    for (const std::size_t index : std::span(order).first(std::min(mostRows, order.size()))) {
        const CycleClass& one = year.classes[index];
        const double own = damage.shares[index] * damage.total;
        table.rows.push_back({one.range, one.cycles, one.cycles / own, own, damage.shares[index]});
        rest -= damage.shares[index];
    }
    if (order.size() > mostRows) {
        table.rows.push_back({"all others", "", "", rest * damage.total, rest});
    }
    sheet.entries.emplace_back(std::move(table));
    const Term sum = sheet.summarise({"Damage there in a year", "D", units::none, asDefined},
                                     "Σ n_{i} / N_{R,i}", damage.total);
    sheet.compute({"Life there, by that sum", "t_{life}", units::years, asDefined}, 1 / sum);
}

void warnOfPlaces(std::vector<PlaceLife> lives, double checkedLife, const Project& project,
                  CalcSheet& sheet) {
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
        details.push_back(
            fmt::format("{} lasts {} (assessed with {})", one.place->name, life, one.place->assessedAs));
    }
    sheet.warnOnVerdict(
        "place_without_detail_fails", project.details.path(),
        passes ? fmt::format("the life is too short where there is no detail: {}", fmt::join(gists, ", "))
               : "",
        "The verdict covers only the project's details, but the member fails sooner elsewhere: "
        "{}. Add a detail at each such place, or more damping.",
        fmt::to_string(fmt::join(details, "; ")));
}

} // namespace

std::vector<UncheckedPlace> placesOfChecks(std::span<const PreparedCheck> checks) {
    std::vector<UncheckedPlace> places;
    places.reserve(checks.size());
    for (const PreparedCheck& check : checks) {
        places.push_back({.name = check.check->place(),
                          .place = check.site.place(),
                          .stressesUnder =
                              [&check](const Effect& effect, const LoadCycles& cycles) {
                                  return check.stressesUnder(effect, cycles);
                              },
                          .damage = check.rule.plain,
                          .hasDetail = true});
    }
    return places;
}

Governing governingAmong(std::span<const UncheckedPlace> places, const Effect& effect,
                         const LoadCycles& cycles) {
    Governing governing{.life = infinity, .place = places.front().place};
    for (const UncheckedPlace& place : places) {
        for (const LoadCycles* one : cycles.byEachMethod()) {
            Damage damage = place.damage(place.stressesUnder(effect, *one));
            // An equal end of a symmetric member differs by rounding alone.
            if (const double life = one->spectrum.period / damage.total;
                life < governing.life * (place.hasDetail ? 1 : 1 - 1e-6)) {
                governing = {life, one->perBending(std::move(damage.shares)), place.place, place.name,
                             place.hasDetail};
            }
        }
    }
    return governing;
}

Spectrum yearAt(const UncheckedPlace& place, std::span<const ActingLoad> loads) {
    Spectrum year{.period = units::years.size};
    for (const ActingLoad& load : loads) {
        year.add(place.stressesUnder(load.effect, load.cycles->worseBy([&](const LoadCycles& one) {
            return place.damage(place.stressesUnder(load.effect, one)).total;
        })));
    }
    return year;
}

std::vector<PlaceResult> recordUncheckedPlaces(std::span<const UncheckedPlace> places,
                                               std::span<const ActingLoad> loads,
                                               std::span<const Result> results, const Project& project,
                                               bool decideVerdict, CalcSheet& sheet) {
    if (places.empty() || std::ranges::all_of(loads, [](const ActingLoad& load) {
            return load.cycles->bendingPerUnit.empty();
        })) {
        return {};
    }
    const std::vector<PlaceLife> lives = livesAt(places, loads, results);
    Table table{decideVerdict
                    ? "The other places at which the member bends"
                    : "Places without a detail. They do not decide the verdict, but count in sizing a damper",
                {{"Place"}, {"Assessed with"}, {"Δσ_{max}", units::MPa}, {"Life"}}};
    for (const PlaceLife& one : lives) {
        table.rows.push_back(
            {one.place->name, one.place->assessedAs, one.largestRange, formatLife(one.life)});
    }
    sheet.entries.emplace_back(std::move(table));
    sheet.publish("life_without_detail_h", std::ranges::min(lives, {}, &PlaceLife::life).life, units::hours);
    sheet.basis.emplace_back("Our assumption: a place of the member without a detail is assessed with the "
                             "checks of a similar place or, if there are none, with the code's curve for a "
                             "threaded rod, a rope or a plain bar and the project's largest γ_{Mf}.");
    const double checkedLife = std::ranges::min_element(results, {}, &Result::life)->life;
    std::vector<PlaceResult> decisive;
    if (decideVerdict) {
        if (const PlaceLife worst = std::ranges::min(lives, {}, &PlaceLife::life);
            worst.life < checkedLife * (1 - 1e-6)) {
            recordDamageAt(*worst.place, yearAt(*worst.place, loads), sheet);
        }
        std::ranges::transform(lives, std::back_inserter(decisive), [&](const PlaceLife& one) {
            return PlaceResult{results.front().load, one.place->name, one.place->assessedAs,
                               one.largestRange,     one.life,        one.life >= project.requiredLife()};
        });
    } else {
        warnOfPlaces(lives, checkedLife, project, sheet);
    }
    return decisive;
}

} // namespace staylife
