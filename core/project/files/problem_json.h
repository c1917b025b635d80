#pragma once

#include "core/fields/problem.h"

#include <nlohmann/json.hpp>

namespace staylife {

[[nodiscard]] inline nlohmann::ordered_json problemJson(const Problem& problem) {
    nlohmann::ordered_json object{
        {"path", problem.path}, {"place", problem.place}, {"message", problem.rule}};
    if (!problem.id.empty()) {
        object["id"] = problem.id;
    }
    if (!problem.reservation.empty()) {
        object["reservation"] = problem.reservation;
    }
    return object;
}

} // namespace staylife
