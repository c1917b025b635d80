#include "core/base/text.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/formats/hdf5_handle.h"
#include "core/readers/formats/record_formats.h"

namespace staylife {
namespace {

/// The signature stands at the start, or after a user's block of 512 bytes, 1,024 bytes and so on.
bool isHdf5File(std::string_view start) {
    for (std::size_t offset = 0; offset < start.size(); offset = std::max<std::size_t>(512, 2 * offset)) {
        if (start.substr(offset).starts_with("\x89HDF\r\n\x1A\n")) {
            return true;
        }
    }
    return false;
}

/// MATLAB's header is the user's block.
bool isMatlab73File(std::string_view start) {
    return start.starts_with("MATLAB") && isHdf5File(start);
}

struct Hdf5Dataset {
    SharedFile source; ///< It may be a temporary file, which must last.
    Hdf5Handle file;
    std::string path;
    std::vector<std::uint64_t> dimensions;
    ArrayShape shape;
    std::uint64_t cacheBytes = 0; ///< Enough for the chunks that hold one sample of every channel.
    std::size_t chunksAcross = 1;
};

/// Why the values are not all in this file, which the library would hide behind a fill value; else empty.
std::string storageFault(hid_t object, hid_t space, std::size_t valueBytes, Hdf5Dataset& dataset) {
    constexpr std::string_view unwritten = "it was not written to its end";
    const Hdf5Handle creation(HDF5_CALL(H5Dget_create_plist)(object));
    const H5D_layout_t layout = HDF5_CALL(H5Pget_layout)(*creation);
    if (layout == H5D_VIRTUAL || HDF5_CALL(H5Pget_external_count)(*creation) != 0) {
        return "its values are in another file";
    }
    if (HDF5_CALL(H5Pall_filters_avail)(*creation) <= 0) {
        return "its compression is unknown here; save it with gzip compression or with none";
    }
    const auto bytes =
        static_cast<double>(dataset.shape.length * dataset.shape.width) * static_cast<double>(valueBytes);
    if (bytes > static_cast<double>(std::max<std::uint64_t>(
                    tableLimits::mostHeldBytes, tableLimits::mostPackingRatio * dataset.source->size()))) {
        return fmt::format("it unpacks to more than the limit of {} times the file's size",
                           tableLimits::mostPackingRatio);
    }
    if (layout != H5D_CHUNKED) {
        return HDF5_CALL(H5Dget_storage_size)(object) == 0 ? std::string(unwritten) : "";
    }
    std::vector<hsize_t> chunk(dataset.dimensions.size());
    checkHdf5(HDF5_CALL(H5Pget_chunk)(*creation, static_cast<int>(chunk.size()), chunk.data()));
    std::uint64_t needed = 1;
    auto across = static_cast<double>(valueBytes);
    for (std::size_t axis = 0; axis < chunk.size(); ++axis) {
        const std::uint64_t count = 1 + (dataset.dimensions[axis] - 1) / std::max<hsize_t>(1, chunk[axis]);
        needed *= count;
        dataset.chunksAcross *= axis == dataset.shape.timeAxis ? 1 : count;
        across *= static_cast<double>(chunk[axis]);
    }
    across *= static_cast<double>(dataset.chunksAcross);
    if (across > 8.0 * tableLimits::mostHeldBytes) {
        return "its chunks are larger than the limit of 1 GB";
    }
    dataset.cacheBytes = static_cast<std::uint64_t>(across);
    hsize_t written = 0;
    checkHdf5(HDF5_CALL(H5Dget_num_chunks)(object, space, &written));
    return written < needed ? std::string(unwritten) : "";
}

Hdf5Handle openForReading(const Hdf5Dataset& dataset) {
    const Hdf5Handle access(HDF5_CALL(H5Pcreate)(*STAYLIFE_SYMBOL(hdf5Library, H5P_CLS_DATASET_ACCESS_ID_g)));
    checkHdf5(
        HDF5_CALL(H5Pset_chunk_cache)(*access, 100 * dataset.chunksAcross + 1, 2 * dataset.cacheBytes, 1));
    return Hdf5Handle(HDF5_CALL(H5Dopen2)(*dataset.file, dataset.path.c_str(), *access));
}

/// HDF5 stores an array with its last index running fastest.
void readHdf5Rows(const Hdf5Dataset& dataset, hid_t object, hid_t inMemory, std::uint64_t first,
                  std::span<double> cells) {
    const ArrayShape& shape = dataset.shape;
    const std::size_t rows = cells.size() / shape.width;
    std::vector<hsize_t> start(dataset.dimensions.size());
    std::vector<hsize_t> count(dataset.dimensions.begin(), dataset.dimensions.end());
    start[shape.timeAxis] = first;
    count[shape.timeAxis] = rows;
    const Hdf5Handle stored(HDF5_CALL(H5Dget_space)(object));
    const Hdf5Handle wanted(
        HDF5_CALL(H5Screate_simple)(static_cast<int>(count.size()), count.data(), nullptr));
    checkHdf5(HDF5_CALL(H5Sselect_hyperslab)(*stored, H5S_SELECT_SET, start.data(), nullptr, count.data(),
                                             nullptr));
    checkHdf5(HDF5_CALL(H5Dread)(object, inMemory, *wanted, *stored, H5P_DEFAULT, cells.data()));
    if (std::ranges::any_of(std::span(count).first(shape.timeAxis), [](hsize_t one) { return one > 1; })) {
        const std::vector<double> byChannel(cells.begin(), cells.end());
        for (std::size_t index = 0; index < cells.size(); ++index) {
            cells[index] = byChannel[index % shape.width * rows + index / shape.width];
        }
    }
}

/// Of the whole dataset, or of one member of a table's rows. It is opened when it is first read.
std::vector<ReadSamples> hdf5Columns(const Hdf5Dataset& dataset, const std::optional<std::string>& member) {
    return columnReaders(dataset.shape.width, [dataset, member, object = std::optional<Hdf5Handle>()](
                                                  std::uint64_t first, std::span<double> cells) mutable {
        const auto turn = hdf5Turn();
        if (!object) {
            object = openForReading(dataset);
        }
        const Hdf5Handle inMemory(member ? HDF5_CALL(H5Tcreate)(H5T_COMPOUND, sizeof(double))
                                         : HDF5_CALL(H5Tcopy)(nativeDouble()));
        if (member) {
            checkHdf5(HDF5_CALL(H5Tinsert)(*inMemory, member->c_str(), 0, nativeDouble()));
        }
        readHdf5Rows(dataset, **object, *inMemory, first, cells);
    });
}

/// The columns of a table become the arrays of a group.
void addHdf5Table(const Hdf5Dataset& dataset, hid_t type, const std::string& group, NamedArrays& contents) {
    std::vector<NamedArrays::Array> members;
    const int count = HDF5_CALL(H5Tget_nmembers)(type);
    for (unsigned index = 0; static_cast<int>(index) < count; ++index) {
        const std::unique_ptr<char, herr_t (*)(void*)> name(HDF5_CALL(H5Tget_member_name)(type, index),
                                                            HDF5_CALL(H5free_memory));
        checkHdf5(name ? 0 : -1);
        NamedArrays::Array& member = members.emplace_back(
            NamedArrays::Array{.group = group, .name = labelOf(name.get()), .length = dataset.shape.length});
        if (isNumberType(*Hdf5Handle(HDF5_CALL(H5Tget_member_type)(type, index)))) {
            member.columns = hdf5Columns(dataset, name.get());
        } else {
            member.fault = "it holds no plain numbers";
        }
    }
    if (members.size() == 2 && (members[1].name == "i" || members[1].name.starts_with("imag"))) {
        members = {{.name = group, .fault = "it holds complex numbers"}};
    }
    for (NamedArrays::Array& member : members) {
        contents.add(std::move(member));
    }
}

/// MATLAB stores a text as numbers, one for each unit of UTF-16.
std::string matlabText(const Hdf5Dataset& dataset) {
    constexpr std::size_t longestUnit = 64;
    if (dataset.dimensions.empty() || dataset.shape.width > 1 || dataset.shape.length > longestUnit) {
        return {};
    }
    std::vector<double> codes(dataset.shape.length);
    hdf5Columns(dataset, std::nullopt).front()(0, codes);
    QString text;
    for (const double code : codes) {
        text += QChar(code >= 0 && code <= 0xFFFF ? static_cast<char16_t>(code) : u'?');
    }
    return labelOf(text.toStdString());
}

void addHdf5Dataset(const SharedFile& source, const Hdf5Handle& file, hid_t object, const std::string& path,
                    NamedArrays& contents) {
    const std::string shown = labelOf(path);
    const std::size_t slash = shown.rfind('/');
    const std::string group = slash == std::string::npos ? "" : shown.substr(0, slash);
    const std::string name = shown.substr(slash + 1);
    const Hdf5Handle space(HDF5_CALL(H5Dget_space)(object));
    const Hdf5Handle type(HDF5_CALL(H5Dget_type)(object));
    std::array<hsize_t, H5S_MAX_RANK> extent{};
    const int rank = HDF5_CALL(H5Sget_simple_extent_dims)(*space, extent.data(), nullptr);
    checkHdf5(rank);
    const std::vector<std::uint64_t> dimensions(extent.begin(), extent.begin() + rank);
    Hdf5Dataset dataset{source, file, path, dimensions, ArrayShape(dimensions)};
    const bool isTable = HDF5_CALL(H5Tget_class)(*type) == H5T_COMPOUND;
    if (dataset.shape.length == 0 || HDF5_CALL(H5Sget_simple_extent_type)(*space) == H5S_NULL) {
        return;
    }
    std::string fault = dataset.shape.fault;
    fault = fault.empty() ? storageFault(object, *space, HDF5_CALL(H5Tget_size)(*type), dataset) : fault;
    if (!fault.empty()) {
        contents.add({.group = group, .name = name, .fault = fault});
    } else if (contents.notes[shown].texts["matlab_class"] == "char") {
        contents.notes[group].texts[asciiLower(name)] = matlabText(dataset);
    } else if (dataset.shape.length == 1) {
        const auto read = [&](hid_t inMemory, void* value) {
            return HDF5_CALL(H5Dread)(object, inMemory, H5S_ALL, H5S_ALL, H5P_DEFAULT, value);
        };
        noteHdf5Value(*type, read, name, contents.notes[group]);
    } else if (isTable) {
        addHdf5Table(dataset, *type, shown, contents);
    } else if (isNumberType(*type) && contents.notes[shown].texts["matlab_class"] != "logical") {
        contents.add({group, name, dataset.shape.length, hdf5Columns(dataset, std::nullopt)});
    } else {
        contents.add({.group = group, .name = name, .fault = "it holds no plain numbers"});
    }
}

/// The library enters each group once. Soft links only give a second name, and external ones lead to other
/// files, so neither is followed.
std::vector<std::string> hdf5Paths(hid_t file) {
    std::vector<std::string> paths;
    const auto gather = [](hid_t /*group*/, const char* path, const H5L_info_t* link, void* list) {
        auto& found = *static_cast<std::vector<std::string>*>(list);
        if (link->type == H5L_TYPE_HARD) {
            found.emplace_back(path);
        }
        const bool isTooMuch = found.size() > recordLimits::mostChannels ||
                               std::ranges::count(std::string_view(path), '/') > recordLimits::deepestNesting;
        return herr_t{isTooMuch ? 1 : 0};
    };
    const herr_t status = HDF5_CALL(H5Lvisit)(file, H5_INDEX_NAME, H5_ITER_INC, gather, &paths);
    checkHdf5(status);
    if (status > 0) {
        throw ImportFault("it holds more than the limit of {} datasets and groups, or of {} levels of them",
                          recordLimits::mostChannels, recordLimits::deepestNesting);
    }
    return paths;
}

/// What MATLAB stores for such a variable looks like numbers, but is its inner structure.
bool isMatlabObject(const NamedArrays::Notes& notes) {
    return notes.numbers.contains("matlab_object_decode") || notes.numbers.contains("matlab_sparse");
}

Recording readHdf5File(const SharedFile& source) {
    // H5F_ACC_RDONLY, whose macro calls the library by its linked name.
    constexpr unsigned readOnly = 0;
    const auto turn = hdf5Turn();
    const Hdf5Handle file(
        HDF5_CALL(H5Fopen)(QFile::encodeName(source->path()).constData(), readOnly, H5P_DEFAULT));
    NamedArrays contents;
    noteHdf5Attributes(*Hdf5Handle(HDF5_CALL(H5Oopen)(*file, "/", H5P_DEFAULT)), contents.notes[""]);
    std::string skippedGroup = "/";
    for (const std::string& path : hdf5Paths(*file)) {
        if (path.starts_with(skippedGroup) || path.starts_with("#refs#") || path.starts_with("#subsystem#")) {
            continue;
        }
        const Hdf5Handle object(HDF5_CALL(H5Oopen)(*file, path.c_str(), H5P_DEFAULT));
        NamedArrays::Notes& notes = contents.notes[labelOf(path)];
        noteHdf5Attributes(*object, notes);
        if (isMatlabObject(notes)) {
            contents.add({.name = labelOf(path), .fault = std::string(matlabObjectFault)});
            skippedGroup = path + "/";
        } else if (HDF5_CALL(H5Iget_type)(*object) == H5I_DATASET &&
                   !notes.numbers.contains("matlab_empty")) {
            addHdf5Dataset(source, file, *object, path, contents);
        }
    }
    return recordingOf(contents);
}

} // namespace

const RecordFormat matlab73Format{"MATLAB 7.3", &isMatlab73File, &readHdf5File};
const RecordFormat hdf5Format{"HDF5", &isHdf5File, &readHdf5File};

} // namespace staylife
