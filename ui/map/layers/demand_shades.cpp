#include "ui/map/layers/demand_shades.h"

#include "core/inspection/demand_picture.h"
#include "ui/map/layers/layer.h"
#include "ui/style/readouts.h"

#include <numbers>

namespace quadcover {

namespace {

constexpr int kDecadesOfDensity = 3;

/// Thin densities stay faint, so that the towns stand out.
double strengthOf(double fractionOfTop) {
    return std::pow(std::clamp(1 + std::log10(fractionOfTop) / kDecadesOfDensity, 0.0, 1.0), 1.5);
}

} // namespace

void DemandShades::draw(const PaintContext& context) {
    const QSize size = context.camera.deviceSize();
    width_ = static_cast<std::size_t>(size.width());
    shades_.assign(width_ * static_cast<std::size_t>(size.height()), 0);
    isOfPoints_ = !pointsOf(context.picture.scene.demand).empty();
    top_ = 0;
    isOfPoints_ ? drawPoints(context) : drawDensities(context);
}

void DemandShades::drawDensities(const PaintContext& context) {
    const Camera& camera = context.camera;
    const Snapshot& scene = context.picture.scene;
    const std::vector<float> densities =
        densitiesOn(scene.demand, camera.deviceSize().width(), camera.deviceSize().height(),
                    [&](Point pixel) {
                        return scene.projection.toScene(
                            camera.toMap(QPointF(pixel.x, pixel.y) / camera.pixelRatio));
                    },
                    {context.stop});
    std::vector<float> some;
    for (std::size_t i = 0; i < densities.size(); i += 7) {
        some.insert(some.end(), densities[i] > 0 ? 1 : 0, densities[i]);
    }
    if (some.empty()) {
        return;
    }
    const auto high = some.begin() + std::ssize(some) * 997 / 1000;
    std::ranges::nth_element(some, high);
    top_ = Readouts::roundedTo(*high, 1);
    float last = 0;
    std::uint8_t shade = 0;
    for (std::size_t i = 0; i < densities.size(); ++i) {
        if (std::exchange(last, densities[i]) != densities[i]) {
            shade = static_cast<std::uint8_t>(last > 0 ? 255 * strengthOf(last / top_) : 0);
        }
        shades_[i] = shade;
    }
}

void DemandShades::drawPoints(const PaintContext& context) {
    const Camera& camera = context.camera;
    std::vector<std::pair<QPointF, double>> dots;
    double total = 0;
    for (const auto& [place, value] : pointsOf(context.picture.scene.demand)) {
        if (const QPointF centre = camera.toScreen(context.picture.scene.projection.toMap(place));
            value > 0 && camera.screen().contains(centre)) {
            dots.emplace_back(centre * camera.pixelRatio, value);
            top_ = std::max(top_, value);
            total += value;
        }
    }
    // All the dots together ink a small part of the map, and none is larger than a fingertip.
    const auto pixels = static_cast<double>(shades_.size());
    const double areaPerUnit =
        dots.empty()
            ? 0
            : std::min(0.03 * pixels / total,
                       pixels /
                           (static_cast<double>(dots.size()) * top_ > 3 * total ? 600 : 12'000) /
                           top_);
    const int height = camera.deviceSize().height();
    for (const auto& [centre, value] : dots) {
        context.checkpoint();
        const double radius =
            std::max(std::sqrt(areaPerUnit * value / std::numbers::pi), 0.7 * camera.pixelRatio);
        const QRect box =
            QRectF(centre - QPointF(radius + 1, radius + 1), 2 * QSizeF(radius + 1, radius + 1))
                .toAlignedRect() &
            QRect(0, 0, static_cast<int>(width_), height);
        for (int y = box.top(); y <= box.bottom(); ++y) {
            for (int x = box.left(); x <= box.right(); ++x) {
                std::uint8_t& shade =
                    shades_[static_cast<std::size_t>(y) * width_ + static_cast<std::size_t>(x)];
                const double inside = std::clamp(
                    radius + 0.5 - std::hypot(x + 0.5 - centre.x(), y + 0.5 - centre.y()), 0.0,
                    1.0);
                shade = static_cast<std::uint8_t>(shade + 0.7 * inside * (255 - shade));
            }
        }
    }
}

QList<LegendEntry> DemandShades::legend(const QColor& colour, const QString& name,
                                        bool isEarth) const {
    if (top_ == 0) {
        return {};
    }
    if (isOfPoints_) {
        return {{Layer::tr("%1 (largest dot: %2)").arg(name, Readouts::amount(top_)),
                 withAlpha(colour, 0.7), Qt::transparent, LegendEntry::Mark::Disc}};
    }
    QList<LegendEntry> entries;
    for (const double fraction : {0.01, 0.1, 1.0}) {
        entries.push_back({Readouts::amount(fraction * top_),
                           withAlpha(colour, colour.alphaF() * strengthOf(fraction))});
    }
    entries.back().label =
        (isEarth ? Layer::tr("%1 or more per km²") : Layer::tr("%1 or more per square unit"))
            .arg(entries.back().label);
    entries.front().label = Layer::tr("%1: %2").arg(name, entries.front().label);
    return entries;
}

} // namespace quadcover
