#include "core/project/tree/editing.h"

#include "core/fields/path.h"
#include "core/model/members/anchorage.h"
#include "core/model/members/cable_guide.h"
#include "core/project/tree/plate_start.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace staylife {
namespace {

EditOutcome refuseAsFull(const ItemContainer& list) {
    return {.notice = fmt::format("Nothing was added: the limit for {} is {}.", list.key(), list.capacity()),
            .changed = false};
}

const ItemType& typeIn(const ItemContainer& container, std::string_view typeKey) {
    const ItemType* type = container.findType(typeKey);
    if (type == nullptr) {
        throw std::invalid_argument(fmt::format("no type {} for {}", typeKey, container.path()));
    }
    return *type;
}

/// A member that has its own damping gets the stability checks with its first load of wind.
std::string startLoad(Load& load, Project& project) {
    std::string notice = addWhatIsNeeded(project, load.needs());
    const Structure structure = project.validStructure();
    load.startIn(structure);
    const bool isFirstOfWind =
        load.needs().wind &&
        std::ranges::count_if(project.loads.all(), [](const Load& one) { return one.needs().wind; }) == 1;
    if (isFirstOfWind && project.stability.empty() && structure.member && structure.member->damping.own() &&
        structure.member->kind != MemberKind::Chimney) {
        project.stability.append(Stability::itemType);
        notice += "The stability checks were added too.";
    }
    return notice;
}

/// `before` is the structure without the new item, which may not be valid until it is started.
void startFitting(Item& item, const Structure& before) {
    if (!before.member) {
        return;
    }
    if (auto* damper = dynamic_cast<Damper*>(&item)) {
        damper->startOn(*before.member);
    } else if (auto* guide = dynamic_cast<CableGuide*>(&item)) {
        guide->startOn(before.member->beam);
    }
}

} // namespace

void giveUnusedName(Item& item, const std::string& stem) {
    auto* named = dynamic_cast<NamedItem*>(&item);
    if (named == nullptr) {
        return;
    }
    const auto taken = [&](const std::string& name) {
        return std::ranges::any_of(item.container()->items(), [&](const Item& other) {
            return &other != &item && other.name() == name;
        });
    };
    std::string name = stem;
    for (int number = 2; taken(name); ++number) {
        name = fmt::format("{} {}", stem, number);
    }
    named->rename(name);
}

namespace {

/// For a new wind beside a member whose level is not known.
std::string giveWindAHeight(Project& project) {
    const Structure structure = project.validStructure();
    if (!project.wind->lacksHeight(structure.member ? structure.member->windHeight : std::nullopt)) {
        return {};
    }
    project.wind.edited().startAtUsualHeight();
    return "The wind starts at a height of 30 m: enter your own. ";
}

} // namespace

std::string addWhatIsNeeded(Project& project, const Needs& needs) {
    const bool addsWind = needs.wind && project.wind.empty();
    std::string notice;
    for (const auto& [needed, slot] : std::initializer_list<std::pair<bool, ItemContainer*>>{
             {needs.member, &project.member}, {needs.wind, &project.wind}}) {
        if (needed && slot->empty()) {
            slot->append(*slot->catalogue().front()).startInWindow();
            notice += fmt::format("This needs a {}, so one was added with starting values: enter your own. ",
                                  slot->key());
        }
    }
    return addsWind ? notice + giveWindAHeight(project) : notice;
}

std::unique_ptr<Project> starterProject() {
    std::unique_ptr<Project> project = Project::createEmpty();
    addItem(*project, project->loads.key(), constantLoadType.key);
    addItem(*project, project->details.key(), "");
    return project;
}

EditOutcome setFieldText(Project& project, std::string_view fieldPath, std::string_view text,
                         NumberStyle style) {
    auto& field = fieldAt(project, fieldPath).as<ScalarField>();
    const std::string previous = field.text();
    field.setText(text, style);
    if (field.text() == previous) {
        return {.changed = false};
    }
    EditOutcome outcome;
    for (Item* item = &field.owner(); item != nullptr; item = item->parent()) {
        outcome.notice += item->followEdit(field, previous);
    }
    if (field.kind() == FieldKind::Choice && &field.owner() == project.member.get()) {
        outcome.notice += addMissingPlate(project);
    }
    return outcome;
}

