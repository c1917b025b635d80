#pragma once

#include "core/model/load.h"
#include "core/vortex/vortex_response.h"

namespace staylife {

/// One method's answer for a member in its wind.
struct MethodOutcome {
    VortexMethod method = VortexMethod::EnergyBalance;
    std::vector<ModeResponse> modes{};
    std::optional<Governing> governing{}; ///< None if the project has no check.

    [[nodiscard]] std::span<const ModeResponse> reached() const;
    [[nodiscard]] double damageShare(std::size_t index) const;
    /// The mode that does most damage or, without any, the one whose amplitude occurs most often.
    [[nodiscard]] const ModeResponse& leading() const;
    [[nodiscard]] double largestAmplitude() const;
};

/// What the steps, tables and charts of a vortex load are made from.
struct SheddingCase {
    const MemberProperties* member;
    const CrossWind* wind;
    double structuralDecrement;
    double requiredLife;
    MethodOutcome chosen;
    std::vector<MethodOutcome> compared; ///< Every method, the chosen one too.
};

[[nodiscard]] std::string_view methodName(VortexMethod method);
/// "the energy balance".
[[nodiscard]] std::string methodInSentence(VortexMethod method);
[[nodiscard]] VortexMethod usualMethod(MemberKind kind);
/// Whether the method is meant for this kind of member.
[[nodiscard]] bool methodApplies(VortexMethod method, MemberKind kind);

/// A class for each reached mode, with twice its amplitude as the range, over a year or the replayed period.
[[nodiscard]] LoadCycles cyclesOf(std::span<const ModeResponse> modes, const CrossWind& wind);

} // namespace staylife
