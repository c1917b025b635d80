#pragma once

#include "core/readers/measurements/wind_reader.h"

#include <map>

namespace staylife {

/// A class of speeds as a table names it, in the table's unit: by its centre, or by one or both ends.
struct SpeedClass {
    std::optional<double> centre{};
    std::optional<double> low{};
    std::optional<double> high{};

    [[nodiscard]] bool isCalm() const { return high == 0; }
    /// By which classes are put in order.
    [[nodiscard]] double place() const;
    bool operator==(const SpeedClass&) const = default;
};

/// Reads `4`, `2-4`, `2 to 4 m/s`, `[2, 4)`, `<2`, `>20`, `20+` and `calm`. A heading such as "up to" over a
/// single number makes it that end of its class.
[[nodiscard]] std::optional<SpeedClass> speedClassIn(std::string_view cell, std::string_view heading);
/// In degrees under 360, from `30`, `30°`, `345-15` or `NNE`.
[[nodiscard]] std::optional<double> sectorCentreIn(std::string_view cell, std::optional<char> meaningOfO);
/// Also with a per cent sign; an empty cell or a dash is zero. Nothing unless it is a number from zero.
[[nodiscard]] std::optional<double> frequencyIn(std::string_view cell, NumberStyle style);

void noteEmptyFrequencies(std::size_t cells, Findings& findings);

/// Gathers the cells of a frequency table, and fits its climate. Throws ImportFault.
class FrequencyTable {
public:
    /// Without a direction, the weight is shared out over the sectors.
    void add(const SpeedClass& speeds, std::optional<double> degrees, double weight);
    /// The table keeps its own sectors, unless it has more than `sectorCount`.
    [[nodiscard]] ReadWind fit(const Unit& unit, std::size_t sectorCount) const;

private:
    struct ClassWeights {
        SpeedClass speeds{};
        std::map<double, double> byDirection{};
        double undirected = 0;
    };

    [[nodiscard]] std::vector<ValueClass> classLimits() const;
    [[nodiscard]] WindFrequencies emptySectors(std::size_t sectorCount) const;
    [[nodiscard]] double ownWidth() const;

    std::map<double, ClassWeights> m_classes;
    std::map<double, double> m_directions;
    double m_calms = 0;
    double m_total = 0;
};

} // namespace staylife
