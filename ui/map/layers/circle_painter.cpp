#include "ui/map/layers/circle_painter.h"

#include "ui/map/layers/rasters.h"

namespace quadcover {
namespace {

/// Half the width of an ellipse at a height above its centre.
double halfChord(Point radii, double rise) {
    const bool isInside = radii.x > 0 && std::abs(rise) < radii.y;
    return isInside ? radii.x / radii.y * std::sqrt((radii.y - rise) * (radii.y + rise)) : 0;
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
      width_(image.width()), camera_(camera), area_(area) {}

void CirclePainter::rim(const MapDisk& disk, const QColor& colour, double width) {
    const double ratio = camera_.pixelRatio;
    annulus(camera_.toScreen(disk.centre) * ratio, camera_.scale * ratio * disk.radii,
            width * ratio / 2, qPremultiply(colour.rgba()));
}

void CirclePainter::dot(Point onMap, const QColor& colour, double radius) {
    annulus(camera_.toScreen(onMap) * camera_.pixelRatio, {}, radius * camera_.pixelRatio,
            qPremultiply(colour.rgba()));
}

void CirclePainter::annulus(QPointF centre, Point radii, double halfWidth, QRgb colour) {
    const double reach = halfWidth + 0.5;
    const Point outer = radii + Point{reach, reach};
    const Point inner = radii - Point{reach, reach};
    const int end = pixelWithin(centre.y() + outer.y + 0.5, area_.top(), area_.bottom());
    for (int y = pixelWithin(centre.y() - outer.y + 0.5, area_.top(), area_.bottom()); y < end;
         ++y) {
        const double rise = y + 0.5 - centre.y();
        const double far = halfChord(outer, rise);
        const double near = halfChord(inner, rise);
        const std::span<QRgb> pixels = pixels_.subspan(static_cast<std::size_t>(y * width_));
        for (const auto& [from, to] : {std::pair(-far, -near), std::pair(near, far)}) {
            const int last = pixelWithin(centre.x() + to + 0.5, area_.left(), area_.right());
            for (int x = pixelWithin(centre.x() + from + 0.5, area_.left(), area_.right());
                 x < last; ++x) {
                const double fraction = std::clamp(
                    reach - distanceToRim({x + 0.5 - centre.x(), rise}, radii), 0.0, 1.0);
                const QRgb ink = faded(colour, static_cast<std::uint32_t>(256 * fraction));
                QRgb& pixel = pixels[static_cast<std::size_t>(x)];
                pixel = ink + faded(pixel, 256 - (ink >> 24U));
            }
        }
    }
}

} // namespace quadcover
