#pragma once

#include "ui/window/file_commands.h"

#include <QFrame>

class QLabel;

namespace staylife {

/// Offers work that a crash left behind, one project at a time. Hidden while there is none.
class RecoveryBar final : public QFrame {
    Q_OBJECT

public:
    explicit RecoveryBar(FileCommands& files, QWidget* parent = nullptr);

private:
    void refresh();

    QLabel* m_text;
    LostWork m_offered;
};

} // namespace staylife
