#include "core/geometry/covered_outline.h"

#include "core/geometry/disk_search.h"
#include "core/geometry/passage.h"
#include "core/geometry/region_rows.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace quadcover {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr std::size_t kCurvesPerTask = 256;

/// A place on a circle where it enters (+1) or leaves (-1) the region or another disk.
struct Gate {
    double angle = 0;
    Point point;
    int region = 0;
    int disks = 0;
};

double angleOn(const Disk& disk, Point point) {
    return std::atan2(point.y - disk.centre.y, point.x - disk.centre.x);
}

Point pointOn(const Disk& disk, double angle) {
    return disk.centre + disk.radius * Point{std::cos(angle), std::sin(angle)};
}

class OutlineTracer {
public:
    OutlineTracer(const Sheet& sheet, DepthBand band, Job& job)
        : sheet_(sheet), band_(band), disks_(sheet.disks), search_(sheet.disks),
          region_(sheet.rings.views()), job_(job), isBuried_(disks_.size()), gates_(disks_.size()) {
    }

    Outline trace(double share) {
        inBatches(disks_.size(), share / 4, [&](std::size_t disk, Batch&) {
            isBuried_[disk] = isDeepInside(static_cast<DiskIndex>(disk)) ? 1 : 0;
        });
        std::vector<Outline::Segment> edges;
        for (const RingView& ring : sheet_.rings.views()) {
            forEachEdge(ring.points, [&](Point from, Point to) { edges.push_back({from, to}); });
        }
        inBatches(edges.size(), share / 4,
                  [&](std::size_t edge, Batch& batch) { traceEdge(edges[edge], batch); });
        inBatches(disks_.size(), share / 2, [&](std::size_t disk, Batch& batch) {
            traceCircle(static_cast<DiskIndex>(disk), batch.outline);
        });
        return std::move(outline_);
    }

private:
    struct Batch {
        Outline outline;
        std::vector<std::pair<DiskIndex, Gate>> gates;
    };

    /// Gathers the batches in order, whichever threads made them.
    void inBatches(std::size_t count, double share,
                   const std::function<void(std::size_t, Batch&)>& work) {
        std::vector<Batch> batches((count + kCurvesPerTask - 1) / kCurvesPerTask);
        job_.forEach(batches.size(), [&](std::size_t batch) {
            for (std::size_t i = batch * kCurvesPerTask;
                 i < std::min(count, (batch + 1) * kCurvesPerTask); ++i) {
                job_.checkpoint();
                work(i, batches[batch]);
            }
            job_.advance(share / static_cast<double>(batches.size()));
        });
        for (const Batch& batch : batches) {
            std::ranges::copy(batch.outline.segments, std::back_inserter(outline_.segments));
            std::ranges::copy(batch.outline.arcs, std::back_inserter(outline_.arcs));
            for (const auto& [disk, gate] : batch.gates) {
                gates_[disk].push_back(gate);
            }
        }
    }

    /// Whether so many others hold the disk that it changes nothing.
    [[nodiscard]] bool isDeepInside(DiskIndex index) const {
        const Disk& disk = disks_[index];
        int holders = 0;
        search_.forEachNear({disk.centre, disk.centre}, [&](DiskIndex other) {
            if (isLarger(other, index, disks_) &&
                pairingOf(disk, disks_[other]) == Pairing::Nested) {
                holders += disks_.copies(other);
            }
            return holders < band_.saturation();
        });
        return holders >= band_.saturation();
    }

