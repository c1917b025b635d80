#include "core/model/load.h"

namespace staylife {

Spectrum LoadCycles::at(const Place& place) const {
    Spectrum result = spectrum;
    for (std::size_t index = 0; index < momentsPerUnit.size(); ++index) {
        result.classes.at(index).range *= momentsPerUnit[index].at(place);
    }
    return result;
}

} // namespace staylife
