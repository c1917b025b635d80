#include "ui/import/import_flow.h"

#include "core/fields/path.h"
#include "core/project/files/project_file.h"
#include "ui/import/import_dialog.h"
#include "ui/style/dialogs.h"
#include "ui/style/rich_text.h"

#include <QFileDialog>

namespace staylife {
namespace {

/// In the order of their names, with 9 before 10. False if there are too many.
bool setFiles(DataSource& source, QStringList paths, QWidget* parent) {
    if (paths.size() > static_cast<qsizetype>(DataSource::mostFiles)) {
        showFailure(parent, "Nothing was imported.",
                    {QString("The limit is %1 files.").arg(DataSource::mostFiles)});
        return false;
    }
    std::ranges::sort(paths, comesFirstByName);
    source.files.clear();
    for (const QString& path : std::as_const(paths)) {
        source.addFile(QFileInfo(path).absoluteFilePath().toStdString());
    }
    return true;
}

/// Lets the user point to the files anew if one has gone. False if they do not.
bool findFiles(DataSource& source, QWidget* parent) {
    for (const DataFile& file : source.files.all()) {
        if (const QFileInfo place(qtText(file.location())); !place.exists()) {
            const QStringList paths = askDataFiles(
                parent, place.path(), "Not found: " + place.fileName() + ". Choose the files again");
            return !paths.isEmpty() && setFiles(source, paths, parent);
        }
    }
    return true;
}

/// A new member takes the measured tension and damping at once, since it has none of its own.
EditOutcome placeVibration(Project& project, const ImportDialog& dialog) {
    const std::string notice =
        dialog.outline() != nullptr ? addOutlinedMember(project, *dialog.outline()) : "";
    EditOutcome outcome = placeMeasurement(project, dialog.source());
    outcome.notice += notice;
    if (dialog.outline() != nullptr) {
        outcome.notice +=
            adoptMeasurement(project)
                ? "The member has the measured tension and damping."
                : "The member's tension and damping are only starting values until the peaks are numbered.";
    }
    return outcome;
}

void place(Document& document, const ImportDialog& dialog, const std::string& slotPath) {
    document.edit("import", [&](Project& project) {
        if (dialog.source().dataKind() == DataKind::Vibration) {
            return placeVibration(project, dialog);
        }
        return placeImport(project, dialog.source(), dialog.fill(),
                           {slotPath, document.selection(), dialog.recordUnit()});
    });
}

} // namespace

QStringList askDataFiles(QWidget* parent, const QString& folder, const QString& title) {
    QFileDialog dialog(parent, title, folder);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles() : QStringList();
}

void importData(Document& document, bool hasProject, const QStringList& paths, QWidget* parent) {
    std::unique_ptr<DataSource> draft = createSource(DataKind::TimeHistory);
    if (paths.isEmpty() || !setFiles(*draft, paths, parent)) {
        return;
    }
    ImportDialog dialog(std::move(draft), true, {},
                        {hasProject ? document.snapshot() : nullptr, document.units()}, parent);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    // The load and the rod of a new project have nothing to do with the measured stay.
    if (dialog.outline() != nullptr &&
        (!hasProject || (document.filePath().isEmpty() &&
                         inputChecksum(document.project()) == inputChecksum(*starterProject())))) {
        std::unique_ptr<Project> project = Project::createEmpty();
        const EditOutcome outcome = placeVibration(*project, dialog);
        document.reset(std::move(project), {});
        document.markModified();
        document.select(document.project().measurement.path());
        emit document.notice(qtText(outcome.notice));
        return;
    }
    if (hasProject) {
        place(document, dialog, {});
        return;
    }
    document.reset(projectAround(dialog.source(), dialog.fill(), dialog.recordUnit()), {});
    document.markModified();
    const Item* owner = document.project().dataSources().front()->parent();
    document.select((owner->name().empty() ? owner->parent() : owner)->path());
    emit document.notice(
        "A new project was created for this data. Its other inputs are defaults: enter your own.");
}

void importIntoSlot(Document& document, const std::string& slotPath, const QStringList& paths,
                    QWidget* parent) {
    const auto& slot = fieldAt(document.project(), slotPath).as<ItemContainer>();
    std::unique_ptr<DataSource> draft = createSource(slot.info().imports.value_or(DataKind::TimeHistory));
    std::string unit;
    if (paths.isEmpty()) {
        const auto& present = dynamic_cast<const DataSource&>(slot.item(0));
        draft->files.copyFrom(present.files);
        for (ScalarField* setting : draft->settings()) {
            setting->copyFrom(*present.field(setting->key()));
        }
        if (!findFiles(*draft, parent)) {
            return;
        }
        unit = draft->dataKind() == DataKind::TimeHistory
                   ? dynamic_cast<DataOwner&>(slot.owner()).unitChoice()->text()
                   : "";
    } else if (!setFiles(*draft, paths, parent)) {
        return;
    }
    ImportDialog dialog(std::move(draft), false, unit, {document.snapshot(), document.units()}, parent);
    if (dialog.exec() == QDialog::Accepted) {
        place(document, dialog, slotPath);
    }
}

} // namespace staylife
