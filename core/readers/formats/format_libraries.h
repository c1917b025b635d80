#pragma once

#include "core/solvers/fem/loaded_library.h"

#include <mutex>

namespace staylife {

/// Each is loaded when a file first needs it, since HDF5 alone brings some thirty libraries with it. They
/// throw ImportFault.
[[nodiscard]] const LoadedLibrary& hdf5Library();
[[nodiscard]] const LoadedLibrary& matioLibrary();
[[nodiscard]] const LoadedLibrary& sndfileLibrary();

/// To be held while one of them is called: they keep state that is not safe between threads.
[[nodiscard]] std::unique_lock<std::recursive_mutex> libraryTurn();

} // namespace staylife

/// A library's function or variable, with the type that its header declares. The header may define the name
/// as a macro, which the second step expands.
#define STAYLIFE_SYMBOL(library, name) library().find<decltype(name)>(STAYLIFE_SYMBOL_NAME(name))
#define STAYLIFE_SYMBOL_NAME(name) #name
