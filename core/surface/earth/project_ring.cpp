#include "core/surface/earth/project_ring.h"

#include "core/base/arena.h"
#include "core/base/check.h"
#include "core/base/job.h"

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

/// The budget of one such step. The finest tolerance cuts it into some hundreds.
constexpr double kMostPartsOfStep = 65536;

/// A ring is projected in paths of this many edges, which threads share and an edit redoes.
constexpr std::size_t kEdgesOfPath = 512;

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

class PathProjector {
public:
    PathProjector(const EarthChart& chart, double tolerance)
        : chart_(chart), tolerance_(tolerance) {}

    /// The vertices after the first.
    Ring project(std::span<const Point> lonLat) {
        projected_.clear();
        addPath(lonLat, 1, kMostPartsOfStep);
        return projected_;
    }

private:
    /// Zero for an edge along a pole, which is a single point.
    static std::size_t stepsFor(Point from, Point to, double leastSteps) {
        const double degrees = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
        const double steps =
            degrees <= kLongestStepDegrees ? 1 : std::ceil(degrees / kLongestStepDegrees);
        return from.y == to.y && std::abs(to.y) == 90
                   ? 0
                   : static_cast<std::size_t>(std::max(steps, leastSteps));
    }

    /// Cuts each edge into equal steps, and projects the ends and middles of all those at once.
    /// Each step may be cut further, into `budget` parts in all.
    void addPath(std::span<const Point> path, double leastSteps, double budget) {
        const Arena::Scope scope(arena_);
        const std::span<std::size_t> steps = arena_.allocate<std::size_t>(path.size() - 1);
        std::size_t count = 1;
        for (std::size_t edge = 0; edge < steps.size(); ++edge) {
            steps[edge] = stepsFor(path[edge], path[edge + 1], leastSteps);
            count += std::max<std::size_t>(2 * steps[edge], 1);
        }
        const std::span<Point> lonLat = arena_.allocate<Point>(count);
        lonLat[0] = path[0];
        for (std::size_t edge = 0, next = 1; edge < steps.size(); ++edge) {
            const Point halfStep = 0.5 /
                                   static_cast<double>(std::max<std::size_t>(steps[edge], 1)) *
                                   (path[edge + 1] - path[edge]);
            for (std::size_t i = 1; i < 2 * steps[edge]; ++i) {
                lonLat[next++] = path[edge] + static_cast<double>(i) * halfStep;
            }
            lonLat[next++] = path[edge + 1];
        }
        const std::span<Point> flat = arena_.allocate<Point>(count);
        chart_.toSheet(lonLat, flat);
        for (std::size_t start = 0; const std::size_t stepCount : steps) {
            start += stepCount == 0 ? 1 : 0;
            for (std::size_t i = 0; i < stepCount; ++i, start += 2) {
                if (const double parts =
                        addStep(flat.subspan(start).first<3>(), stepCount > 1, budget);
                    parts > 1) {
                    addPath(std::array{lonLat[start], lonLat[start + 2]}, parts,
                            std::floor(budget / parts));
                }
            }
        }
    }

    /// Takes a step's projected start, middle and end. Adds the vertices after the start and
    /// returns 1, or else returns into how many parts the step is to be cut.
    double addStep(std::span<const Point, 3> step, bool isOneOfMany, double budget) {
        const Point chord = step[2] - step[0];
        const Point bow = step[1] - midpoint(step[0], step[2]);
        const double length = std::sqrt(squaredLength(chord));
        const double allowed = tolerance_ * (1 + squaredLength(step[1])) / 2;
        const double sag = length > allowed ? std::abs(cross(chord, bow)) / length : 0;
        // Bent at its middle as below, the polygon strays by a third of the sag.
        if (sag > 3 * allowed && budget > 1) {
            return std::min(budget, std::ceil(1.05 * std::sqrt(sag / (3 * allowed))));
        }
        // A bare chord errs to one side, and all the chords of one long edge to the same side.
        if (sag > allowed * (isOneOfMany ? 1.0 / 1024 : 1.0 / 16)) {
            // A triangle of 4/3 the height has the area of the parabola.
            projected_.push_back(step[1] + 1.0 / 3 * bow);
        }
        projected_.push_back(step[2]);
        return 1;
    }

