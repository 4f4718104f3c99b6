#pragma once

#include "core/geometry/box.h"

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace quadcover {

/// A packed R-tree over boxes, which it knows by their positions. Several threads may search it.
class BoxIndex {
public:
    /// Empty boxes are left out.
    explicit BoxIndex(std::span<const Box> boxes);
    /// For boxes that are numbered otherwise.
    struct Entry {
        Box box;
        std::size_t position = 0;
    };
    explicit BoxIndex(std::span<const Entry> entries);
    ~BoxIndex();
    BoxIndex(const BoxIndex&) = delete;
    BoxIndex& operator=(const BoxIndex&) = delete;

    void insert(const Entry& entry);
    void remove(const Entry& entry);

    /// Visits the boxes that meet `box`, in no order.
    void forEachMeeting(const Box& box, const std::function<void(std::size_t)>& visit) const;

    /// The boxes that meet `box`, ascending.
    [[nodiscard]] std::vector<std::size_t> meeting(const Box& box) const;

    /// Whether a box that meets `box` passes `test`. It stops at the first that does.
    [[nodiscard]] bool anyMeeting(const Box& box,
                                  const std::function<bool(std::size_t)>& test) const;

private:
    struct Tree;
    std::unique_ptr<Tree> tree_;
};

} // namespace quadcover
