#include "core/readers/formats/channel_parts.h"

#include "core/base/text.h"

#include <map>
#include <set>

namespace staylife {
namespace {

bool answersTo(const Channel& channel, std::string_view name) {
    return !name.empty() && foldedCase(channel.name) == foldedCase(trimmed(name));
}

/// `"spectrum", as it holds complex numbers; ...`, of the first few.
std::string faultsOf(const std::vector<Channel>& unread) {
    constexpr std::size_t mostListed = 3;
    std::string list;
    for (std::size_t index = 0; index < std::min(unread.size(), mostListed); ++index) {
        list += fmt::format("{}{}, as {}", index > 0 ? "; " : "", inQuotes(unread[index].name),
                            unread[index].fault);
    }
    return unread.size() > mostListed ? fmt::format("{}; and {} more", list, unread.size() - mostListed)
                                      : list;
}

/// By group and length.
using TimeChannels = std::map<std::pair<std::string, std::uint64_t>, const Channel*>;

/// That of the signal's own group. For a signal without a rate, those of the groups around it count too.
const Channel* timeOf(const Channel& signal, const TimeChannels& times) {
    for (std::string group = signal.group;;) {
        if (const auto found = times.find({group, signal.length}); found != times.end()) {
            return found->second;
        }
        if (group.empty() || signal.interval) {
            return nullptr;
        }
        group.resize(group.find('/') == std::string::npos ? 0 : group.rfind('/'));
    }
}

/// After its group, or after its first channel if that would not tell it from the others.
void nameParts(std::vector<ChannelPart>& parts) {
    std::map<std::string, std::size_t> partsInGroup;
    for (const ChannelPart& part : parts) {
        ++partsInGroup[part.channels.front().group];
    }
    std::map<std::string, std::size_t> uses;
    for (ChannelPart& part : parts) {
        const Channel& first = part.channels.front();
        part.name = first.group;
        if (first.group.empty() || partsInGroup[first.group] > 1) {
            part.name =
                first.path() +
                (part.channels.size() > 1 ? fmt::format(" and {} more", part.channels.size() - 1) : "");
        }
        if (const std::size_t use = ++uses[foldedCase(part.name)]; use > 1) {
            part.name += fmt::format(" ({})", use);
        }
    }
}

void addOnce(Findings& findings, const Findings& more, std::set<std::string>& known) {
    std::ranges::copy_if(more, std::back_inserter(findings),
                         [&](const ImportFinding& one) { return known.insert(one.text).second; });
}

void gatherFindings(ChannelPart& part, const Findings& ofFile) {
    std::set<std::string> known;
    addOnce(part.findings, ofFile, known);
    addOnce(part.findings, part.time ? part.time->findings : Findings(), known);
    for (const Channel& signal : part.channels) {
        addOnce(part.findings, signal.findings, known);
        addOnce(part.findings, part.time ? Findings() : signal.onInterval, known);
    }
}

std::vector<ChannelPart> partsOfSignals(const std::vector<Channel>& channels, const TimeChannels& times) {
    std::vector<ChannelPart> parts;
    std::map<std::tuple<std::string, std::uint64_t, std::optional<double>>, std::size_t> places;
    for (const Channel& channel : channels) {
        if (channel.fault.empty() && channel.length > 0 && !channel.isTime()) {
            const auto [place, isNew] =
                places.try_emplace({channel.group, channel.length, channel.interval}, parts.size());
            if (isNew) {
                const Channel* time = timeOf(channel, times);
                parts.push_back({.time = time != nullptr ? std::optional(*time) : std::nullopt});
            }
            parts[place->second].channels.push_back(channel);
        }
    }
    return parts;
}

std::vector<Channel> unreadChannels(const Recording& recording, std::span<const ChannelPart> parts) {
    std::set<std::string> usedTimes;
    for (const ChannelPart& part : parts) {
        usedTimes.insert(part.time ? part.time->path() : "");
    }
    std::vector<Channel> unread;
    for (const Channel& channel : recording.channels) {
        if (!channel.fault.empty()) {
            unread.push_back(channel);
        } else if (channel.length == 0) {
            unread.push_back({.name = channel.name, .fault = "it is empty"});
        } else if (channel.isTime() && !usedTimes.contains(channel.path())) {
            unread.push_back({.name = channel.name,
                              .fault = fmt::format("its {} times belong to no signal", channel.length)});
        }
    }
    return unread;
}

} // namespace

std::vector<ChannelPart> channelPartsOf(const Recording& recording, std::string_view wantedChannel) {
    TimeChannels times;
    for (const Channel& channel : recording.channels) {
        if (channel.fault.empty() && channel.isTime()) {
            times.try_emplace({channel.group, channel.length}, &channel);
        }
    }
    std::vector<ChannelPart> parts = partsOfSignals(recording.channels, times);
    const std::vector<Channel> unread = unreadChannels(recording, parts);
    if (parts.empty()) {
        throw ImportFault(unread.empty()
                              ? "it holds no series of numbers"
                              : "it holds no time history that can be read. Left out: " + faultsOf(unread));
    }
    const auto isWanted = [&](const Channel& one) { return answersTo(one, wantedChannel); };
    if (const auto wanted = std::ranges::find_if(unread, isWanted);
        wanted != unread.end() &&
        std::ranges::count_if(unread, isWanted) == std::ranges::count_if(recording.channels, isWanted)) {
        throw ImportFault("the channel {} cannot be read, as {}", inQuotes(wanted->name), wanted->fault);
    }
    Findings ofFile = recording.findings;
    if (!unread.empty()) {
        ofFile.add("channels_left_out", "Left out: {}.", faultsOf(unread));
    }
    nameParts(parts);
    for (ChannelPart& part : parts) {
        gatherFindings(part, ofFile);
    }
    return parts;
}

std::string partHolding(std::span<const ChannelPart> parts, std::string_view channel) {
    const auto holdsIt = [&](const ChannelPart& part) {
        return std::ranges::any_of(part.channels,
                                   [&](const Channel& one) { return answersTo(one, channel); });
    };
    return std::ranges::count_if(parts, holdsIt) == 1 ? std::ranges::find_if(parts, holdsIt)->name : "";
}

} // namespace staylife
