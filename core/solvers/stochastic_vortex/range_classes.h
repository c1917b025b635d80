#pragma once

#include <array>
#include <cmath>
#include <cstdint>

namespace staylife {

/// Half cycles in equal classes from zero. Their width is a power of two and doubles as needed, so the
/// largest range lies in the upper half of them. A class stands for its middle.
struct RangeClasses {
    static constexpr std::size_t count = 128;
    static constexpr int leastExponent = -40;
    static constexpr int mostExponent = 60;

    int widthExponent = leastExponent;
    std::array<std::uint32_t, count> halfCycles{};

    [[nodiscard]] double width() const { return std::ldexp(1.0, widthExponent); }
    [[nodiscard]] double middle(std::size_t index) const {
        return width() * (static_cast<double>(index) + 0.5);
    }

    void widenTo(int exponent) {
        for (; widthExponent < exponent; ++widthExponent) {
            for (std::size_t index = 0; index < count; ++index) {
                halfCycles[index] = 2 * index < count ? halfCycles[2 * index] + halfCycles[2 * index + 1] : 0;
            }
        }
    }

    void makeRoomFor(double range) {
        while (range >= width() * count) {
            widenTo(widthExponent + 1);
        }
    }

    void add(double range, std::uint32_t halves) {
        makeRoomFor(range);
        halfCycles.at(static_cast<std::size_t>(range / width())) += halves;
    }
};

} // namespace staylife
