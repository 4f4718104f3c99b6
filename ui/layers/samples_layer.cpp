#include "core/analysis/cell_report.h"
#include "ui/layers/marks.h"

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
            const double zoom = viewOf(tree, picture, camera).pixelsPerUnit;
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
            const auto [window, zoom] = viewOf(tree, easel.picture, easel.camera);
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

private:
    struct SheetView {
        Box window;
        double pixelsPerUnit = 0;
    };

    static SheetView viewOf(const CellTree& tree, const Picture& picture, const Camera& camera) {
        const auto onSheet = [&](Point onMap) {
            return tree.chart->toSheet(picture.scene.projection.toScene(onMap));
        };
        SheetView view;
        for (const Point corner : camera.window().corners()) {
            view.window.include(onSheet(corner));
        }
        const Point step =
            onSheet(camera.centre + Point{0, 1 / camera.scale}) - onSheet(camera.centre);
        view.pixelsPerUnit = step == Point{} ? 0 : 1 / std::hypot(step.x, step.y);
        return view;
    }
};

} // namespace

std::unique_ptr<Layer> samplesLayer() {
    return std::make_unique<SamplesLayer>();
}

} // namespace quadcover
