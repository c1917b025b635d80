#include "ui/document/examples.h"

#include "core/project/files/file_format.h"
#include "core/project/files/files.h"

#include <array>

namespace staylife {

std::span<const Example> examples() {
    static constexpr std::array all{
        Example{"hovenring", "Hovenring anchor rod",
                "The stays that hummed for 23 days, beside the published lives."},
        Example{"strand-stay", "Strand stay with a damper",
                "A 180 m stay: stability, fatigue at every place, and the damper's size."},
        Example{"tension-rod", "A vibrating tension rod",
                "How urgent an observed vibration is, and when to inspect."},
        Example{"measured-stay", "A stay measured with a phone",
                "Its tension and damping from a simulated record, and whether that is enough."},
        Example{"hovenring-wind", "Hovenring from the wind",
                "The same rod from cable and wind, and the damper that makes it last."},
        Example{"stay-schedule", "A schedule of 24 stays",
                "A whole bridge: the ranking, and the damper types that it needs."},
        Example{"rod-inspection", "Inspection of an anchor rod",
                "When it breaks, how likely that is, and how often to inspect."},
        Example{"clamped-bar", "Clamped tension bar",
                "Tension concentrates the bending moment at the threaded end."},
        Example{"pasco-kennewick", "Pasco-Kennewick stay",
                "The modes of a 154 m stay and the life of its wires, after Basu and Chi."},
        Example{"monitored-stay", "Monitored stay",
                "Simulated strain, acceleration, wind and tests, all imported."},
        Example{"muenster-hiltrup", "Münster-Hiltrup hanger",
                "The whole study: a better cut, its solid, and 24,200 simulated winds."},
        Example{"hanger-plate", "Hanger's connection plate",
                "A semicircular cut against the optimised one, by finite elements."},
        Example{"round-hanger", "Round hanger with its plates",
                "One structure in both directions: weld, edge and the damping they need."},
        Example{"road-bridge", "Road bridge",
                "Lorries on five spans: the damage sum beside the check with λ."},
        Example{"buffeting", "Buffeting of a footbridge",
                "Spectral densities of the stress at three wind speeds, by three methods."},
        Example{"mean-stress", "Strut in compression",
                "Mean stress: the Eurocode's relief at a bolt hole, and none at the weld."},
        Example{"chimney", "Chimney", "Shell, manhole, bolts and welds, without and with a tuned mass."},
        Example{"crane-runway", "Crane runway", "Global bending, and the local stress under a wheel."},
    };
    return all;
}

std::optional<std::string> exampleText(const QString& name) {
    for (const Example& example : examples()) {
        if (name.compare(example.name, Qt::CaseInsensitive) == 0) {
            return readFile(QString(":/examples/%1.staylife").arg(example.name), format::mostBytes).bytes;
        }
    }
    return std::nullopt;
}

} // namespace staylife
