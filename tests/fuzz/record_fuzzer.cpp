#include "core/readers/formats/channel_table.h"
#include "core/readers/formats/matlab_elements.h"
#include "core/readers/formats/record_formats.h"

#include <cstdint>
#include <cstdlib>

namespace staylife {
namespace {

/// The formats that a library reads are left to that library's own fuzzers.
void readAsRecord(std::string_view bytes) {
    refuseForeignFormat(bytes);
    const RecordFormat* binary = binaryFormatOf(bytes);
    const RecordFormat* format = binary != nullptr ? binary : textFormatOf(bytes);
    if (format == nullptr || (binary != nullptr && binary != &tdmsFormat && binary != &matlabFormat)) {
        return;
    }
    TextInMemory stream{std::string(bytes)};
    const auto file = std::make_shared<RecordFile>(stream);
    if (format == &matlabFormat) {
        std::ignore = checkedMatlabElements(*file);
        return;
    }
    for (ChannelPart& part : channelPartsOf(format->read(file), "")) {
        const std::uint64_t length = part.channels.front().length;
        const ChannelTable table = channelTableOf(std::move(part));
        std::string text;
        try {
            while (table.text->appendTo(text, std::size_t{1} << 16U) > 0) {
            }
        } catch (const ImportFault&) {
            // What the first pass has accepted must be there.
            std::abort();
        }
        if (length > bytes.size() || static_cast<std::uint64_t>(std::ranges::count(text, '\n')) != length) {
            std::abort();
        }
    }
}

} // namespace
} // namespace staylife

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        staylife::readAsRecord({reinterpret_cast<const char*>(data), size});
    } catch (const staylife::ImportFault&) {
        return 0;
    }
    return 0;
}
