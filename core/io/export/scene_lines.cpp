#include "core/io/export/scene_lines.h"

#include "core/geometry/rings.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

class LonLatTracer {
public:
    LonLatTracer(const Chart& chart, Point start) : chart_(chart), lines_{{chart.toScene(start)}} {}

    void follow(Point from, Point to, double allowed, int halvings = 0) {
        // Only an edge right through a pole gets this far.
        constexpr int kMostHalvings = 30;
        const Point start = lines_.back().back();
        const Point end = chart_.toScene(to);
        const Point step{std::remainder(end.x - start.x, 360), end.y - start.y};
        const Point middle = midpoint(from, to);
        if (halvings < kMostHalvings &&
            (squaredLength(step) > 1 ||
             squaredLength(chart_.toSheet(start + 0.5 * step) - middle) > allowed * allowed)) {
            follow(from, middle, allowed, halvings + 1);
            follow(middle, to, allowed, halvings + 1);
            return;
        }
        if (std::abs(end.x - start.x) > 180) {
            const double side = std::copysign(180.0, start.x);
            const double latitude =
                start.y + (step.x != 0 ? (side - start.x) / step.x : 0) * step.y;
            lines_.back().push_back({side, latitude});
            lines_.push_back({{-side, latitude}});
        }
        lines_.back().push_back(end);
    }

    std::vector<Ring> take() { return std::move(lines_); }

private:
    const Chart& chart_;
    std::vector<Ring> lines_;
};

} // namespace

std::vector<Ring> linesInScene(const Ring& ring, const Chart& chart, Surface surface, double bend) {
    if (surface == Surface::Plane) {
        Ring line{chart.toScene(ring.back())};
        std::ranges::transform(ring, std::back_inserter(line),
                               [&](Point point) { return chart.toScene(point); });
        return {line};
    }
    Ring closed{ring.back()};
    closed.insert(closed.end(), ring.begin(), ring.end());
    return chainOnEarth(closed, chart, bend);
}

std::vector<Ring> chainOnEarth(const Ring& chain, const Chart& chart, double bend) {
    LonLatTracer tracer(chart, chain.front());
    for (std::size_t i = 1; i < chain.size(); ++i) {
        constexpr double kRounding = 1e-13;
        tracer.follow(
            chain[i - 1], chain[i],
            std::max(kRounding, bend * std::sqrt(squaredLength(chain[i] - chain[i - 1]))));
    }
    return tracer.take();
}

} // namespace quadcover
