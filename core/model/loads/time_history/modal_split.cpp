#include "core/model/loads/time_history/modal_split.h"

#include "core/base/memo.h"
#include "core/model/interfaces/bending.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace staylife {

namespace {

/// Nearer to a node, the division would magnify mostly the error in the sensor's place. The mode of the
/// highest peak is exempt, as it is plainly there.
constexpr double leastDivisor = 0.05;
/// A line of Welch's density is a mean over at least seven segments, so noise stays under this many
/// quartiles.
constexpr double densityThreshold = 6;

/// Enough for twenty samples in each cycle of a mode that matters, which loses at most 1.2 % of a range.
std::size_t oversamplingFor(const ModalSplit& split, std::span<const ModeContent> modes,
                            double sampleInterval) {
    const std::vector<double> shares = split.sharesAt(End::First, modes);
    double highest = 0;
    for (std::size_t index = 0; index < modes.size(); ++index) {
        highest = shares[index] > 0.02 ? modes[index].frequency : highest;
    }
    return std::bit_ceil(
        static_cast<std::size_t>(std::clamp(std::ceil(20 * highest * sampleInterval - 0.01), 1.0, 8.0)));
}

} // namespace

ModalSplit::ModalSplit(const MemberProperties& member, const MotionSensor& sensor)
    : m_member(&member), m_sensor(sensor), m_plan{.integratesTwice = sensor.measuresAcceleration} {
    const AtStations distances = member.beam.stations();
    std::vector<std::size_t> counted;
    for (std::size_t station = 0; station < endStationCount; ++station) {
        if (station == 0 ||
            (member.kind != MemberKind::Chimney && distances.at(station) != distances.at(station - 1))) {
            counted.push_back(station);
        }
        m_outputOf.at(station) = counted.size() - 1;
    }
    const ModeSeries& modes = *member.modes;
    const auto perSample = [&](std::size_t index) {
        return modes[index].frequency() * sensor.sampleInterval;
    };
    for (double from = perSample(0) / 2; from < 0.5 && modeCount() < modes.limit();
         from = m_plan.bands.back().to) {
        const std::size_t index = modeCount();
        const double shape = sensor.distance ? modes[index].shape(*sensor.distance).deflection : 1;
        const double least = hasNodeAtSensor(index) && index != sensor.peakMode ? leastDivisor : 1e-3;
        m_shapes.push_back(std::copysign(std::max(std::abs(shape), least), shape));
        const double to = index + 1 < modes.limit() ? (perSample(index) + perSample(index + 1)) / 2
                                                    : 2 * perSample(index) - from;
        Band& band = m_plan.bands.emplace_back(Band{from, std::min(to, 0.5)});
        for (const std::size_t station : counted) {
            band.gains.push_back(bendingAt(station, index) / m_shapes.back());
        }
    }
}

bool ModalSplit::hasNodeAtSensor(std::size_t index) const {
    if (!m_sensor.distance) {
        return false;
    }
    const Mode& mode = (*m_member->modes)[index];
    const double fromEnd = std::min(*m_sensor.distance, m_member->beam.length() - *m_sensor.distance);
    return mode.wavenumber * fromEnd > pi / 2 &&
           std::abs(mode.shape(*m_sensor.distance).deflection) < leastVisibleShape;
}

double ModalSplit::signalPerAmplitude(std::size_t index, double frequency) const {
    return std::abs(m_shapes.at(index)) *
           (m_sensor.measuresAcceleration ? std::pow(2 * pi * frequency, 2) : 1);
}

double ModalSplit::lowestFrequency() const {
    return m_plan.bands.front().from / m_sensor.sampleInterval;
}

double ModalSplit::highestFrequency() const {
    return m_plan.bands.back().to / m_sensor.sampleInterval;
}

std::string ModalSplit::fingerprint() const {
    const SegmentedBeam& beam = m_member->beam;
    std::string text = fmt::format(
        "{:.7g} {:.7g} {} {} {:.7g} {:.7g} {:.7g} {:.7g} {:.7g}", m_sensor.distance.value_or(0),
        m_sensor.sampleInterval, m_sensor.measuresAcceleration, m_sensor.peakMode,
        (*m_member->modes)[0].frequency(), beam.tension, beam.firstSpring, beam.farSpring, beam.sagStiffness);
    for (const Segment& segment : beam.segments) {
        text += fmt::format(" {:.7g} {:.7g} {:.7g}", segment.length, segment.bendingStiffness,
                            segment.massPerLength);
    }
    for (const Guide& guide : beam.guides) {
        text += fmt::format(" {:.7g} {:.7g}", guide.distance, guide.stiffness);
    }
    return shortHash(text);
}

