#pragma once

#include "ui/style/legend.h"

#include <cstdint>
#include <span>
#include <vector>

namespace quadcover {

struct PaintContext;

/// How strongly each device pixel shows the demand: a density on a logarithmic scale that suits the
/// view, or points as dots whose areas go with their values.
class DemandShades {
public:
    void draw(const PaintContext& context);

    /// From 0 to 255.
    [[nodiscard]] std::span<const std::uint8_t> row(int y) const {
        return std::span(shades_).subspan(static_cast<std::size_t>(y) * width_, width_);
    }
    /// Its key, when it is painted in `colour`. Empty if none of it is in view.
    [[nodiscard]] QList<LegendEntry> legend(const QColor& colour, const QString& name,
                                            bool isEarth) const;

private:
    void drawDensities(const PaintContext& context);
    void drawPoints(const PaintContext& context);

    std::size_t width_ = 0;
    std::vector<std::uint8_t> shades_;
    bool isOfPoints_ = false;
    /// The density or the value that is shown strongest.
    double top_ = 0;
};

} // namespace quadcover
