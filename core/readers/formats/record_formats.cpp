#include "core/readers/formats/record_formats.h"

#include "core/readers/delimited/rows.h"

#include <array>

namespace staylife {
namespace {

using namespace std::string_view_literals;

const RecordFormat* firstThatFits(std::initializer_list<const RecordFormat*> formats,
                                  std::string_view start) {
    const auto* const found =
        std::ranges::find_if(formats, [&](const RecordFormat* one) { return one->isOne(start); });
    return found == formats.end() ? nullptr : *found;
}

struct ForeignFormat {
    std::string_view signature; ///< With ? for any byte, and # for any digit.
    std::string_view name;
    std::string_view advice;
    std::size_t offset = 0;
    bool needsZeroByte = false; ///< Where the signature alone could be a column's heading.
};

constexpr std::string_view asWorkbook = "save it as xlsx or CSV";
constexpr std::string_view asCsv = "export the table as CSV";
constexpr std::string_view asRecord = "export the channels as CSV, MATLAB or UFF 58";
constexpr std::string_view asUnpacked = "unpack it first, or pack it as zip or gzip";
constexpr std::string_view asNumbers = "ask for the numbers as CSV or xlsx";
constexpr std::string_view asWave = "save the record as WAV without compression";
constexpr std::string_view asSeries = "export the series of one place as CSV";
constexpr std::string_view asNetCdf4 = "convert it to netCDF 4, or export the series as CSV";
constexpr std::string_view asCatmanText = "export it from catman as ASCII or UFF 58";

constexpr std::array foreignFormats{
    ForeignFormat{"\xD0\xCF\x11\xE0", "an old xls workbook, or one with a password", asWorkbook},
    ForeignFormat{"mimetypeapplication/vnd.oasis.opendocument", "an OpenDocument file, such as ods",
                  asWorkbook, 30},
    // The first two bytes are the version of the format, from 5010 on.
    ForeignFormat{"\x92\x13", "a catman bin file", asCatmanText},
    ForeignFormat{"\x93\x13", "a catman bin file", asCatmanText},
    ForeignFormat{"\x94\x13", "a catman bin file", asCatmanText},
    ForeignFormat{"MULTI_STREAM_FILE_VER", "a DEWESoft file", asRecord},
    ForeignFormat{"MDF     #.#", "an ASAM MDF file", asRecord},
    ForeignFormat{"UnFinMF #.#", "an unfinished ASAM MDF file", asRecord},
    ForeignFormat{"|CF,#,", "an imc FAMOS file", asRecord},
    ForeignFormat{"TDSh???\0"sv, "the index of an NI TDMS file", "choose the tdms file beside it"},
    ForeignFormat{"\"TOB#\",", "a binary Campbell file", "convert it to TOA5", 0, true},
    ForeignFormat{"CDF\x01", "a netCDF 3 file", asNetCdf4},
    ForeignFormat{"CDF\x02", "a netCDF 3 file", asNetCdf4},
    ForeignFormat{"CDF\x05", "a netCDF 3 file", asNetCdf4},
    ForeignFormat{"GRIB???\x01", "a GRIB file", asSeries},
    ForeignFormat{"GRIB???\x02", "a GRIB file", asSeries},
    ForeignFormat{"\x0E\x03\x13\x01", "an HDF4 file", "convert it to HDF5, or export the series as CSV"},
    ForeignFormat{"PAR1\x15", "a Parquet file", asCsv},
    ForeignFormat{"ARROW1\0\0"sv, "an Arrow or Feather file", asCsv},
    ForeignFormat{"SQLite format 3\0"sv, "an SQLite database", asCsv},
    ForeignFormat{"MS\x03", "a miniSEED file", asCsv},
    ForeignFormat{"\x93NUMPY", "a NumPy array", "save it as CSV, MATLAB or HDF5"},
    ForeignFormat{"%PDF-#", "a PDF document", asNumbers},
    ForeignFormat{"\x89PNG", "a PNG picture", asNumbers},
    ForeignFormat{"\xFF\xD8\xFF", "a JPEG picture", asNumbers},
    ForeignFormat{"fLaC?\0"sv, "a FLAC sound file", asWave},
    ForeignFormat{"OggS\0"sv, "an Ogg sound file", asWave},
    ForeignFormat{"ID3?\0"sv, "an MP3 sound file", asWave},
    ForeignFormat{"\0\0??ftyp"sv, "an MP4 or M4A file", asWave},
    ForeignFormat{"7z\xBC\xAF\x27\x1C", "a 7z archive", asUnpacked},
    ForeignFormat{"\xFD\x37zXZ", "packed with xz", asUnpacked},
    ForeignFormat{"BZh#1AY&SY", "packed with bzip2", asUnpacked},
    ForeignFormat{"\x28\xB5\x2F\xFD", "packed with Zstandard", asUnpacked},
    ForeignFormat{"Rar!\x1A\x07", "a RAR archive", asUnpacked},
    ForeignFormat{"\0ustar"sv, "a tar archive", asUnpacked, 256},
};

bool hasSignature(std::string_view start, std::string_view signature, std::size_t offset = 0) {
    return start.size() >= offset &&
           std::ranges::equal(signature, start.substr(offset, signature.size()), [](char wanted, char found) {
               return wanted == '?' || (wanted == '#' ? isDigit(found) : wanted == found);
           });
}

/// Version 2 starts with a sequence number and a letter for the quality. Its fixed header of 48 bytes is
/// binary after the station's codes.
bool isMiniSeed2(std::string_view start) {
    return hasSignature(start, "######?") && "DRQM"sv.find(start[6]) != std::string_view::npos &&
           start.substr(0, 48).find('\0') != std::string_view::npos;
}

} // namespace

const RecordFormat* binaryFormatOf(std::string_view start) {
    // MATLAB's version 7.3 is HDF5 too.
    return firstThatFits({&tdmsFormat, &matlabFormat, &matlab73Format, &hdf5Format, &waveFormat}, start);
}

const RecordFormat* textFormatOf(std::string_view start) {
    return firstThatFits({&universalFormat, &peerFormat}, start);
}

void refuseForeignFormat(std::string_view start) {
    for (const ForeignFormat& format : foreignFormats) {
        if (hasSignature(start, format.signature, format.offset) &&
            (!format.needsZeroByte || start.find('\0') != std::string_view::npos)) {
            throw ImportFault("it is {}; {}", format.name, format.advice);
        }
    }
    if (isMiniSeed2(start)) {
        throw ImportFault("it is a miniSEED file; {}", asCsv);
    }
}

} // namespace staylife
