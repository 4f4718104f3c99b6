#include "ui/map/layers/layer.h"
#include "ui/style/readouts.h"

namespace quadcover {

namespace {

/// The demand in the region, as ink that lets the coverage's colours through.
class DemandLayer final : public Layer {
public:
    DemandLayer() : Layer("demand", {.region = true, .projection = true, .demand = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Demand"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        const QColor ink = picture.style.theme->demand;
        if (!picture.exact || !picture.exact->coverage.hasDemand()) {
            return {{title(), ink}};
        }
        const Coverage& coverage = picture.exact->coverage;
        const QString name = Readouts::demandName(picture.scene.isOfPeople);
        QList<LegendEntry> entries{
            {.label = Layer::tr("%1 not covered").arg(name),
             .fill = ink,
             .value = Readouts::amount(coverage.regionDemand - coverage.coveredDemand())}};
        for (int level = 1; const double demand : coverage.demandAtLeast) {
            if (demand > 0) {
                entries.push_back({.label = Layer::tr("%1 under %2 or more").arg(name).arg(level),
                                   .fill = picture.style.theme->heat(level, picture.style.levels),
                                   .line = ink,
                                   .value = Readouts::amount(demand)});
            }
            ++level;
        }
        return entries;
    }

    [[nodiscard]] QList<LegendEntry> legendInView(const PaintContext& context) const override {
        const Snapshot& scene = context.picture.scene;
        return context.rasters.demand(context).legend(context.theme().demand,
                                                      Readouts::demandName(scene.isOfPeople),
                                                      scene.projection.isEarth());
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& /*camera*/) const override {
        return !picture.scene.demand;
    }

    /// It is made of pixels.
    [[nodiscard]] std::size_t printedVertices(const Picture& /*picture*/,
                                              const Camera& /*camera*/) const override {
        return SIZE_MAX;
    }

    void paint(const PaintContext& context) const override {
        const DemandShades& demand = context.rasters.demand(context);
        const MultiplicityRaster& region = context.rasters.region(context);
        const QRgb ink = qPremultiply(context.theme().demand.rgba());
        // What lies outside the region is only hinted at.
        constexpr int kOutside = 64;
        context.paintPixels([&](QImage& image) {
            for (int y = 0; y < image.height(); ++y) {
                std::ranges::transform(
                    demand.row(y), region.row(y), pixelsOf(image, y).begin(),
                    [&](int shade, int inside) {
                        return faded(
                            ink,
                            static_cast<std::uint32_t>(
                                shade * std::clamp(inside, kOutside, MultiplicityRaster::kOne) /
                                MultiplicityRaster::kOne));
                    });
            }
        });
    }
};

} // namespace

std::unique_ptr<Layer> demandLayer() {
    return std::make_unique<DemandLayer>();
}

} // namespace quadcover
