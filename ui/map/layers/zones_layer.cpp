#include "core/io/text/number_format.h"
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
#include <set>
#include <vector>

namespace quadcover {
namespace {

/// The ramp laid evenly over the quartiles of the fractions that occur. On a linear scale, one bare
/// zone would leave all the others in one shade.
class ZoneScale {
public:
    explicit ZoneScale(const Picture& picture) : ramp_(picture.style.theme->zoneRamp) {
        std::set<double> distinct;
        for (const Coverage& zone :
             picture.zones ? std::span(picture.zones->coverages) : std::span<const Coverage>()) {
            distinct.insert(std::round(1e5 * zone.coveredFraction()) / 1e5);
        }
        const std::vector<double> values = distinct.size() > 1
                                               ? std::vector(distinct.begin(), distinct.end())
                                               : std::vector{0.0, 1.0};
        decimals_ = std::clamp(
            static_cast<int>(std::ceil(-std::log10(10 * (values.back() - values.front())) - 1e-9)),
            0, 3);
        const double steps = std::pow(10.0, 2 + decimals_);
        std::set<double> breaks{std::min(std::round(steps * values.front()), steps - 1) / steps,
                                std::ceil(steps * values.back() - 1e-6) / steps};
        for (const double quartile : {0.25, 0.5, 0.75}) {
            const double position = quartile * static_cast<double>(values.size() - 1);
            const auto below = static_cast<std::size_t>(position);
            breaks.insert(std::round(steps * std::lerp(values[below], values[below + 1],
                                                       position - std::floor(position))) /
                          steps);
        }
        breaks_.assign(breaks.begin(), breaks.end());
    }

    /// Ascending, and at least two.
    [[nodiscard]] const std::vector<double>& breaks() const { return breaks_; }

    [[nodiscard]] QColor colourOf(double fraction) const {
        const auto above = std::upper_bound(breaks_.begin() + 1, breaks_.end() - 1, fraction);
        const double position = static_cast<double>(above - breaks_.begin() - 1) +
                                (fraction - above[-1]) / (*above - above[-1]);
        return alongRamp(ramp_, position / static_cast<double>(breaks_.size() - 1));
    }

    /// Only a zone that has no gap reads 100%.
    [[nodiscard]] QString textOf(double fraction) const {
        return NumberFormat().percent(
            fraction < 1 - 1e-9 ? std::min(fraction, 1 - std::pow(10.0, -2 - decimals_)) : 1,
            decimals_);
    }

private:
    QList<QColor> ramp_;
    std::vector<double> breaks_;
    /// Of a percentage.
    int decimals_ = 0;
};

/// Each zone in the shade of its covered fraction.
class ZonesLayer final : public Layer {
public:
    ZonesLayer() : Layer("zones", {.zones = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Zones"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        QList<LegendEntry> entries;
        const ZoneScale scale(picture);
        for (const double fraction : scale.breaks()) {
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
        draw(context, QPen(context.theme().coast, 0));
    }
    void print(const PaintContext& context) const override {
        draw(context, context.pen(context.theme().coast, 0.6));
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
            const QString figure = scale.textOf(zones.coverages[i].coveredFraction());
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
