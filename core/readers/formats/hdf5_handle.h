#pragma once

#include "core/readers/formats/format_libraries.h"
#include "core/readers/formats/named_arrays.h"

#include <hdf5.h>

#define HDF5_CALL(name) STAYLIFE_SYMBOL(hdf5Library, name)

namespace staylife {

/// To be held around calls of the library, which then prints no complaints.
[[nodiscard]] std::unique_lock<std::recursive_mutex> hdf5Turn();

/// An open file, object, type, space or list of properties, which is closed with the last copy of this.
class Hdf5Handle {
public:
    /// Throws ImportFault for the negative number by which the library reports a failure.
    explicit Hdf5Handle(hid_t id);
    [[nodiscard]] hid_t operator*() const { return m_id; }

private:
    hid_t m_id;
    std::shared_ptr<void> m_closer;
};

/// Throws ImportFault if the status is negative.
void checkHdf5(std::int64_t status);

[[nodiscard]] bool isNumberType(hid_t type);
[[nodiscard]] hid_t nativeDouble();

/// Reads a dataset or an attribute into memory of this type.
using ReadHdf5Value = std::function<herr_t(hid_t memoryType, void* value)>;

/// Notes the one value of a dataset or attribute of this type, if it is a number or a text.
void noteHdf5Value(hid_t type, const ReadHdf5Value& read, std::string_view name, NamedArrays::Notes& notes);
void noteHdf5Attributes(hid_t object, NamedArrays::Notes& notes);

} // namespace staylife
