#include "core/boundary/untangle.h"

#include "core/index/box_index.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>

namespace quadcover {
namespace {

/// The sign of a cross product, or zero where rounding could have changed it.
int orientation(Point from, Point to, Point point) {
    const double one = (to.x - from.x) * (point.y - from.y);
    const double other = (to.y - from.y) * (point.x - from.x);
    const double error = kSquareSlack * (std::abs(one) + std::abs(other));
    return static_cast<int>(one - other > error) - static_cast<int>(other - one > error);
}

enum class EdgeContact : std::uint8_t { None, SharedEnd, Conflict };

EdgeContact contactOf(Point a, Point b, Point c, Point d) {
    if (std::max(a.x, b.x) < std::min(c.x, d.x) || std::max(c.x, d.x) < std::min(a.x, b.x) ||
        std::max(a.y, b.y) < std::min(c.y, d.y) || std::max(c.y, d.y) < std::min(a.y, b.y) ||
        a == b || c == d) {
        return EdgeContact::None;
    }
    if (b == c || b == d) {
        std::swap(a, b);
    }
    if (a == c || a == d) {
        const Point far = a == c ? d : c;
        return dot(b - a, far - a) > 0 && orientation(a, b, far) == 0 ? EdgeContact::Conflict
                                                                      : EdgeContact::SharedEnd;
    }
    const bool isApart = orientation(a, b, c) * orientation(a, b, d) > 0 ||
                         orientation(c, d, a) * orientation(c, d, b) > 0;
    return isApart ? EdgeContact::None : EdgeContact::Conflict;
}

class Untangler {
public:
    Untangler(std::span<EdgeChain> chains, const ExportChart& chart)
        : chains_(chains), chart_(chart), boxes_(boxesOfChains()), index_(boxes_) {}

    std::vector<std::uint32_t> run(Job& job) {
        std::vector<std::size_t> changed(chains_.size());
        std::iota(changed.begin(), changed.end(), 0);
        std::set<std::uint32_t> tangled;
        // It ends because edges are halved only so often.
        for (bool isFirstRound = true; !changed.empty(); isFirstRound = false) {
            std::vector<Edge> faults =
                job.collect(changed.size(), 2048, 0, [&](std::size_t first, std::size_t end) {
                    return faultsOf(std::span(changed).subspan(first, end - first), isFirstRound);
                });
            // From the last, so that an insertion moves no edge that is still to come.
            std::ranges::sort(faults, std::greater());
            faults.erase(std::ranges::unique(faults).begin(), faults.end());
            changed.clear();
            for (const Edge& edge : faults) {
                if (edge.index == Edge::kBeyondHelp) {
                    tangled.insert(chains_[edge.chain].face);
                } else {
                    halve(edge, changed);
                }
            }
            std::ranges::sort(changed);
            changed.erase(std::ranges::unique(changed).begin(), changed.end());
        }
        return {tangled.begin(), tangled.end()};
    }

private:
    struct Edge {
        /// Stands for a fault of the chain that halving cannot mend.
        static constexpr std::size_t kBeyondHelp = SIZE_MAX;

        std::size_t chain = 0;
        std::size_t index = 0;

        friend auto operator<=>(const Edge&, const Edge&) = default;
    };

    /// A point of a chain that has been changed.
    struct ArcPoint {
        double fraction = 0;
        bool isOnArc = false;
    };

    /// They hold whatever the chains become.
    [[nodiscard]] std::vector<Box> boxesOfChains() const {
        std::vector<Box> boxes(chains_.size());
        for (std::size_t chain = 0; chain < chains_.size(); ++chain) {
            const Box bounds = boundsOf(chains_[chain].points);
            const double margin =
                2 * chart_.anisotropy() * strayOf({chain, 0}) + chart_.resolution();
            boxes[chain] = {bounds.min - Point{margin, margin}, bounds.max + Point{margin, margin}};
        }
        return boxes;
    }

    [[nodiscard]] ArcPoint arcPointOf(std::size_t chain, std::size_t index) const {
        if (const auto found = arcPoints_.find(chain); found != arcPoints_.end()) {
            return found->second[index];
        }
        const EdgeChain& edges = chains_[chain];
        const double fraction =
            std::lerp(edges.start, edges.end,
                      static_cast<double>(index) / static_cast<double>(edges.points.size() - 1));
        return {fraction, fraction == 0 || fraction == 1};
    }

    [[nodiscard]] double lengthOf(Edge edge) const {
        const std::vector<Point>& points = chains_[edge.chain].points;
        return std::sqrt(squaredLength(points[edge.index + 1] - points[edge.index]));
    }

    /// A bound on the distance between an edge and its arc.
    [[nodiscard]] double strayOf(Edge edge) const {
        const Arc* arc = chains_[edge.chain].arc;
        const double fraction = arcPointOf(edge.chain, edge.index + 1).fraction -
                                arcPointOf(edge.chain, edge.index).fraction;
        return arc == nullptr
                   ? 0
                   : chart_.anisotropy() * lengthOf(edge) * fraction * std::abs(arc->sweep) / 4;
    }

    [[nodiscard]] bool canHalve(Edge edge) const {
        // Arcs that need more run within a ten-millionth of their radius all along.
        constexpr std::size_t kMostPoints = 256;
        constexpr double kLeastEdgeInSteps = 64;
        const EdgeChain& chain = chains_[edge.chain];
        return chain.arc != nullptr && chain.points.size() < kMostPoints &&
               lengthOf(edge) > kLeastEdgeInSteps * chart_.resolution();
    }

