#pragma once

#include "core/io/shapes/geos.h"

#include <span>
#include <vector>

namespace quadcover {

/// An R-tree over boxes, packed by GEOS. For one thread at a time.
class BoxIndex {
public:
    /// Empty boxes are left out.
    explicit BoxIndex(std::span<const Box> boxes);
    ~BoxIndex();
    BoxIndex(const BoxIndex&) = delete;
    BoxIndex& operator=(const BoxIndex&) = delete;

    /// The positions of the boxes that meet this one, ascending.
    [[nodiscard]] std::vector<std::size_t> meeting(const Box& box) const;

private:
    Geos geos_;
    GEOSSTRtree* tree_;
    std::vector<std::size_t> positions_;
};

} // namespace quadcover
