#pragma once

#include "core/geometry/green.h"
#include "quadcover/point.h"

namespace quadcover {

/// Ties a sheet's coordinates to the scene's.
class Chart {
public:
    virtual ~Chart() = default;

    [[nodiscard]] virtual Point toSheet(Point inScene) const = 0;
    [[nodiscard]] virtual Point toScene(Point onSheet) const = 0;
    /// Valid while the chart lives.
    [[nodiscard]] virtual Integrator integrator() const = 0;
};

} // namespace quadcover
