#pragma once

#include "core/model/interfaces/load.h"
#include "core/model/loads/vortex/vortex_model.h"
#include "core/solvers/vortex/vortex_response.h"

#include <ranges>

namespace staylife {

/// One method's answer for a member in its wind.
struct MethodOutcome {
    VortexMethod method = VortexMethod::EnergyBalance;
    std::vector<ModeResponse> modes{};
    std::optional<Governing> governing{}; ///< None if the project has no check.

    [[nodiscard]] std::span<const ModeResponse> reached() const;
    /// Those that lock in for long enough to be shown and warned of.
    [[nodiscard]] auto regular() const { return modes | std::views::filter(&ModeResponse::isRegular); }
    [[nodiscard]] double damageShare(std::size_t index) const;
    /// The mode that does most damage or, without any, the one whose amplitude occurs most often.
    [[nodiscard]] const ModeResponse& leading() const;
    /// Of the regular modes.
    [[nodiscard]] double largestAmplitude() const;
};

/// What the steps, tables and charts of a vortex load are made from.
struct VortexCase {
    const MemberProperties* member;
    const CrossWind* wind;
    const Damping* damping;
    const VortexSetting* setting;
    double requiredLife;
    MethodOutcome chosen;                ///< Of the design method's two, the one with the shorter life.
    std::vector<MethodOutcome> compared; ///< Every method, the chosen one too.

    [[nodiscard]] bool isDesign() const { return setting->deciding.size() > 1; }
    /// The chosen one first.
    [[nodiscard]] std::vector<const MethodOutcome*> deciding() const;
};

[[nodiscard]] std::string_view methodName(VortexMethod method);
/// "the energy balance".
[[nodiscard]] std::string methodInSentence(VortexMethod method);
[[nodiscard]] VortexMethod usualMethod(MemberKind kind);
/// Whether the method is meant for this kind of member.
[[nodiscard]] bool methodApplies(VortexMethod method, MemberKind kind);

} // namespace staylife
