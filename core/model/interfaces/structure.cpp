#include "core/model/interfaces/structure.h"

#include <stdexcept>

namespace staylife {

const MemberProperties& Structure::requiredMember() const {
    if (!member) {
        throw std::logic_error("the project has no member");
    }
    return *member;
}

const Climate& Structure::requiredWind() const {
    if (!wind) {
        throw std::logic_error("the project has no wind");
    }
    return *wind;
}

} // namespace staylife
