#include "ui/map/layers/circle_painter.h"

#include "ui/map/layers/rasters.h"

namespace quadcover {
namespace {

/// In device pixels. Up to this size, all of a disk's square is quicker to go through than its rim.
constexpr double kTinyRadius = 3.5;

/// `fraction` is of 256.
void blend(QRgb& pixel, QRgb colour, int fraction) {
    const QRgb ink = faded(colour, static_cast<std::uint32_t>(fraction));
    pixel = ink + faded(pixel, 256 - (ink >> 24U));
}

/// Half the width of an ellipse at a height above its centre.
double halfChord(Point radii, double rise) {
    const bool isInside = radii.x > 0 && std::abs(rise) < radii.y;
    const double aspect = radii.x == radii.y ? 1 : radii.x / radii.y;
    return isInside ? aspect * std::sqrt((radii.y - rise) * (radii.y + rise)) : 0;
}

double distanceToRim(Point offset, Point radii) {
    if (radii.x == radii.y) {
        return std::abs(std::sqrt(squaredLength(offset)) - radii.x);
    }
    const Point unit{offset.x / radii.x, offset.y / radii.y};
    const double level = std::sqrt(squaredLength(unit));
    const double slope = std::sqrt(squaredLength({unit.x / radii.x, unit.y / radii.y}));
    return slope > 0 ? std::abs(level - 1) * level / slope : std::min(radii.x, radii.y);
}

int pixelWithin(double position, int first, int last) {
    return static_cast<int>(std::clamp(position, 1.0 * first, last + 1.0));
}

} // namespace

CirclePainter::CirclePainter(QImage& image, const Camera& camera, const QRect& area)
    : pixels_(pixelsOf(image, 0).data(),
              static_cast<std::size_t>(image.sizeInBytes()) / sizeof(QRgb)),
      width_(static_cast<std::size_t>(image.width())), camera_(camera), area_(area) {}

void CirclePainter::rim(const MapDisk& disk, const QColor& colour, double width) {
    const double ratio = camera_.pixelRatio;
    annulus(camera_.toScreen(disk.centre) * ratio, camera_.scale * ratio * disk.radii,
            width * ratio / 2, qPremultiply(colour.rgba()));
}

void CirclePainter::dot(Point onMap, const QColor& colour, double radius) {
    annulus(camera_.toScreen(onMap) * camera_.pixelRatio, {}, radius * camera_.pixelRatio,
            qPremultiply(colour.rgba()));
}

void CirclePainter::tinyAnnulus(QPointF centre, double radius, double reach, QRgb colour) {
    const double outer = radius + reach;
    const int left = pixelWithin(centre.x() - outer + 0.5, area_.left(), area_.right());
    const int right = pixelWithin(centre.x() + outer + 0.5, area_.left(), area_.right());
    const int bottom = pixelWithin(centre.y() + outer + 0.5, area_.top(), area_.bottom());
    for (int y = pixelWithin(centre.y() - outer + 0.5, area_.top(), area_.bottom()); y < bottom;
         ++y) {
        const std::span<QRgb> row = pixels_.subspan(static_cast<std::size_t>(y) * width_);
        for (int x = left; x < right; ++x) {
            const auto distance = static_cast<double>(std::sqrt(
                static_cast<float>(squaredLength({x + 0.5 - centre.x(), y + 0.5 - centre.y()}))));
            blend(
                row[static_cast<std::size_t>(x)], colour,
                std::clamp(static_cast<int>(256 * (reach - std::abs(distance - radius))), 0, 256));
        }
    }
}

void CirclePainter::annulus(QPointF centre, Point radii, double halfWidth, QRgb colour) {
    const double reach = halfWidth + 0.5;
    if (radii.x == radii.y && radii.x + reach < kTinyRadius) {
        tinyAnnulus(centre, radii.x, reach, colour);
        return;
    }
    const Point outer = radii + Point{reach, reach};
    const Point inner = radii - Point{reach, reach};
    const int end = pixelWithin(centre.y() + outer.y + 0.5, area_.top(), area_.bottom());
    for (int y = pixelWithin(centre.y() - outer.y + 0.5, area_.top(), area_.bottom()); y < end;
         ++y) {
        const double rise = y + 0.5 - centre.y();
        const double far = halfChord(outer, rise);
        const double near = halfChord(inner, rise);
        const std::span<QRgb> pixels = pixels_.subspan(static_cast<std::size_t>(y) * width_);
        for (const auto& [from, to] : {std::pair(-far, -near), std::pair(near, far)}) {
            const int last = pixelWithin(centre.x() + to + 0.5, area_.left(), area_.right());
            for (int x = pixelWithin(centre.x() + from + 0.5, area_.left(), area_.right());
                 x < last; ++x) {
                const double fraction = std::clamp(
                    reach - distanceToRim({x + 0.5 - centre.x(), rise}, radii), 0.0, 1.0);
                blend(pixels[static_cast<std::size_t>(x)], colour,
                      static_cast<int>(256 * fraction));
            }
        }
    }
}

} // namespace quadcover
