#include "core/base/text.h"
#include "core/readers/formats/binary_numbers.h"
#include "core/readers/formats/format_libraries.h"
#include "core/readers/formats/matlab_elements.h"
#include "core/readers/formats/named_arrays.h"
#include "core/readers/formats/record_formats.h"

#include <matio.h>

#define MATIO_CALL(name) STAYLIFE_SYMBOL(matioLibrary, name)

namespace staylife {
namespace {

/// The header of 128 bytes ends with the version 0x0100, which serves up to MATLAB 7, and with the byte
/// order.
bool isMatlabFile(std::string_view start) {
    using namespace std::string_view_literals;
    return start.size() >= 128 && (start.substr(124, 4) == "\0\1IM"sv || start.substr(124, 4) == "\1\0MI"sv);
}

std::optional<SampleType> sampleTypeOf(matio_classes kind) {
    static const std::map<matio_classes, SampleType> types{
        {MAT_C_DOUBLE, sampleType<double>},      {MAT_C_SINGLE, sampleType<float>},
        {MAT_C_INT8, sampleType<std::int8_t>},   {MAT_C_UINT8, sampleType<std::uint8_t>},
        {MAT_C_INT16, sampleType<std::int16_t>}, {MAT_C_UINT16, sampleType<std::uint16_t>},
        {MAT_C_INT32, sampleType<std::int32_t>}, {MAT_C_UINT32, sampleType<std::uint32_t>},
        {MAT_C_INT64, sampleType<std::int64_t>}, {MAT_C_UINT64, sampleType<std::uint64_t>}};
    const auto found = types.find(kind);
    return found == types.end() ? std::nullopt : std::optional(found->second);
}

/// An open file with its variables. The values of each are read whole when they are first wanted, since a
/// compressed variable cannot be entered in the middle.
class MatlabFile : public Pinned {
public:
    explicit MatlabFile(SharedFile file) : m_file(std::move(file)) {
        const auto turn = quietTurn();
        m_handle = MATIO_CALL(Mat_Open)(m_file->path().toUtf8().constData(), MAT_ACC_RDONLY);
        if (m_handle == nullptr) {
            throw ImportFault("the MATLAB file is damaged or cut short");
        }
    }
    MatlabFile(const MatlabFile&) = delete;
    MatlabFile(MatlabFile&&) = delete;
    MatlabFile& operator=(const MatlabFile&) = delete;
    MatlabFile& operator=(MatlabFile&&) = delete;

    ~MatlabFile() override {
        const auto turn = libraryTurn();
        std::ranges::for_each(m_variables, m_free);
        m_close(m_handle);
    }

    /// Null after the last.
    matvar_t* nextVariable() {
        const auto turn = quietTurn();
        matvar_t* variable = MATIO_CALL(Mat_VarReadNextInfo)(m_handle);
        return variable != nullptr ? m_variables.emplace_back(variable) : nullptr;
    }

    [[nodiscard]] std::string_view bytesOf(matvar_t& variable, std::uint64_t least) {
        const auto turn = quietTurn();
        if (variable.data == nullptr) {
            refuseLargeMatlabData(m_held += least, m_file->size());
            if (MATIO_CALL(Mat_VarReadDataAll)(m_handle, &variable) != 0) {
                variable.nbytes = 0;
            }
        }
        if (variable.data == nullptr || variable.nbytes < least) {
            throw ImportFault("the MATLAB file is damaged: the values of {} cannot be read",
                              inQuotes(labelOf(variable.name != nullptr ? variable.name : "")));
        }
        return {static_cast<const char*>(variable.data), variable.nbytes};
    }

private:
    /// The library would otherwise print its complaints.
    static std::unique_lock<std::recursive_mutex> quietTurn() {
        auto turn = libraryTurn();
        MATIO_CALL(Mat_LogInitFunc)("", [](int /*level*/, char* /*message*/) {});
        return turn;
    }

    SharedFile m_file;
    decltype(&Mat_VarFree) m_free = MATIO_CALL(Mat_VarFree);
    decltype(&Mat_Close) m_close = MATIO_CALL(Mat_Close);
    mat_t* m_handle = nullptr;
    std::vector<matvar_t*> m_variables;
    std::uint64_t m_held = 0;
};

/// Structures and cell arrays become groups.
class MatlabWalk {
public:
    explicit MatlabWalk(std::shared_ptr<MatlabFile> file) : m_file(std::move(file)) {}

    [[nodiscard]] const NamedArrays& contents() const { return m_contents; }

