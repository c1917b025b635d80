#include "core/base/progress.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {

void Progress::tell(double done) const {
    stopIfAsked(stop);
    if (onProgress) {
        onProgress(done);
    }
}

Progress Progress::part(std::size_t index, std::size_t count) const {
    return {[whole = *this, index, count](double done) {
                whole.tell((static_cast<double>(index) + done) / static_cast<double>(count));
            },
            stop};
}

std::string timeLeft(double done, double spent) {
    if (done < 0.02 || spent < 0.5) {
        return {};
    }
    const double left = spent * (1 - done) / done;
    return left < 90 ? fmt::format("About {:.0f} s left.", std::max(1.0, left))
                     : fmt::format("About {:.0f} min left.", left / 60);
}

} // namespace staylife
