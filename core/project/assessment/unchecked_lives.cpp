#include "core/project/assessment/unchecked_places.h"

#include "core/base/number_format.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace staylife {

namespace {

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
                               std::span<const Result> results) {
    std::vector<PlaceLife> lives;
    for (const UncheckedPlace& place : places) {
        const Spectrum year = yearUnder(loads, place);
        PlaceLife one{&place, year.largestRegularRange(), year.period / place.damage(year).total};
        if (place.original != nullptr) {
            const double bySum = year.period / place.damage(yearUnder(loads, *place.original)).total;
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
                           std::span<const Result> results, const Project& project, CalcSheet& sheet) {
    if (places.empty() || std::ranges::all_of(loads, [](const ActingLoad& load) {
            return load.cycles->bendingPerUnit.empty();
        })) {
        return;
    }
    const std::vector<PlaceLife> lives = livesAt(places, loads, results);
    Table table{"Places without a detail. They do not decide the verdict, but count in sizing a damper",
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
    warnOfPlaces(lives, std::ranges::min_element(results, {}, &Result::life)->life, project, sheet);
}

} // namespace staylife
