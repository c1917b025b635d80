#include "core/readers/formats/hdf5_handle.h"

#include "core/base/text.h"

namespace staylife {
namespace {

std::string hdf5Text(hid_t type, const ReadHdf5Value& read) {
    constexpr std::size_t longestText = 4096;
    if (HDF5_CALL(H5Tis_variable_str)(type) > 0) {
        const Hdf5Handle inMemory(HDF5_CALL(H5Tget_native_type)(type, H5T_DIR_DEFAULT));
        char* text = nullptr;
        checkHdf5(read(*inMemory, static_cast<void*>(&text)));
        const std::unique_ptr<char, herr_t (*)(void*)> owned(text, HDF5_CALL(H5free_memory));
        return labelOf(text != nullptr ? text : "");
    }
    const std::size_t size = HDF5_CALL(H5Tget_size)(type);
    if (size > longestText) {
        return {};
    }
    std::string text(size, '\0');
    checkHdf5(read(type, text.data()));
    return labelOf(text);
}

} // namespace

std::unique_lock<std::recursive_mutex> hdf5Turn() {
    auto turn = libraryTurn();
    // It holds for the calling thread only. The call also starts the library.
    HDF5_CALL(H5Eset_auto2)(H5E_DEFAULT, nullptr, nullptr);
    return turn;
}

Hdf5Handle::Hdf5Handle(hid_t id) : m_id(id) {
    checkHdf5(id);
    m_closer = {nullptr, [id, release = HDF5_CALL(H5Idec_ref)](void* /*nothing*/) {
                    const auto turn = libraryTurn();
                    release(id);
                }};
}

void checkHdf5(std::int64_t status) {
    if (status < 0) {
        throw ImportFault("the HDF5 file is damaged, cut short, or still being written");
    }
}

bool isNumberType(hid_t type) {
    const H5T_class_t kind = HDF5_CALL(H5Tget_class)(type);
    return kind == H5T_INTEGER || kind == H5T_FLOAT;
}

hid_t nativeDouble() {
    return *STAYLIFE_SYMBOL(hdf5Library, H5T_NATIVE_DOUBLE_g);
}

void noteHdf5Value(hid_t type, const ReadHdf5Value& read, std::string_view name, NamedArrays::Notes& notes) {
    if (isNumberType(type)) {
        checkHdf5(read(nativeDouble(), &notes.numbers[asciiLower(name)]));
    } else if (HDF5_CALL(H5Tget_class)(type) == H5T_STRING) {
        notes.texts[asciiLower(name)] = hdf5Text(type, read);
    }
}

void noteHdf5Attributes(hid_t object, NamedArrays::Notes& notes) {
    // Only the names are gathered in the callback, since no exception may pass through the library.
    std::vector<std::string> names;
    const auto gather = [](hid_t /*object*/, const char* name, const H5A_info_t* /*info*/, void* list) {
        static_cast<std::vector<std::string>*>(list)->emplace_back(name);
        return herr_t{0};
    };
    checkHdf5(HDF5_CALL(H5Aiterate2)(object, H5_INDEX_NAME, H5_ITER_NATIVE, nullptr, gather, &names));
    for (const std::string& name : names) {
        const Hdf5Handle attribute(HDF5_CALL(H5Aopen)(object, name.c_str(), H5P_DEFAULT));
        const Hdf5Handle space(HDF5_CALL(H5Aget_space)(*attribute));
        if (HDF5_CALL(H5Sget_simple_extent_npoints)(*space) == 1) {
            const Hdf5Handle type(HDF5_CALL(H5Aget_type)(*attribute));
            const auto read = [&](hid_t inMemory, void* value) {
                return HDF5_CALL(H5Aread)(*attribute, inMemory, value);
            };
            noteHdf5Value(*type, read, name, notes);
        }
    }
}

} // namespace staylife
