// The region's fill lies under the heatmap and the cells, and its outline over them.

#include "ui/map/layers/layer.h"
#include "ui/map/layers/shapes.h"

namespace quadcover {
namespace {

QColor regionColour(const Picture& picture) {
    return picture.scene.projection.isEarth() ? picture.style.theme->region
                                              : picture.style.theme->land;
}

class RegionLayer final : public Layer {
public:
    RegionLayer() : Layer("region", {.region = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Region"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{title(), regionColour(picture), picture.style.theme->coast}};
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        return regionVertexCount(picture.scene, camera);
    }

    void print(const PaintContext& context) const override {
        QPainterPath path =
            screenPath(context.picture.scene.region->mapRings().views(), context.camera);
        path.setFillRule(Qt::WindingFill);
        context.painter.fillPath(path, regionColour(context.picture));
    }

    void paint(const PaintContext& context) const override {
        const MultiplicityRaster& region = context.rasters.region(context);
        const QRgb land = qPremultiply(regionColour(context.picture).rgba());
        context.paintPixels([&](QImage& image) {
            for (int y = 0; y < image.height(); ++y) {
                std::ranges::transform(
                    region.row(y), pixelsOf(image, y).begin(), [land](int fraction) {
                        return faded(land, static_cast<std::uint32_t>(
                                               std::clamp(fraction, 0, MultiplicityRaster::kOne)));
                    });
            }
        });
    }
};

class OutlineLayer final : public Layer {
public:
    OutlineLayer() : Layer("outline", {.region = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Region outline"); }
    [[nodiscard]] bool isMadeOfLines() const override { return true; }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{title(), {}, picture.style.theme->coast, LegendEntry::Mark::Line}};
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        return regionVertexCount(picture.scene, camera);
    }

    void print(const PaintContext& context) const override {
        const QPainterPath path =
            screenPath(context.picture.scene.region->mapRings().views(), context.camera);
        context.painter.strokePath(
            path, context.pen(context.theme().coast,
                              path.elementCount() > kMostStrokedVertices ? 0.8 : 1.6));
    }

    void paint(const PaintContext& context) const override {
        const RegionSnapshot& region = *context.picture.scene.region;
        stroke(context, screenPath(region.mapRings().views(), context.camera));
        if (!region.repaired().crossings.empty()) {
            markCrossings(context, region);
        }
    }

private:
    static constexpr int kMostStrokedVertices = 1500;

    static void stroke(const PaintContext& context, const QPainterPath& path) {
        if (path.elementCount() <= kMostStrokedVertices) {
            context.painter.strokePath(path, context.pen(context.theme().coast, 1.6));
            return;
        }
        // Qt draws hairlines twenty times faster than any other, so a wider line is several.
        const int passes =
            std::max(1, qRound(0.8 * context.camera.pixelRatio * context.picture.style.emphasis));
        for (int pass = 0; pass < passes; ++pass) {
            const double offset = (pass - (passes - 1) / 2.0) / context.camera.pixelRatio;
            for (const double sign : {1, -1}) {
                if (sign > 0 || offset != 0) {
                    context.painter.strokePath(path.translated(0.7 * offset, 0.7 * sign * offset),
                                               QPen(context.theme().coast, 0));
                }
            }
        }
    }

    /// Shows the outline as it was drawn, and rings each place where it crosses itself.
    static void markCrossings(const PaintContext& context, const RegionSnapshot& region) {
        const MapProjection& projection = context.picture.scene.projection;
        RingSet drawn;
        for (const Polygon& polygon : *region.drawn()) {
            projection.addRing(polygon.outline, drawn);
            for (const Ring& hole : polygon.holes) {
                projection.addRing(hole, drawn);
            }
        }
        QPen dashes(context.theme().coast, 0);
        dashes.setDashPattern({4, 4});
        context.painter.strokePath(screenPath(drawn.views(), context.camera), dashes);
        context.painter.setPen(context.pen(context.theme().fault, 2));
        for (const Point crossing : region.repaired().crossings) {
            const QPointF place = context.camera.toScreen(projection.toMap(crossing));
            if (context.camera.screen().contains(place)) {
                context.painter.drawEllipse(place, 8, 8);
            }
        }
    }
};

} // namespace

std::unique_ptr<Layer> regionLayer() {
    return std::make_unique<RegionLayer>();
}
std::unique_ptr<Layer> outlineLayer() {
    return std::make_unique<OutlineLayer>();
}

} // namespace quadcover
