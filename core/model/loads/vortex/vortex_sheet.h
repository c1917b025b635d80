#pragma once

#include "core/model/interfaces/load.h"
#include "core/model/interfaces/member.h"
#include "core/model/loads/vortex/vortex_case.h"

namespace staylife {

/// The leading mode, worked line by line in m, kg and s, so that a checker can follow every row of the
/// tables.
void recordLeadingMode(const VortexCase& shedding, CalcSheet& sheet);

/// The distribution of the site's turbulence at that mode's critical speed, and its classes of amplitude.
void recordSiteTurbulence(const SiteTurbulence& site, const ModeResponse& mode, CalcSheet& sheet);
void recordAmplitudeClasses(const ModeResponse& mode, CalcSheet& sheet);

/// The part of that which gives y/b by one method. Returns it under that symbol.
Term recordAmplitudeRatio(VortexMethod method, const Oscillator& oscillator, CalcSheet& sheet);

/// An oscillator's quantities in SI, under their printed symbols.
struct OscillatorTerms {
    explicit OscillatorTerms(const Oscillator& oscillator);

    Term diameter;
    Term frequency;
    Term mass;
    Term density;
    Term strouhal;
    Term decrement;
    Term speed;
    Term scruton;
};

/// Every mode and the methods side by side, as tables and as values for programs.
void recordVortexTables(const VortexCase& shedding, CalcSheet& sheet);

/// Amplitude against wind speed by each method, the wind with the lock-in bands, the damping per mode if
/// there is a damper, and the leading mode's moments.
[[nodiscard]] std::vector<Chart> vortexCharts(const VortexCase& shedding);

/// The inputs that the warnings lead to.
struct VortexPaths {
    std::string load;
    std::string method;
    std::string damping;
};

/// States the method's basis, and warns wherever it is used outside its range.
void recordVortexLimits(const VortexCase& shedding, const VortexPaths& paths, CalcSheet& sheet);

/// Screens a cable for rain-wind vibration: m·ζ/(ρ·D²) must reach 10.
void recordRainWindScreen(const VortexCase& shedding, const VortexPaths& paths, CalcSheet& sheet);

/// Finds the least damper that reaches the required life, and records it with the chart of life against
/// damping. `isFitted` is false for a stand-in that only shows what added damping would do.
void recordDamperStudy(const Damper& damper, bool isFitted, const MemberProperties& member,
                       const std::function<Governing(double size)>& governingWith, double requiredLife,
                       CalcSheet& sheet);

} // namespace staylife
