#include "ui/map/layers/looks.h"

#include <algorithm>
#include <array>

namespace quadcover {

namespace {

constexpr std::array kLookLayers{"heatmap",  "gaps",   "interior", "exterior",
                                 "boundary", "method", "samples"};

bool isInLook(std::string_view layer, Look look) {
    if (look == Look::Quadtree) {
        return layer != "gaps";
    }
    return layer == (look == Look::Coverage ? "heatmap" : "gaps");
}

} // namespace

const QStringList& lookNames() {
    static const QStringList kNames{"coverage", "quadtree", "gaps"};
    return kNames;
}

void showLook(Look look, Appearance& appearance) {
    for (const char* layer : kLookLayers) {
        appearance.showLayer(layer, isInLook(layer, look));
    }
    if (appearance.showsZones()) {
        appearance.showLayer("zones", false);
    }
}

std::optional<Look> shownLook(const Appearance& appearance) {
    for (const Look look : {Look::Coverage, Look::Quadtree, Look::Gaps}) {
        const auto agrees = [&](const char* layer) {
            return appearance.layer(layer).isVisible == isInLook(layer, look);
        };
        if (!appearance.showsZones() && std::ranges::all_of(kLookLayers, agrees)) {
            return look;
        }
    }
    return std::nullopt;
}

} // namespace quadcover
