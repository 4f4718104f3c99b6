// The region's fill lies under the heatmap and the cells, and its outline over them.

#include "ui/layers/layer.h"
#include "ui/layers/shapes.h"

namespace quadcover {
namespace {

class LandLayer final : public Layer {
public:
    LandLayer() : Layer("region", {.region = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Region"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{title(), picture.style.theme->land, picture.style.theme->coast}};
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        return coastVertexCount(picture.scene, camera);
    }

    void print(const Easel& easel) const override {
        QPainterPath path =
            screenPath(easel.picture.scene.region->mapRings().views(), easel.camera);
        path.setFillRule(Qt::WindingFill);
        easel.painter.fillPath(path, easel.theme().land);
    }

    void paint(const Easel& easel) const override {
        const DepthRaster& region = easel.rasters.region(easel);
        const QRgb land = easel.theme().land.rgba();
        easel.paintPixels([&](QImage& image) {
            for (int y = 0; y < image.height(); ++y) {
                std::ranges::transform(
                    region.row(y), pixelsOf(image, y).begin(), [land](int share) {
                        return faded(land, static_cast<std::uint32_t>(
                                               std::clamp(share, 0, DepthRaster::kOne)));
                    });
            }
        });
    }
};

class OutlineLayer final : public Layer {
public:
    OutlineLayer() : Layer("outline", {.region = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Region outline"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{title(), {}, picture.style.theme->coast, LegendEntry::Mark::Line}};
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        return coastVertexCount(picture.scene, camera);
    }

    void print(const Easel& easel) const override {
        const QPainterPath path =
            screenPath(easel.picture.scene.region->mapRings().views(), easel.camera);
        easel.painter.strokePath(
            path,
            easel.pen(easel.theme().coast, path.elementCount() > kMostStrokedVertices ? 0.8 : 1.6));
    }

    void paint(const Easel& easel) const override {
        const RegionSnapshot& region = *easel.picture.scene.region;
        stroke(easel, screenPath(region.mapRings().views(), easel.camera));
        if (!region.repaired().crossings.empty()) {
            markCrossings(easel, region);
        }
    }

private:
    static constexpr int kMostStrokedVertices = 1500;

    static void stroke(const Easel& easel, const QPainterPath& path) {
        if (path.elementCount() <= kMostStrokedVertices) {
            easel.painter.strokePath(path, easel.pen(easel.theme().coast, 1.6));
            return;
        }
        // Qt draws hairlines twenty times faster than any other, so a wider line is several.
        const int passes =
            std::max(1, qRound(0.8 * easel.camera.pixelRatio * easel.picture.style.emphasis));
        for (int pass = 0; pass < passes; ++pass) {
            const double offset = (pass - (passes - 1) / 2.0) / easel.camera.pixelRatio;
            for (const double sign : {1, -1}) {
                if (sign > 0 || offset != 0) {
                    easel.painter.strokePath(path.translated(0.7 * offset, 0.7 * sign * offset),
                                             QPen(easel.theme().coast, 0));
                }
            }
        }
    }

    /// Shows the outline as it was drawn, and rings each place where it crosses itself.
    static void markCrossings(const Easel& easel, const RegionSnapshot& region) {
        const Projection& projection = easel.picture.scene.projection;
        RingSet drawn;
        for (const Polygon& polygon : *region.drawn()) {
            projection.addRing(polygon.outline, drawn);
            for (const Ring& hole : polygon.holes) {
                projection.addRing(hole, drawn);
            }
        }
        QPen dashes(easel.theme().coast, 0);
        dashes.setDashPattern({4, 4});
        easel.painter.strokePath(screenPath(drawn.views(), easel.camera), dashes);
        easel.painter.setPen(easel.pen(easel.theme().fault, 2));
        for (const Point crossing : region.repaired().crossings) {
            const QPointF place = easel.camera.toScreen(projection.toMap(crossing));
            if (easel.camera.screen().contains(place)) {
                easel.painter.drawEllipse(place, 8, 8);
            }
        }
    }
};

} // namespace

std::unique_ptr<Layer> landLayer() {
    return std::make_unique<LandLayer>();
}
std::unique_ptr<Layer> outlineLayer() {
    return std::make_unique<OutlineLayer>();
}

} // namespace quadcover
