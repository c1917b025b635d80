#include "core/readers/delimited/column_units.h"

#include "core/base/text.h"
#include "core/readers/delimited/rows.h"

#include <algorithm>
#include <array>

namespace staylife {
namespace {

constexpr std::array unitTable{
    KnownUnit{"MPa", "Stress in MPa", Quantity::Stress, units::MPa,
              "mpa n/mm2 nmm2 nmm-2 mn/m2 n/per/mm2 мпа"},
    KnownUnit{"Pa", "Stress in Pa", Quantity::Stress, {"Pa", 1e-6}, "pa n/m2"},
    KnownUnit{"kPa", "Stress in kPa", Quantity::Stress, {"kPa", 1e-3}, "kpa kn/m2"},
    KnownUnit{"kN/cm2", "Stress in kN/cm²", Quantity::Stress, {"kN/cm²", 10}, "kn/cm2"},
    KnownUnit{"ksi", "Stress in ksi", Quantity::Stress, units::ksi, "ksi"},
    KnownUnit{"psi", "Stress in psi", Quantity::Stress, units::psi, "psi"},
    KnownUnit{"um/m",
              "Strain in µm/m",
              Quantity::Strain,
              {"µm/m", 1e-6},
              "um/m um/per/m uε ue ueps ustrain ustr microstrain microstrains uin/in мкм/м"},
    KnownUnit{"mm/m", "Strain in mm/m", Quantity::Strain, {"mm/m", 1e-3}, "mm/m ‰ millistrain"},
    KnownUnit{"percent", "Strain in %", Quantity::Strain, units::percent, "% percent"},
    KnownUnit{"m/m", "Strain in m/m", Quantity::Strain, {"m/m"}, "m/m mm/mm in/in"},
    KnownUnit{"N", "Force in N", Quantity::Force, units::newton, "n newton newtons"},
    KnownUnit{"kN", "Force in kN", Quantity::Force, units::kN, "kn кн"},
    KnownUnit{"MN", "Force in MN", Quantity::Force, {"MN", 1e6}, "MN"},
    KnownUnit{"lbf", "Force in lbf", Quantity::Force, units::lbf, "lbf"},
    KnownUnit{"kip", "Force in kip", Quantity::Force, units::kip, "kip kips"},
    KnownUnit{"Nmm", "Moment in Nmm", Quantity::Moment, units::Nmm, "nmm"},
    KnownUnit{"Nm", "Moment in Nm", Quantity::Moment, {"Nm", 1e3}, "Nm NM N.m N-m"},
    KnownUnit{"kNm", "Moment in kNm", Quantity::Moment, units::kNm, "knm kn-m kn.m"},
    KnownUnit{"MNm", "Moment in MNm", Quantity::Moment, {"MNm", 1e9}, "MNm"},
    KnownUnit{"mm", "Displacement in mm", Quantity::Displacement, units::mm, "mm мм"},
    KnownUnit{"um", "Displacement in µm", Quantity::Displacement, {"µm", 1e-3}, "um"},
    KnownUnit{"cm", "Displacement in cm", Quantity::Displacement, {"cm", 10}, "cm"},
    KnownUnit{"m", "Displacement in m", Quantity::Displacement, units::m, "m"},
    KnownUnit{"in", "Displacement in inches", Quantity::Displacement, units::inch, "in inch inches"},
    KnownUnit{"m/s2",
              "Acceleration in m/s²",
              Quantity::Acceleration,
              {"m/s²", 1e3},
              "m/s2 ms-2 ms2 m/s/s m/s/2 m/s-2 m.s-2 mps2 mss m/sec2 m/per/s2 м/с2"},
    KnownUnit{"mm/s2", "Acceleration in mm/s²", Quantity::Acceleration, {"mm/s²"}, "mm/s2 mms-2"},
    KnownUnit{"g", "Acceleration in g", Quantity::Acceleration, {"g", units::gravity}, "g g's"},
    KnownUnit{"mg", "Acceleration in mg", Quantity::Acceleration, {"mg", units::gravity / 1000}, "mg"},
    KnownUnit{"s", "s", Quantity::Time, units::second, "s sec secs second seconds sek sekunden с сек 秒"},
    KnownUnit{"ms", "ms", Quantity::Time, {"ms", 1e-3}, "ms msec msec. millis milliseconds"},
    KnownUnit{"us", "µs", Quantity::Time, {"µs", 1e-6}, "us usec micros microseconds"},
    KnownUnit{"ns", "ns", Quantity::Time, {"ns", 1e-9}, "ns nsec nanos nanoseconds"},
    KnownUnit{"min", "min", Quantity::Time, units::minutes, "min mins minutes"},
    KnownUnit{"h", "h", Quantity::Time, units::hours, "h hr hrs hours stunden"},
    KnownUnit{"d", "days", Quantity::Time, units::days, "d days"},
    KnownUnit{"m/s", "m/s", Quantity::Speed, units::mPerS,
              "m/s ms-1 ms mps m/sec metres/second meters/second meter/second m.s-1 m/s-1 m/sek m/per/s "
              "meterpersekund meterspersecond metrespersecond meter/sekunde м/с"},
    KnownUnit{"km/h", "km/h", Quantity::Speed, units::kmPerH,
              "km/h kmh kph kmh-1 km/hr km/u km/t kmph km.h-1"},
    KnownUnit{"knots", "knots", Quantity::Speed, units::knots,
              "knots knot kt kts kn knoten knop knopen nudos noeuds"},
    KnownUnit{"mph", "mph", Quantity::Speed, units::mph, "mph mp/h mi/h miles/hour milesperhour"},
    KnownUnit{"0.1m/s",
              "tenths of m/s",
              Quantity::Speed,
              {"0.1 m/s", 100},
              "0.1m/s 0,1m/s 1/10m/s tenthsofm/s dm/s"},
    KnownUnit{"deg", "degrees", Quantity::Angle, units::degrees,
              "deg degt ° º degree degrees grad graden grader grados degrés "
              "degreestrue degrees/true"},
    KnownUnit{"10deg",
              "tens of degrees",
              Quantity::Angle,
              {"10°", 10 * units::degrees.size},
              "10sdeg 10'sdeg 10deg"},
    KnownUnit{"rad", "radians", Quantity::Angle, units::rad, "rad radians"},
};

std::string evenSpelling(std::string_view text) {
    std::string even(withoutBrackets(text));
    for (const auto& [from, to] : {std::pair("µ", "u"),
                                   {"μ", "u"},
                                   {"²", "2"},
                                   {"⁻¹", "-1"},
                                   {"⁻", "-"},
                                   {"\\", "/"},
                                   {"_", "/"},
                                   {"^", ""},
                                   {" ", ""},
                                   {"·", ""},
                                   {"*", ""}}) {
        even = replaced(even, from, to);
    }
    return even;
}

template <typename Predicate>
const KnownUnit* findUnit(std::string_view text, Predicate suits) {
    constexpr std::size_t longestUnit = 24;
    if (text.empty() || text.size() > longestUnit) {
        return nullptr;
    }
    const std::string even = evenSpelling(text);
    const std::string lower = evenSpelling(foldedCase(text));
    const auto found = std::ranges::find_if(unitTable, [&](const KnownUnit& known) {
        return suits(known.quantity) && std::ranges::any_of(split(known.spellings, ' '), [&](auto spelling) {
                   return spelling == lower || spelling == even;
               });
    });
    return found == unitTable.end() ? nullptr : &*found;
}

} // namespace

std::span<const KnownUnit> knownUnits() {
    return unitTable;
}

const KnownUnit* loadUnitNamed(std::string_view text) {
    return findUnit(text, isLoadQuantity);
}

const KnownUnit* unitNamed(std::string_view text, Quantity quantity) {
    return findUnit(text, [quantity](Quantity one) { return one == quantity; });
}

bool isKnownUnit(std::string_view text) {
    return findUnit(text, [](Quantity) { return true; }) != nullptr;
}

std::string_view withoutBrackets(std::string_view text) {
    text = trimmed(text);
    const bool enclosed =
        (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('(') && text.ends_with(')'));
    return enclosed ? trimmed(text.substr(1, text.size() - 2)) : text;
}

std::optional<double> multiplierIn(std::string_view heading) {
    const std::string text =
        replaced(replaced(replaced(replaced(asciiLower(heading), " ", ""), "×", "x"), "^-", "^"), "e-", "e");
    for (const auto& [spellings, factor] :
         {std::pair("10^6 10⁶ 10⁻⁶ 1e6 1e+6 x1000000 million mio mcycles", 1e6),
          {"10^5 10⁵ 1e5", 1e5},
          {"10^4 10⁴ 1e4", 1e4},
          {"10^3 10³ 10⁻³ 1e3 1e+3 x1000 *1000 /1000 (1000 [1000 thousand tsd kcycles kilocycles", 1e3},
          {"x100", 100},
          {"x10", 10}}) {
        if (std::ranges::any_of(split(spellings, ' '),
                                [&](std::string_view one) { return text.find(one) != std::string::npos; })) {
            return factor;
        }
    }
    return std::nullopt;
}

bool looksLikeUnit(std::string_view text) {
    constexpr std::string_view others = "- °c degc v mv mv/v hz cycles hpa gpa dan lbs 1 utc yr mo dy mn";
    return withoutBrackets(text) != trimmed(text) || isKnownUnit(text) ||
           std::ranges::count(split(others, ' '), asciiLower(text)) > 0;
}

} // namespace staylife
