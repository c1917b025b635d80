#include "core/readers/formats/tdms_segments.h"

#include "core/readers/formats/tdms_metadata.h"

#include <numeric>

// After NI's "TDMS File Format Internal Structure". A segment has a lead-in, metadata that says only what has
// changed, and raw data in chunks of the same shape.

namespace staylife {
namespace {

constexpr std::size_t leadInBytes = 28;

/// The flags of the lead-in's table of contents.
struct TdmsContents {
    explicit TdmsContents(std::uint32_t mask)
        : hasMetadata((mask & 0x02U) != 0), hasNewList((mask & 0x04U) != 0), hasRawData((mask & 0x08U) != 0),
          isInterleaved((mask & 0x20U) != 0),
          order((mask & 0x40U) != 0 ? std::endian::big : std::endian::little) {}

    bool hasMetadata;
    bool hasNewList;
    bool hasRawData;
    bool isInterleaved;
    std::endian order;
};

/// Where the channels lie in a chunk, with offsets from its start.
struct ChunkShape {
    std::vector<std::pair<std::size_t, TdmsRun>> places{}; ///< By the object's number.
    std::uint64_t bytes = 0;
    /// If the chunk is made of rows with one sample of each channel, their size; otherwise zero.
    std::uint64_t rowBytes = 0;
};

class TdmsIndexer {
public:
    explicit TdmsIndexer(RecordFile& file) : m_file(&file) {}

    std::vector<TdmsObject> run(Findings& findings) {
        while (m_start < m_file->size() && addSegment()) {
        }
        if (m_firstOddSegment) {
            findings.add("count_disagrees",
                         "The segment at byte {} holds another number of samples than its description gives. "
                         "Those that it holds are read.",
                         *m_firstOddSegment);
        }
        if (m_start < m_file->size()) {
            if (m_runs == 0) {
                throw ImportFault("the TDMS file is cut short before its first whole block of samples");
            }
            findings.add(
                "file_cut_short",
                "The file is cut short, or was not closed: its segment at byte {} is incomplete. The "
                "samples are read as far as all its channels have them.",
                m_start);
        }
        return std::move(m_objects);
    }

private:
    struct Entry {
        std::size_t object = 0;
        std::optional<TdmsShare> share{}; ///< The last one that was given.
        std::size_t place = 0;            ///< In the list of objects, if it is not before the list's start.
    };

    [[noreturn]] void refuse(std::string_view cause) const {
        throw ImportFault("the TDMS file is damaged in its segment at byte {}: {}", m_start, cause);
    }

    /// False if it is incomplete.
    bool addSegment() {
        const std::string leadIn(m_file->upTo(m_start, leadInBytes));
        if (leadIn.size() < leadInBytes) {
            return false;
        }
        const std::string_view fields = leadIn;
        const TdmsContents contents(numberIn<std::uint32_t>(fields.substr(4), std::endian::little));
        const auto length = numberIn<std::uint64_t>(fields.substr(12), contents.order);
        const auto metadataBytes = numberIn<std::uint64_t>(fields.substr(20), contents.order);
        if (!fields.starts_with("TDSm") || metadataBytes > length) {
            refuse("it does not start as a segment does");
        }
        // A program that crashes leaves the greatest length there is.
        const std::uint64_t body = m_start + leadInBytes;
        const std::uint64_t present = std::min(length, m_file->size() - body);
        if (metadataBytes > present) {
            return false;
        }
        if (contents.hasMetadata) {
            addMetadata({*m_file, body, body + metadataBytes, contents.order}, contents.hasNewList);
        }
        if (contents.hasRawData && present > metadataBytes) {
            addRawData(contents, body + metadataBytes, present - metadataBytes, present == length);
        }
        m_start = present == length ? body + length : m_start;
        return present == length;
    }

    Entry& entryOf(const std::string& path) {
        const auto [found, isNew] = m_entries.try_emplace(path, Entry{m_objects.size()});
        if (isNew) {
            refuseManyChannels(m_entries.size());
            m_objects.push_back({namesInTdmsPath(path)});
        }
        return found->second;
    }

    void addMetadata(TdmsMetadata metadata, bool startsList) {
        constexpr std::uint32_t noRawData = 0xFFFFFFFF;
        constexpr std::uint32_t asBefore = 0;
        if (startsList) {
            m_withData.clear();
            m_listStart = m_nextPlace;
        }
        for (std::uint32_t left = metadata.word(); left > 0; --left) {
            Entry& entry = entryOf(metadata.text());
            entry.place = entry.place < m_listStart ? m_nextPlace++ : entry.place;
            const std::uint32_t index = metadata.word();
            if (index != noRawData && index != asBefore) {
                entry.share = metadata.share(index, m_objects[entry.object]);
            }
            if (index == asBefore && !entry.share) {
                metadata.refuse("a channel refers to an earlier description that it does not have");
            }
            m_withData.erase(entry.place);
            if (index != noRawData && entry.share && entry.share->bytes > 0) {
                m_withData[entry.place] = {entry.object, *entry.share};
            }
            metadata.addProperties(m_objects[entry.object]);
        }
    }

