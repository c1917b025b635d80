#include "core/readers/formats/format_libraries.h"

#include "core/readers/delimited/import_fault.h"

namespace staylife {
namespace {

LoadedLibrary loadedForImport(const char* name, const char* file) {
    try {
        return {name, file};
    } catch (const std::runtime_error& fault) {
        throw ImportFault(std::string("its format needs a library: ") + fault.what());
    }
}

} // namespace

const LoadedLibrary& hdf5Library() {
    static const LoadedLibrary library = loadedForImport("HDF5", STAYLIFE_HDF5_LIBRARY);
    return library;
}

const LoadedLibrary& matioLibrary() {
    static const LoadedLibrary library = loadedForImport("matio", STAYLIFE_MATIO_LIBRARY);
    return library;
}

const LoadedLibrary& sndfileLibrary() {
    static const LoadedLibrary library = loadedForImport("libsndfile", STAYLIFE_SNDFILE_LIBRARY);
    return library;
}

std::unique_lock<std::recursive_mutex> libraryTurn() {
    static std::recursive_mutex mutex;
    return std::unique_lock(mutex);
}

} // namespace staylife
