#include "core/project/assessment/assessment.h"
#include "core/project/files/project_file.h"

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace staylife;
    ReadProject read = parseProject({reinterpret_cast<const char*>(data), size});
    if (!read.project) {
        return 0;
    }
    // What opens must save as a file that opens again, and saves the same.
    const std::string saved = projectText(*read.project);
    const ReadProject again = parseProject(saved);
    if (!again.project || projectText(*again.project) != saved) {
        std::abort();
    }
    std::ignore = assess(std::move(read.project));
    return 0;
}
