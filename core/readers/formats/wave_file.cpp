#include "core/readers/formats/binary_numbers.h"
#include "core/readers/formats/format_libraries.h"
#include "core/readers/formats/record_formats.h"

#include <sndfile.h>

#define SNDFILE_CALL(name) STAYLIFE_SYMBOL(sndfileLibrary, name)

namespace staylife {
namespace {

bool isWaveFile(std::string_view start) {
    return (start.starts_with("RIFF") || start.starts_with("RIFX") || start.starts_with("RF64")) &&
           start.size() >= 12 && start.substr(8, 4) == "WAVE";
}

bool isChunkName(std::string_view name) {
    return std::ranges::all_of(name, [](char one) { return one >= ' ' && one <= '~'; });
}

/// The library reads what there is, and does not say that the header's length is another.
void compareStatedLength(RecordFile& file, Findings& findings) {
    const std::string tag(file.exactly(0, 4));
    const std::endian order = tag == "RIFX" ? std::endian::big : std::endian::little;
    const auto lengthAt = [&](std::uint64_t chunk) -> std::uint64_t {
        return numberIn<std::uint32_t>(file.exactly(chunk + 4, 4), order);
    };
    std::uint64_t chunk = 12;
    while (file.exactly(chunk, 4) != "data") {
        chunk += 8 + (lengthAt(chunk) + 1) / 2 * 2;
    }
    // RF64 keeps the length in its first chunk.
    const std::uint64_t stated =
        tag == "RF64" ? numberIn<std::uint64_t>(file.exactly(28, 8), order) : lengthAt(chunk);
    const std::uint64_t present = file.size() - std::min(file.size(), chunk + 8);
    if (stated > present) {
        findings.add(
            "file_cut_short",
            "The file is cut short, or was not closed: its header announces {} bytes of samples, and "
            "the {} that are there are read.",
            stated, present);
    } else if (const std::uint64_t next = chunk + 8 + (stated + 1) / 2 * 2;
               next + 8 < file.size() && !isChunkName(file.exactly(next, 4))) {
        findings.add(
            "bytes_beyond_samples",
            "The header announces {} bytes of samples, but {} follow, as if the file was not closed. "
            "Check the number of samples.",
            stated, present);
    }
}

Recording readWaveFile(const SharedFile& file) {
    const auto turn = libraryTurn();
    SF_INFO info{};
    SNDFILE* opened = SNDFILE_CALL(sf_open)(QFile::encodeName(file->path()).constData(), SFM_READ, &info);
    if (opened == nullptr) {
        const std::string cause = labelOf(SNDFILE_CALL(sf_strerror)(nullptr));
        throw ImportFault("the WAV file cannot be read: {}",
                          cause.substr(0, cause.find_last_not_of('.') + 1));
    }
    const std::shared_ptr<SNDFILE> sound(opened, SNDFILE_CALL(sf_close));
    const int coding = info.format & SF_FORMAT_SUBMASK;
    const bool isFloat = coding == SF_FORMAT_FLOAT || coding == SF_FORMAT_DOUBLE;
    if (!isFloat && coding != SF_FORMAT_PCM_U8 && coding != SF_FORMAT_PCM_16 && coding != SF_FORMAT_PCM_24 &&
        coding != SF_FORMAT_PCM_32) {
        throw ImportFault("the WAV file is compressed with a loss, which changes its peaks; save the record "
                          "as PCM or as floating-point numbers");
    }
    Recording recording;
    compareStatedLength(*file, recording.findings);
    recording.findings.add("values_without_unit", "A WAV file names no unit. Its values are read as {}.",
                           isFloat ? "they are stored" : "fractions of the full scale, from −1 to 1");
    const auto readFrames = [file, sound, width = info.channels](std::uint64_t first,
                                                                 std::span<double> cells) {
        const auto ownTurn = libraryTurn();
        if (SNDFILE_CALL(sf_seek)(sound.get(), static_cast<sf_count_t>(first), SEEK_SET) < 0 ||
            SNDFILE_CALL(sf_readf_double)(sound.get(), cells.data(), std::ssize(cells) / width) !=
                std::ssize(cells) / width) {
            throw ImportFault("the WAV file cannot be read beyond sample {}", first);
        }
    };
    for (ReadSamples& read : columnReaders(static_cast<std::size_t>(info.channels), readFrames)) {
        recording
            .add({.name = fmt::format("Channel {}", recording.channels.size() + 1),
                  .length = static_cast<std::uint64_t>(info.frames),
                  .read = std::move(read)})
            .setStep(1.0 / info.samplerate, "s");
    }
    return recording;
}

} // namespace

const RecordFormat waveFormat{"WAV", &isWaveFile, &readWaveFile};

} // namespace staylife
