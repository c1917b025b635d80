#pragma once

#include "core/readers/formats/recording.h"

namespace staylife {

/// A format for measurements that is no table of text.
struct RecordFormat {
    std::string_view name;
    bool (*isOne)(std::string_view start);     ///< From the first 64 kB.
    Recording (*read)(const SharedFile& file); ///< Throws ImportFault.
};

extern const RecordFormat tdmsFormat;
extern const RecordFormat matlabFormat;
extern const RecordFormat matlab73Format;
extern const RecordFormat hdf5Format;
extern const RecordFormat waveFormat;
extern const RecordFormat universalFormat;
extern const RecordFormat peerFormat;

/// Null if the file is none of them. The second is for a file that has been decoded.
[[nodiscard]] const RecordFormat* binaryFormatOf(std::string_view start);
[[nodiscard]] const RecordFormat* textFormatOf(std::string_view start);

/// Throws an ImportFault that names a known format which is not read, and says what to export instead.
void refuseForeignFormat(std::string_view start);

} // namespace staylife
