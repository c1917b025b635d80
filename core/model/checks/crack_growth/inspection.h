#pragma once

#include "core/model/checks/crack_growth/loaded_crack.h"

namespace staylife {

/// When to inspect a rod, and what a finding means.
class Inspection final : public Item {
public:
    static const ItemType itemType;

    void noteLimits(const CrackedRod& rod, CalcSheet& sheet) const;
    void describe(const LoadedCrack& crack, CalcSheet& sheet) const;

    NumberField detectableDepth{
        this,
        {.key = "detectable_depth_mm",
         .label = "Detectable depth",
         .symbol = "a_{d}",
         .help = "The shallowest crack that the method finds reliably at this place. Ask the inspector.",
         .presence = Presence::Required},
        {.unit = units::mm, .range = {0.01, 1000}, .initial = 2}};
    NumberField safetyFactor{this,
                             {.key = "safety_factor",
                              .label = "Factor on the interval",
                              .symbol = "F",
                              .help = "Divides the time from the detectable to the final depth. With 2, a "
                                      "crack is inspected twice before failure.",
                              .citation = asAssumed},
                             {.range = {1, 100}, .initial = 2}};
    NumberField foundDepth{
        this,
        {.key = "found_depth_mm",
         .label = "Crack found",
         .symbol = "a_{i}",
         .help = "The measured depth replaces the initial depth, giving the remaining life."},
        {.unit = units::mm, .range = {1e-4, 1000}, .ifEmpty = "none"}};

private:
    void describeInterval(const LoadedCrack& crack, CalcSheet& sheet) const;
};

} // namespace staylife