EditOutcome setSlotType(Project& project, std::string_view slotPath, std::string_view typeKey) {
    auto& slot = fieldAt(project, slotPath).as<ItemContainer>();
    const ItemType* type = typeKey == noType && !slot.isRequired() ? nullptr : &typeIn(slot, typeKey);
    if ((slot.empty() ? nullptr : &slot.item(0).type()) == type) {
        return {.changed = false};
    }
    slot.switchTo(type);
    auto* detail = dynamic_cast<Detail*>(&slot.owner());
    return {.notice = detail != nullptr ? startPlate(project, *detail) : slot.owner().followEdit(slot, "")};
}

EditOutcome addItem(Project& project, std::string_view containerPath, std::string_view typeKey) {
    auto& container = fieldAt(project, containerPath).as<ItemContainer>();
    if (container.size() == container.capacity()) {
        return refuseAsFull(container);
    }
    const Structure before = project.validStructure();
    Item& item = container.append(typeIn(container, typeKey));
    giveUnusedName(item, std::string(item.type().label));
    item.startInWindow();
    startFitting(item, before);
    EditOutcome outcome{.select = item.path()};
    if (auto* load = dynamic_cast<Load*>(&item)) {
        outcome.notice = startLoad(*load, project);
    } else if (const auto* stability = dynamic_cast<const Stability*>(&item)) {
        outcome.notice = addWhatIsNeeded(project, stability->needs());
    } else if (&container == &project.measurement) {
        outcome.notice = addWhatIsNeeded(project, SiteMeasurement::needs());
    } else if (&container == &project.wind) {
        outcome.notice = giveWindAHeight(project);
    }
    if (auto* detail = dynamic_cast<Detail*>(&item)) {
        giveUnusedName(detail->checks.append(snCheckType), std::string(snCheckType.label));
        outcome.notice = project.adoptThread(detail->section.edited().threadInput());
    } else if (const auto* anchorage = dynamic_cast<const Anchorage*>(&item)) {
        outcome.notice = project.adoptThread(&anchorage->rod.edited().thread);
    } else if (auto* life = dynamic_cast<PublishedLife*>(&item); life != nullptr && !project.loads.empty()) {
        life->load.set(project.loads[0].name());
    }
    return outcome;
}

EditOutcome setControlPoints(Project& project, std::string_view sectionPath, std::span<const Point> points) {
    dynamic_cast<Section&>(fieldAt(project, sectionPath).as<ItemContainer>().item(0))
        .setControlPoints(points);
    return {};
}

EditOutcome applyProposal(Project& project, const Proposal& proposal) {
    if (!proposal.controlPoints.empty()) {
        setControlPoints(project, fieldAt(project, proposal.inputs.front().path).owner().path(),
                         proposal.controlPoints);
    }
    EditOutcome outcome{.changed = !proposal.tables.empty()};
    for (const ProposedInput& input : proposal.inputs) {
        const EditOutcome own = setFieldText(project, input.path, input.text);
        outcome = {.notice = outcome.notice + own.notice, .changed = outcome.changed || own.changed};
    }
    for (const ProposedTable& table : proposal.tables) {
        fieldAt(project, table.path).as<TableField>().setCells(table.cells);
    }
    return outcome;
}

EditOutcome duplicateItem(Project& project, std::string_view itemPath) {
    const Item& original = itemAt(project, itemPath);
    ItemContainer& list = *original.container();
    if (list.size() == list.capacity()) {
        return refuseAsFull(list);
    }
    Item& copy = list.insert(list.indexOf(original) + 1, original.clone());
    giveUnusedName(copy, original.name() + " copy");
    // A copy is made to be changed, and the published lives belong to the original.
    const std::string inside = copy.path() + ".";
    for (PublishedLife* life : project.publishedLives()) {
        if (life->path().starts_with(inside)) {
            life->container()->remove(life->container()->indexOf(*life));
        }
    }
    return {.select = copy.path()};
}

EditOutcome removeItem(Project& project, std::string_view itemPath) {
    const Item& item = itemAt(project, itemPath);
    ItemContainer& container = *item.container();
    if (&container == &project.loads) {
        for (PublishedLife* life : project.publishedLives()) {
            if (life->load() == item.name()) {
                life->container()->remove(life->container()->indexOf(*life));
            }
        }
    }
    const std::size_t index = container.indexOf(item);
    container.remove(index);
    return {.select = container.empty() ? container.owner().path()
                                        : container.pathOf(std::min(index, container.size() - 1))};
}

} // namespace staylife
