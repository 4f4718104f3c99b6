#include "core/surface/earth/project_ring.h"

#include <algorithm>
#include <iterator>
#include <optional>

namespace quadcover {
namespace {

/// An edge can bend both ways and pass through its chord's midpoint. One of this many degrees then
/// strays from the chord by under a millimetre.
constexpr double kLongestStepDegrees = 0.05;

struct Vertex {
    Point lonLat;
    Point projected;
};

/// In longitude and latitude, a ring around a pole runs down a meridian, along the pole, and back
/// up the same meridian a turn later. Returns the rest of such a ring, which is all that bounds
/// anything.
std::optional<Ring> withoutPolarSlit(std::span<const Point> lonLat) {
    constexpr double kSameMeridian = 1e-9;
    const auto isPole = [](Point point) { return std::abs(point.y) == 90; };
    const auto pole = std::ranges::find_if(lonLat, isPole);
    if (pole == lonLat.end()) {
        return std::nullopt;
    }
    Ring rest;
    std::ranges::rotate_copy(lonLat, pole, std::back_inserter(rest));
    const auto first = std::ranges::find_if_not(rest, isPole);
    const auto last = std::ranges::find_if_not(rest.rbegin(), rest.rend(), isPole).base();
    if (first >= last || std::any_of(first, last, isPole)) {
        return std::nullopt;
    }
    const double up = first[-1].x;
    const double down = (last == rest.end() ? rest.front() : *last).x;
    const auto isOn = [](Point point, double meridian) {
        return std::abs(point.x - meridian) < kSameMeridian;
    };
    if (!isOn(*first, up) || !isOn(last[-1], down) ||
        std::abs(std::abs(up - down) - 360) > kSameMeridian) {
        return std::nullopt;
    }
    return Ring(std::find_if_not(first, last, [&](Point point) { return isOn(point, up); }) - 1,
                std::find_if_not(
                    std::reverse_iterator(last), rest.rend(),
                    [&](Point point) {
                        return isOn(point, down);
                    }).base() +
                    1);
}

class RingProjector {
public:
    RingProjector(const EarthChart& chart, double tolerance)
        : chart_(chart), tolerance_(tolerance) {}

    /// The closing edge starts at `start`.
    Ring project(std::span<const Point> lonLat, Point start) {
        ring_.reserve(2 * lonLat.size());
        Vertex previous = vertexAt(start);
        for (const Point point : lonLat) {
            const Vertex vertex = vertexAt(point);
            const Point step = point - previous.lonLat;
            // Along a pole, an edge is a single point.
            if (step.y != 0 || std::abs(point.y) != 90) {
                const double degrees = std::max(std::abs(step.x), std::abs(step.y));
                addSteps(previous, vertex, std::ceil(degrees / kLongestStepDegrees));
            }
            previous = vertex;
        }
        return std::move(ring_);
    }

private:
    [[nodiscard]] Vertex vertexAt(Point lonLat) const { return {lonLat, chart_.toSheet(lonLat)}; }

    void addSteps(const Vertex& from, const Vertex& to, double count) {
        Vertex start = from;
        for (int i = 1; i < count; ++i) {
            const Vertex end = vertexAt(from.lonLat + i / count * (to.lonLat - from.lonLat));
            addEdge(start, end, true);
            start = end;
        }
        addEdge(start, to, count > 1);
    }

    /// Adds the vertices after `from`, up to and with `to`.
    void addEdge(const Vertex& from, const Vertex& to, bool isOneOfMany) {
        // Near the chart's centre, a short edge is known to be straight enough without a look at
        // its middle.
        const double squaredRadians = squaredLength(kRadiansPerDegree * (to.lonLat - from.lonLat));
        if (!isOneOfMany && squaredRadians < tolerance_ / 8 && squaredLength(to.projected) < 1) {
            ring_.push_back(to.projected);
            return;
        }
        const Point middle = chart_.toSheet(midpoint(from.lonLat, to.lonLat));
        const Point chord = to.projected - from.projected;
        const Point bow = middle - midpoint(from.projected, to.projected);
        const double length = std::sqrt(squaredLength(chord));
        const double allowed = tolerance_ * (1 + squaredLength(middle)) / 2;
        const double sag = length > allowed ? std::abs(cross(chord, bow)) / length : 0;
        // Bent at its middle as below, the polygon strays by a third of the sag.
        if (sag > 3 * allowed) {
            addSteps(from, to, std::ceil(1.05 * std::sqrt(sag / (3 * allowed))));
            return;
        }
        // A bare chord errs to one side, and all the chords of one long edge to the same side.
        if (sag > allowed / (isOneOfMany ? 1024 : 16)) {
            // A triangle of 4/3 the height has the area of the parabola.
            ring_.push_back(middle + 1.0 / 3 * bow);
        }
        ring_.push_back(to.projected);
    }

    const EarthChart& chart_;
    double tolerance_;
    Ring ring_;
};

} // namespace

Ring projectRing(std::span<const Point> lonLat, const EarthChart& chart, double tolerance) {
    RingProjector projector(chart, tolerance);
    const std::optional<Ring> rest = withoutPolarSlit(lonLat);
    return rest ? projector.project(*rest, {rest->front().x, rest->back().y})
                : projector.project(lonLat, lonLat.back());
}

} // namespace quadcover
