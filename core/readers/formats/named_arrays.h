#pragma once

#include "core/readers/formats/recording.h"

#include <map>

namespace staylife {

/// What a MATLAB or HDF5 file holds. Neither format says what is a time, a rate or a unit, so the names must.
struct NamedArrays {
    /// A vector or a matrix, with its samples along its longer side.
    struct Array {
        std::string group{};
        std::string name{};
        std::uint64_t length = 0;
        std::vector<ReadSamples> columns{};
        std::string fault{}; ///< Why it is not read.
    };

    /// Single numbers and texts, by their names in lower case.
    struct Notes {
        std::map<std::string, double> numbers{};
        std::map<std::string, std::string> texts{};
    };

    std::vector<Array> arrays{};
    /// By the path of their array or group: its attributes, and a group's members that hold one value.
    std::map<std::string, Notes> notes{};
    std::size_t channels = 0;

    /// Refuses more than the limit of channels.
    void add(Array array);
};

inline constexpr std::string_view matlabObjectFault =
    "it is a table, a sparse matrix or another object; save plain arrays";

[[nodiscard]] inline std::string pathIn(const std::string& group, const std::string& name) {
    return group.empty() ? name : group + "/" + name;
}

/// How an array of these dimensions is read.
struct ArrayShape {
    explicit ArrayShape(std::span<const std::uint64_t> dimensions);

    std::size_t timeAxis = 0;
    std::uint64_t length = 1; ///< Along that axis; zero if the array is empty.
    std::size_t width = 1;
    std::string fault{};
};

/// Gives each column its name, unit, rate and scale.
[[nodiscard]] Recording recordingOf(const NamedArrays& contents);

} // namespace staylife
