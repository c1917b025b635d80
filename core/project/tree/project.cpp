#include "core/project/tree/project.h"
#include "core/project/tree/end_plates.h"

#include <algorithm>

namespace staylife {
namespace {

constexpr std::size_t mostResults = 5000;

std::unique_ptr<Project> asProject(std::unique_ptr<Item> item) {
    return std::unique_ptr<Project>(dynamic_cast<Project*>(item.release()));
}

} // namespace

const ItemType Detail::itemType{"", "Detail", "A place that may crack, with its section and checks.",
                                &construct<Detail>};

std::unique_ptr<Project> Project::createEmpty() {
    static const ItemType type{"", "Project", "What the report says about the assessment as a whole.",
                               &construct<Project>};
    return asProject(type.create());
}

std::unique_ptr<Project> Project::copy() const {
    return asProject(clone());
}

std::size_t Project::jointLoadCount() const {
    return static_cast<std::size_t>(std::ranges::count_if(loads.all(), &Load::isJoint));
}

Structure Project::validStructure() const {
    Structure structure{.hasStabilityChecks = !stability.empty()};
    CalcSheet unused;
    if (!member.empty() && member->isValid()) {
        Problems problems;
        if (!plateLayoutOf(*this)) {
            structure.member = member->properties(unused);
        } else if (const std::optional<EndPlates> plates = estimatedEndPlates(*this, problems)) {
            structure.member = member->propertiesBetween(*plates, unused);
        }
    }
    const std::optional<double> height = structure.member ? structure.member->windHeight : std::nullopt;
    if (!wind.empty() && wind->isValid() && !wind->lacksHeight(height)) {
        structure.wind = wind->climate(height, unused);
    }
    return structure;
}

std::vector<DataSource*> Project::dataSources() const {
    std::vector<DataSource*> sources;
    const auto collect = [&sources](const Item& item, const auto& again) -> void {
        for (const Field* one : item.fields()) {
            if (const auto* container = dynamic_cast<const ItemContainer*>(one)) {
                for (Item& inner : container->items()) {
                    one->info().imports ? sources.push_back(&dynamic_cast<DataSource&>(inner))
                                        : again(inner, again);
                }
            }
        }
    };
    collect(*this, collect);
    return sources;
}

std::vector<PublishedLife*> Project::publishedLives() const {
    std::vector<PublishedLife*> lives;
    for (const Detail& detail : details.all()) {
        for (const Check& check : detail.checks.all()) {
            for (PublishedLife& life : check.published.items<PublishedLife>()) {
                lives.push_back(&life);
            }
        }
    }
    return lives;
}

std::vector<TextField*> Project::threadsAt(End end) const {
    TextField* ofAnchorage = member.empty() ? nullptr : member.edited().threadInputAt(end);
    if (ofAnchorage == nullptr) {
        return {};
    }
    std::vector<TextField*> threads{ofAnchorage};
    for (const Detail& detail : details.all()) {
        if (TextField* thread = detail.section.edited().threadInput();
            thread != nullptr && detail.end() == end) {
            threads.push_back(thread);
        }
    }
    return threads;
}

bool Detail::lacksMember() const {
    const auto* project = dynamic_cast<const Project*>(parent());
    return project != nullptr && project->member.empty();
}

std::optional<HangerBar> Detail::memberBar() const {
    const auto* project = dynamic_cast<const Project*>(parent());
    return project == nullptr || project->member.empty() ? std::nullopt : project->member->bar();
}

bool Detail::servesBothEnds() const {
    const auto* project = dynamic_cast<const Project*>(parent());
    return project != nullptr && plateDetailAt(*project, otherEnd(end())) == this;
}

std::string Project::adoptThread(TextField* thread) const {
    for (const End end : {End::First, End::Far}) {
        std::vector<TextField*> others = threadsAt(end);
        if (std::erase(others, thread) > 0 && !others.empty() && parseThread((*others.front())())) {
            TextField& own = *thread;
            const std::string previous = own();
            own.set((*others.front())());
            return own.owner().followEdit(own, previous) + " The thread is that of " +
                   others.front()->owner().place() + ".";
        }
    }
    return {};
}

std::string Project::followEdit(const Field& edited, const std::string& previousText) {
    if (const auto* detail = dynamic_cast<const Detail*>(&edited.owner());
        detail != nullptr && &edited == &detail->end) {
        return adoptThread(detail->section.edited().threadInput());
    }
    // One rod must not have two sizes: the anchorage gives its moment, and the detail its stress.
    std::string notice;
    for (const End end : {End::First, End::Far}) {
        const std::vector<TextField*> threads = threadsAt(end);
        if (std::ranges::find(threads, &edited) == threads.end() || !parseThread(edited.as<TextField>()())) {
            continue;
        }
        for (TextField* other : threads) {
            if ((*other)() == previousText) {
                other->set(edited.as<TextField>()());
                notice += other->owner().followEdit(*other, previousText) + " The thread of " +
                          other->owner().place() + " follows.";
            }
        }
    }
    if (edited.role() == FieldRole::Name && edited.owner().container() == &loads) {
        for (PublishedLife* life : publishedLives()) {
            if (life->load() == previousText) {
                life->load.set(edited.owner().name());
            }
        }
    }
    return notice;
}

void Project::validateTogether(Problems& problems) const {
    for (const PublishedLife* life : publishedLives()) {
        if (std::ranges::none_of(loads.all(),
                                 [life](const Load& load) { return load.name() == life->load(); })) {
            problems.push_back(life->load.warning("published_life_without_load",
                                                  "matches no load, so this life is not shown"));
        }
    }
    execution.validate(problems);
    report.validate(problems);
    for (const Load& load : loads.all()) {
        if (load.isJoint() && jointLoadCount() == 1) {
            problems.push_back(load.actsTogether.warning(
                "single_joint_load", "has no effect until a second load also acts together"));
        }
    }
    std::size_t results = 0;
    for (const Detail& detail : details.all()) {
        results += loads.size() * detail.checks.size();
    }
    if (results > mostResults) {
        details.refuse(problems, "loads times checks give {} results, but the limit is {}", results,
                       mostResults);
    }
}

} // namespace staylife
