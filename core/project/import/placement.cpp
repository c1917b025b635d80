#include "core/base/text.h"
#include "core/fields/path.h"
#include "core/model/checks/sn/curve_check.h"
#include "core/model/checks/sn/curves/curve_types.h"
#include "core/project/import/importing.h"

namespace staylife {
namespace {

/// The empty slot for this kind of data in the selected item or its curve.
ItemContainer* waitingSlot(Item& selected, DataKind kind) {
    auto* check = dynamic_cast<CurveCheck*>(&selected);
    auto* owner = dynamic_cast<DataOwner*>(check != nullptr ? &check->curveSlot().item(0) : &selected);
    const bool waits = owner != nullptr && owner->dataSlot().info().imports == kind &&
                       owner->dataSlot().empty() &&
                       (kind != DataKind::Tests || owner->filledTable()->rowCount() == 0);
    return waits ? &owner->dataSlot() : nullptr;
}

std::string stemOf(const DataSource& source) {
    const std::string name = excerpt(source.files[0].fileName());
    const std::string stem(trimmed(std::string_view(name).substr(0, name.rfind('.'))));
    return stem.empty() ? "Imported" : stem;
}

/// What was typed for one record need not hold for another. Returns what to tell the user.
std::string forgetOtherFile(ItemContainer& slot, const DataSource& source) {
    const auto* old = slot.empty() ? nullptr : dynamic_cast<const TimeHistorySource*>(&slot.item(0));
    if (old == nullptr || (!old->files.empty() && old->files[0].fileName() == source.files[0].fileName() &&
                           old->heading() == dynamic_cast<const TimeHistorySource&>(source).heading())) {
        return {};
    }
    std::string labels;
    for (NumberField* field : dynamic_cast<DataOwner&>(slot.owner()).inputsOfFile()) {
        if (!field->hasInitialValue()) {
            field->setTyped(field->number().initial);
            labels += (labels.empty() ? "" : "; ") + std::string(field->info().label);
        }
    }
    return labels.empty() ? "" : "These belonged to the old record, and were reset: " + labels + ". ";
}

/// The new load or check.
EditOutcome addOwner(Project& project, const DataSource& source, const Item& selected) {
    if (source.dataKind() == DataKind::TimeHistory) {
        return addItem(project, project.loads.key(), timeHistoryLoadType.key);
    }
    if (project.details.empty()) {
        EditOutcome outcome = addItem(project, project.details.key(), "");
        outcome.select = project.details[0].checks.pathOf(0);
        return outcome;
    }
    const Item* detail = &selected;
    while (detail != nullptr && dynamic_cast<const Detail*>(detail) == nullptr) {
        detail = detail->parent();
    }
    return addItem(
        project,
        (detail != nullptr ? dynamic_cast<const Detail&>(*detail) : project.details[0]).checks.path(),
        snCheckType.key);
}

} // namespace

EditOutcome placeImport(Project& project, const DataSource& source, const FillOwner& fill,
                        const Placement& where) {
    Item& selected = itemAt(project, follow(project, where.selection).item->path());
    ItemContainer* slot = where.slotPath.empty() ? waitingSlot(selected, source.dataKind())
                                                 : &fieldAt(project, where.slotPath).as<ItemContainer>();
    EditOutcome outcome;
    if (slot == nullptr && source.dataKind() == DataKind::Wind) {
        if (project.wind.empty()) {
            project.wind.append(Wind::itemType);
        } else if (project.wind.edited().filledTable()->rowCount() > 0) {
            outcome.notice = "The wind's sectors were replaced by those of the file. ";
        }
        slot = &project.wind.edited().dataSlot();
        outcome.select = project.wind.path();
    } else if (slot == nullptr) {
        outcome = addOwner(project, source, selected);
        if (!outcome.select) {
            return outcome;
        }
        Item* owner = &itemAt(project, *outcome.select);
        giveUnusedName(*owner, stemOf(source));
        if (source.dataKind() == DataKind::Tests) {
            Slot<Curve>& curve = dynamic_cast<CurveCheck&>(*owner).curveSlot();
            curve.switchTo(&fittedCurveType);
            owner = &curve.item(0);
        }
        slot = &dynamic_cast<DataOwner&>(*owner).dataSlot();
    }
    outcome.notice += forgetOtherFile(*slot, source);
    slot->clear();
    auto& placed = dynamic_cast<DataSource&>(slot->insert(0, source.clone()));
    fill(slot->owner());
    placed.markTableFilled();
    if (auto* load = dynamic_cast<Load*>(&slot->owner());
        load != nullptr && source.dataKind() == DataKind::TimeHistory) {
        dynamic_cast<DataOwner&>(*load).unitChoice()->setText(where.unit.empty() ? "auto" : where.unit, {});
        outcome.notice += addWhatIsNeeded(project, load->needs());
    }
    return outcome;
}

std::unique_ptr<Project> projectAround(const DataSource& source, const FillOwner& fill,
                                       const std::string& unit) {
    std::unique_ptr<Project> project = Project::createEmpty();
    placeImport(*project, source, fill, {.unit = unit});
    if (project->loads.empty()) {
        addItem(*project, project->loads.key(),
                (project->wind.empty() ? constantLoadType : vortexLoadType).key);
    }
    if (project->details.empty()) {
        addItem(*project, project->details.key(), "");
    }
    return project;
}

} // namespace staylife
