#include "ui/map/tools/tool.h"

#include "ui/map/layers/graticule.h"

namespace quadcover {
namespace {

/// The power of ten just below `size`.
double decimalBelow(double size) {
    return std::pow(10.0, std::floor(std::log10(size)));
}

} // namespace

double ToolContext::lengthOfPixels(double pixels) const {
    return pixels * projection().trueScale(camera_.centre) / camera_.scale;
}

Point ToolContext::snapStep() const {
    const Point step = Graticule(projection(), camera_).step();
    const auto divided = [](double length) {
        return length / (length / decimalBelow(1.01 * length) > 2.5 ? 5 : 4);
    };
    return {divided(step.x), divided(step.y)};
}

Point ToolContext::tidy(Point inScene) const {

    const double fine =
        decimalBelow(lengthOfPixels(0.2) / (projection().isEarth() ? kKilometresPerDegree : 1));
    const Point step = isSnapping_ ? snapStep() : Point{fine, fine};
    return shifted({snapped(inScene.x, step.x), snapped(inScene.y, step.y)}, {},
                   document().surface());
}

double ToolContext::tidyRadius(double radius) const {
    const double coarse = projection().isEarth() ? roundStep(lengthOfPixels(8)) : snapStep().x;
    const double step = isSnapping_ ? coarse : decimalBelow(lengthOfPixels(0.2));
    return std::max(step, snapped(radius, step));
}

void ToolContext::setSnapping(bool isSnapping) {
    isSnapping_ = isSnapping;
    emit feedbackChanged();
}

void ToolContext::setRadius(double radius) {
    if (std::exchange(radius_, radius) != radius) {
        emit radiusChanged(radius);
        emit feedbackChanged();
    }
}

} // namespace quadcover