std::vector<ModeContent> ModalSplit::contentOf(std::span<const double> density) const {
    const double step = 0.5 / static_cast<double>(density.size() - 1);
    const double threshold = densityThreshold * lowerQuartile({density.begin(), density.end()});
    const double perSignal = m_sensor.measuresAcceleration ? std::pow(m_sensor.sampleInterval, 2) : 1;
    std::vector<ModeContent> contents;
    for (const Band& band : m_plan.bands) {
        double variance = 0;
        double moment = 0;
        for (auto line = static_cast<std::size_t>(std::ceil(band.from / step));
             static_cast<double>(line) * step < band.to; ++line) {
            const double frequency = static_cast<double>(line) * step;
            const double part = density[line] > threshold
                                    ? density[line] * step * std::pow(m_plan.responseAt(frequency), 2)
                                    : 0;
            variance += part;
            moment += part * frequency;
        }
        contents.push_back(
            {perSignal * std::sqrt(variance) / std::abs(m_shapes[contents.size()]),
             (variance > 0 ? moment / variance : (band.from + band.to) / 2) / m_sensor.sampleInterval});
    }
    return contents;
}

double ModalSplit::weightAt(End end, std::size_t index) const {
    return bendingOf((*m_member->modes)[index]).asDeflectionIn(bendingOf((*m_member->modes)[0]), end);
}

std::vector<double> ModalSplit::sharesAt(End end, std::span<const ModeContent> modes) const {
    std::vector<double> shares;
    for (const ModeContent& mode : modes) {
        shares.push_back(mode.rms > 0 ? mode.rms * weightAt(end, shares.size()) : 0);
    }
    const double sum = std::reduce(shares.begin(), shares.end());
    for (double& share : shares) {
        share = sum > 0 ? share / sum : 0;
    }
    return shares;
}

double ModalSplit::combinedRms(std::span<const ModeContent> modes) const {
    double squares = 0;
    for (std::size_t index = 0; index < modes.size(); ++index) {
        squares += std::pow(modes[index].rms * weightAt(End::First, index), 2);
    }
    return std::sqrt(squares);
}

/// With its sign. A pin has no moment, so its rotation stands in.
double ModalSplit::bendingAt(std::size_t station, std::size_t index) const {
    const Mode& mode = (*m_member->modes)[index];
    if ((*m_member->modes)[0].moments.at(station) != 0) {
        return mode.moments.at(station);
    }
    const double length = m_member->beam.length();
    return mode.shape(station < indexOf(End::Far) ? 1e-6 * length : (1 - 1e-6) * length).deflection;
}

ModalCounter::ModalCounter(const ModalSplit& split, std::span<const ModeContent> expected)
    : m_split(&split), m_counters(split.m_plan.bands.front().gains.size()),
      m_filter({split.m_plan.bands, split.m_plan.integratesTwice,
                oversamplingFor(split, expected, split.m_sensor.sampleInterval)},
               [this](std::size_t output, std::span<const double> samples) {
                   m_counters[output].append(m_counters[output].countPiece(samples));
               }) {}

ModalCount ModalCounter::finish() {
    const MotionSensor& sensor = m_split->m_sensor;
    const std::vector<BandContent> contents = m_filter.finish();
    ModalCount count;
    for (const BandContent& band : contents) {
        const double perSignal = (sensor.measuresAcceleration ? std::pow(sensor.sampleInterval, 2) : 1) /
                                 std::abs(m_split->m_shapes[count.modes.size()]);
        count.modes.push_back(
            {perSignal * band.rms, band.frequency / sensor.sampleInterval, perSignal * band.hiddenRms});
    }
    for (std::size_t station = 0; station < endStationCount; ++station) {
        const std::size_t output = m_split->m_outputOf.at(station);
        double squares = 0;
        for (std::size_t band = 0; band < contents.size(); ++band) {
            squares += std::pow(contents[band].rms * m_split->m_plan.bands[band].gains[output], 2);
        }
        count.stations.at(station) =
            squares > 0 ? m_counters[output].result().scaled(1 / std::sqrt(squares)) : RainflowCount();
    }
    return count;
}

} // namespace staylife
