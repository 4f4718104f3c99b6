#pragma once

#include "core/io/formats/layer_choice.h"
#include "core/io/source/account.h"

namespace quadcover {

/// The layer of a file that is to be the region, as features. Its system is the user's, if given.
struct RegionData {
    DataLayer layer;
    LayerChoice choice{};
    /// What is known of it before any feature is chosen.
    RegionAccount account{};
    bool isVertexList = false;
    /// Whether nothing but custom says which of its coordinates is x.
    bool isOrderAssumed = false;
    /// Its rings touch themselves here and there, which is not the user's to mend.
    bool isBuiltIn = false;
};

[[nodiscard]] inline bool hasPolygons(std::span<const Feature> features) {
    return std::ranges::any_of(
        features, [](const Feature& feature) { return !feature.shapes.polygons.empty(); });
}

[[nodiscard]] inline Box boundsOfFeatures(std::span<const Feature> features) {
    Box bounds;
    for (const Feature& feature : features) {
        forEachChain(feature.shapes, [&](const Ring& ring) { bounds.include(boundsOf(ring)); });
    }
    return bounds;
}

} // namespace quadcover