    void traceEdge(const Outline::Segment& edge, Batch& batch) const {
        if (edge.from == edge.to) {
            return;
        }
        const auto at = [&](double t) {
            return t == 1 ? edge.to : edge.from + t * (edge.to - edge.from);
        };
        std::vector<std::pair<double, int>> changes;
        std::vector<double> touches;
        Box near = Box::around(edge.from, kTouching);
        near.include(Box::around(edge.to, kTouching));
        search_.forEachNear(near, [&](DiskIndex index) {
            if (isBuried_[index] != 0) {
                return true;
            }
            const std::optional<Passage> passage = passageOf(edge.from, edge.to, disks_[index]);
            if (const auto touch =
                    passage ? std::nullopt : touchOf(edge.from, edge.to, disks_[index])) {
                touches.push_back(*touch);
                batch.gates.emplace_back(index,
                                         Gate{angleOn(disks_[index], at(*touch)), at(*touch)});
            }
            if (passage) {
                changes.emplace_back(passage->entry, disks_.copies(index));
                changes.emplace_back(passage->exit, -disks_.copies(index));
                // The region is on the edge's left, so an anticlockwise circle leaves it where the
                // edge enters.
                for (const auto& [crosses, t, sign] :
                     {std::tuple(passage->enters, passage->entry, -1),
                      {passage->leaves, passage->exit, 1}}) {
                    if (crosses) {
                        batch.gates.emplace_back(index,
                                                 Gate{angleOn(disks_[index], at(t)), at(t), sign});
                    }
                }
            }
            return true;
        });
        std::ranges::sort(touches);
        for (auto [start, end] : stretchesInBand(std::move(changes))) {
            for (auto touch = std::ranges::upper_bound(touches, start);
                 touch != touches.end() && *touch < end; ++touch) {
                batch.outline.segments.push_back({at(std::exchange(start, *touch)), at(*touch)});
            }
            batch.outline.segments.push_back({at(start), at(end)});
        }
    }

    /// From the places along an edge, between 0 and 1, where the number of sensors changes.
    [[nodiscard]] std::vector<std::pair<double, double>>
    stretchesInBand(std::vector<std::pair<double, int>> changes) const {
        std::ranges::sort(changes);
        changes.emplace_back(1, 0);
        std::vector<std::pair<double, double>> stretches;
        double start = 0;
        int depth = 0;
        for (const auto& [end, change] : changes) {
            if (end > start && band_.holds(depth)) {
                if (stretches.empty() || stretches.back().second != start) {
                    stretches.emplace_back(start, end);
                }
                stretches.back().second = end;
            }
            start = end;
            depth += change;
        }
        return stretches;
    }

    /// Adds the gates of the stretch that `other` covers. Returns 1 if that runs through angle π.
    int addLens(DiskIndex index, DiskIndex other, std::vector<Gate>& gates) const {
        // Always from the smaller circle, so that both get the very same two points.
        const bool isSmaller = isLarger(other, index, disks_);
        const Disk& small = disks_[isSmaller ? index : other];
        const HalfPlane gap = powerGap(small, disks_[isSmaller ? other : index], small.centre);
        const double slope = std::hypot(gap.gradient.x, gap.gradient.y);
        const double reach = gap.offset / slope;
        if (!(std::abs(reach) < small.radius)) {
            // Only flat circles get here: one holds the other, or they are apart.
            return isSmaller && gap.offset < 0 ? 1 : 0;
        }
        const Point towards = -1 / slope * gap.gradient;
        const Point across = std::sqrt((small.radius - reach) * (small.radius + reach)) *
                             Point{-towards.y, towards.x};
        const Point middle = small.centre + reach * towards;
        const Point entry = isSmaller ? middle - across : middle + across;
        const Point exit = isSmaller ? middle + across : middle - across;
        gates.push_back({angleOn(disks_[index], entry), entry, 0, disks_.copies(other)});
        gates.push_back({angleOn(disks_[index], exit), exit, 0, -disks_.copies(other)});
        return gates.back().angle < gates[gates.size() - 2].angle ? 1 : 0;
    }

