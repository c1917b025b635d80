#pragma once

#include "core/model/loads/time_history/modal_split.h"

namespace staylife {

/// The modes of a record, with their amplitudes in mm.
class ModeShares {
public:
    /// Refers to the split.
    ModeShares(const ModalSplit& split, std::vector<ModeContent> modes);

    /// The index of the mode that gives most stress at the first end.
    [[nodiscard]] std::size_t leading() const;
    [[nodiscard]] double shareOf(std::size_t index) const {
        return index < m_first.size() ? m_first[index] : 0;
    }
    /// The indices of the modes with at least a hundredth of the stress at either end.
    [[nodiscard]] std::vector<std::size_t> listed() const;

    /// Adds the table, the chart and the finding.
    void describe(CalcSheet& sheet) const;
    /// Of modes that the sensor sees badly or not at all, and of peaks that belong to no mode.
    void warn(const std::string& sensorPath, const std::string& dataPath, CalcSheet& sheet) const;

private:
    void warnOfNodes(const std::string& sensorPath, CalcSheet& sheet) const;
    void warnOfNoise(const std::string& dataPath, CalcSheet& sheet) const;

    const ModalSplit* m_split;
    std::vector<ModeContent> m_modes;
    std::vector<double> m_first;
    std::vector<double> m_far;
};

} // namespace staylife
