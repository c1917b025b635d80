#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <string_view>

namespace staylife {

/// From the first bytes, of which there must be enough.
template <typename Number>
[[nodiscard]] Number numberIn(std::string_view bytes, std::endian order) {
    std::array<char, sizeof(Number)> own{};
    std::copy_n(bytes.begin(), own.size(), own.begin());
    if (order != std::endian::native) {
        std::ranges::reverse(own);
    }
    return std::bit_cast<Number>(own);
}

/// A way to store a sample.
struct SampleType {
    std::size_t size = 0;
    double (*valueOf)(std::string_view bytes, std::endian order) = nullptr; ///< Null if it is no real number.

    bool operator==(const SampleType&) const = default;
};

template <typename Number>
inline constexpr SampleType sampleType{sizeof(Number), [](std::string_view bytes, std::endian order) {
                                           return static_cast<double>(numberIn<Number>(bytes, order));
                                       }};

/// Samples of one type at even distances.
struct SampleSpacing {
    SampleType type{};
    std::endian order = std::endian::little;
    std::size_t stride = 0; ///< In bytes, from the start of one sample to that of the next.

    bool operator==(const SampleSpacing&) const = default;

    /// For one sample or more.
    [[nodiscard]] std::size_t bytesOf(std::size_t samples) const {
        return (samples - 1) * stride + type.size;
    }

    void decode(std::string_view bytes, std::span<double> samples) const {
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = type.valueOf(bytes.substr(index * stride), order);
        }
    }
};

} // namespace staylife
