#pragma once

class QWidget;

namespace staylife {

void showGettingStarted(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace staylife
