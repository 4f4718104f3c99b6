#include "core/analysis/cell_report.h"
#include "ui/layers/marks.h"
#include "ui/layers/shapes.h"

namespace quadcover {
namespace {

/// In logical pixels: how large a cell must be to show points, and how much room each point gets.
constexpr double kLeastSampledSide = 36;
constexpr double kRoomPerPoint = 110;

class SamplesLayer final : public Layer {
public:
    SamplesLayer() : Layer("samples", {.run = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Samples (zoom in)"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {sampleMark(true, *picture.style.theme), sampleMark(false, *picture.style.theme)};
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& camera) const override {
        if (!picture.run || picture.run->coverage.samples == 0 ||
            picture.playhead.mode != Playhead::Mode::Finished) {
            return true;
        }
        return std::ranges::none_of(picture.run->trees, [&](const CellTree& tree) {
            const Sheet& sheet =
                (*picture.run->sheets)[static_cast<std::size_t>(&tree - picture.run->trees.data())];
            const double zoom = viewOf(sheet, picture.scene.projection, camera).pixelsPerUnit;
            bool isLargeEnough = false;
            tree.walk([&](const CellTree::Place& place) {
                const bool isLarge = place.box.width() * zoom >= kLeastSampledSide;
                isLargeEnough =
                    isLargeEnough || (isLarge && tree.nodes[place.index].settlement.samples > 0);
                return isLarge && !isLargeEnough;
            });
            return isLargeEnough;
        });
    }

    void paint(const Easel& easel) const override {
        const Run& run = *easel.picture.run;
        const std::array marks{sampleMark(false, easel.theme()), sampleMark(true, easel.theme())};
        const double size = 4.5 * easel.picture.style.emphasis;
        for (std::size_t i = 0; i < run.trees.size(); ++i) {
            const CellTree& tree = run.trees[i];
            const auto [window, zoom] =
                viewOf((*run.sheets)[i], easel.picture.scene.projection, easel.camera);
            for (const Sample& sample :
                 samplesInWindow((*run.sheets)[i], tree, window, kLeastSampledSide / zoom,
                                 zoom * zoom / kRoomPerPoint, run.options.seed)) {
                easel.checkpoint();
                const QPointF place = easel.camera.toScreen(
                    easel.picture.scene.projection.sheetToMap(sample.point, *tree.chart));
                if (easel.camera.screen().contains(place)) {
                    paintMark(easel.painter, {place - QPointF(size, size) / 2, QSizeF(size, size)},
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
