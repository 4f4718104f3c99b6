// The heatmap and the gaps. Both are counted afresh for each pixel, so they are sharp at any zoom
// and need not wait for any method.

#include "core/io/text/number_format.h"
#include "ui/map/layers/layer.h"
#include "ui/style/readouts.h"

namespace quadcover {
namespace {

/// Colours the region by looking its multiplicity up in `colours`, whose last entry serves all
/// beyond.
void paintByMultiplicity(const PaintContext& context, const std::vector<QRgb>& colours,
                         int stepPerEntry, const DemandShades* uncoveredDemand = nullptr) {
    const MultiplicityRaster& region = context.rasters.region(context);
    const MultiplicityRaster& sensors = context.rasters.sensors(context);
    const int last = static_cast<int>(colours.size()) - 1;
    const int shift = std::countr_zero(static_cast<unsigned>(stepPerEntry));
    context.paintPixels([&](QImage& image) {
        const QRect area = context.area();
        for (int y = area.top(); y <= area.bottom(); ++y) {
            const std::span<const std::int32_t> shares = partOfRow(region.row(y), area);
            const std::span<const std::int32_t> depths = partOfRow(sensors.row(y), area);
            const std::span<QRgb> pixels = partOfRow(pixelsOf(image, y), area);
            for (std::size_t x = 0; x < pixels.size(); ++x) {
                if (shares[x] > 0) {
                    const QRgb colour =
                        colours[static_cast<std::size_t>(std::clamp(depths[x] >> shift, 0, last))];
                    pixels[x] = faded(colour, static_cast<std::uint32_t>(
                                                  std::min(shares[x], MultiplicityRaster::kOne)));
                }
            }
            if (uncoveredDemand != nullptr) {
                std::ranges::transform(
                    pixels, partOfRow(uncoveredDemand->row(y), area), pixels.begin(),
                    [ink = context.theme().uncoveredDemand.rgb()](QRgb ground,
                                                                  std::uint32_t shade) {
                        return faded(ground, 255 - shade) +
                               faded(ink, shade * static_cast<std::uint32_t>(qAlpha(ground)) / 255);
                    });
            }
        }
    });
}

/// Shades between two levels, for the pixels on an edge.
constexpr int kShades = 16;

QString exactAreaText(const Picture& picture, double area) {
    return Readouts::area(std::max(area, 0.0), picture.exact->coverage.regionArea,
                          picture.scene.projection.isEarth());
}

/// How many of the heatmap's levels have any area, or all of them while that is not known.
int heatLevelsInUse(const Picture& picture) {
    if (!picture.exact || std::ssize(picture.exact->coverage.atLeast) != picture.style.levels) {
        return picture.style.levels;
    }
    const std::vector<double>& atLeast = picture.exact->coverage.atLeast;
    return std::max(1, static_cast<int>(std::ranges::count_if(atLeast, [&](double area) {
                        return area > kNegligibleArea * atLeast.front();
                    })));
}

/// The least and the most sensors over a pixel that is mostly region. The least is the greater if
/// there is none.
std::pair<int, int> multiplicitiesInView(const PaintContext& context) {
    constexpr int kOne = MultiplicityRaster::kOne;
    const MultiplicityRaster& region = context.rasters.region(context);
    const MultiplicityRaster& sensors = context.rasters.sensors(context);
    int least = std::numeric_limits<int>::max() / 2;
    int most = 0;
    for (int y = 0; y < context.camera.deviceSize().height(); y += 2) {
        const std::span<const std::int32_t> fractions = region.row(y);
        const std::span<const std::int32_t> counts = sensors.row(y);
        for (std::size_t x = 0; x < counts.size(); ++x) {
            if (fractions[x] > kOne / 2) {
                least = std::min(least, counts[x]);
                most = std::max(most, counts[x]);
            }
        }
    }
    return {(least + kOne / 2) / kOne, (most + kOne * 7 / 8) / kOne};
}

class HeatmapLayer final : public Layer {
public:
    HeatmapLayer() : Layer("heatmap", {.region = true, .sensors = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Heatmap"); }
    [[nodiscard]] bool canPatch() const override { return true; }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        const int levels = picture.style.levels;
        std::vector<double> atLeast =
            picture.exact ? picture.exact->coverage.atLeast : std::vector<double>();
        const bool hasAreas = std::ssize(atLeast) == levels;
        atLeast.resize(static_cast<std::size_t>(levels) + 1);
        QList<LegendEntry> entries;
        for (int level = 1; level <= heatLevelsInUse(picture); ++level) {
            const auto index = static_cast<std::size_t>(level - 1);
            const QString count = readersLocale().toString(level);
            const QString some =
                level == 1 ? Layer::tr("1 sensor") : Layer::tr("%1 sensors").arg(count);
            entries.push_back(
                {.label = level == levels ? Layer::tr("%1 or more").arg(count) : some,
                 .fill = picture.style.theme->heat(level, levels),
                 .value = hasAreas ? exactAreaText(picture, atLeast[index] - atLeast[index + 1])
                                   : QString()});
        }
        return entries;
    }

    /// As one scale of bare numbers.
    [[nodiscard]] QList<LegendEntry> legendInView(const PaintContext& context) const override {
        const int levels = context.picture.style.levels;
        const auto [least, most] = multiplicitiesInView(context);
        QList<LegendEntry> entries;
        for (int level = std::clamp(least, 1, levels); level <= std::min(most, levels); ++level) {
            entries.push_back({readersLocale().toString(level) + (level == levels ? "+" : ""),
                               context.theme().heat(level, levels)});
        }
        if (!entries.isEmpty()) {
            entries.back().label = most == 1
                                       ? Layer::tr("Covered")
                                       : Layer::tr("%1 sensors deep").arg(entries.back().label);
        }
        return entries;
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        return circleVertexCount(picture.scene, camera) + regionVertexCount(picture.scene, camera);
    }

    /// Each level lies on the one below, which leaves no seams. Only where they show through each
    /// other are they cut apart.
    void print(const PaintContext& context) const override {
        const int levels = heatLevelsInUse(context.picture);
        for (int level = 1; level <= levels; ++level) {
            const bool isCut = context.painter.opacity() < 1 && level < levels;
            context.painter.fillPath(
                context.rasters.path(context,
                                     {level, isCut ? level + 1 : MultiplicityRange::kUnbounded}),
                context.theme().heat(level, context.picture.style.levels));
        }
    }

    void paint(const PaintContext& context) const override {
        const int levels = context.picture.style.levels;
        std::vector<QRgb> colours;
        for (int shade = 0; shade <= levels * kShades; ++shade) {
            const double level = 1.0 * shade / kShades;
            colours.push_back(qPremultiply(
                withAlpha(context.theme().heat(level, levels), std::min(level, 1.0)).rgba()));
        }
        paintByMultiplicity(context, colours, MultiplicityRaster::kOne / kShades);
    }

private:
    [[nodiscard]] double opacityOverZones() const override { return 0; }
};

class GapsLayer final : public Layer {
public:
    GapsLayer()
        : Layer("gaps", {.region = true, .sensors = true, .demand = true}, {.isVisible = false}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Gaps"); }
    [[nodiscard]] bool canPatch() const override { return true; }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        LegendEntry entry{Layer::tr("Uncovered"), groundColour(picture)};
        if (picture.exact) {
            entry.value = exactAreaText(picture, picture.exact->coverage.regionArea -
                                                     picture.exact->coverage.coveredArea());
        }
        return {entry};
    }

