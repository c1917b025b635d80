#include "core/readers/formats/matlab_elements.h"

#include "core/readers/delimited/import_fault.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/formats/binary_numbers.h"

#define ZLIB_CONST
#include <zlib.h>

// After MathWorks' "MAT-File Format": each variable is one data element, whose tag gives its type and length.

namespace staylife {
namespace {

/// Adds what the element unpacks to.
void checkCompressedElement(RecordFile& file, std::uint64_t offset, std::uint64_t end,
                            std::uint64_t& unpacked) {
    z_stream stream{};
    if (inflateInit(&stream) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, &inflateEnd);
    std::vector<Bytef> scratch(std::size_t{1} << 16U);
    int status = Z_OK;
    while (status == Z_OK) {
        const std::string_view bytes = file.exactly(offset, std::min<std::uint64_t>(end - offset, 1U << 14U));
        stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
        stream.avail_in = static_cast<uInt>(bytes.size());
        stream.next_out = scratch.data();
        stream.avail_out = static_cast<uInt>(scratch.size());
        status = inflate(&stream, Z_NO_FLUSH);
        offset += bytes.size() - stream.avail_in;
        refuseLargeMatlabData(unpacked += scratch.size() - stream.avail_out, file.size());
    }
    if (status != Z_STREAM_END) {
        throw ImportFault("the MATLAB file is damaged near byte {}", offset);
    }
}

} // namespace

std::size_t checkedMatlabElements(RecordFile& file) {
    constexpr std::uint32_t matrix = 14;
    constexpr std::uint32_t compressed = 15;
    const std::endian order = file.exactly(126, 2) == "IM" ? std::endian::little : std::endian::big;
    std::size_t elements = 0;
    std::uint64_t unpacked = 0;
    for (std::uint64_t offset = 128; offset < file.size(); ++elements) {
        const std::string_view tag = file.exactly(offset, 8);
        const auto type = numberIn<std::uint32_t>(tag, order);
        const std::uint64_t end = offset + 8 + numberIn<std::uint32_t>(tag.substr(4), order);
        if (end > file.size() || (type != matrix && type != compressed)) {
            throw ImportFault("the MATLAB file is damaged or cut short in its variable {}", elements + 1);
        }
        if (type == compressed) {
            checkCompressedElement(file, offset + 8, end, unpacked);
        }
        offset = end;
    }
    return elements;
}

void refuseLargeMatlabData(std::uint64_t bytes, std::uint64_t fileSize) {
    constexpr std::uint64_t mostBytes = std::uint64_t{2} << 30U;
    if (bytes > mostBytes ||
        (bytes > tableLimits::mostHeldBytes && bytes / tableLimits::mostPackingRatio > fileSize)) {
        throw ImportFault("its variables take more than the limit of {} GB, or of {} times the file's size; "
                          "save fewer of them, or save them with -v7.3",
                          mostBytes >> 30U, tableLimits::mostPackingRatio);
    }
}

} // namespace staylife
