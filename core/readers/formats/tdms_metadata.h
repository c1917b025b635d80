#pragma once

#include "core/readers/formats/tdms_segments.h"

namespace staylife {

/// What a channel adds to each chunk of a segment: its "raw data index".
struct TdmsShare {
    /// DAQmx stores rows of several channels, in one buffer for each device.
    struct Buffered {
        std::vector<std::uint32_t> widths{}; ///< Of each buffer's rows, in bytes.
        std::uint32_t buffer = 0;
        std::uint32_t offset = 0; ///< Within a row.
    };

    SampleType type{}; ///< Without a size for text.
    std::uint64_t samples = 0;
    std::uint64_t bytes = 0;
    std::optional<Buffered> buffered{};
};

/// Reads the metadata of one segment, field by field. Throws ImportFault.
class TdmsMetadata {
public:
    TdmsMetadata(RecordFile& file, std::uint64_t start, std::uint64_t end, std::endian order)
        : m_file(&file), m_offset(start), m_end(end), m_order(order) {}

    [[nodiscard]] std::uint32_t word() { return numberIn<std::uint32_t>(take(4), m_order); }
    [[nodiscard]] std::string text();
    /// What follows the first word of a raw data index.
    [[nodiscard]] TdmsShare share(std::uint32_t firstWord, TdmsObject& object);
    void addProperties(TdmsObject& object);

    [[noreturn]] void refuse(std::string_view cause) const;

private:
    [[nodiscard]] std::string_view take(std::uint64_t count);
    [[nodiscard]] std::uint64_t count();
    [[nodiscard]] SampleType typeOf(std::uint32_t code) const;
    void addScalers(bool isDigital, TdmsShare& share, TdmsObject& object);

    RecordFile* m_file;
    std::uint64_t m_offset;
    std::uint64_t m_end;
    std::endian m_order;
};

/// The names in a path such as `/'Dr. T''s group'/'Time'`.
[[nodiscard]] std::vector<std::string> namesInTdmsPath(std::string_view path);

} // namespace staylife
