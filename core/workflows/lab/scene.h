#pragma once

#include "core/base/pinned.h"
#include "core/project/tree/project.h"

namespace staylife {

/// Its numbers are in `unit`.
struct Slider {
    std::string_view key{};
    std::string_view label{};
    Unit unit{};
    double least = 0;
    double most = 1;
    double step = 1;
    double initial = 0;
    std::vector<std::string_view> words{}; ///< For its first positions, instead of their numbers.
};

struct SceneTexts {
    std::string_view key{};
    std::string_view title{};
    std::string_view explanation{}; ///< Markup, as are the next two.
    std::string_view question{};
    std::string_view caveat{}; ///< What is drawn or assumed.
};

struct SceneReading {
    std::string_view label{};
    Markup value{};
};

/// One lesson of the lab. It computes all that the window shows of it.
class Scene : public Pinned {
public:
    Scene(const SceneTexts& texts, std::vector<Slider> sliders);

    [[nodiscard]] const SceneTexts& texts() const { return m_texts; }
    [[nodiscard]] const std::vector<Slider>& sliders() const { return m_sliders; }
    /// Positions count the steps from a slider's least value.
    [[nodiscard]] int position(std::size_t slider) const { return m_positions.at(slider); }
    [[nodiscard]] int lastPosition(std::size_t slider) const;
    [[nodiscard]] Markup valueInWords(std::size_t slider) const;
    void move(std::size_t slider, int position);
    /// Back to the first moment, and to the sliders' first values.
    void reset();

    /// By this much of the audience's time.
    virtual void advance(double seconds) = 0;
    virtual void dragTo(std::span<const Point> /*controlPoints*/) {}

    [[nodiscard]] virtual Sketch sketch() const = 0;
    [[nodiscard]] virtual std::vector<SceneReading> readings() const = 0;
    [[nodiscard]] virtual std::vector<Chart> charts() const = 0;
    /// Its present state, to be assessed and changed.
    [[nodiscard]] virtual std::unique_ptr<Project> project() const = 0;

protected:
    /// In the slider's own unit, and in core units.
    [[nodiscard]] double typed(std::size_t slider) const;
    [[nodiscard]] double value(std::size_t slider) const {
        return m_sliders.at(slider).unit.toCore(typed(slider));
    }
    /// Without a call of follow().
    void place(std::size_t slider, int position);

    virtual void restart() = 0;
    virtual void follow(std::size_t movedSlider) = 0;

private:
    SceneTexts m_texts;
    std::vector<Slider> m_sliders;
    std::vector<int> m_positions;
};

/// From the keys of a project file, without its braces, format and version.
[[nodiscard]] std::unique_ptr<Project> projectWith(const std::string& keys);

[[nodiscard]] std::unique_ptr<Scene> lockInScene();
[[nodiscard]] std::unique_ptr<Scene> clampScene();
[[nodiscard]] std::unique_ptr<Scene> countingScene();
[[nodiscard]] std::unique_ptr<Scene> hummingScene();

/// All of them, in the order of a lesson and each at its start.
[[nodiscard]] std::vector<std::unique_ptr<Scene>> labScenes();
/// Its index there, from its key or its number from 1.
[[nodiscard]] std::optional<int> findScene(std::string_view name);

} // namespace staylife
