#pragma once

namespace staylife {

/// The base of what stays where it was made, and is deleted through its interface.
class Pinned {
public:
    Pinned() = default;
    Pinned(const Pinned&) = delete;
    Pinned(Pinned&&) = delete;
    Pinned& operator=(const Pinned&) = delete;
    Pinned& operator=(Pinned&&) = delete;
    virtual ~Pinned() = default;
};

} // namespace staylife
