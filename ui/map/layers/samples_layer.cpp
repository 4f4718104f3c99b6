#include "core/inspection/cell_details.h"
#include "ui/map/layers/marks.h"
#include "ui/map/layers/shapes.h"

namespace quadcover {
namespace {

/// In logical pixels: how large a cell must be to show points, and how much room each point gets.
struct SampleSpacing {
    double leastSide;
    double roomPerPoint;
};

/// An audience cannot zoom in, so in a presentation the smallest cells show a few points too.
SampleSpacing spacingOf(const Picture& picture) {
    return picture.style.emphasis > 1 ? SampleSpacing{2, 4} : SampleSpacing{36, 110};
}

class SamplesLayer final : public Layer {
public:
    SamplesLayer() : Layer("samples", {.run = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Samples (zoom in)"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {sampleMark(true, *picture.style.theme), sampleMark(false, *picture.style.theme)};
    }

    [[nodiscard]] QList<LegendEntry> legendInView(const PaintContext& context) const override {
        return legend(context.picture);
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& camera) const override {
        if (!picture.run || picture.run->coverage.samples == 0 ||
            picture.playhead.mode != Playhead::Mode::Finished) {
            return true;
        }
        return std::ranges::none_of(picture.run->trees, [&](const CellTree& tree) {
            const Sheet& sheet =
                (*picture.run->sheets)[static_cast<std::size_t>(&tree - picture.run->trees.data())];
            const SheetView view = viewOf(sheet, picture.scene.projection, camera);
            bool isLargeEnough = false;
            tree.walk([&](const CellTree::Place& place) {
                const bool isLarge =
                    place.box.meets(view.window) &&
                    place.box.width() * view.pixelsPerUnit >= spacingOf(picture).leastSide;
                isLargeEnough =
                    isLargeEnough || (isLarge && tree.nodes[place.index].result.samples > 0);
                return isLarge && !isLargeEnough;
            });
            return isLargeEnough;
        });
    }

    void paint(const PaintContext& context) const override {
        const Run& run = *context.picture.run;
        const std::array marks{sampleMark(false, context.theme()),
                               sampleMark(true, context.theme())};

        for (std::size_t i = 0; i < run.trees.size(); ++i) {
            const CellTree& tree = run.trees[i];
            const auto [window, zoom] =
                viewOf((*run.sheets)[i], context.picture.scene.projection, context.camera);
            const SampleSpacing spacing = spacingOf(context.picture);
            // The smallest cells still get a point or two each.
            const double side = std::sqrt(run.options.epsilon) * tree.root.width() * zoom / 2;
            const double size = std::clamp(side / 8, 4.5, 4.5 * context.picture.style.emphasis);
            for (const Sample& sample : samplesInWindow(
                     (*run.sheets)[i], tree, window, spacing.leastSide / zoom,
                     zoom * zoom / std::clamp(side * side / 2, spacing.roomPerPoint, 110.0),
                     run.options.seed)) {
                context.checkpoint();
                const QPointF place = context.camera.toScreen(
                    context.picture.scene.projection.sheetToMap(sample.point, *tree.chart));
                if (context.camera.screen().contains(place)) {
                    paintMark(context.painter,
                              {place - QPointF(size, size) / 2, QSizeF(size, size)},
                              marks[sample.isHit ? 1 : 0]);
                }
            }
        }
    }
};

} // namespace

std::unique_ptr<Layer> samplesLayer() {
    return std::make_unique<SamplesLayer>();
}

} // namespace quadcover
