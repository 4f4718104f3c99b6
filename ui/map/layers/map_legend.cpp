#include "ui/map/layers/map_legend.h"

#include "core/io/text/number_format.h"

namespace quadcover {
namespace {

void shortenToScale(QList<LegendEntry>& levels, int topLevel) {
    for (int level = 1; level <= levels.size(); ++level) {
        levels[level - 1].label = readersLocale().toString(level) + (level == topLevel ? "+" : "");
    }
    if (levels.size() > 1) {
        levels.back().label = Layer::tr("%1 sensors deep").arg(levels.back().label);
    } else {
        levels.back().label = Layer::tr("Covered");
    }
}

} // namespace

QList<LegendEntry> mapLegend(const Picture& picture, const Camera& camera,
                             const QStringList& layers) {
    // An entry that came with a selection could wrap the legend, and move the map under the mouse.
    const QStringList obvious{"grid", "names", "outline", "own", "region", "sensors"};
    QList<LegendEntry> entries;
    for (const auto& top : allLayers() | std::views::reverse) {
        const Layer& layer = *top;
        if (layers.contains(layer.id()) && !obvious.contains(layer.id()) &&
            !layer.isBlank(picture, camera)) {
            QList<LegendEntry> own = layer.legend(picture);
            if (layer.id() == "heatmap") {
                shortenToScale(own, picture.style.levels);
            }
            entries += own;
        }
    }
    return entries;
}

} // namespace quadcover
