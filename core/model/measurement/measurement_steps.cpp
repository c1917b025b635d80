#include "core/model/measurement/measurement_steps.h"

#include <fmt/format.h>

#include <algorithm>

namespace staylife {
namespace {

/// "1, 3 to 6 and 8".
std::string modesInWords(const std::vector<int>& modes) {
    std::vector<std::string> runs;
    for (std::size_t first = 0, last = 0; first < modes.size(); first = ++last) {
        while (last + 1 < modes.size() && modes[last + 1] == modes[last] + 1) {
            ++last;
        }
        last = last == first + 1 ? first : last;
        runs.push_back(last > first ? fmt::format("{} to {}", modes[first], modes[last])
                                    : std::to_string(modes[first]));
    }
    return fmt::format("{} {}{}{}", modes.size() == 1 ? "mode" : "modes",
                       fmt::join(std::span(runs).first(runs.size() - 1), ", "),
                       runs.size() > 1 ? " and " : "", runs.back());
}

std::vector<int> modesWhere(const MeasuredMember& measured,
                            const std::function<bool(const MeasuredPeak&, int mode)>& holds) {
    std::vector<int> modes;
    for (const IdentifiedMode& mode : measured.found.modes) {
        if (holds(measured.survey.peaks[mode.peak], mode.number)) {
            modes.push_back(mode.number);
        }
    }
    return modes;
}

Table peakTable(const MeasurementView& view) {
    const MeasuredMember& measured = *view.measured;
    Table table{"The peaks of the record, with 95 % intervals",
                {{"Mode"},
                 {"f", units::Hz},
                 {"±", units::Hz},
                 {"Fitted f", units::Hz},
                 {"δ"},
                 {"δ from"},
                 {"δ to"},
                 {.heading = "δ found by", .use = ColumnUse::Wide}}};
    for (std::size_t index = 0; index < measured.survey.peaks.size(); ++index) {
        const MeasuredPeak& peak = measured.survey.peaks[index];
        const auto mode = std::ranges::find(measured.found.modes, index, &IdentifiedMode::peak);
        const bool isMode = mode != measured.found.modes.end();
        const bool resolved = isResolved(peak.decrement);
        const Markup unnumbered = std::ranges::count(measured.found.aliases, index) > 0 ? "alias" : "–";
        const Markup ofAmbient = resolved ? "width of peak" : "not resolved";
        table.rows.push_back(
            {(isMode ? std::to_string(mode->number) : unnumbered) + (view.given[index] ? " *" : ""),
             roundedTo(peak.frequency, 5), roundedTo(intervalDeviations * peak.deviation, 1),
             isMode ? Cell(roundedTo(mode->calculated, 5)) : Cell("–"),
             resolved ? Cell(roundedTo(peak.decrement.value, peak.decay.empty() ? 2 : 3)) : Cell("–"),
             resolved ? Cell(roundedTo(peak.decrement.low, peak.decay.empty() ? 2 : 3)) : Cell("–"),
             roundedTo(peak.decrement.high, peak.decay.empty() ? 2 : 3),
             peak.decay.empty() ? ofAmbient : "free decay"});
    }
    table.digits = 5;
    return table;
}

void publishEstimate(const std::array<std::string_view, 3>& keys, const Estimate& estimate, const Unit& unit,
                     CalcSheet& sheet) {
    sheet.publish(keys[0], estimate.value, unit);
    sheet.publish(keys[1], estimate.low, unit);
    sheet.publish(keys[2], estimate.high, unit);
}

void publishPeaks(const MeasuredMember& measured, CalcSheet& sheet) {
    ValueRows modes{"modes"};
    ValueRows others{"other_peaks"};
    for (std::size_t index = 0; index < measured.survey.peaks.size(); ++index) {
        const MeasuredPeak& peak = measured.survey.peaks[index];
        const double reach = intervalDeviations * peak.deviation;
        std::vector<Value> row{{"frequency_Hz", peak.frequency},
                               {"frequency_low_Hz", peak.frequency - reach},
                               {"frequency_high_Hz", peak.frequency + reach},
                               {"log_decrement", peak.decrement.value},
                               {"log_decrement_low", peak.decrement.low},
                               {"log_decrement_high", peak.decrement.high},
                               {"from_free_decay", peak.decay.empty() ? 0.0 : 1.0}};
        const int mode = measured.modeOf(index);
        if (mode > 0) {
            row.insert(row.begin(), {"mode", static_cast<double>(mode)});
        }
        (mode > 0 ? modes : others).rows.push_back(std::move(row));
    }
    sheet.rowSets = {std::move(modes), std::move(others)};
    sheet.publish("duration_s", measured.survey.duration);
    sheet.publish("sample_rate_Hz", measured.survey.sampleRate);
}

/// A checker can follow the fit by the taut string, which it must stay near for a slender member.
void recordTension(const MeasurementView& view, CalcSheet& sheet) {
    const Identification& found = view.measured->found;
    const SegmentedBeam& beam = view.member->beam;
    const Citation fit{Reference::Definition, "least squares"};
    const IdentifiedMode& lowest =
        found.modes[found.modes.size() > 1 && found.modes.front().number == 1 ? 1 : 0];
    sheet.compute(
        {fmt::format("For comparison: the tension of a taut string, from mode {} alone", lowest.number),
         "T_{0}", units::kN, asDefined},
        Term("m", units::kgPerM.fromCore(beam.span().massPerLength)) *
            power(2 * Term("L", units::m.fromCore(beam.length())) *
                      Term("f_{j}", view.measured->survey.peaks[lowest.peak].frequency) /
                      Term("j", lowest.number),
                  2) /
            1000);
    sheet.summarise(
        {"Tension at which the member's exact frequencies fit the numbered peaks best", "T", units::kN, fit},
        units::kN.fromCore(found.tension.value));
    sheet.summarise({view.isStiffnessKnown ? "Bending stiffness, held within 2 % of the member's"
                                           : "Bending stiffness of that fit",
                     "EI", units::kNm2, fit},
                    units::kNm2.fromCore(found.bendingStiffness.value));
    sheet.remark(fit,
                 "With the ends as entered, the tension lies between {} and {}. With any ends from rigid to "
                 "pinned that the peaks "
                 "allow{}, it lies between {} and {}.",
                 formatQuantity(found.tensionAsEntered.low, units::kN),
                 formatQuantity(found.tensionAsEntered.high, units::kN),
                 view.member->damping.hasDamperAtAPlace() ? ", or with the dampers acting as supports" : "",
                 formatQuantity(found.tension.low, units::kN), formatQuantity(found.tension.high, units::kN));
    if (view.member->plates) {
        sheet.remark(asDefined, "The peaks fit best as vibration {}.",
                     directionInWords(view.member->plates->first.bending));
    }
    publishEstimate({"tension_kN", "tension_low_kN", "tension_high_kN"}, found.tension, units::kN, sheet);
    publishEstimate({"bending_stiffness_kNm2", "bending_stiffness_low_kNm2", "bending_stiffness_high_kNm2"},
                    found.bendingStiffness, units::kNm2, sheet);
}

void warnOfFit(const MeasurementView& view, CalcSheet& sheet) {
    const Identification& found = view.measured->found;
    if (found.tensionWithBetterEnds) {
        sheet.warn("other_ends_fit_better", view.path,
                   "The frequencies fit clearly better with other ends or supports than the member has. The "
                   "tension would then be {}. "
                   "Check the ends and the length.",
                   formatQuantity(*found.tensionWithBetterEnds, units::kN));
    } else if (found.scatter > 4) {
        sheet.warn("frequencies_fit_badly", view.path,
                   "The frequencies scatter about the fit {} times as much as expected. Check the numbering, "
                   "and look for a guide, a "
                   "damper or a cross-tie that the member lacks.",
                   formatNumber(found.scatter, 2));
    } else if (found.tension.high - found.tension.low > 0.1 * found.tension.value) {
        sheet.warn("tension_in_doubt", view.path,
                   "The tension is known only between {} and {}, as so stiff a member depends on its ends. "
                   "Stiff plates or sockets "
                   "that are not entered would make it lower still.",
                   formatQuantity(found.tension.low, units::kN),
                   formatQuantity(found.tension.high, units::kN));
    }
    if (found.modes.size() < 3) {
        sheet.warn("numbered_by_hand_alone", view.path,
                   "Fewer than three peaks are numbered, so nothing confirms your numbers. The tension falls "
                   "with their square.");
    }
    if (!found.aliases.empty()) {
        sheet.warn("aliasing", view.path,
                   "The record shows aliasing: peaks such as that at {} lie where modes above half the "
                   "sample rate fold back. They are "
                   "left out, but may distort a mode beside them. Record at a higher rate.",
                   formatQuantity(view.measured->survey.peaks[found.aliases.front()].frequency, units::Hz));
    }
}

void warnOfDamping(const MeasurementView& view, CalcSheet& sheet) {
    if (const std::vector<int> unresolved = modesWhere(
            *view.measured, [](const MeasuredPeak& peak, int) { return !isResolved(peak.decrement); });
        !unresolved.empty()) {
        sheet.warn("record_too_short_for_damping", view.path,
                   "The record is too short for the damping of {}: only an upper limit is known. Record for "
                   "longer, or let the "
                   "member swing and die away.",
                   modesInWords(unresolved));
    }
    if (!view.member->damping.dampers().empty()) {
        sheet.remark(asDefined, "The measured damping includes that of the member's dampers, so it is not "
                                "entered as the member's own.");
    }
}

} // namespace

bool isResolved(const Estimate& decrement) {
    return decrement.high < 10 * decrement.low;
}

void recordMeasurement(const MeasurementView& view, CalcSheet& sheet) {
    const MeasuredMember& measured = *view.measured;
    sheet.basis.emplace_back("The measured tension is proportional to the mass and to the square of the "
                             "length, whose errors its interval does not hold. "
                             "The measured damping is that of small amplitudes. It includes the air's "
                             "damping in the wind of that day.");
    if (!measured.survey.peaks.empty()) {
        sheet.entries.emplace_back(peakTable(view));
    }
    if (std::ranges::any_of(view.given, &std::optional<int>::has_value)) {
        sheet.remark({}, "A star marks a peak that was numbered or left out by hand.");
    }
    publishPeaks(measured, sheet);
    if (!measured.hasTension()) {
        sheet.warnOnVerdict("no_tension_identified", view.path,
                            "the measurement does not confirm the member's tension",
                            refusalInWords(measured));
        return;
    }
    recordTension(view, sheet);
    warnOfFit(view, sheet);
    warnOfDamping(view, sheet);
}

Markup intervalInWords(const Estimate& estimate, const Unit& unit, int digits) {
    return fmt::format("{} ({} to {})", formatQuantity(estimate.value, unit, digits),
                       formatQuantity(estimate.low, unit, digits),
                       formatQuantity(estimate.high, unit, digits));
}

Markup stiffnessInWords(const MeasuredMember& measured) {
    const Estimate& stiffness = measured.found.bendingStiffness;
    return measured.found.isStiffnessDetermined
               ? intervalInWords(stiffness, units::kNm2, 3)
               : "not determined, but under " + formatQuantity(stiffness.high, units::kNm2, 2);
}

Markup dampingInWords(const MeasuredMember& measured) {
    const IdentifiedMode* least = nullptr;
    const auto decrementOf = [&](const IdentifiedMode& mode) {
        return measured.survey.peaks[mode.peak].decrement;
    };
    for (const IdentifiedMode& mode : measured.found.modes) {
        if (isResolved(decrementOf(mode)) &&
            (least == nullptr || decrementOf(mode).low < decrementOf(*least).low)) {
            least = &mode;
        }
    }
    return least == nullptr
               ? "not resolved by so short a record"
               : fmt::format("δ = {} in mode {}, where it may be lowest",
                             intervalInWords(decrementOf(*least), units::none, 2), least->number);
}

Markup resultInWords(const MeasuredMember& measured, bool isStiffnessKnown) {
    return fmt::format(
        "The record shows {}, the lowest at {}. The tension is {}{}. The damping is {}.",
        modesInWords(modesWhere(measured, [](const MeasuredPeak&, int) { return true; })),
        formatQuantity(measured.survey.peaks[measured.found.modes.front().peak].frequency, units::Hz),
        intervalInWords(measured.found.tension, units::kN, 4),
        isStiffnessKnown ? "" : ", and EI is " + stiffnessInWords(measured), dampingInWords(measured));
}

Markup refusalInWords(const MeasuredMember& measured) {
    const Identification& found = measured.found;
    const std::size_t peaks = measured.survey.peaks.size();
    const Markup duration = formatDuration(measured.survey.duration);
    if (found.outcome == Identified::Ambiguous) {
        std::vector<Markup> readings;
        for (const PossibleNumbering& one :
             std::span(found.numberings).first(std::min<std::size_t>(3, found.numberings.size()))) {
            readings.push_back(fmt::format("{} with mode {} at {}", formatQuantity(one.tension, units::kN, 3),
                                           one.lowestMode, formatQuantity(one.lowestFrequency, units::Hz)));
        }
        return fmt::format("The numbering of the modes is ambiguous, so no tension is given: the peaks allow "
                           "{}. Number a peak whose mode "
                           "you know, or measure at another place.",
                           fmt::join(readings, ", or "));
    }
    if (found.outcome == Identified::Imprecise) {
        return fmt::format("The modes leave the tension anywhere between {} and {}, so none is given. Give "
                           "the bending stiffness, or "
                           "measure more modes.",
                           formatQuantity(found.tensionAsEntered.low, units::kN, 3),
                           formatQuantity(found.tensionAsEntered.high, units::kN, 3));
    }
    if (found.outcome == Identified::Impossible) {
        return "No tension gives this member these modes. Check its length and mass, and any numbers that "
               "were given by hand.";
    }
    if (peaks == 0) {
        return fmt::format("No mode stands out of the noise in {} of record, so no tension is given. Record "
                           "for longer, or excite the member.",
                           duration);
    }
    if (found.outcome == Identified::TooFewPeaks) {
        return fmt::format("Fewer than three peaks stand out of the noise in {} of record. That is too few "
                           "to number the modes, so no tension "
                           "is given. Record for longer, or number a peak whose mode you know.",
                           duration);
    }
    const bool mayBeAliased = measured.survey.peaks.back().frequency > 0.35 * measured.survey.sampleRate;
    return fmt::format(
        "The {} peaks form no clear series of modes of this member, so no tension is given. Check its length "
        "and mass, record "
        "for longer, or number a peak whose mode you know.{}",
        peaks,
        mayBeAliased ? " Peaks reach towards half the sample rate, so aliasing may be the cause." : "");
}

void warnOfOtherInputs(const MeasuredMember& measured, const MemberProperties& member,
                       const std::string& path, CalcSheet& sheet) {
    if (!measured.hasTension()) {
        return;
    }
    const Estimate& tension = measured.found.tension;
    if (member.beam.tension < 0.97 * tension.low || member.beam.tension > 1.03 * tension.high) {
        sheet.warnOnVerdict(
            "tension_differs_from_measured", path, "the member's tension is not the measured one",
            "The member is assessed with a tension of {}, but {} was measured.",
            formatQuantity(member.beam.tension, units::kN), intervalInWords(tension, units::kN, 4));
    }
    const std::vector<int> overstated = modesWhere(measured, [&](const MeasuredPeak& peak, int mode) {
        return member.damping.own() &&
               member.damping.decrement(static_cast<std::size_t>(mode) - 1) > peak.decrement.high;
    });
    if (!overstated.empty()) {
        sheet.warnOnVerdict("damping_above_measured", path, "the member has more damping than was measured",
                            "In {}, the member is assessed with more damping than the measurement allows.",
                            modesInWords(overstated));
    }
}

} // namespace staylife
