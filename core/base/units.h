#pragma once

#include <cstdint>
#include <limits>
#include <numbers>
#include <string_view>

namespace staylife {

using std::numbers::pi;
inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// Inside core every quantity is in newtons, millimetres, seconds and tonnes, so stresses are in MPa.
/// A Unit converts at the edge: fields, printed steps, charts and JSON.
struct Unit {
    std::string_view symbol{}; ///< Markup.
    double size = 1;           ///< One of this unit, in core units.

    [[nodiscard]] constexpr double toCore(double value) const { return value * size; }
    [[nodiscard]] constexpr double fromCore(double value) const { return value / size; }
};

/// What the window and the report show. Files and formulas are always metric.
enum class UnitSystem : std::uint8_t { Metric, UsCustomary };

namespace units {

inline constexpr double secondsPerHour = 3600;
inline constexpr double hoursPerYear = 8766;
inline constexpr double gravity = 9806.65;

inline constexpr Unit none{};
inline constexpr Unit percent{"%", 0.01};
inline constexpr Unit cycles{"cycles"};
inline constexpr Unit rad{"rad"};
inline constexpr Unit degrees{"°", std::numbers::pi / 180};

inline constexpr Unit mm{"mm"};
inline constexpr Unit m{"m", 1e3};
inline constexpr Unit mm2{"mm²"};
inline constexpr Unit mm3{"mm³"};
inline constexpr Unit mm4{"mm⁴"};

inline constexpr Unit newton{"N"};
inline constexpr Unit kN{"kN", 1e3};
inline constexpr Unit Nmm{"Nmm"};
inline constexpr Unit kNm{"kNm", 1e6};
inline constexpr Unit kNmPerMm{"kNm/mm", 1e6};
inline constexpr Unit Nmm2{"Nmm²"};
inline constexpr Unit kNm2{"kNm²", 1e9};
inline constexpr Unit MPa{"MPa"};
inline constexpr Unit MPaPerMm{"MPa/mm"};
inline constexpr Unit MPa2PerHz{"MPa²/Hz"};
inline constexpr Unit Nm2{"Nm²", 1e6};
inline constexpr Unit kNmPerRad{"kNm/rad", 1e6};
inline constexpr Unit kNsPerM{"kNs/m"};
inline constexpr Unit kNPerM{"kN/m"};

inline constexpr Unit kg{"kg", 1e-3};
inline constexpr Unit kgPerM{"kg/m", 1e-6};
inline constexpr Unit kgPerM3{"kg/m³", 1e-12};
inline constexpr Unit kgM2{"kg·m²", 1e3};
inline constexpr Unit mPerS{"m/s", 1e3};
inline constexpr Unit m2PerS{"m²/s", 1e6};

inline constexpr Unit Hz{"Hz"};
inline constexpr Unit second{"s"};
inline constexpr Unit minutes{"min", 60};
inline constexpr Unit hours{"h", secondsPerHour};
inline constexpr Unit days{"days", 24 * secondsPerHour};
inline constexpr Unit years{"years", secondsPerHour* hoursPerYear};

// The inch, the pound-force, the mile and the nautical mile are exact by definition.
inline constexpr Unit inch{"in", 25.4};
inline constexpr Unit foot{"ft", 304.8};
inline constexpr Unit lbf{"lbf", 4.4482216152605};
inline constexpr Unit kip{"kip", 1000 * lbf.size};
inline constexpr Unit ksi{"ksi", 6.894757293168361};
inline constexpr Unit psi{"psi", ksi.size / 1000};
inline constexpr Unit mph{"mph", 1609344.0 / 3600};
inline constexpr Unit knots{"knots", 1852e3 / 3600};
inline constexpr Unit kmPerH{"km/h", 1e3 / 3.6};

inline constexpr Unit stressIntensity{"N/mm^{1.5}"};
inline constexpr Unit mmPerCycle{"mm/cycle"};
inline constexpr Unit parisConstant{"(N, mm)"};

} // namespace units
} // namespace staylife
