#include "core/solvers/rainflow/vector_passes.h"

#include <array>
#include <cstdint>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solvers/rainflow/vector_passes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace staylife::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using Wide = hn::CappedTag<double, vectorSlack>;
using Single = hn::CappedTag<double, 1>;

/// For each pattern of chosen lanes, their numbers.
template <typename Index>
alignas(64) constexpr auto chosenLanes = [] {
    std::array<std::array<Index, vectorSlack>, 1U << vectorSlack> table{};
    for (std::size_t pattern = 0; pattern < table.size(); ++pattern) {
        for (std::size_t lane = 0, count = 0; lane < vectorSlack; ++lane) {
            if ((pattern >> lane & 1U) != 0) {
                table.at(pattern).at(count++) = static_cast<Index>(lane);
            }
        }
    }
    return table;
}();

/// Appends the chosen lanes. Highway 1.0's own Compress makes GCC copy its table at every call.
template <typename Tag>
HWY_INLINE void appendLanes(Tag tag, hn::Vec<Tag> values, hn::Mask<Tag> chosen, hn::TFromD<Tag>*& end) {
    const auto& table = chosenLanes<hwy::MakeSigned<hn::TFromD<Tag>>>;
    std::array<std::uint8_t, 8> pattern{};
    hn::StoreMaskBits(tag, chosen, pattern.data());
    hn::StoreU(hn::TableLookupLanes(values, hn::SetTableIndices(tag, table[pattern[0]].data())), tag, end);
    end += hn::CountTrue(tag, chosen);
}

/// Works on whole vectors from `at` on, and returns where it stopped.
template <typename Tag>
HWY_INLINE std::size_t turningLanes(Tag tag, std::span<const double> samples, std::size_t at, double*& kept,
                                    bool& metPlateau) {
    auto level = hn::FirstN(tag, 0);
    for (; at + hn::Lanes(tag) < samples.size(); at += hn::Lanes(tag)) {
        const auto before = hn::LoadU(tag, &samples[at - 1]);
        const auto here = hn::LoadU(tag, &samples[at]);
        const auto after = hn::LoadU(tag, &samples[at + 1]);
        const auto peak = hn::And(hn::Gt(here, before), hn::Ge(here, after));
        const auto valley = hn::And(hn::Lt(here, before), hn::Le(here, after));
        level = hn::Or(level, hn::Eq(here, after));
        appendLanes(tag, here, hn::Or(peak, valley), kept);
    }
    metPlateau = metPlateau || !hn::AllFalse(tag, level);
    return at;
}

/// The four-point rule on the values themselves, so that no rounding decides a tie. It is strict on the
/// left, so two pairs that share a point are never both inner.
template <typename Vector>
HWY_INLINE auto isInnerPair(Vector before, Vector from, Vector to, Vector after) {
    return hn::Or(hn::And(hn::Gt(from, to), hn::And(hn::Lt(before, to), hn::Ge(after, from))),
                  hn::And(hn::Lt(from, to), hn::And(hn::Gt(before, to), hn::Le(after, from))));
}

template <typename Tag>
HWY_INLINE std::size_t pairLanes(Tag tag, std::span<const double> points, std::size_t at, double*& kept,
                                 double*& closed) {
    for (; at + hn::Lanes(tag) + 1 < points.size(); at += hn::Lanes(tag)) {
        const auto before = hn::LoadU(tag, &points[at - 1]);
        const auto here = hn::LoadU(tag, &points[at]);
        const auto after = hn::LoadU(tag, &points[at + 1]);
        const auto inPair = hn::Or(isInnerPair(hn::LoadU(tag, &points[at - 2]), before, here, after),
                                   isInnerPair(before, here, after, hn::LoadU(tag, &points[at + 2])));
        appendLanes(tag, here, inPair, closed);
        appendLanes(tag, here, hn::Not(inPair), kept);
    }
    return at;
}

