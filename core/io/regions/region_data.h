#pragma once

#include "core/io/source_file.h"
#include "core/scene.h"

#include <algorithm>

namespace quadcover {

/// With finite coordinates, as the file has them: polygons may be invalid or overlap.
struct Feature {
    Region polygons{};
    std::vector<Ring> lines{};
    /// One for each of the layer's fields.
    std::vector<std::string> values{};
};

/// One layer of a region file.
struct RegionData {
    SourceFile file;
    std::string name{};
    std::vector<Feature> features{};
    std::vector<std::string> fields{};
    /// In any form that PROJ knows; empty if the file names none.
    std::string crs{};
    /// Features that are neither polygons nor lines.
    std::size_t others = 0;
    /// The names of all the file's layers that could be the region.
    std::vector<std::string> layers{};
    bool isVertexList = false;
    /// Why this layer cannot simply be used, if it cannot.
    std::string problem{};

    [[nodiscard]] bool hasPolygons() const {
        return std::ranges::any_of(
            features, [](const Feature& feature) { return !feature.polygons.empty(); });
    }
};

/// Calls visit(ring) for every ring and every line.
template <class Features, class Visit>
void forEachChain(Features& features, const Visit& visit) {
    for (auto& feature : features) {
        for (auto& polygon : feature.polygons) {
            visit(polygon.outline);
            std::ranges::for_each(polygon.holes, visit);
        }
        std::ranges::for_each(feature.lines, visit);
    }
}

} // namespace quadcover
