#pragma once

#include "core/fields/number_field.h"
#include "core/model/data_sources/time_history_source.h"
#include "core/model/interfaces/load.h"
#include "core/model/interfaces/member.h"
#include "core/model/interfaces/run.h"
#include "core/model/loads/time_history/counting_steps.h"
#include "core/model/loads/time_history/modal_split.h"
#include "core/model/loads/time_history/time_history_figures.h"

namespace staylife {

/// Reads a displacement or an acceleration at one place as the vibration of the member's modes.
class MotionHistory {
public:
    MotionHistory(const HistoryView& view, const MemberProperties& member, const NumberField& mode,
                  const NumberField& sensorDistance)
        : m_view(view), m_member(&member), m_mode(&mode), m_distance(&sensorDistance) {}

    void validate(Problems& problems) const;

    /// Nothing if the record must be taken as one mode: it has no spectrum, its motion lies outside the
    /// member's modes, or the typed mode is not in it and gives more stress.
    [[nodiscard]] std::optional<ModalSplit> split() const;
    /// Fills in all but the period. `factor` turns the record into core units.
    void countModeByMode(const ModalSplit& split, const Term& factor, const Counting& counting,
                         const Run& run, LoadCycles& cycles, CalcSheet& sheet) const;

    /// The typed mode, or else the one nearest to the record's peak.
    [[nodiscard]] std::size_t modeIndex() const;
    /// Records that mode, and returns its deflection per core unit of the signal, times `factor`.
    [[nodiscard]] Term deflectionPer(const Term& factor, CalcSheet& sheet) const;

private:
    [[nodiscard]] double shapeAtSensor() const;
    void warnOfOtherMotion(double frequency, CalcSheet& sheet) const;
    void warnIfUnplaced(CalcSheet& sheet) const;
    void noteWhatIsRemoved(const ModalSplit& split, CalcSheet& sheet) const;

    HistoryView m_view;
    const MemberProperties* m_member;
    const NumberField* m_mode;
    const NumberField* m_distance;
};

/// The count of a short record from its stored trace, and that of a long one as it is kept or from its files,
/// which the record then offers for keeping. In a preview, and without the files, it is an estimate from what
/// is stored; the record then says so. Throws Stopped.
[[nodiscard]] ModalCount cachedOrNewCount(const TimeHistorySource& source, const ModalSplit& split,
                                          const Run& run, CalcSheet& sheet);

} // namespace staylife