bool startsInnerPair(std::span<const double> points, std::size_t at) {
    const Single tag;
    return !hn::AllFalse(tag, isInnerPair(hn::Set(tag, points[at - 1]), hn::Set(tag, points[at]),
                                          hn::Set(tag, points[at + 1]), hn::Set(tag, points[at + 2])));
}

TurningPass turningPointsOnTarget(std::span<const double> samples, double* kept) {
    double* end = kept;
    *end++ = samples.front();
    bool metPlateau = false;
    turningLanes(Single(), samples, turningLanes(Wide(), samples, 1, end, metPlateau), end, metPlateau);
    if (end[-1] != samples.back()) {
        *end++ = samples.back();
    }
    return {static_cast<std::size_t>(end - kept), metPlateau};
}

std::size_t innerPairsOnTarget(std::span<const double> points, double* kept, double* closed) {
    const std::size_t count = points.size();
    double* end = kept;
    if (count < 4) {
        for (const double point : points) {
            *end++ = point;
        }
        return count;
    }
    *end++ = points[0];
    *(startsInnerPair(points, 1) ? closed : end)++ = points[1];
    pairLanes(Single(), points, pairLanes(Wide(), points, 2, end, closed), end, closed);
    *(startsInnerPair(points, count - 3) ? closed : end)++ = points[count - 2];
    *end++ = points[count - 1];
    return static_cast<std::size_t>(end - kept);
}

/// Strict on the left, like isInnerPair.
template <typename Tag>
HWY_INLINE std::size_t swingLanesOf(Tag tag, std::span<const float> sizes, std::size_t at, float*& kept,
                                    float*& ranges) {
    for (; at + hn::Lanes(tag) + 1 < sizes.size(); at += hn::Lanes(tag)) {
        const auto before = hn::LoadU(tag, &sizes[at - 1]);
        const auto here = hn::LoadU(tag, &sizes[at]);
        const auto after = hn::LoadU(tag, &sizes[at + 1]);
        const auto ends = hn::And(hn::Le(before, after), hn::Lt(here, hn::LoadU(tag, &sizes[at - 2])));
        const auto starts = hn::And(hn::Le(here, hn::LoadU(tag, &sizes[at + 2])), hn::Lt(after, before));
        appendLanes(tag, hn::Add(here, after), starts, ranges);
        appendLanes(tag, here, hn::Not(hn::Or(starts, ends)), kept);
    }
    return at;
}

std::size_t innerSwingsOnTarget(std::span<const float> sizes, float* kept, float* ranges) {
    const auto startsPair = [sizes](std::size_t at) {
        return sizes[at] <= sizes[at + 2] && sizes[at + 1] < sizes[at - 1];
    };
    float* end = kept;
    *end++ = sizes[0];
    if (startsPair(1)) {
        *ranges++ = sizes[1] + sizes[2];
    } else {
        *end++ = sizes[1];
    }
    swingLanesOf(hn::CappedTag<float, 1>(), sizes,
                 swingLanesOf(hn::CappedTag<float, vectorSlack>(), sizes, 2, end, ranges), end, ranges);
    if (!startsPair(sizes.size() - 3)) {
        *end++ = sizes[sizes.size() - 2];
    }
    *end++ = sizes.back();
    return static_cast<std::size_t>(end - kept);
}

} // namespace
} // namespace staylife::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace staylife {

HWY_EXPORT(turningPointsOnTarget);
HWY_EXPORT(innerPairsOnTarget);
HWY_EXPORT(innerSwingsOnTarget);

TurningPass keepTurningPoints(std::span<const double> samples, double* kept) {
    return HWY_DYNAMIC_DISPATCH(turningPointsOnTarget)(samples, kept);
}

std::size_t removeInnerPairs(std::span<const double> turningPoints, double* kept, double* closed) {
    return HWY_DYNAMIC_DISPATCH(innerPairsOnTarget)(turningPoints, kept, closed);
}

std::size_t removeInnerSwings(std::span<const float> sizes, float* kept, float* ranges) {
    return HWY_DYNAMIC_DISPATCH(innerSwingsOnTarget)(sizes, kept, ranges);
}

} // namespace staylife
#endif
