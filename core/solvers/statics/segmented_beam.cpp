#include "core/solvers/statics/segmented_beam.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace staylife {
namespace {

template <typename Segments>
double lengthBeforeSpan(const Segments& segments) {
    double length = 0;
    for (const Segment& segment : segments) {
        if (segment.part == Part::Span) {
            break;
        }
        length += segment.length;
    }
    return length;
}

double rodLength(const Segment& atEnd) {
    return atEnd.part == Part::Rod ? atEnd.length : 0;
}

} // namespace

MemberMoments::MemberMoments(const AtStations& moments, double axialForce)
    : m_axialForce(std::abs(axialForce)) {
    std::ranges::transform(moments, m_moments.begin(), [](double moment) { return std::abs(moment); });
}

std::size_t MemberMoments::stationOf(const Place& place) const {
    const std::size_t rodsEnd = indexOf(place.end, Station::RodsEnd);
    const std::size_t inAnchorage =
        m_moments.at(rodsEnd) > atBearing(place.end) ? rodsEnd : indexOf(place.end);
    return place.inCable ? indexOf(place.end, Station::SpanStart) : inAnchorage;
}

double MemberMoments::at(const Place& place) const {
    return m_moments.at(stationOf(place)) + place.kern * m_axialForce;
}

MemberMoments MemberMoments::scaled(double factor) const {
    AtStations moments = m_moments;
    for (double& moment : moments) {
        moment *= factor;
    }
    return MemberMoments(moments, m_axialForce * factor);
}

MemberMoments MemberMoments::envelope(const MemberMoments& other) const {
    AtStations larger{};
    std::ranges::transform(m_moments, other.m_moments, larger.begin(),
                           [](double one, double two) { return std::max(one, two); });
    return MemberMoments(larger, std::max(m_axialForce, other.m_axialForce));
}

double SegmentedBeam::length() const {
    double total = 0;
    for (const Segment& segment : segments) {
        total += segment.length;
    }
    return total;
}

const Segment& SegmentedBeam::span() const {
    return *std::ranges::find(segments, Part::Span, &Segment::part);
}

double SegmentedBeam::spanStart() const {
    return lengthBeforeSpan(segments);
}

double SegmentedBeam::spanEnd() const {
    return length() - lengthBeforeSpan(std::views::reverse(segments));
}

AtStations SegmentedBeam::stations() const {
    return {0,        rodLength(segments.front()),           spanStart(),
            length(), length() - rodLength(segments.back()), spanEnd()};
}

AtStations SegmentedBeam::momentsOf(const BentShape& shape) const {
    const double farEnd = length();
    AtStations moments = stations();
    for (double& station : moments) {
        // At a pin the moment is zero, and must not read as a rounding error's worth of stress.
        const bool pin = (station == 0 && firstSpring == 0) || (station == farEnd && farSpring == 0);
        station = pin ? 0 : shape(station).moment;
    }
    return moments;
}

SegmentedBeam SegmentedBeam::splitAt(double distance) const {
    SegmentedBeam split = *this;
    const auto whole = std::ranges::find(split.segments, Part::Span, &Segment::part);
    Segment before = *whole;
    before.length = distance - spanStart();
    whole->length -= before.length;
    split.segments.insert(whole, before);
    return split;
}

} // namespace staylife
