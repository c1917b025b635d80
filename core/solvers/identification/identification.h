#pragma once

#include "core/solvers/identification/record_survey.h"
#include "core/solvers/statics/segmented_beam.h"

#include <cstdint>

namespace staylife {

/// What is known of a member before it is measured.
struct KnownMember {
    SegmentedBeam beam{}; ///< Its tension serves only to scale its sag.
    bool isSagKnown = false;
    bool isStiffnessKnown = false;
    std::vector<double> dampers{}; ///< Their distances from the first end. They may act as supports.
    double modelDeviation = 0.001; ///< By which a frequency may differ from the model's, as a share.
};

struct IdentifiedMode {
    std::size_t peak = 0;
    int number = 0;
    double calculated = 0; ///< The frequency of the fitted member, in the plane that is nearer to the peak.
};

/// A numbering that the peaks allow.
struct PossibleNumbering {
    double tension = 0;
    double lowestFrequency = 0;
    int lowestMode = 0; ///< The number that it gives that frequency.
};

enum class Identified : std::uint8_t { Yes, TooFewPeaks, NoSeries, Ambiguous, Imprecise, Impossible };

struct Identification {
    Identified outcome = Identified::TooFewPeaks;
    std::vector<PossibleNumbering> numberings{}; ///< The likeliest, and then any rivals.
    /// All that follows holds for Yes and Imprecise.
    std::vector<IdentifiedMode> modes{};
    Estimate tension{};          ///< With the doubt about the ends and the dampers.
    Estimate tensionAsEntered{}; ///< Without it.
    Estimate bendingStiffness{};
    bool isStiffnessDetermined = false; ///< Otherwise it is little more than what was expected.
    double scatter = 0;                 ///< Of the frequencies about the fit, over what was allowed for.
    std::optional<double> tensionWithBetterEnds{}; ///< If other ends fit clearly better.
    std::vector<std::size_t> aliases{}; ///< Peaks that lie where the member's higher modes would fold back.
    double evidence = 0;
};

/// Numbers the peaks, and fits tension and bending stiffness to the member's exact frequencies. `given` has
/// for each peak the user's number, 0 to leave it out, or nothing. With any number given, the user answers
/// for the numbering.
[[nodiscard]] Identification identify(const RecordSurvey& survey, std::span<const std::optional<int>> given,
                                      const KnownMember& member);

} // namespace staylife
