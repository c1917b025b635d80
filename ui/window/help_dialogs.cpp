#include "ui/window/menus.h"

#include "core/base/version.h"
#include "ui/style/rich_text.h"

#include <QMessageBox>

namespace staylife {

void showGettingStarted(QWidget* parent) {
    QMessageBox::about(
        parent, "Getting started",
        "<p>A project has <b>loads</b> and <b>details</b>, and each detail has <b>checks</b>. Every check is "
        "run under every load, which gives a table of lives.</p><ol><li>Select an item in the tree and "
        "change its inputs. The results follow as you type.</li><li>Click a life to see its charts and its "
        "calculation.</li><li>Click a problem to go to its field.</li><li>Enter author and checker under the "
        "tree's first item, then export the report.</li></ol><p><b>Sweep</b> varies an input or solves for "
        "it, and <b>Schedule</b> assesses a table of cables.</p><p>The box under the form explains the field "
        "in focus. A number may be typed with a unit, such as 17.7 ksi. The menus show all shortcuts.</p>");
}

void showAbout(QWidget* parent) {
    QMessageBox::about(parent, "About StayLife",
                       "<h3>StayLife " + qtText(programVersion) +
                           "</h3><p>Fatigue lives of cables, anchor rods and hangers.</p><p>Free software "
                           "under the GNU General Public License, version 3 or later, without any warranty. "
                           "Built with Qt and QCustomPlot.</p>");
}

} // namespace staylife
