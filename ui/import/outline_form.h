#pragma once

#include "core/project/import/measuring.h"

#include <QWidget>

namespace staylife {

/// Asks for the length, the mass and the diameter of a member that the project does not have yet.
class OutlineForm final : public QWidget {
    Q_OBJECT

public:
    explicit OutlineForm(UnitSystem units, QWidget* parent = nullptr);

    [[nodiscard]] const MemberOutline& outline() const { return m_outline; }
    /// What is still missing or wrong, as a sentence without its full stop.
    [[nodiscard]] std::optional<std::string> shortfall() const;

signals:
    void changed();

private:
    MemberOutline m_outline;
};

} // namespace staylife
