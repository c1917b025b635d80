#include "ui/document/document.h"

#include "core/fields/path.h"
#include "core/project/files/project_file.h"
#include "ui/style/rich_text.h"

#include <QSettings>

#include <utility>

namespace staylife {

class Document::Step final : public QUndoCommand {
public:
    Step(Document& document, const QString& label, State before, State after, int run)
        : QUndoCommand(label), m_document(&document), m_before(std::move(before)), m_after(std::move(after)),
          m_run(run) {}

    [[nodiscard]] const State& before() const { return m_before; }
    [[nodiscard]] int id() const override { return m_run; }
    void undo() override { m_document->setState(m_before); }
    void redo() override { m_document->setState(m_after); }

    bool mergeWith(const QUndoCommand* other) override {
        m_after = dynamic_cast<const Step&>(*other).m_after;
        return true;
    }

private:
    Document* m_document;
    State m_before;
    State m_after;
    int m_run;
};

Document::Document(QObject* parent)
    : QObject(parent), m_state{Project::createEmpty(), {}},
      m_units(QSettings().value("units") == "us" ? UnitSystem::UsCustomary : UnitSystem::Metric) {
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

void Document::setUnits(UnitSystem units) {
    QSettings().setValue("units", units == UnitSystem::Metric ? "metric" : "us");
    if (std::exchange(m_units, units) != units) {
        emit unitsChanged();
    }
}

const Item& Document::selectedItem() const {
    return *follow(project(), m_state.selection).item;
}

void Document::select(const std::string& itemPath) {
    if (itemPath != m_state.selection) {
        m_state.selection = itemPath;
        emit selectionChanged();
    }
}

void Document::reset(std::unique_ptr<Project> project, const QString& filePath, Problems fileWarnings) {
    m_filePath = filePath;
    m_fileWarnings = std::move(fileWarnings);
    m_undoStack.clear();
    const std::string firstDetail = project->details.empty() ? "" : project->details.pathOf(0);
    const std::string selection = project->member.empty() ? firstDetail : project->member.path();
    emit replaced();
    m_state = {std::move(project), selection};
    emit projectChanged();
    emit fileStateChanged();
}

std::optional<std::string> Document::saveAs(const QString& filePath) {
    std::optional<std::string> fault = saveProject(project(), filePath);
    if (!fault) {
        m_filePath = filePath;
        m_fileWarnings.clear();
        m_undoStack.setClean();
        emit fileStateChanged();
    }
    return fault;
}

void Document::edit(const QString& label, const Change& change, int run) {
    // QUndoStack merges only into the step on top, and never across a save.
    const auto* top = dynamic_cast<const Step*>(m_undoStack.command(m_undoStack.index() - 1));
    const bool continues = run != noRun && top != nullptr && top->id() == run && !m_undoStack.isClean();
    std::unique_ptr<Project> changed = (continues ? *top->before().project : project()).copy();
    const EditOutcome outcome = change(*changed);
    if (outcome.changed || continues) {
        const State after{std::move(changed), outcome.select.value_or(m_state.selection)};
        m_undoStack.push(new Step(*this, label, m_state, after, run));
    }
    if (!outcome.notice.empty()) {
        emit notice(qtText(outcome.notice));
    }
}

void Document::setState(const State& state) {
    const bool selectionMoves = state.selection != m_state.selection;
    m_state = state;
    emit projectChanged();
    if (selectionMoves) {
        emit selectionChanged();
    }
}

} // namespace staylife
