#include "core/workflows/lab/scene.h"

#include "core/base/text.h"
#include "core/project/files/project_file.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

namespace staylife {
namespace {

constexpr std::array sceneMakers{&lockInScene, &clampScene, &countingScene, &hummingScene};

} // namespace

Scene::Scene(const SceneTexts& texts, std::vector<Slider> sliders)
    : m_texts(texts), m_sliders(std::move(sliders)), m_positions(m_sliders.size()) {}

int Scene::lastPosition(std::size_t slider) const {
    const Slider& one = m_sliders.at(slider);
    return static_cast<int>(std::lround((one.most - one.least) / one.step));
}

double Scene::typed(std::size_t slider) const {
    const Slider& one = m_sliders.at(slider);
    return roundedTo(one.least + one.step * position(slider), 9);
}

Markup Scene::valueInWords(std::size_t slider) const {
    const Slider& one = m_sliders.at(slider);
    const auto index = static_cast<std::size_t>(position(slider));
    return index < one.words.size() ? Markup(one.words[index]) : formatQuantity(value(slider), one.unit);
}

void Scene::place(std::size_t slider, int position) {
    m_positions.at(slider) = std::clamp(position, 0, lastPosition(slider));
}

void Scene::move(std::size_t slider, int position) {
    place(slider, position);
    follow(slider);
}

void Scene::reset() {
    for (std::size_t slider = 0; slider < m_sliders.size(); ++slider) {
        const Slider& one = m_sliders[slider];
        place(slider, static_cast<int>(std::lround((one.initial - one.least) / one.step)));
    }
    restart();
}

std::unique_ptr<Project> projectWith(const std::string& keys) {
    ReadProject read = parseProject(R"({"format": "staylife", "version": 1, )" + keys + "}");
    if (!read.project) {
        throw std::logic_error(describe(read.problems.front()));
    }
    return std::move(read.project);
}

std::vector<std::unique_ptr<Scene>> labScenes() {
    std::vector<std::unique_ptr<Scene>> scenes;
    for (const auto create : sceneMakers) {
        scenes.emplace_back(create())->reset();
    }
    return scenes;
}

std::optional<int> findScene(std::string_view name) {
    for (int index = 0; const auto create : sceneMakers) {
        if (name == std::to_string(index + 1) || asciiLower(name) == create()->texts().key) {
            return index;
        }
        ++index;
    }
    return std::nullopt;
}

} // namespace staylife
