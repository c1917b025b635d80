#include "core/model/loads/time_history/motion_history.h"

#include "core/model/loads/time_history/mode_shares.h"

#include <cmath>

namespace staylife {

void MotionHistory::validate(Problems& problems) const {
    const ModeSeries& modes = *m_member->modes;
    if (!m_mode->optional() && !m_view.peakFrequency()) {
        m_mode->refuse(problems, "must be given, as the record shows no peak frequency");
    } else if (m_mode->optional().value_or(1) > static_cast<double>(modes.limit())) {
        refuseAsBeyondLastMode(*m_mode, modes, problems);
    } else if (m_distance->optional() > m_member->beam.length()) {
        m_distance->refuse(problems, "lies beyond the member's length of " +
                                         plainQuantity(m_member->beam.length(), units::m));
    } else if (shapeAtSensor() < 0.02) {
        m_distance->refuse(problems,
                           "lies at a node of mode {}, where a sensor cannot see that mode; if the record's "
                           "peak is another mode, check the member's tension",
                           modeIndex() + 1);
    }
}

std::size_t MotionHistory::modeIndex() const {
    return m_mode->optional() ? static_cast<std::size_t>((*m_mode)()) - 1
                              : m_member->modes->nearestTo(m_view.peakFrequency().value_or(0));
}

double MotionHistory::shapeAtSensor() const {
    return m_distance->optional()
               ? std::abs((*m_member->modes)[modeIndex()].shape((*m_distance)()).deflection)
               : 1;
}

std::optional<ModalSplit> MotionHistory::split() const {
    if (!m_view.frequencyStep()) {
        return std::nullopt;
    }
    const std::optional<double> peak = m_view.peakFrequency();
    ModalSplit bands(*m_member, {m_distance->optional(), m_view.sampleInterval.value_or(0),
                                 m_view.unit->quantity == Quantity::Acceleration,
                                 m_member->modes->nearestTo(peak.value_or(0))});
    if (bands.modeCount() == 0 || m_view.shareBetween(bands.lowestFrequency(), bands.highestFrequency()) <
                                      1e-4 * m_view.shareNear(peak.value_or(0))) {
        return std::nullopt;
    }
    const std::vector<ModeContent> modes = bands.contentOf(m_view.source->density());
    if (m_mode->optional() && ModeShares(bands, modes).shareOf(modeIndex()) < 0.01) {
        const double omega = (*m_member->modes)[modeIndex()].angularFrequency;
        const double asTyped =
            m_view.rms() * bands.weightAt(End::First, modeIndex()) /
            (shapeAtSensor() * (m_view.unit->quantity == Quantity::Acceleration ? omega * omega : 1));
        if (asTyped >= bands.combinedRms(modes)) {
            return std::nullopt;
        }
    }
    return bands;
}

void MotionHistory::countModeByMode(const ModalSplit& split, const Term& factor, const Counting& counting,
                                    const Run& run, LoadCycles& cycles, CalcSheet& sheet) const {
    ModalCount count = cachedOrNewCount(*m_view.source, split, run, sheet);
    for (ModeContent& mode : count.modes) {
        mode.rms *= factor.value();
        mode.hiddenRms *= factor.value();
        cycles.bendingPerUnit.push_back(
            m_member->damping.bending(cycles.bendingPerUnit.size()).scaled(mode.rms));
    }
    const ModeShares shares(split, count.modes);
    shares.describe(sheet);
    sheet.publish("mode", static_cast<double>(shares.leading() + 1));

    // The first end's count is shown as a deflection of the leading mode. A range passes the gate if it would
    // in any mode.
    const double perLeading = 1 / split.weightAt(End::First, shares.leading());
    const double rms = split.combinedRms(count.modes) * perLeading;
    Counting ofDeflection = counting;
    ofDeflection.gate = shares.listed().empty() ? 0 : infinity;
    for (const std::size_t index : shares.listed()) {
        ofDeflection.gate =
            std::min(ofDeflection.gate, counting.gate * factor.value() * split.weightAt(End::First, index) *
                                            perLeading /
                                            split.signalPerAmplitude(index, count.modes[index].frequency));
        cycles.highestMode = index + 1;
    }
    sheet.remark(asDefined,
                 "The modal moments are superposed in time, and counted at each end of the rods and the "
                 "span. The count at the first end is shown, as an equivalent deflection of mode {}.",
                 shares.leading() + 1);
    const RainflowCount shown = count.stations.front().scaled(rms);
    const CountedCycles counted = countedCycles(shown, counting.residue, ofDeflection.gate);
    recordCounting(shown, counted, ofDeflection, units::mm, sheet);
    cycles.spectrum.classes = counted.classes;
    StationCycles stations;
    std::ranges::transform(count.stations, stations.begin(), [&](const RainflowCount& station) {
        return countedCycles(station, counting.residue, rms > 0 ? ofDeflection.gate / rms : 0).classes;
    });
    cycles.atStations = std::make_shared<const StationCycles>(std::move(stations));

    if (m_mode->optional() && shares.shareOf(modeIndex()) < 0.01) {
        sheet.warn("typed_mode_not_in_record", m_mode->path(),
                   "The record does not show the entered mode. The member's own frequencies are used "
                   "instead, which gives more stress. Check the mode, tension and mass.");
    }
    warnIfUnplaced(sheet);
    shares.warn(m_distance->path(), m_view.source->container()->path(), sheet);
    noteWhatIsRemoved(split, sheet);
}

void MotionHistory::warnIfUnplaced(CalcSheet& sheet) const {
    if (!m_distance->optional()) {
        sheet.warnOnVerdict("sensor_position_missing", m_distance->path(), "the sensor position is not given",
                            "An antinode is assumed, which is unconservative. Enter the sensor position.");
    }
}

void MotionHistory::noteWhatIsRemoved(const ModalSplit& split, CalcSheet& sheet) const {
    const std::string path = m_view.source->container()->path();
    sheet.basis.emplace_back("A record of motion is split by frequency. Each part is divided by its mode's "
                             "shape at the sensor, and an acceleration also by −ω². Gravity, drift below "
                             "half the first frequency, and noise are removed; the limits are ours.");
    const Markup lowest = formatQuantity(split.lowestFrequency(), units::Hz, 3);
    sheet.notChecked.push_back("motion below " + plainText(lowest) + ", which is removed from the record");
    const double peak = m_view.peakFrequency().value_or(split.lowestFrequency());
    // A slow displacement bends the ends about as the first mode does. A slow acceleration is mostly tilt.
    const double slowRms = m_view.rms() * std::sqrt(m_view.shareBetween(0, split.lowestFrequency())) /
                           std::abs(split.shapeAtSensor(0));
    if (m_view.unit->quantity == Quantity::Displacement &&
        slowRms > split.combinedRms(split.contentOf(m_view.source->density())) / 2) {
        sheet.warnOnVerdict(
            "slow_motion_removed", path, "slow motion that may matter is removed from the record",
            "Motion below {}, half the first frequency, is removed as drift. If it is real, as from "
            "traffic, it gives over half as much stress as the vibration: enter it as an end movement.",
            lowest);
    } else if (peak < split.lowestFrequency()) {
        sheet.warn("peak_below_first_mode", path,
                   "The record's highest peak, at {}, lies under half the member's first frequency, and "
                   "is removed as drift. If it is a vibration of the member, check its tension and mass.",
                   formatQuantity(peak, units::Hz, 3));
    } else if (peak > split.highestFrequency()) {
        sheet.warnOnVerdict("peak_above_last_mode", path, "the record holds a higher mode, which is left out",
                            "The record's highest peak, at {}, lies above the last mode that is "
                            "known for this member. Its stress is left out.",
                            formatQuantity(peak, units::Hz, 3));
    }
    if (m_view.source->gaps() > 0 || m_view.source->files.size() > 1) {
        sheet.remark(asDefined,
                     "Gaps and files are joined. A jump at a join excites the modes and adds a few cycles.");
    }
}

Term MotionHistory::deflectionPer(const Term& factor, CalcSheet& sheet) const {
    const Citation solved{Reference::Definition, "the member's modes"};
    const Mode& mode = (*m_member->modes)[modeIndex()];
    if (const std::optional<double> peak = m_view.peakFrequency()) {
        sheet.summarise({"Peak of the spectral density", "f_{peak}", units::Hz, asDefined}, *peak);
    }
    sheet.given({m_mode->optional() ? "Mode" : "Mode nearest to the record's peak frequency", "j",
                 units::none, m_mode->optional() ? Citation{} : solved},
                static_cast<double>(modeIndex() + 1));
    sheet.publish("mode", static_cast<double>(modeIndex() + 1));
    const Term frequency =
        sheet.summarise({"Natural frequency", "f_{j}", units::Hz, solved}, mode.frequency());
    sheet.summarise({"Moment at the first end per unit amplitude", "M_{j}", {"Nmm/mm"}, solved},
                    mode.momentsPerAmplitude().atBearing(End::First));
    const Term shape =
        sheet.summarise({m_distance->optional() ? "Mode shape at the sensor"
                                                : "Mode shape at the sensor, taken at an antinode",
                         "Φ", units::none, solved},
                        shapeAtSensor());
    if (shape.value() < 0.3) {
        sheet.warn("sensor_sees_little", m_distance->path(),
                   "The sensor picks up only {} of this mode's amplitude, so the stress is "
                   "sensitive to its position. Check the position.",
                   formatQuantity(shape.value(), units::percent, 2));
    }
    warnIfUnplaced(sheet);
    warnOfOtherMotion(mode.frequency(), sheet);
    sheet.basis.emplace_back(
        "A record of motion that cannot be split by frequency is taken, unfiltered, as the motion of one "
        "mode. An acceleration is divided by the square of that mode's circular frequency.");
    return m_view.unit->quantity == Quantity::Acceleration
               ? factor / (shape * power(2 * Term::pi() * frequency, 2))
               : factor / shape;
}

void MotionHistory::warnOfOtherMotion(double frequency, CalcSheet& sheet) const {
    const std::optional<double> peak = m_view.peakFrequency();
    if (!peak) {
        sheet.warnOnVerdict("mode_unverified", m_mode->path(), "the record is taken as one mode, unchecked",
                            "Without a sample rate and a spectral peak, the mode cannot be verified.");
    } else if (std::abs(*peak - frequency) > std::max(0.05 * frequency, m_view.frequencyStep().value_or(0))) {
        sheet.warnOnVerdict("peak_off_mode", m_mode->path(), "the record does not match the member's modes",
                            "The record's peak at {} is over 5 % from the {} of mode {}. Check "
                            "the mode, and the member's tension and mass.",
                            formatQuantity(*peak, units::Hz, 3), formatQuantity(frequency, units::Hz, 3),
                            modeIndex() + 1);
    } else if (const double share = m_view.shareNear(frequency); share < 0.8) {
        sheet.warn("other_motion_in_record", m_mode->path(),
                   "Only {} of the record's variance lies near this mode, under our limit of 80 "
                   "%. Other modes and drift are converted as if they were this one.",
                   formatQuantity(share, units::percent, 2));
    }
}

} // namespace staylife
