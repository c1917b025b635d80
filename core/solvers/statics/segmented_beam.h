#pragma once

#include "core/solvers/statics/clamp_bending.h"

#include <array>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace staylife {

/// A connection plate is a Plate from its root to the rod's end, and a Weld from there to its tip.
enum class Part : std::uint8_t { Rod, Socket, Span, Plate, Weld };
enum class End : std::uint8_t { First, Far };

[[nodiscard]] constexpr const char* partName(Part part) {
    return std::array{"Rod", "Socket", "Span", "Plate", "Welded length"}.at(static_cast<std::size_t>(part));
}

[[nodiscard]] constexpr const char* endName(End end) {
    return end == End::First ? "first" : "far";
}

[[nodiscard]] constexpr End otherEnd(End end) {
    return end == End::First ? End::Far : End::First;
}

inline constexpr double rigidSpring = std::numeric_limits<double>::infinity();

struct Segment {
    Part part = Part::Span;
    double length = 0;
    double bendingStiffness = 0;
    double massPerLength = 0;
};

/// A guide or deviator: a spring from the span to the ground.
struct Guide {
    double distance = 0; ///< From the first end.
    double stiffness = rigidSpring;
};

/// A segment, or a part of the span between two guides.
struct BeamPiece {
    Segment segment{};
    double guideStiffness = 0; ///< At its far end.
};

/// Where a detail sits: in the anchorage of one end, or in the cable where it leaves the socket.
struct Place {
    End end = End::First;
    bool inCable = false;
    double kern = 0; ///< The section's W/A, which turns an axial force into the moment of equal stress.
    std::optional<std::size_t> station{}; ///< Of a guide or a damper, in place of an end.
};

/// The places at which a moment matters. At each end: the bearing face, the rod's other end, and the
/// start of the span. Without rod and socket the three coincide. Then follow the guides and the dampers.
inline constexpr std::size_t endStationCount = 6;
inline constexpr std::size_t mostGuides = 4;
inline constexpr std::size_t mostDampers = 6;
inline constexpr std::size_t firstGuideStation = endStationCount;
inline constexpr std::size_t firstDamperStation = firstGuideStation + mostGuides;
inline constexpr std::size_t stationCount = firstDamperStation + mostDampers;
using AtStations = std::array<double, stationCount>;

enum class Station : std::uint8_t { Bearing, RodsEnd, SpanStart };

[[nodiscard]] constexpr std::size_t indexOf(End end, Station station = Station::Bearing) {
    return (end == End::First ? 0 : 3) + static_cast<std::size_t>(station);
}

using BentShape = std::function<BendingState(double distance)>;

/// Moment amplitudes, and that of the axial force which a sagging member adds; all without sign.
class MemberMoments {
public:
    MemberMoments() = default;
    explicit MemberMoments(const AtStations& moments, double axialForce = 0);

    [[nodiscard]] double atBearing(End end) const { return m_moments.at(indexOf(end)); }
    [[nodiscard]] double atRodsEnd(End end) const { return m_moments.at(indexOf(end, Station::RodsEnd)); }
    [[nodiscard]] double atStation(std::size_t station) const { return m_moments.at(station); }
    [[nodiscard]] double axialForce() const { return m_axialForce; }
    /// In a rod, that of its two ends with the larger moment.
    [[nodiscard]] std::size_t stationOf(const Place& place) const;
    /// The axial force is added through the place's kern.
    [[nodiscard]] double at(const Place& place) const;
    [[nodiscard]] MemberMoments scaled(double factor) const;
    [[nodiscard]] MemberMoments withoutDampers() const;
    /// The larger of the two at each station.
    [[nodiscard]] MemberMoments envelope(const MemberMoments& other) const;

private:
    AtStations m_moments{};
    double m_axialForce = 0;
};

/// Uniform segments in a row under one tension. Both ends are held sideways, and turn against a spring.
struct SegmentedBeam {
    std::vector<Segment> segments{};
    double tension = 0;
    double firstSpring = rigidSpring;
    double farSpring = rigidSpring;
    /// A sagging span resists ∫w·dx with a uniform load of this times that integral.
    double sagStiffness = 0;
    double sagCurvature = 0; ///< That load is the added tension times this.
    std::vector<Guide> guides{};

    [[nodiscard]] double length() const;
    [[nodiscard]] const Segment& span() const;
    [[nodiscard]] double spanStart() const;
    [[nodiscard]] double spanEnd() const;
    /// Distances from the first end; NaN for a guide or a damper that is not there.
    [[nodiscard]] AtStations stations(std::span<const double> dampers = {}) const;
    [[nodiscard]] AtStations momentsOf(const BentShape& shape, std::span<const double> dampers = {}) const;
    /// The segments, with the span parted at each guide, and at one more distance inside it if that is given.
    [[nodiscard]] std::vector<BeamPiece> pieces(std::optional<double> joint = {}) const;
};

} // namespace staylife
