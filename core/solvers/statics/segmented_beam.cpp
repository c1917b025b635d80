#include "core/solvers/statics/segmented_beam.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace staylife {
namespace {

/// Up to the first segment of one of these parts.
template <typename Segments>
double lengthBefore(std::initializer_list<Part> parts, const Segments& segments) {
    double length = 0;
    for (const Segment& segment : segments) {
        if (std::ranges::count(parts, segment.part) > 0) {
            break;
        }
        length += segment.length;
    }
    return length;
}

template <typename Segments>
double lengthToRodsEnd(const Segments& segments) {
    return lengthBefore({Part::Socket, Part::Weld, Part::Span}, segments);
}

} // namespace

MemberMoments::MemberMoments(const AtStations& moments, double axialForce)
    : m_axialForce(std::abs(axialForce)) {
    std::ranges::transform(moments, m_moments.begin(), [](double moment) { return std::abs(moment); });
}

std::size_t MemberMoments::stationOf(const Place& place) const {
    if (place.station) {
        return *place.station;
    }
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

MemberMoments MemberMoments::withoutDampers() const {
    MemberMoments rest = *this;
    std::fill(rest.m_moments.begin() + firstDamperStation, rest.m_moments.end(), 0);
    return rest;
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
    return lengthBefore({Part::Span}, segments);
}

double SegmentedBeam::spanEnd() const {
    return length() - lengthBefore({Part::Span}, std::views::reverse(segments));
}

AtStations SegmentedBeam::stations(std::span<const double> dampers) const {
    AtStations distances{0,
                         lengthToRodsEnd(segments),
                         spanStart(),
                         length(),
                         length() - lengthToRodsEnd(std::views::reverse(segments)),
                         spanEnd()};
    std::fill(distances.begin() + endStationCount, distances.end(), std::nan(""));
    std::ranges::transform(guides, distances.begin() + firstGuideStation, &Guide::distance);
    std::ranges::copy(dampers, distances.begin() + firstDamperStation);
    return distances;
}

AtStations SegmentedBeam::momentsOf(const BentShape& shape, std::span<const double> dampers) const {
    const double farEnd = length();
    AtStations moments = stations(dampers);
    for (double& station : moments) {
        // At a pin the moment is zero, and must not read as a rounding error's worth of stress.
        const bool pin = (station == 0 && firstSpring == 0) || (station == farEnd && farSpring == 0);
        station = pin || std::isnan(station) ? 0 : shape(station).moment;
    }
    return moments;
}

std::vector<BeamPiece> SegmentedBeam::pieces(std::optional<double> joint) const {
    std::vector<Guide> joints = guides;
    if (joint) {
        joints.push_back({*joint, 0});
    }
    std::ranges::sort(joints, {}, &Guide::distance);
    std::vector<BeamPiece> all;
    all.reserve(segments.size() + joints.size());
    for (Segment rest : segments) {
        double start = spanStart();
        for (const Guide& one : std::span(joints).first(rest.part == Part::Span ? joints.size() : 0)) {
            all.push_back({rest, one.stiffness});
            all.back().segment.length = one.distance - start;
            rest.length -= one.distance - start;
            start = one.distance;
        }
        all.push_back({rest});
    }
    return all;
}

} // namespace staylife
