#pragma once

#include "ui/window/file_commands.h"

#include <QWidget>

namespace staylife {

/// What the window shows before a project is open: the examples, new, open and recent files.
class StartPage final : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(FileCommands& files, QWidget* parent = nullptr);
};

} // namespace staylife
