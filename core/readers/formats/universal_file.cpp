#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/rows.h"
#include "core/readers/formats/binary_numbers.h"
#include "core/readers/formats/fortran_text.h"
#include "core/readers/formats/record_formats.h"

#include <QString>

#include <cmath>

// The universal file format's dataset 58, "Function at nodal DOF", and its binary form 58b, as the University
// of Cincinnati's SDRL publishes them. Each dataset stands between two lines of -1.

namespace staylife {
namespace {

/// In columns 5 and 6. Further to the right it is a number of the dataset.
bool isDelimiter(std::string_view line) {
    return withoutBlanks(line) == "-1" && line.find('-') <= 4;
}

/// A column of whole numbers can start with -1 too, but has no line of several words.
bool isUniversalFile(std::string_view start) {
    const std::vector<std::string_view> lines = leadingLines(start, 12);
    if (lines.size() < 3 || !isDelimiter(lines[0])) {
        return false;
    }
    const std::string_view type = wordsOf(lines[1]).front();
    const auto hasFields = [](std::string_view line) {
        return wordsOf(line).size() >= 3 && std::ranges::any_of(line, isDigit);
    };
    const bool isInPlace = lines[0].starts_with("    -1") && type.size() <= 5 && isDigit(type.front());
    return (isInPlace || type == "58" || type == "58b" || type == "151") &&
           std::ranges::any_of(lines, hasFields);
}

std::string_view nextRecord(LineCursor& cursor) {
    const std::optional<std::string_view> line = cursor.next();
    if (!line) {
        throw ImportFault("the file is cut short: it ends in line {}, before the -1 that closes its dataset",
                          cursor.line);
    }
    return *line;
}

/// The numbers of a header's line, of which the first few must be counts or codes.
std::vector<double> headerNumbers(std::string_view text, std::size_t line, std::size_t least,
                                  std::size_t whole) {
    std::vector<double> numbers;
    appendFortranNumbers(text, line, numbers);
    const auto isCount = [](double one) { return one >= 0 && one < 1e12 && one == std::floor(one); };
    if (numbers.size() < least || !std::ranges::all_of(std::span(numbers).first(whole), isCount)) {
        throw ImportFault("line {}: {} is not what the header of dataset 58 has there", line,
                          inQuotes(labelOf(text)));
    }
    return numbers;
}

double leadingCode(std::string_view text, std::size_t line) {
    const std::vector<std::string_view> words = wordsOf(text);
    return headerNumbers(words.empty() ? "" : words.front(), line, 1, 1).front();
}

std::string unlessNone(std::string_view text) {
    const std::string label = labelOf(text);
    return asciiLower(label) == "none" ? "" : label;
}

struct UniversalAxis {
    double type = 0;
    std::string label{};
    std::string unit{};
};

/// Records 8 and 9, in the format I10, 3I5, 2(1X, 20A1). A label that has left its columns is not guessed.
UniversalAxis nextAxis(LineCursor& cursor) {
    const std::string_view record = nextRecord(cursor);
    const QString text = QString::fromStdString(asUtf8(record)).leftJustified(67);
    UniversalAxis axis{leadingCode(record, cursor.line)};
    if (text[24].isDigit() && text[25] == ' ' && text[46] == ' ') {
        axis.label = unlessNone(text.mid(26, 20).toStdString());
        axis.unit = unlessNone(text.mid(47).toStdString());
    }
    return axis;
}

/// Records 1 to 11.
struct FunctionHeader {
    std::string title{};
    double type = 0;
    std::size_t formLine = 0;
    bool isComplex = false;
    bool isDouble = false;
    std::uint64_t count = 0;
    bool isEven = true;
    double step = 0;
    UniversalAxis abscissa{};
    UniversalAxis ordinate{};
};

FunctionHeader nextFunctionHeader(LineCursor& cursor) {
    FunctionHeader header{unlessNone(nextRecord(cursor))};
    for (int record = 2; record <= 5; ++record) {
        std::ignore = nextRecord(cursor);
    }
    const std::string_view identification = nextRecord(cursor);
    header.type = leadingCode(identification, cursor.line);
    const std::string_view formText = nextRecord(cursor);
    header.formLine = cursor.line;
    const std::vector<double> form = headerNumbers(formText, cursor.line, 5, 3);
    if ((form[0] != 2 && (form[0] < 4 || form[0] > 6)) || form[2] > 1) {
        throw ImportFault("line {}: the type of the data must be 2, 4, 5 or 6, and its spacing 0 or 1",
                          cursor.line);
    }
    header.isComplex = form[0] >= 5;
    header.isDouble = form[0] == 4 || form[0] == 6;
    header.count = static_cast<std::uint64_t>(form[1]);
    header.isEven = form[2] == 1;
    header.step = form[4];
    header.abscissa = nextAxis(cursor);
    header.ordinate = nextAxis(cursor);
    std::ignore = nextRecord(cursor);
    std::ignore = nextRecord(cursor);
    return header;
}

/// Without its samples.
Channel channelOf(const FunctionHeader& header, std::size_t number) {
    constexpr double generalFunction = 0;
    constexpr double timeResponse = 1;
    constexpr double generalAxis = 1;
    constexpr double timeAxis = 17;
    const UniversalAxis& abscissa = header.abscissa;
    Channel channel{.name = header.title.empty() ? header.ordinate.label : header.title,
                    .unit = header.ordinate.unit,
                    .length = header.count};
    if (channel.name.empty() || channel.isTime()) {
        channel.name = fmt::format("Function {}", number);
    }
    const bool runsOverTime =
        abscissa.type == timeAxis || unitNamed(abscissa.unit, Quantity::Time) != nullptr;
    if (header.type == timeResponse ? !runsOverTime && abscissa.type > generalAxis
                                    : header.type != generalFunction || !runsOverTime) {
        channel.fault =
            fmt::format("it is no time history, but a function of type {} over an axis of type {}",
                        header.type, abscissa.type);
    } else if (header.isComplex) {
        channel.fault = "it holds complex numbers";
    } else {
        channel.setStep(header.isEven ? std::optional(header.step) : std::nullopt, abscissa.unit);
    }
    if (abscissa.unit.empty()) {
        channel.findings.add("time_unit_assumed", "The time names no unit, and is taken as seconds.");
    }
    return channel;
}

struct FunctionValues {
    ReadSamples times{}; ///< For uneven spacing.
    ReadSamples ordinates{};
};

/// Each of these three leaves the cursor after the dataset's closing line.
void skipDataset(LineCursor& cursor) {
    while (!isDelimiter(nextRecord(cursor))) {
    }
}

FunctionValues textValues(LineCursor& cursor, const FunctionHeader& header, Channel& channel) {
    if (!channel.fault.empty()) {
        skipDataset(cursor);
        return {};
    }
    const std::size_t width = header.isEven ? 1 : 2;
    FunctionValues values{wrappedSeries(cursor, width, 0), wrappedSeries(cursor, width, width - 1)};
    WrappedCount found;
    for (std::string_view text = nextRecord(cursor); !isDelimiter(text); text = nextRecord(cursor)) {
        found.add(text, cursor.line);
    }
    found.confirm(header.count * width, header.formLine, channel.findings);
    return values;
}

/// What follows `58b` in its line.
struct BinaryForm {
    std::endian order = std::endian::little;
    bool isIeee = true;
    std::uint64_t bytes = 0;
};

BinaryForm binaryFormIn(std::string_view text, std::size_t line) {
    const std::vector<double> fields = headerNumbers(text, line, 4, 4);
    if ((fields[0] != 1 && fields[0] != 2) || fields[2] != 11) {
        throw ImportFault("line {}: dataset 58b must have the byte order 1 or 2, and 11 lines of text", line);
    }
    return {fields[0] == 1 ? std::endian::little : std::endian::big, fields[1] == 2,
            static_cast<std::uint64_t>(fields[3])};
}

FunctionValues binaryValues(LineCursor& cursor, const FunctionHeader& header, const BinaryForm& form,
                            Channel& channel) {
    const std::uint64_t start = cursor.offset;
    cursor.offset += form.bytes;
    std::string_view closing = nextRecord(cursor);
    closing = withoutBlanks(closing).empty() ? nextRecord(cursor) : closing;
    if (!closing.starts_with("    -1")) {
        throw ImportFault("the dataset of line {} does not end after the {} bytes that it announces",
                          header.formLine, form.bytes);
    }
    if (channel.fault.empty() && !form.isIeee) {
        channel.fault = "its numbers are in the form of DEC VMS or IBM, not in that of IEEE 754";
    }
    if (!channel.fault.empty()) {
        return {};
    }
    // The format has uneven times in single precision, but some programs write them in double.
    const SampleType ordinate = header.isDouble ? sampleType<double> : sampleType<float>;
    const SampleType time = form.bytes == header.count * 16 ? ordinate : sampleType<float>;
    const std::size_t stride = ordinate.size + (header.isEven ? 0 : time.size);
    if (form.bytes != header.count * stride) {
        throw ImportFault("line {} announces {} values, which take {} bytes, but the dataset has {}",
                          header.formLine, header.count, header.count * stride, form.bytes);
    }
    const auto readerOf = [&](SampleType type, std::uint64_t offset) -> ReadSamples {
        return [file = cursor.file, spacing = SampleSpacing{type, form.order, stride},
                offset](std::uint64_t first, std::span<double> samples) {
            spacing.decode(file->exactly(offset + first * spacing.stride, spacing.bytesOf(samples.size())),
                           samples);
        };
    };
    return {readerOf(time, start), readerOf(ordinate, start + stride - ordinate.size)};
}

void addFunction(LineCursor& cursor, const std::optional<BinaryForm>& binary, std::size_t number,
                 Recording& recording) {
    const FunctionHeader header = nextFunctionHeader(cursor);
    Channel channel = channelOf(header, number);
    FunctionValues values =
        binary ? binaryValues(cursor, header, *binary, channel) : textValues(cursor, header, channel);
    channel.read = std::move(values.ordinates);
    if (!header.isEven && channel.fault.empty()) {
        channel.group = fmt::format("Function {}", number);
        recording.add({.group = channel.group,
                       .name = "Time",
                       .unit = header.abscissa.unit.empty() ? "s" : header.abscissa.unit,
                       .length = channel.length,
                       .read = std::move(values.times)});
    }
    recording.add(std::move(channel));
}

Recording readUniversalFile(const SharedFile& file) {
    Recording recording;
    std::size_t functions = 0;
    for (LineCursor cursor{file}; const std::optional<std::string_view> opening = cursor.next();) {
        if (labelOf(*opening).empty()) {
            continue;
        }
        if (!isDelimiter(*opening)) {
            throw ImportFault("line {}: {} stands between two datasets", cursor.line,
                              inQuotes(labelOf(*opening)));
        }
        const std::string type = asciiLower(withoutBlanks(nextRecord(cursor)));
        if (type.starts_with("58b")) {
            addFunction(cursor, binaryFormIn(type.substr(3), cursor.line), ++functions, recording);
        } else if (type == "58" || type.starts_with("58 ")) {
            addFunction(cursor, std::nullopt, ++functions, recording);
        } else {
            skipDataset(cursor);
        }
    }
    if (functions == 0) {
        throw ImportFault("it is a universal file without a dataset 58, which would hold a time history");
    }
    return recording;
}

} // namespace

const RecordFormat universalFormat{"Universal file, dataset 58", &isUniversalFile, &readUniversalFile};

} // namespace staylife
