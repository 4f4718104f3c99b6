#pragma once

#include "quadcover/scene.h"

#include <map>

namespace quadcover {

/// A loop may pass a vertex twice, where its face is pinched. The OGC's rings may not.
class RingSplitter {
public:
    /// Appends the rings of one loop to `rings`.
    explicit RingSplitter(std::vector<Ring>& rings) : rings_(rings) {}

    void add(Point point, bool mayRepeat);
    void finish() { rings_.push_back(std::move(ring_)); }

private:
    std::vector<Ring>& rings_;
    Ring ring_;
    std::map<std::pair<double, double>, std::size_t> positions_;
};

/// For the rings of one face: those that run anticlockwise are outlines, and the others their
/// holes.
[[nodiscard]] Region polygonsFromRings(std::vector<Ring> rings);

} // namespace quadcover
