#include "core/surface/earth/project_ring.h"

#include "core/base/check.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <optional>
#include <utility>

namespace quadcover {
namespace {

/// An edge can bend both ways and pass through its chord's midpoint. One of this many degrees then
/// strays from the chord by under a millimetre.
constexpr double kLongestStepDegrees = 0.05;

struct Vertex {
    Point lonLat;
    Point projected;
};

/// Longitudes closer than this, in degrees and at any turn, are one meridian.
constexpr double kSameMeridian = 1e-9;

/// The meridian along which rings that go all round the earth are cut.
std::optional<double> seamOf(std::span<const RingView> rings) {
    const auto isWholeTurn = [](const Box& box) {
        return std::abs(box.width() - 360) < kSameMeridian;
    };
    Box all;
    for (const RingView& ring : rings) {
        if (isWholeTurn(ring.bounds)) {
            return ring.bounds.min.x;
        }
        all.include(ring.bounds);
    }
    return isWholeTurn(all) ? std::optional(all.min.x) : std::nullopt;
}

/// Cuts rings into chains at their edges on the seam, cancels those edges that run both ways, and
/// links the rest into loops again.
class SeamStitcher {
public:
    explicit SeamStitcher(double meridian) : meridian_(meridian) {}

    /// False for a ring with no edge on the seam, which is not taken.
    bool take(std::span<const Point> ring) {
        const auto at = [&](std::size_t i) { return ring[i % ring.size()]; };
        const auto startsSeamEdge = [&](std::size_t i) {
            return std::abs(std::remainder(at(i).x - meridian_, 360)) < kSameMeridian &&
                   std::abs(at(i + 1).x - at(i).x) < kSameMeridian;
        };
        std::size_t first = 0;
        while (first < ring.size() && !startsSeamEdge(first)) {
            ++first;
        }
        if (first == ring.size()) {
            return false;
        }
        Ring chain;
        for (std::size_t i = first + 1; i <= first + ring.size(); ++i) {
            chain.push_back(at(i));
            if (startsSeamEdge(i)) {
                addChain(std::exchange(chain, {}));
                ++northwardSteps_[at(i).y];
                --northwardSteps_[at(i + 1).y];
            }
        }
        return true;
    }

    [[nodiscard]] std::vector<std::vector<Ring>> loops() && {
        addUnmatchedEdges();
        std::vector<std::vector<Ring>> loops;
        while (!chains_.empty()) {
            std::vector<Ring>& loop = loops.emplace_back();
            // As many chains start at a latitude as end there, so the walk comes back.
            do {
                const auto next =
                    loop.empty() ? chains_.begin() : chains_.find(loop.back().back().y);
                QUADCOVER_CHECK(next != chains_.end());
                loop.push_back(std::move(chains_.extract(next).mapped()));
            } while (loop.back().back().y != loop.front().front().y);
        }
        return loops;
    }

private:
    void addChain(Ring chain) {
        if (chain.size() > 1) {
            const double start = chain.front().y;
            chains_.emplace(start, std::move(chain));
        }
    }

    void addUnmatchedEdges() {
        int northward = 0;
        Point south;
        for (const auto& [latitude, step] : northwardSteps_) {
            const Point north{meridian_, latitude};
            for (int i = 0; i < std::abs(northward); ++i) {
                addChain(northward > 0 ? Ring{south, north} : Ring{north, south});
            }
            northward += step;
            south = north;
        }
    }

    double meridian_;
    /// By the latitudes at which they start.
    std::multimap<double, Ring> chains_;
    /// By latitude, the change in how many more seam edges run north than south.
    std::map<double, int> northwardSteps_;
};

class RingProjector {
public:
    RingProjector(const EarthChart& chart, double tolerance)
        : chart_(chart), tolerance_(tolerance) {}

    /// The first edge starts at `start`.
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

SeamlessRings::SeamlessRings(std::span<const RingView> lonLat) {
    const std::optional<double> seam = seamOf(lonLat);
    SeamStitcher stitcher(seam.value_or(0));
    for (const RingView& ring : lonLat) {
        if (!seam || !stitcher.take(ring.points)) {
            whole_.push_back(ring.points);
        }
    }
    stitched_ = std::move(stitcher).loops();
}

Ring SeamlessRings::project(std::size_t ring, const EarthChart& chart, double tolerance) const {
    if (ring < whole_.size()) {
        return RingProjector(chart, tolerance).project(whole_[ring], whole_[ring].back());
    }
    Ring projected;
    for (const Ring& chain : stitched_[ring - whole_.size()]) {
        const Ring part =
            RingProjector(chart, tolerance).project(std::span(chain).subspan(1), chain.front());
        projected.insert(projected.end(), part.begin(), part.end());
    }
    return projected;
}

} // namespace quadcover