    const EarthChart& chart_;
    double tolerance_;
    Arena arena_;
    Ring projected_;
};

/// A stretch of one ring.
struct Path {
    std::size_t ring = 0;
    /// Its first edge runs from here to the first of `points`.
    Point start;
    std::span<const Point> points;
};

/// Rings less their edges on the seam, as paths.
class SeamlessPaths {
public:
    explicit SeamlessPaths(std::span<const RingView> lonLat) {
        const std::optional<double> seam = seamOf(lonLat);
        SeamStitcher stitcher(seam.value_or(0));
        for (const RingView& ring : lonLat) {
            if (!seam || !stitcher.take(ring.points)) {
                add(ring.points.back(), ring.points);
                ++ringCount_;
            }
        }
        stitched_ = std::move(stitcher).loops();
        for (const std::vector<Ring>& loop : stitched_) {
            for (const Ring& chain : loop) {
                add(chain.front(), std::span(chain).subspan(1));
            }
            ++ringCount_;
        }
    }

    [[nodiscard]] std::span<const Path> paths() const { return paths_; }
    [[nodiscard]] std::size_t ringCount() const { return ringCount_; }

private:
    void add(Point start, std::span<const Point> points) {
        for (std::size_t i = 0; i < points.size(); i += kEdgesOfPath) {
            paths_.push_back({ringCount_, i == 0 ? start : points[i - 1],
                              points.subspan(i, std::min(kEdgesOfPath, points.size() - i))});
        }
    }

    std::vector<std::vector<Ring>> stitched_;
    std::vector<Path> paths_;
    std::size_t ringCount_ = 0;
};

} // namespace

std::vector<Ring> projectRings(std::span<const RingView> lonLat, const EarthChart& chart,
                               double tolerance, Job& job, ProjectionMemo* memo) {
    const SeamlessPaths seamless(lonLat);
    const std::span<const Path> paths = seamless.paths();
    ProjectionMemo unkept;
    ProjectionMemo& kept = memo != nullptr ? *memo : unkept;
    const std::scoped_lock lock(kept.mutex_);
    if (std::exchange(kept.key_, {chart.centre(), tolerance}) !=
        std::pair(chart.centre(), tolerance)) {
        kept.paths_.clear();
    }
    kept.paths_.resize(paths.size());

    // Batches of about equal work.
    std::vector<std::size_t> starts;
    for (std::size_t i = 0, edges = 0; i < paths.size(); edges += paths[i++].points.size()) {
        if (i == 0 || edges >= 2 * kEdgesOfPath) {
            starts.push_back(i);
            edges = 0;
        }
    }
    starts.push_back(paths.size());
    job.forEachOf(starts.size() - 1, 1, 0, [&](std::size_t batch) {
        PathProjector projector(chart, tolerance);
        Ring given;
        for (std::size_t i = starts[batch]; i < starts[batch + 1]; ++i) {
            given.assign(1, paths[i].start);
            given.insert(given.end(), paths[i].points.begin(), paths[i].points.end());
            if (kept.paths_[i].lonLat != given) {
                kept.paths_[i] = {memo != nullptr ? given : Ring(), projector.project(given)};
            }
        }
    });

    std::vector<std::size_t> sizes(seamless.ringCount());
    for (std::size_t i = 0; i < paths.size(); ++i) {
        sizes[paths[i].ring] += kept.paths_[i].projected.size();
    }
    std::vector<Ring> rings(sizes.size());
    for (std::size_t i = 0; i < paths.size(); ++i) {
        Ring& ring = rings[paths[i].ring];
        Ring& part = kept.paths_[i].projected;
        ring.reserve(sizes[paths[i].ring]);
        ring.insert(ring.end(), part.begin(), part.end());
        if (memo == nullptr) {
            part = Ring();
        }
    }
    return rings;
}

} // namespace quadcover