    [[nodiscard]] std::vector<Edge> faultsOf(std::span<const std::size_t> chains,
                                             bool areAllTested) const {
        std::vector<Edge> faults;
        for (const std::size_t one : chains) {
            index_.forEachMeeting(boxes_[one], [&](std::size_t other) {
                if (other >= one || !areAllTested) {
                    addConflicts(one, other, faults);
                    addOversteps(one, other, faults);
                    addOversteps(other, one, faults);
                }
            });
        }
        return faults;
    }

    void addConflicts(std::size_t one, std::size_t other, std::vector<Edge>& faults) const {
        const std::vector<Point>& a = chains_[one].points;
        const std::vector<Point>& b = chains_[other].points;
        // Linking has joined the loops of a face that truly meet.
        const bool mayShareEnds =
            chains_[one].loop == chains_[other].loop || chains_[one].face != chains_[other].face;
        for (std::size_t i = 0; i + 1 < a.size(); ++i) {
            if (!boundsOf(std::span(a).subspan(i, 2)).meets(boxes_[other])) {
                continue;
            }
            for (std::size_t j = one == other ? i + 1 : 0; j + 1 < b.size(); ++j) {
                const EdgeContact contact = contactOf(a[i], a[i + 1], b[j], b[j + 1]);
                if (contact == EdgeContact::Conflict) {
                    addConflict({one, i}, {other, j}, faults);
                } else if (contact == EdgeContact::SharedEnd && !mayShareEnds) {
                    faults.push_back({one, Edge::kBeyondHelp});
                }
            }
        }
    }

    /// An edge that is still off its arc goes first. After that the longer does, which parts even
    /// two circles that touch from inside.
    void addConflict(Edge one, Edge other, std::vector<Edge>& faults) const {
        const auto urgency = [this](Edge edge) {
            const bool isOnArc = arcPointOf(edge.chain, edge.index).isOnArc &&
                                 arcPointOf(edge.chain, edge.index + 1).isOnArc;
            return std::tuple(canHalve(edge), !isOnArc, lengthOf(edge));
        };
        if (const Edge edge = std::ranges::max(one, other, {}, urgency); canHalve(edge)) {
            faults.push_back(edge);
        } else {
            faults.insert(faults.end(),
                          {{one.chain, Edge::kBeyondHelp}, {other.chain, Edge::kBeyondHelp}});
        }
    }

    /// A tiny loop can lie wholly between an edge and its arc, on the wrong side without crossing.
    /// One point of each loop tells.
    void addOversteps(std::size_t chain, std::size_t near, std::vector<Edge>& faults) const {
        const bool startsLoop = near == 0 || chains_[near - 1].loop != chains_[near].loop;
        if (!startsLoop || chains_[chain].arc == nullptr ||
            chains_[chain].loop == chains_[near].loop) {
            return;
        }
        const Point probe = midpoint(chains_[near].points[0], chains_[near].points[1]);
        const std::vector<Point>& points = chains_[chain].points;
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            const Point step = points[i + 1] - points[i];
            const double along = dot(step, probe - points[i]);
            if (along > 0 && along < squaredLength(step) &&
                std::abs(cross(step, probe - points[i])) <
                    strayOf({chain, i}) * lengthOf({chain, i}) &&
                canHalve({chain, i})) {
                faults.push_back({chain, i});
            }
        }
    }

    std::vector<ArcPoint>& arcPointsOf(std::size_t chain) {
        if (!arcPoints_.contains(chain)) {
            std::vector<ArcPoint> points(chains_[chain].points.size());
            for (std::size_t i = 0; i < points.size(); ++i) {
                points[i] = arcPointOf(chain, i);
            }
            arcPoints_[chain] = std::move(points);
        }
        return arcPoints_[chain];
    }

    void halve(Edge edge, std::vector<std::size_t>& changed) {
        EdgeChain& chain = chains_[edge.chain];
        std::vector<ArcPoint>& arcPoints = arcPointsOf(edge.chain);
        moveOntoArc(edge.chain, edge.index, changed);
        moveOntoArc(edge.chain, edge.index + 1, changed);
        const double middle =
            std::midpoint(arcPoints[edge.index].fraction, arcPoints[edge.index + 1].fraction);
        const auto position = static_cast<std::ptrdiff_t>(edge.index) + 1;
        arcPoints.insert(arcPoints.begin() + position, {middle, true});
        chain.points.insert(chain.points.begin() + position, chart_.toScene(chain.arc->at(middle)));
        changed.push_back(edge.chain);
    }

    void moveOntoArc(std::size_t chain, std::size_t index, std::vector<std::size_t>& changed) {
        ArcPoint& point = arcPointsOf(chain)[index];
        if (std::exchange(point.isOnArc, true)) {
            return;
        }
        chains_[chain].points[index] = chart_.toScene(chains_[chain].arc->at(point.fraction));
        changed.push_back(chain);
        // An end of a chain within its arc is an end of the next chain too.
        if (index == 0) {
            moveOntoArc(chain - 1, chains_[chain - 1].points.size() - 1, changed);
        } else if (index + 1 == chains_[chain].points.size()) {
            moveOntoArc(chain + 1, 0, changed);
        }
    }

    std::span<EdgeChain> chains_;
    const ExportChart& chart_;
    /// For the few chains that have been changed.
    std::map<std::size_t, std::vector<ArcPoint>> arcPoints_;
    std::vector<Box> boxes_;
    BoxIndex index_;
};

} // namespace

std::vector<std::uint32_t> untangle(std::span<EdgeChain> chains, const ExportChart& chart,
                                    Job& job) {
    return Untangler(chains, chart).run(job);
}

} // namespace quadcover
