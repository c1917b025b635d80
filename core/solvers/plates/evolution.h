#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace staylife {

using Genes = std::vector<double>;

/// pagmo's CMA-ES, one generation at a time: a multi-membered evolution strategy that adapts its own step
/// sizes and their correlations. It starts round zero, with steps of 0.3.
class Evolution {
public:
    static constexpr std::size_t offspring = 16;

    Evolution(std::size_t geneCount, std::uint32_t seed);
    Evolution(const Evolution&) = delete;
    Evolution(Evolution&&) = delete;
    Evolution& operator=(const Evolution&) = delete;
    Evolution& operator=(Evolution&&) = delete;
    ~Evolution();

    /// `costsOf` gets the whole generation at once, so it may work in parallel. Less is better.
    void step(const std::function<std::vector<double>(std::span<const Genes>)>& costsOf);

private:
    struct State;

    std::unique_ptr<State> m_state;
};

} // namespace staylife