    /// One channel after the other, or interleaved.
    [[nodiscard]] ChunkShape plainShape(const TdmsContents& contents) const {
        const bool hasRows = contents.isInterleaved || m_withData.size() == 1;
        const std::uint64_t rows = m_withData.begin()->second.share.samples;
        ChunkShape shape;
        for (const auto& [place, listed] : m_withData) {
            const TdmsShare& share = listed.share;
            if (share.buffered ||
                (hasRows && m_withData.size() > 1 && (share.samples != rows || share.type.size == 0))) {
                refuse("its channels cannot be stored together in this way");
            }
            shape.places.emplace_back(listed.object,
                                      TdmsRun{.offset = hasRows ? shape.rowBytes : shape.bytes,
                                              .samplesInChunk = share.samples,
                                              .spacing = {share.type, contents.order, share.type.size}});
            shape.bytes += share.bytes;
            shape.rowBytes += hasRows ? share.type.size : 0;
        }
        for (auto& [object, run] : shape.places) {
            run.spacing.stride = hasRows ? shape.rowBytes : run.spacing.stride;
        }
        return shape;
    }

    /// One buffer after the other, each with rows of its channels.
    [[nodiscard]] ChunkShape bufferedShape(const std::vector<std::uint32_t>& widths,
                                           std::endian order) const {
        std::vector<std::uint64_t> starts(widths.size() + 1);
        std::vector<std::uint32_t> buffers;
        ChunkShape shape;
        for (const auto& [place, listed] : m_withData) {
            const TdmsShare& share = listed.share;
            if (!share.buffered || share.buffered->widths != widths) {
                refuse("its channels disagree about their DAQmx buffers");
            }
            const std::uint32_t buffer = buffers.emplace_back(share.buffered->buffer);
            if (starts[buffer + 1] != 0 && starts[buffer + 1] != share.bytes) {
                refuse("the channels of a DAQmx buffer differ in length");
            }
            starts[buffer + 1] = share.bytes;
            shape.places.emplace_back(listed.object, TdmsRun{.offset = share.buffered->offset,
                                                             .samplesInChunk = share.samples,
                                                             .spacing = {share.type, order, widths[buffer]}});
        }
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        for (std::size_t index = 0; index < buffers.size(); ++index) {
            shape.places[index].second.offset += starts[buffers[index]];
        }
        shape.bytes = starts.back();
        shape.rowBytes = widths.size() == 1 ? widths.front() : 0;
        return shape;
    }

    void addRawData(const TdmsContents& contents, std::uint64_t start, std::uint64_t bytes, bool isWhole) {
        if (m_withData.empty()) {
            refuse("it has samples, but no channel for them");
        }
        const std::optional<TdmsShare::Buffered>& buffered = m_withData.begin()->second.share.buffered;
        const ChunkShape shape =
            buffered ? bufferedShape(buffered->widths, contents.order) : plainShape(contents);
        const std::uint64_t piece = shape.rowBytes > 0 ? shape.rowBytes : shape.bytes;
        if (isWhole && bytes % piece != 0) {
            refuse(fmt::format("its {} bytes of samples do not fit its channels' counts", bytes));
        }
        if (isWhole && bytes % shape.bytes != 0 && !m_firstOddSegment) {
            m_firstOddSegment = m_start;
        }
        for (auto [object, run] : shape.places) {
            run.offset += start;
            run.chunks = shape.rowBytes > 0 ? 1 : bytes / piece;
            run.samplesInChunk = shape.rowBytes > 0 ? bytes / piece : run.samplesInChunk;
            run.chunkDistance = piece;
            if (run.spacing.type.valueOf != nullptr && bytes >= piece) {
                append(m_objects[object], run);
            }
        }
    }

    /// A logger writes segment after segment of one shape, and these become one run.
    void append(TdmsObject& object, TdmsRun run) {
        run.firstSample = object.length;
        object.length += run.chunks * run.samplesInChunk;
        if (TdmsRun* last = object.runs.empty() ? nullptr : &object.runs.back();
            last != nullptr && run.chunks == 1 && last->samplesInChunk == run.samplesInChunk &&
            last->spacing == run.spacing &&
            (last->chunks == 1 || last->offset + last->chunks * last->chunkDistance == run.offset)) {
            last->chunkDistance = (run.offset - last->offset) / last->chunks;
            ++last->chunks;
            return;
        }
        if (++m_runs > mostTdmsRuns) {
            throw ImportFault("its channels lie in more than the limit of {} uneven pieces; defragment it",
                              mostTdmsRuns);
        }
        object.runs.push_back(run);
    }

    struct Listed {
        std::size_t object = 0;
        TdmsShare share{};
    };

    RecordFile* m_file;
    std::uint64_t m_start = 0; ///< Of the segment in hand.
    std::vector<TdmsObject> m_objects;
    std::map<std::string, Entry> m_entries; ///< By path.
    std::map<std::size_t, Listed>
        m_withData; ///< By their places in the list, which is their order in a chunk.
    std::size_t m_listStart = 1;
    std::size_t m_nextPlace = 1;
    std::size_t m_runs = 0;
    std::optional<std::uint64_t> m_firstOddSegment;
};

} // namespace

std::vector<TdmsObject> indexTdmsFile(RecordFile& file, Findings& findings) {
    return TdmsIndexer(file).run(findings);
}

} // namespace staylife
