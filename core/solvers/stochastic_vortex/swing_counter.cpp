#include "core/solvers/stochastic_vortex/swing_counter.h"

#include "core/solvers/rainflow/vector_passes.h"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

namespace staylife {

/// Where a counter stands among its fresh extremes and its open ones.
struct SwingCounter::Cursor {
    const float* next = nullptr;
    const float* end = nullptr;
    std::int32_t* top = nullptr;
    float* closed = nullptr; ///< Behind the ranges of the loops that it has closed.

    /// Closes a loop or else takes the next extreme. Which of the two is a matter of chance, so there is no
    /// branch.
    void step() {
        const auto size = std::bit_cast<std::int32_t>(*next);
        const std::ptrdiff_t closes = static_cast<int>(top[-1] <= size) & static_cast<int>(top[0] <= top[-2]);
        *closed = std::bit_cast<float>(top[0]) + std::bit_cast<float>(top[-1]);
        closed += closes;
        top[1] = size;
        top += 1 - 3 * closes;
        next += 1 - closes;
    }
};

void SwingCounter::gather(const float* extremes, std::size_t count, std::size_t stride) {
    constexpr std::uint32_t signBit = 1U << 31U;
    m_fresh.resize(std::max(m_fresh.size(), m_freshCount + count + vectorSlack));
    float* const fresh = m_fresh.data();
    std::size_t found = m_freshCount;
    std::uint32_t last = m_lastIsNegative ? signBit : 0;
    auto largest = std::bit_cast<std::uint32_t>(m_largest);
    for (std::size_t index = 0; index < count; ++index) {
        const auto bits = std::bit_cast<std::uint32_t>(extremes[index * stride]);
        fresh[found] = std::bit_cast<float>(bits & ~signBit);
        found += (bits ^ last) >> 31U;
        largest = std::max(largest, bits & ~signBit);
        last = bits;
    }
    m_lastIsNegative = (last & signBit) != 0;
    m_largest = std::bit_cast<float>(largest);
    if (!(m_largest < 1e15F)) {
        throw std::overflow_error("the simulated amplitude grows without limit");
    }
    m_freshCount = found;
}

void SwingCounter::addToEach(std::span<SwingCounter> counters, const float* extremes, std::size_t count,
                             std::size_t stride) {
    constexpr std::size_t abreast = 4;
    constexpr std::size_t batch = 2000;
    for (std::size_t first = 0; first < counters.size(); first += abreast) {
        const std::span<SwingCounter> some =
            counters.subspan(first, std::min(abreast, counters.size() - first));
        for (std::size_t index = 0; index < some.size(); ++index) {
            some[index].gather(extremes + first + index, count, stride);
        }
        if (some.front().m_freshCount >= batch) {
            settle(some);
        }
    }
}

void SwingCounter::thinOut() {
    m_thinned.resize(m_fresh.size());
    m_closed.resize(std::max(m_closed.size(), m_fresh.size()));
    for (bool isWorthIt = m_freshCount >= 4; isWorthIt;) {
        const std::size_t kept =
            removeInnerSwings({m_fresh.data(), m_freshCount}, m_thinned.data(), m_closed.data());
        tally({m_closed.data(), (m_freshCount - kept) / 2});
        isWorthIt = kept >= 4 && 8 * kept < 7 * m_freshCount;
        m_freshCount = kept;
        std::swap(m_fresh, m_thinned);
    }
}

void SwingCounter::settle(std::span<SwingCounter> counters) {
    std::array<Cursor, 4> cursors{};
    for (std::size_t index = 0; index < counters.size(); ++index) {
        SwingCounter& one = counters[index];
        one.thinOut();
        cursors.at(index) = one.cursorOn({one.m_fresh.data(), std::exchange(one.m_freshCount, 0)});
    }
    // Each step waits for the one before, but not for those of the other counters.
    const auto stepAbreast = [&cursors](auto... indices) {
        std::array own{cursors[indices]...};
        while (((own[indices].next < own[indices].end) && ...)) {
            (own[indices].step(), ...);
        }
        ((cursors[indices] = own[indices]), ...);
    };
    stepAbreast(0U, 1U, 2U, 3U);
    stepAbreast(0U, 1U, 2U);
    stepAbreast(0U, 1U);
    for (std::size_t index = 0; index < counters.size(); ++index) {
        counters[index].finish(cursors.at(index));
    }
}

SwingCounter SwingCounter::sequel() const {
    SwingCounter empty;
    empty.m_lastIsNegative = m_lastIsNegative;
    return empty;
}

void SwingCounter::append(SwingCounter& later) {
    settle({this, 1});
    settle({&later, 1});
    m_largest = std::max(m_largest, later.m_largest);
    m_lastIsNegative = later.m_lastIsNegative;
    std::vector<float> residue(later.m_depth - guards);
    std::ranges::transform(std::span(later.m_open).subspan(guards, residue.size()), residue.begin(),
                           [](std::int32_t bits) { return std::bit_cast<float>(bits); });
    finish(cursorOn(residue));
    RangeClasses closed = later.m_classes;
    closed.widenTo(m_classes.widthExponent);
    std::ranges::transform(m_classes.halfCycles, closed.halfCycles, m_classes.halfCycles.begin(),
                           std::plus());
}

SwingCounter::Cursor SwingCounter::cursorOn(std::span<const float> sizes) {
    m_open.resize(std::max(m_open.size(), m_depth + sizes.size()));
    m_closed.resize(std::max(m_closed.size(), m_open.size() / 2 + 1));
    return {sizes.data(), sizes.data() + sizes.size(), &m_open[m_depth - 1], m_closed.data()};
}

void SwingCounter::finish(Cursor cursor) {
    while (cursor.next < cursor.end) {
        cursor.step();
    }
    m_depth = static_cast<std::size_t>(cursor.top + 1 - m_open.data());
    tally({m_closed.data(), cursor.closed});
}

void SwingCounter::tally(std::span<const float> closedRanges) {
    m_classes.makeRoomFor(2 * m_largest);
    const auto perWidth = static_cast<float>(1 / m_classes.width());
    for (const float range : closedRanges) {
        m_classes.halfCycles[static_cast<std::size_t>(static_cast<int>(range * perWidth))] += 2;
    }
}

RangeClasses SwingCounter::classes(ResidueRule rule) {
    settle({this, 1});
    RangeClasses all = m_classes;
    const double perWidth = 1 / all.width();
    const auto sizeAt = [this](std::size_t index) -> double { return std::bit_cast<float>(m_open[index]); };
    if (rule == ResidueRule::HalfCycles) {
        // A decay leaves thousands of them, which need no list of cycles.
        for (std::size_t index = guards + 1; index < m_depth; ++index) {
            ++all.halfCycles.at(static_cast<std::size_t>((sizeAt(index - 1) + sizeAt(index)) * perWidth));
        }
        return all;
    }
    std::vector<double> residue(m_depth - guards);
    for (std::size_t index = 0; index < residue.size(); ++index) {
        residue[index] = (index % 2 == 0 ? 1.0 : -1.0) * sizeAt(guards + index);
    }
    for (const Cycle& cycle : residueCycles(residue, rule)) {
        all.halfCycles.at(static_cast<std::size_t>(cycle.range * perWidth)) += cycle.count < 1 ? 1 : 2;
    }
    return all;
}

} // namespace staylife
