#pragma once

#include <cstddef>
#include <cstdint>

namespace staylife::tableLimits {

inline constexpr std::size_t longestLine = std::size_t{256} << 10U;
inline constexpr std::size_t mostColumns = 4096;
/// The layout is found from the start of a table: this many lines, or this many bytes.
inline constexpr std::size_t headLines = 3000;
inline constexpr std::size_t headBytes = std::size_t{2} << 20U;
inline constexpr std::uint64_t mostUnpackedBytes = std::uint64_t{32} << 30U;
/// For what must be held whole: a workbook's texts, and an archive inside another.
inline constexpr std::size_t mostHeldBytes = std::size_t{128} << 20U;
/// Beyond mostHeldBytes. Measured data packs to a third or a twentieth.
inline constexpr std::uint64_t mostPackingRatio = 200;
inline constexpr int deepestPacking = 3;
/// Keeps the fifth power of any range finite.
inline constexpr double largestValue = 1e30;

} // namespace staylife::tableLimits
