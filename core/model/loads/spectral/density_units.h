#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace staylife {

/// The unit of a spectral density of stress, as a heading spells it.
struct DensityUnit {
    enum class Per : std::uint8_t {
        Hertz,
        RadianPerSecond,
        Second,    ///< "MPa²·s", which is written for both of those.
        RootHertz, ///< The values are the root of a density.
        Unknown    ///< A stress or its square, but no density.
    };

    double stress = 1; ///< In MPa.
    Per per = Per::Hertz;

    /// In MPa²/Hz.
    [[nodiscard]] double densityOf(double value) const;
};

/// Nothing if the text names no unit of stress.
[[nodiscard]] std::optional<DensityUnit> densityUnitIn(std::string_view text);
/// Whether the text names a unit, a factor or a scaling of any kind.
[[nodiscard]] bool suggestsUnit(std::string_view text);
/// Whether it says that the values are two-sided, normalised, multiplied by the frequency or logarithms.
[[nodiscard]] bool namesOtherScaling(std::string_view text);

struct FrequencyUnit {
    double hertz = 1;
    bool isAngular = false;
};

/// Nothing if the text names no unit of frequency.
[[nodiscard]] std::optional<FrequencyUnit> frequencyUnitIn(std::string_view text);

} // namespace staylife
