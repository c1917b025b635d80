#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/formats/record_formats.h"
#include "core/readers/formats/tdms_scales.h"

namespace staylife {
namespace {

void readTdmsRuns(RecordFile& file, const std::vector<TdmsRun>& runs, std::uint64_t first,
                  std::span<double> samples) {
    constexpr std::size_t mostBytesAtOnce = std::size_t{1} << 22U;
    while (!samples.empty()) {
        const TdmsRun& run = std::ranges::upper_bound(runs, first, {}, &TdmsRun::firstSample)[-1];
        const std::uint64_t chunk = (first - run.firstSample) / run.samplesInChunk;
        const std::uint64_t within = (first - run.firstSample) % run.samplesInChunk;
        const auto count = std::min<std::uint64_t>(
            {samples.size(), run.samplesInChunk - within, 1 + mostBytesAtOnce / run.spacing.stride});
        run.spacing.decode(file.exactly(run.offset + chunk * run.chunkDistance + within * run.spacing.stride,
                                        run.spacing.bytesOf(count)),
                           samples.first(count));
        first += count;
        samples = samples.subspan(count);
    }
}

void describeTdmsChannel(const TdmsObject& object, Channel& channel) {
    const TdmsProperties& properties = object.properties;
    if (object.holdsStamps) {
        channel.name = "Time";
        channel.unit = "s";
        return;
    }
    channel.unit = properties.text("unit_string");
    if (channel.unit.empty()) {
        NameAndUnit parts = splitHeading(channel.name);
        channel.name = std::move(parts.name);
        channel.unit = std::move(parts.unit);
    }
    // DAQmx's name for a plain ratio of lengths.
    channel.unit = asciiLower(channel.unit) == "strain" ? "m/m" : channel.unit;
    const std::string axisUnit = properties.text("wf_xunit_string");
    const bool isSpectrum = asciiLower(properties.text("wf_xname")).starts_with("freq");
    channel.setStep(properties.number("wf_increment"), axisUnit.empty() && isSpectrum ? "Hz" : axisUnit);
    if (channel.interval == 1) {
        channel.onInterval.add("interval_may_be_default",
                               "The file gives a time step of exactly 1 s, which can also mean that none was "
                               "set. Check the sample rate.");
    }
}

Recording readTdmsFile(const SharedFile& file) {
    Recording recording;
    std::vector<TdmsObject> objects = indexTdmsFile(*file, recording.findings);
    std::map<std::vector<std::string>, const TdmsProperties*> withScaling;
    for (const TdmsObject& object : objects) {
        if (describesScaling(object.properties)) {
            withScaling[object.names] = &object.properties;
        }
    }
    for (TdmsObject& object : objects) {
        if (object.names.size() != 2) {
            continue;
        }
        Channel& channel = recording.add({.group = object.names[0],
                                          .name = object.names[1],
                                          .length = object.length,
                                          .fault = object.fault});
        describeTdmsChannel(object, channel);
        // A scale may also be given for a whole group, or for the file.
        std::vector<std::string> owner = object.names;
        while (!owner.empty() && !withScaling.contains(owner) && !object.holdsStamps) {
            owner.pop_back();
        }
        try {
            const auto found = withScaling.find(owner);
            channel.read =
                [file, runs = std::make_shared<std::vector<TdmsRun>>(std::move(object.runs)),
                 scales = tdmsScalesOf(found != withScaling.end() ? *found->second : object.properties,
                                       object.rawScale)](std::uint64_t first, std::span<double> samples) {
                    readTdmsRuns(*file, *runs, first, samples);
                    for (const TdmsScale& scale : scales) {
                        std::ranges::transform(samples, samples.begin(), std::cref(scale));
                    }
                };
        } catch (const ImportFault& fault) {
            channel.fault = channel.fault.empty() ? fault.what() : channel.fault;
        }
    }
    return recording;
}

/// The flags after the tag leave its last byte zero, as no text does.
bool isTdmsFile(std::string_view start) {
    return start.starts_with("TDSm") && start.size() > 7 && start[7] == '\0';
}

} // namespace

const RecordFormat tdmsFormat{"NI TDMS", &isTdmsFile, &readTdmsFile};

} // namespace staylife
