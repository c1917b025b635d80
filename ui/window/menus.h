#pragma once

class QWidget;

namespace staylife {

class MainWindow;
class Workspace;

/// The menu bar, the tool bar, the tree's context menu and all shortcuts.
void addMenus(MainWindow& window, Workspace& workspace);

void showGettingStarted(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace staylife