    [[nodiscard]] QList<LegendEntry> legendInView(const PaintContext& context) const override {
        if (multiplicitiesInView(context).first > 0) {
            return {};
        }
        QList<LegendEntry> entries = legend(context.picture);
        if (const Snapshot& scene = context.picture.scene; scene.demand) {
            entries.push_back(
                {Layer::tr("%1 not covered").arg(Readouts::demandName(scene.isOfPeople)),
                 context.theme().uncoveredDemand});
        }
        return entries;
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        return picture.scene.demand ? SIZE_MAX
                                    : circleVertexCount(picture.scene, camera) +
                                          regionVertexCount(picture.scene, camera);
    }

    void print(const PaintContext& context) const override {
        context.painter.fillPath(context.rasters.path(context, {0, 1}), context.theme().gap);
    }

    void paint(const PaintContext& context) const override {
        std::vector<QRgb> colours;
        for (int shade = kShades; shade >= 0; --shade) {
            colours.push_back(qPremultiply(
                withAlpha(groundColour(context.picture), 1.0 * shade / kShades).rgba()));
        }
        paintByMultiplicity(context, colours, MultiplicityRaster::kOne / kShades,
                            context.picture.scene.demand ? &context.rasters.demand(context)
                                                         : nullptr);
    }

private:
    /// Beside a demand, bare ground steps back.
    static QColor groundColour(const Picture& picture) {
        const Theme& theme = *picture.style.theme;
        return picture.scene.demand ? alongRamp({theme.paper, theme.gap}, 0.3) : theme.gap;
    }
};

} // namespace

int heatLevelsInView(const PaintContext& context) {
    return std::min(heatLevelsInUse(context.picture), multiplicitiesInView(context).second);
}

std::unique_ptr<Layer> heatmapLayer() {
    return std::make_unique<HeatmapLayer>();
}
std::unique_ptr<Layer> gapsLayer() {
    return std::make_unique<GapsLayer>();
}

} // namespace quadcover
