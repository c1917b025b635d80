add_library(staylife_core STATIC)
file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true *)
list(FILTER folders EXCLUDE REGEX "/(api|CMakeLists.txt)$")
staylife_sources(staylife_core ${folders})
set_target_properties(staylife_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_definitions(staylife_core PUBLIC STAYLIFE_VERSION="${PROJECT_VERSION}")
# pagmo frees Eigen's matrices with plain free(), whatever sanitizer or instruction set this build has.
if(CMAKE_SIZEOF_VOID_P EQUAL 8)
    target_compile_definitions(staylife_core PUBLIC EIGEN_MALLOC_ALREADY_ALIGNED=1 EIGEN_MAX_ALIGN_BYTES=16)
endif()
target_link_libraries(staylife_core
    PUBLIC Qt6::Core fmt::fmt
    PRIVATE Boost::headers Eigen3::Eigen nlohmann_json::nlohmann_json FastFloat::fast_float TBB::tbb ZLIB::ZLIB
        Pagmo::pagmo PkgConfig::data_libraries)
target_include_directories(staylife_core SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR} ${GMSH_INCLUDE_DIR} ${CHOLMOD_INCLUDE_DIR})
# Gmsh and CHOLMOD are loaded when they are first needed, by the names that the linker would have recorded.
file(REAL_PATH ${GMSH_LIBRARY} gmsh_file)
string(REGEX REPLACE "(\\.so\\.[0-9]+\\.[0-9]+)\\..*$" "\\1" gmsh_file ${gmsh_file})
set(gmsh_file ${gmsh_file} PARENT_SCOPE)
file(REAL_PATH ${CHOLMOD_LIBRARY} cholmod_file)
string(REGEX REPLACE "(\\.so\\.[0-9]+)\\..*$" "\\1" cholmod_file ${cholmod_file})
set(cholmod_file ${cholmod_file} PARENT_SCOPE)
target_compile_definitions(staylife_core
    PRIVATE STAYLIFE_GMSH_LIBRARY="${gmsh_file}" STAYLIFE_CHOLMOD_LIBRARY="${cholmod_file}")
# So are the libraries of the records' formats.
set(record_files)
foreach(name hdf5 matio sndfile)
    find_library(${name}_library ${name} HINTS ${record_libraries_LIBRARY_DIRS} REQUIRED)
    file(REAL_PATH ${${name}_library} file)
    string(REGEX REPLACE "(\\.so\\.[0-9]+)\\..*$" "\\1" file ${file})
    string(TOUPPER ${name} name)
    set_property(SOURCE readers/formats/format_libraries.cpp APPEND PROPERTY
        COMPILE_DEFINITIONS STAYLIFE_${name}_LIBRARY="${file}")
    list(APPEND record_files ${file})
endforeach()
set(record_files ${record_files} PARENT_SCOPE)
list(TRANSFORM record_libraries_INCLUDE_DIRS PREPEND -isystem OUTPUT_VARIABLE record_includes)
list(FILTER record_includes INCLUDE REGEX hdf5)
set_source_files_properties(readers/formats/hdf5_file.cpp readers/formats/hdf5_handle.cpp
    PROPERTIES COMPILE_OPTIONS "${record_includes}")
# Highway includes these files once for each instruction set.
set_source_files_properties(solvers/rainflow/vector_passes.cpp solvers/stochastic_vortex/process_passes.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The installed library holds the whole core, and shows only what api/staylife.h declares.
add_library(staylife_library SHARED)
staylife_sources(staylife_library api)
target_link_libraries(staylife_library PRIVATE staylife_core)
target_link_options(staylife_library PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
target_compile_features(staylife_library INTERFACE cxx_std_17)
set_target_properties(staylife_library PROPERTIES
    OUTPUT_NAME staylife EXPORT_NAME staylife VERSION ${PROJECT_VERSION} SOVERSION 0 WINDOWS_EXPORT_ALL_SYMBOLS ON)