    /// Adds a gate that changes nothing where two disks touch, so that the ground between ends
    /// there.
    void addTouch(DiskIndex index, DiskIndex other, std::vector<Gate>& gates) const {
        const bool isSmaller = isLarger(other, index, disks_);
        const Disk& small = disks_[isSmaller ? index : other];
        const Disk& large = disks_[isSmaller ? other : index];
        const Point offset = large.centre - small.centre;
        const double distance = std::sqrt(squaredLength(offset));
        if (distance <=
            (small.radius + large.radius) * (1 + kSquareSlack) + kTouching * small.radius) {
            const Point point = small.centre + small.radius / distance * offset;
            gates.push_back({angleOn(disks_[index], point), point});
        }
    }

    /// How far inside the region the circle is just before its first gate. The point tested is far
    /// from every gate, and at no round angle where an edge might touch.
    [[nodiscard]] int regionAtStart(const Disk& disk, std::span<const Gate> sorted) const {
        double widest = 0;
        double probe = 0.7371;
        int passed = 0;
        int passedAtProbe = 0;
        std::vector<Gate> coast;
        std::ranges::copy_if(sorted, std::back_inserter(coast), &Gate::region);
        for (std::size_t i = 0; i < coast.size(); ++i) {
            passed += coast[i].region;
            const double gap =
                (i + 1 < coast.size() ? coast[i + 1].angle : coast[0].angle + kTurn) -
                coast[i].angle;
            if (gap > widest) {
                widest = gap;
                probe = coast[i].angle + 0.4371 * gap;
                passedAtProbe = passed;
            }
        }
        return (region_.contains(pointOn(disk, probe)) ? 1 : 0) - passedAtProbe;
    }

    void traceCircle(DiskIndex index, Outline& outline) const {
        const Disk& disk = disks_[index];
        if (isBuried_[index] != 0) {
            return;
        }
        std::vector<Gate> gates = gates_[index];
        int depth = 0;
        search_.forEachNear(Box::around(disk.centre, disk.radius * (1 + kTouching)),
                            [&](DiskIndex other) {
                                if (other == index || isBuried_[other] != 0) {
                                    return true;
                                }
                                const Pairing pairing = pairingOf(disk, disks_[other]);
                                if (pairing == Pairing::Apart) {
                                    addTouch(index, other, gates);
                                } else if (pairing == Pairing::MayCross) {
                                    depth += disks_.copies(other) * addLens(index, other, gates);
                                } else if (isLarger(other, index, disks_)) {
                                    depth += disks_.copies(other);
                                }
                                return true;
                            });
        std::ranges::stable_sort(gates, {}, &Gate::angle);
        int region = regionAtStart(disk, gates);
        if (gates.empty()) {
            gates.push_back({0, pointOn(disk, 0)});
        }
        for (std::size_t i = 0; i < gates.size(); ++i) {
            depth += gates[i].disks;
            region += gates[i].region;
            const Gate& next = gates[(i + 1) % gates.size()];
            const int turns =
                region * (static_cast<int>(band_.holds(depth + disks_.copies(index))) -
                          static_cast<int>(band_.holds(depth)));
            if (turns != 0) {
                const double sweep =
                    next.angle - gates[i].angle + (i + 1 == gates.size() ? kTurn : 0);
                const Arc arc{disk.centre, gates[i].point, next.point, sweep};
                outline.arcs.insert(outline.arcs.end(), static_cast<std::size_t>(std::abs(turns)),
                                    turns > 0 ? arc : Arc{arc.centre, arc.to, arc.from, -sweep});
            }
        }
    }

    const Sheet& sheet_;
    DepthBand band_;
    const DiskSet& disks_;
    DiskSearch search_;
    RegionRows region_;
    Job& job_;
    /// Not vector<bool>, whose neighbours share a word between threads.
    std::vector<std::uint8_t> isBuried_;
    std::vector<std::vector<Gate>> gates_;
    Outline outline_;
};

} // namespace

Outline coveredOutline(const Sheet& sheet, Job& job, double share, DepthBand band) {
    return OutlineTracer(sheet, band, job).trace(share);
}

} // namespace quadcover
