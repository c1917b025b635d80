#pragma once

#include "core/project/tree/editing.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <memory>

namespace staylife {

/// Owns the open project, its path, its selection and its undo stack. A project never changes: an edit
/// makes a new one, so an undo step or a running assessment can hold on to its own.
class Document final : public QObject {
    Q_OBJECT

public:
    using Change = std::function<EditOutcome(Project&)>;

    explicit Document(QObject* parent = nullptr);

    [[nodiscard]] const Project& project() const { return *m_state.project; }
    [[nodiscard]] std::shared_ptr<const Project> snapshot() const { return m_state.project; }
    [[nodiscard]] const QString& filePath() const { return m_filePath; }
    [[nodiscard]] bool isModified() const { return !m_undoStack.isClean(); }
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }
    /// Warnings about the file as it was read, until it is saved again.
    [[nodiscard]] const Problems& fileWarnings() const { return m_fileWarnings; }

    /// What the window and the report show. It is the user's setting, and no part of the project.
    [[nodiscard]] UnitSystem units() const { return m_units; }
    void setUnits(UnitSystem units);

    [[nodiscard]] const std::string& selection() const { return m_state.selection; }
    [[nodiscard]] const Item& selectedItem() const;
    void select(const std::string& itemPath);

    /// Starts over with another project. The path is empty for one that has no file yet.
    void reset(std::unique_ptr<Project> project, const QString& filePath, Problems fileWarnings = {});
    void markModified() { m_undoStack.resetClean(); }
    /// Returns what went wrong, if anything.
    [[nodiscard]] std::optional<std::string> saveAs(const QString& filePath);

    /// One undo step. Successive edits with the same `run` from newRun() are one step too, each replacing
    /// the last: typing "M100" acts as if it had been entered at once.
    void edit(const QString& label, const Change& change, int run = noRun);
    [[nodiscard]] int newRun() { return ++m_lastRun; }

    static constexpr int noRun = -1;

signals:
    /// Comes before projectChanged() when another project is opened.
    void replaced();
    void projectChanged();
    void selectionChanged();
    void unitsChanged();
    /// The path, the modified flag or the file's warnings changed.
    void fileStateChanged();
    void notice(const QString& text);

private:
    struct State {
        std::shared_ptr<const Project> project;
        std::string selection;
    };
    class Step;

    void setState(const State& state);

    State m_state;
    QString m_filePath;
    Problems m_fileWarnings;
    QUndoStack m_undoStack;
    UnitSystem m_units;
    int m_lastRun = 0;
};

} // namespace staylife
