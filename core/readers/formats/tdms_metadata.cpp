#include "core/readers/formats/tdms_metadata.h"

#include "core/base/text.h"
#include "core/readers/delimited/limits.h"

#include <cmath>

namespace staylife {
namespace {

constexpr std::uint32_t tdmsText = 0x20;
constexpr std::uint32_t tdmsStamp = 0x44;
constexpr std::uint32_t daqmxRawData = 0xFFFFFFFF;

/// Whole seconds since 1904, and fractions of 2⁻⁶⁴ s, which are the less significant half.
double secondsOfStamp(std::string_view bytes, std::endian order) {
    constexpr double from1904To1970 = 2082844800;
    const bool isLittle = order == std::endian::little;
    return static_cast<double>(numberIn<std::int64_t>(bytes.substr(isLittle ? 8 : 0), order)) -
           from1904To1970 +
           std::ldexp(static_cast<double>(numberIn<std::uint64_t>(bytes.substr(isLittle ? 0 : 8), order)),
                      -64);
}

/// DAQmx numbers its types in its own way.
constexpr std::array daqmxTypes{
    sampleType<std::uint8_t>,  sampleType<std::int8_t>,  sampleType<std::uint16_t>, sampleType<std::int16_t>,
    sampleType<std::uint32_t>, sampleType<std::int32_t>, sampleType<std::uint64_t>, sampleType<std::int64_t>,
    sampleType<float>,         sampleType<double>};

bool bearsOnValues(std::string_view name) {
    return name.starts_with("NI_Scal") || name == "NI_Number_Of_Scales" || name == "unit_string" ||
           name == "wf_increment" || name == "wf_xunit_string" || name == "wf_xname";
}

} // namespace

std::optional<double> TdmsProperties::number(std::string_view name) const {
    const auto found = values.find(name);
    const double* value = found != values.end() ? std::get_if<double>(&found->second) : nullptr;
    return value != nullptr ? std::optional(*value) : std::nullopt;
}

std::string TdmsProperties::text(std::string_view name) const {
    const auto found = values.find(name);
    const std::string* value = found != values.end() ? std::get_if<std::string>(&found->second) : nullptr;
    return value != nullptr ? *value : "";
}

void TdmsMetadata::refuse(std::string_view cause) const {
    throw ImportFault("the TDMS file is damaged near byte {}: {}", m_offset, cause);
}

std::string_view TdmsMetadata::take(std::uint64_t count) {
    if (count > m_end - m_offset || count > tableLimits::mostHeldBytes) {
        refuse("a field is longer than its segment's metadata");
    }
    m_offset += count;
    return m_file->exactly(m_offset - count, count);
}

std::uint64_t TdmsMetadata::count() {
    const auto value = numberIn<std::uint64_t>(take(8), m_order);
    if (value > tableLimits::mostUnpackedBytes) {
        refuse("a count is larger than any file that is read");
    }
    return value;
}

std::string TdmsMetadata::text() {
    const std::uint32_t length = word();
    return std::string(take(length));
}

SampleType TdmsMetadata::typeOf(std::uint32_t code) const {
    static const std::map<std::uint32_t, SampleType> types{
        {0, {}},
        {1, sampleType<std::int8_t>},
        {2, sampleType<std::int16_t>},
        {3, sampleType<std::int32_t>},
        {4, sampleType<std::int64_t>},
        {5, sampleType<std::uint8_t>},
        {6, sampleType<std::uint16_t>},
        {7, sampleType<std::uint32_t>},
        {8, sampleType<std::uint64_t>},
        {9, sampleType<float>},
        {10, sampleType<double>},
        {0x19, sampleType<float>},  // With a unit.
        {0x1A, sampleType<double>}, // With a unit.
        {tdmsText, {}},
        {0x21, {1}}, // True or false.
        {tdmsStamp, {16, &secondsOfStamp}},
        {0x08000C, {8}},  // Complex.
        {0x10000D, {16}}, // Complex.
    };
    const auto found = types.find(code);
    if (found == types.end()) {
        throw ImportFault("the TDMS file has data of type {:#x} near byte {}, which is not read; export the "
                          "channels as CSV",
                          code, m_offset);
    }
    return found->second;
}

TdmsShare TdmsMetadata::share(std::uint32_t firstWord, TdmsObject& object) {
    // NI's description gives 0x1369 for digital lines, and its files have 0x126A.
    const bool isDigital = firstWord == 0x126A || firstWord == 0x1369;
    const std::uint32_t code = word();
    if (word() != 1) {
        refuse("a channel has more than one dimension");
    }
    TdmsShare share{.samples = count()};
    if (isDigital || firstWord == 0x1269) {
        addScalers(isDigital, share, object);
        object.rawScale = code == daqmxRawData ? object.rawScale : std::nullopt;
    } else {
        share.type = typeOf(code);
        share.bytes = code == tdmsText ? count() : share.samples * share.type.size;
        object.holdsStamps = code == tdmsStamp;
    }
    if (share.type.valueOf == nullptr && share.samples > 0 && object.fault.empty()) {
        object.fault = code == tdmsText ? "it holds text" : "it holds no real numbers";
    }
    return share;
}

void TdmsMetadata::addScalers(bool isDigital, TdmsShare& share, TdmsObject& object) {
    constexpr std::uint32_t mostBuffers = 64;
    TdmsShare::Buffered& place = share.buffered.emplace(TdmsShare::Buffered{});
    const std::uint32_t scalers = word();
    for (std::uint32_t scaler = 0; scaler < scalers; ++scaler) {
        const std::uint32_t type = word();
        share.type = type < daqmxTypes.size() && !isDigital ? daqmxTypes.at(type) : SampleType{};
        place.buffer = word();
        place.offset = word();
        std::ignore = take(isDigital ? 1 : 4);
        object.rawScale = word();
    }
    if (scalers > 1) {
        object.fault = "its values are made from several raw signals";
    }
    const std::uint32_t buffers = word();
    while (place.widths.size() < std::min(buffers, mostBuffers)) {
        place.widths.push_back(word());
    }
    const auto isSane = [](std::uint32_t width) { return width <= 0x100000; };
    if (buffers > mostBuffers || place.buffer >= buffers || !std::ranges::all_of(place.widths, isSane) ||
        (share.type.size > 0 && place.offset + share.type.size > place.widths[place.buffer])) {
        refuse("a channel lies outside its DAQmx buffer");
    }
    share.bytes = share.samples * place.widths[place.buffer];
}

void TdmsMetadata::addProperties(TdmsObject& object) {
    for (std::uint32_t left = word(); left > 0; --left) {
        const std::string name = text();
        const std::uint32_t code = word();
        const SampleType type = typeOf(code);
        std::variant<double, std::string> value;
        if (code == tdmsText) {
            value = labelOf(text());
        } else if (const std::string_view bytes = take(type.size); type.valueOf != nullptr) {
            value = type.valueOf(bytes, m_order);
        }
        if (bearsOnValues(name)) {
            const auto [place, isNew] = object.properties.values.try_emplace(name, value);
            if (!isNew && place->second != value && object.length > 0) {
                object.fault =
                    fmt::format("its property {} changes within the file", inQuotes(labelOf(name)));
            }
            place->second = value;
        }
    }
}

std::vector<std::string> namesInTdmsPath(std::string_view path) {
    std::vector<std::string> names;
    for (std::size_t at = path.find('\''); at < path.size(); at = path.find('\'', at + 1)) {
        std::string name;
        for (++at; at < path.size() && (path[at] != '\'' || path.substr(at).starts_with("''")); ++at) {
            name += path[at];
            at += path[at] == '\'' ? 1U : 0U;
        }
        names.push_back(labelOf(name));
    }
    return names;
}

} // namespace staylife
