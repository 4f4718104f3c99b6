#include "core/index/validity.h"

#include "core/base/message.h"
#include "core/geometry/rings.h"
#include "core/index/box_index.h"
#include "quadcover/errors.h"

#include <map>

namespace quadcover {
namespace {

struct RegionEdge {
    Point from;
    Point to;
    std::size_t part = 0;
    /// Its ring counts from 0 within the part.
    std::size_t ring = 0;
    /// The position of the edge that follows it.
    std::size_t next = 0;
    /// -1 where the ring is wound with the region on its right.
    int sense = 1;

    [[nodiscard]] double length() const { return std::hypot(to.x - from.x, to.y - from.y); }
    [[nodiscard]] double distanceLeft(Point point) const {
        return cross(to - from, point - from) / length();
    }
    [[nodiscard]] double fractionAt(Point point) const {
        return dot(to - from, point - from) / squaredLength(to - from);
    }
};

void addEdgesOf(const Ring& points, std::size_t part, std::size_t ring,
                std::vector<RegionEdge>& edges) {
    if (points.size() < 3) {
        return;
    }
    const std::size_t first = edges.size();
    const int sense = (signedArea(points) > 0) == (ring == 0) ? 1 : -1;
    forEachEdge(points, [&](Point from, Point to) {
        if (squaredLength(to - from) > 0) {
            edges.push_back({from, to, part, ring, edges.size() + 1, sense});
        }
    });
    if (edges.size() > first) {
        edges.back().next = first;
    }
}

std::vector<RegionEdge> edgesOfRegion(const Region& region) {
    std::vector<RegionEdge> edges;
    for (std::size_t part = 0; part < region.size(); ++part) {
        addEdgesOf(region[part].outline, part, 0, edges);
        for (std::size_t hole = 0; hole < region[part].holes.size(); ++hole) {
            addEdgesOf(region[part].holes[hole], part, hole + 1, edges);
        }
    }
    return edges;
}

/// Where no edges cross, the winding number beside a ring changes only at the places where
/// something touches it. So it is tried once for each ring, and beside each such place.
class ValidityCheck {
public:
    explicit ValidityCheck(const Region& region)
        : edges_(edgesOfRegion(region)), index_(boxesOfEdges()) {}

    void run() const {
        for (std::size_t i = 0; i < edges_.size(); ++i) {
            std::vector<double> touches = touchesOf(i);
            const bool closesRing = edges_[i].next != i + 1;
            if (touches.empty() && !closesRing) {
                continue;
            }
            touches.insert(touches.end(), {0, 1});
            std::ranges::sort(touches);
            for (std::size_t k = 1; k < touches.size(); ++k) {
                probeBeside(edges_[i], touches[k - 1], touches[k]);
            }
        }
    }

private:
    std::vector<Box> boxesOfEdges() {
        std::vector<Box> boxes;
        for (const RegionEdge& edge : edges_) {
            bounds_.include(boxes.emplace_back(boundsOf(std::array{edge.from, edge.to})));
        }
        rounding_ =
            kSquareSlack * std::max({-bounds_.min.x, -bounds_.min.y, bounds_.max.x, bounds_.max.y});
        return boxes;
    }

    /// The fractions of an edge at which others touch it. Throws if one crosses it.
    [[nodiscard]] std::vector<double> touchesOf(std::size_t position) const {
        const RegionEdge& edge = edges_[position];
        Box near = Box::around(edge.from, rounding_);
        near.include(Box::around(edge.to, rounding_));
        std::vector<double> touches;
        for (const std::size_t number : index_.meeting(near)) {
            const RegionEdge& other = edges_[number];
            if (number == position) {
                continue;
            }
            if (straddles(other, edge) && straddles(edge, other)) {
                refuseCrossing(edge, other);
            }
            // The ends that it shares with its neighbours are no touches.
            const auto noteEnd = [&](Point end, bool isShared) {
                if (!isShared && liesOn(end, edge)) {
                    touches.push_back(std::clamp(edge.fractionAt(end), 0.0, 1.0));
                }
            };
            noteEnd(other.from, edge.next == number);
            noteEnd(other.to, other.next == position);
            if ((other.next != position && liesOn(edge.from, other)) ||
                (edge.next != number && liesOn(edge.to, other))) {
                touches.push_back(0);
            }
        }
        return touches;
    }

    [[nodiscard]] bool straddles(const RegionEdge& segment, const RegionEdge& line) const {
        const auto [least, most] =
            std::minmax({line.distanceLeft(segment.from), line.distanceLeft(segment.to)});
        return least < -rounding_ && most > rounding_;
    }

    [[nodiscard]] bool liesOn(Point point, const RegionEdge& edge) const {
        const Point nearest =
            edge.from + std::clamp(edge.fractionAt(point), 0.0, 1.0) * (edge.to - edge.from);
        return squaredLength(point - nearest) <= 4 * rounding_ * rounding_;
    }

    [[noreturn]] static void refuseCrossing(const RegionEdge& edge, const RegionEdge& other) {
        const double before = edge.distanceLeft(other.from);
        const Point place =
            other.from + before / (before - edge.distanceLeft(other.to)) * (other.to - other.from);
        if (edge.part == other.part && edge.ring == other.ring) {
            throw InputError(
                Message::tr("ring %1 of part %2 crosses itself at %3; repair the region")
                    .with(edge.ring + 1, edge.part + 1, place));
        }
        throw InputError(
            Message::tr("ring %1 of part %2 crosses ring %3 of part %4 at %5; repair the region, "
                        "or unite its parts")
                .with(edge.ring + 1, edge.part + 1, other.ring + 1, other.part + 1, place));
    }

    void probeBeside(const RegionEdge& edge, double start, double end) const {
        const double offset = 8 * rounding_;
        if ((end - start) * edge.length() < 8 * offset) {
            return;
        }
        const Point step = edge.to - edge.from;
        const Point middle = edge.from + std::lerp(start, end, kOffLatticeMiddle) * step;
        for (const double side : {offset, -offset}) {
            probe(middle + side / edge.length() * Point{-step.y, step.x}, middle);
        }
    }

    /// Ray casting towards +x. `place` is for the message.
    void probe(Point point, Point place) const {
        std::map<std::size_t, int> windings;
        index_.forEachMeeting(
            {point, {std::max(point.x, bounds_.max.x), point.y}}, [&](std::size_t number) {
                const RegionEdge& edge = edges_[number];
                const bool rises = edge.to.y > point.y;
                if ((edge.from.y > point.y) != rises && (edge.distanceLeft(point) > 0) == rises) {
                    windings[edge.part] += rises ? edge.sense : -edge.sense;
                }
            });
        std::vector<std::size_t> around;
        for (const auto& [part, winding] : windings) {
            if (winding < 0 || winding > 1) {
                throw InputError(Message::tr("near %1, part %2 crosses itself or has a hole where "
                                             "it has no area; repair the region")
                                     .with(place, part + 1));
            }
            around.insert(around.end(), static_cast<std::size_t>(winding), part);
        }
        if (around.size() > 1) {
            throw InputError(Message::tr("parts %1 and %2 overlap near %3; unite them")
                                 .with(around[0] + 1, around[1] + 1, place));
        }
    }

    Box bounds_;
    /// How far rounding may have moved a point.
    double rounding_ = 0;
    std::vector<RegionEdge> edges_;
    BoxIndex index_;
};

} // namespace

void checkRingsBoundARegion(const Region& region) {
    ValidityCheck(region).run();
}

} // namespace quadcover