    void add(matvar_t* variable, const std::string& group, const std::string& name, int depth) {
        if (++m_visited > recordLimits::mostChannels || depth > recordLimits::deepestNesting) {
            throw ImportFault("it holds more than the limit of {} variables, or of {} levels of them",
                              recordLimits::mostChannels, recordLimits::deepestNesting);
        }
        if (variable == nullptr || variable->class_type == MAT_C_EMPTY) {
            return;
        }
        const std::size_t rank = variable->dims != nullptr ? static_cast<std::size_t>(variable->rank) : 0;
        const std::vector<std::uint64_t> dimensions(variable->dims, variable->dims + rank);
        const ArrayShape shape(dimensions);
        const std::optional<SampleType> type = sampleTypeOf(variable->class_type);
        if (variable->class_type == MAT_C_STRUCT || variable->class_type == MAT_C_CELL) {
            addMembers(*variable, group, name, depth);
        } else if (variable->class_type == MAT_C_CHAR) {
            addText(*variable, shape, group, name);
        } else if (!type) {
            leaveOut(group, name, std::string(matlabObjectFault));
        } else if (variable->isComplex != 0 || variable->isLogical != 0) {
            if (shape.length > 1) {
                leaveOut(group, name, "it holds no real numbers");
            }
        } else if (!shape.fault.empty()) {
            leaveOut(group, name, shape.fault);
        } else if (shape.length == 1) {
            m_contents.notes[group].numbers[asciiLower(name)] =
                type->valueOf(m_file->bytesOf(*variable, type->size), std::endian::native);
        } else if (shape.length > 1) {
            const auto across = std::ranges::find_if(dimensions, [](std::uint64_t one) { return one > 1; });
            const bool timeLeads = static_cast<std::size_t>(across - dimensions.begin()) == shape.timeAxis;
            m_contents.add({group, name, shape.length, columnsOf(*variable, shape, *type, timeLeads)});
        }
    }

    void leaveOut(const std::string& group, const std::string& name, const std::string& cause) {
        m_contents.add({.group = group, .name = name, .fault = cause});
    }

private:
    /// The library keeps the members as an array of pointers, a structure's field by field for each element.
    void addMembers(matvar_t& variable, const std::string& group, const std::string& name, int depth) {
        const std::span members(static_cast<matvar_t**>(variable.data),
                                variable.data != nullptr ? variable.nbytes / sizeof(matvar_t*) : 0);
        const std::size_t fields =
            variable.class_type == MAT_C_STRUCT ? MATIO_CALL(Mat_VarGetNumberOfFields)(&variable) : 0;
        char* const* names = fields > 0 ? MATIO_CALL(Mat_VarGetStructFieldnames)(&variable) : nullptr;
        for (std::size_t index = 0; index < members.size(); ++index) {
            if (names == nullptr) {
                add(members[index], group, fmt::format("{}{{{}}}", name, index + 1), depth + 1);
            } else {
                const std::string element =
                    members.size() > fields ? fmt::format("{}({})", name, index / fields + 1) : name;
                const char* field = names[index % fields];
                add(members[index], pathIn(group, element), labelOf(field != nullptr ? field : ""),
                    depth + 1);
            }
        }
    }

    void addText(matvar_t& variable, const ArrayShape& shape, const std::string& group,
                 const std::string& name) {
        constexpr std::size_t longestUnit = 64;
        if (shape.width > 1 || shape.length == 0 || shape.length > longestUnit ||
            asciiLower(name).find("unit") == std::string::npos) {
            return;
        }
        const std::string_view bytes = m_file->bytesOf(variable, shape.length);
        m_contents.notes[group].texts[asciiLower(name)] = labelOf(
            variable.data_size == 2 && variable.data_type != MAT_T_UTF8
                ? QString::fromUtf16(static_cast<const char16_t*>(variable.data), std::ssize(bytes) / 2)
                      .toStdString()
                : std::string(bytes));
    }

    /// MATLAB stores an array with its first index running fastest.
    std::vector<ReadSamples> columnsOf(matvar_t& variable, const ArrayShape& shape, SampleType type,
                                       bool timeLeads) const {
        const SampleSpacing spacing{type, std::endian::native, type.size * (timeLeads ? 1 : shape.width)};
        const std::uint64_t bytes = shape.length * shape.width * type.size;
        std::vector<ReadSamples> columns;
        for (std::size_t column = 0; column < shape.width; ++column) {
            const std::uint64_t start = column * type.size * (timeLeads ? shape.length : 1);
            columns.emplace_back([file = m_file, &variable, spacing, bytes,
                                  start](std::uint64_t first, std::span<double> samples) {
                spacing.decode(file->bytesOf(variable, bytes).substr(start + first * spacing.stride),
                               samples);
            });
        }
        return columns;
    }

    std::shared_ptr<MatlabFile> m_file;
    NamedArrays m_contents;
    std::size_t m_visited = 0;
};

Recording readMatlabFile(const SharedFile& file) {
    const std::size_t elements = checkedMatlabElements(*file);
    const auto opened = std::make_shared<MatlabFile>(file);
    MatlabWalk walk(opened);
    std::size_t variables = 0;
    for (matvar_t* variable = opened->nextVariable(); variable != nullptr;
         variable = opened->nextVariable(), ++variables) {
        // What MATLAB keeps for its objects follows the variables, as bytes without a name.
        const std::string name = labelOf(variable->name != nullptr ? variable->name : "");
        if (!name.empty() || variable->class_type != MAT_C_UINT8) {
            walk.add(variable, "", name.empty() ? fmt::format("Variable {}", variables + 1) : name, 0);
        }
    }
    if (elements > variables) {
        walk.leaveOut("", fmt::format("Variable {}", variables + 1),
                      "it cannot be read, nor can those after it");
    }
    return recordingOf(walk.contents());
}

} // namespace

const RecordFormat matlabFormat{"MATLAB", &isMatlabFile, &readMatlabFile};

} // namespace staylife
