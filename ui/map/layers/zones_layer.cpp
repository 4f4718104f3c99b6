#include "core/io/text/number_format.h"
#include "ui/map/layers/graticule.h"
#include "ui/map/layers/label_anchor.h"
#include "ui/map/layers/labels.h"
#include "ui/map/layers/layer.h"
#include "ui/map/layers/shapes.h"

#include <QFontMetricsF>
#include <QList>
#include <QPainterPath>
#include <QPen>
#include <QRectF>
#include <QString>

#include <algorithm>
#include <memory>
#include <numeric>
#include <vector>

namespace quadcover {
namespace {

/// The range of the zones' covered fractions, widened to round percentages.
class ZoneScale {
public:
    explicit ZoneScale(const Picture& picture) : ramp_(picture.style.theme->zoneRamp) {
        double least = 100;
        double most = 0;
        for (const Coverage& zone :
             picture.zones ? std::span(picture.zones->coverages) : std::span<const Coverage>()) {
            least = std::min(least, 100 * zone.coveredFraction());
            most = std::max(most, std::min(100.0, 100 * zone.coveredFraction()));
        }
        constexpr double kLeastRange = 0.02;
        if (most - least < kLeastRange) {
            least = 0;
            most = 100;
        }
        step_ = roundStep((most - least) / 5);
        low_ = step_ * std::floor(least / step_);
        steps_ = static_cast<int>(std::ceil((most - low_) / step_ - 1e-9));
    }

    [[nodiscard]] QColor colourOf(double fraction) const {
        return alongRamp(ramp_, (100 * fraction - low_) / (steps_ * step_));
    }
    /// With the decimals that tell the steps apart, or parts of them `finer` times smaller. Only a
    /// zone
    /// that has no gap reads 100%.
    [[nodiscard]] QString textOf(double fraction, double finer = 1) const {
        const int decimals =
            std::max(0, static_cast<int>(std::ceil(-std::log10(step_ / finer) - 1e-9)));
        return NumberFormat().percent(
            fraction < 1 - 1e-9 ? std::min(fraction, 1 - std::pow(10.0, -2 - decimals)) : 1,
            decimals);
    }

    [[nodiscard]] std::vector<double> ticks() const {
        std::vector<double> fractions;
        for (int i = 0; i <= steps_; ++i) {
            fractions.push_back((low_ + i * step_) / 100);
        }
        return fractions;
    }

private:
    QList<QColor> ramp_;
    /// In per cent.
    double low_ = 0;
    double step_ = 0;
    int steps_ = 0;
};

/// Each zone in the shade of its covered fraction.
class ZonesLayer final : public Layer {
public:
    ZonesLayer() : Layer("zones", {.zones = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Zones"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        QList<LegendEntry> entries;
        const ZoneScale scale(picture);
        for (const double fraction : scale.ticks()) {
            entries.push_back(
                {scale.textOf(fraction), scale.colourOf(fraction), picture.style.theme->grid});
        }
        entries.back().label = Layer::tr("%1 of a zone covered").arg(entries.back().label);
        return entries;
    }

    [[nodiscard]] QList<LegendEntry> legendInView(const PaintContext& context) const override {
        const auto isSeen = [&](const RingSet& rings) {
            return rings.bounds().meets(context.camera.window());
        };
        return std::ranges::any_of(context.picture.zones->shapes->rings, isSeen)
                   ? legend(context.picture)
                   : QList<LegendEntry>();
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& /*camera*/) const override {
        return !picture.zones;
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        std::size_t count = 0;
        for (const RingSet& rings : picture.zones->shapes->rings) {
            count += static_cast<std::size_t>(screenPath(rings.views(), camera).elementCount());
        }
        return count;
    }

    // Qt draws hairlines twenty times faster than any other, but they vanish in print.
    void paint(const PaintContext& context) const override {
        draw(context, QPen(withAlpha(context.theme().coast, 0.5), 0));
    }
    void print(const PaintContext& context) const override {
        draw(context, context.pen(context.theme().coast, 0.4));
    }

    [[nodiscard]] bool hasLabels() const override { return true; }

    /// The largest zones first, each with as much as it has room for.
    void label(const PaintContext& context, Labels& labels) const override {
        const ZoneResults& zones = *context.picture.zones;
        const ZoneScale scale(context.picture);
        std::vector<std::size_t> order(zones.coverages.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {},
                                 [&](std::size_t i) { return -zones.coverages[i].regionArea; });
        for (const std::size_t i : order) {
            context.checkpoint();
            const std::optional<LabelAnchor> anchor =
                labelAnchor(zones.shapes->rings[i], context.camera, labels.line());
            if (!anchor) {
                continue;
            }
            const QString figure = scale.textOf(zones.coverages[i].coveredFraction(), 5);
            for (const QString& text :
                 {QString::fromStdString(zones.shapes->zones.names[i]) + '\n' + figure, figure}) {
                const Label label{text, context.theme().ink, 0.85};
                if (const QSizeF size = labels.sizeOf(label);
                    size.width() < anchor->width && size.height() < anchor->height &&
                    labels.placeAt(label, anchor->centre)) {
                    break;
                }
            }
        }
    }

private:
    static void draw(const PaintContext& context, const QPen& border) {
        const ZoneResults& zones = *context.picture.zones;
        const ZoneScale scale(context.picture);
        context.painter.setPen(border);
        for (std::size_t i = 0; i < zones.coverages.size(); ++i) {
            context.checkpoint();
            QPainterPath path = screenPath(zones.shapes->rings[i].views(), context.camera);
            path.setFillRule(Qt::WindingFill);
            context.painter.setBrush(scale.colourOf(zones.coverages[i].coveredFraction()));
            context.painter.drawPath(path);
        }
    }
};

} // namespace

std::unique_ptr<Layer> zonesLayer() {
    return std::make_unique<ZonesLayer>();
}

} // namespace quadcover
