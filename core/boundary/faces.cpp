#include "core/boundary/faces.h"

#include "core/boundary/point_location.h"
#include "core/surface/earth/sphere.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <optional>
#include <utility>

namespace quadcover {
namespace {

using LoopSets = boost::disjoint_sets_with_storage<>;

/// Points on one sheet, each of which lies in the same face as some loop.
struct Probes {
    std::vector<Point> points;
    std::vector<std::size_t> loops;

    void add(Point point, std::size_t loop) {
        points.push_back(point);
        loops.push_back(loop);
    }
};

/// For an edge along a side of its sheet's extent, the longitude and latitude just beyond its
/// middle.
std::optional<Point> acrossSeam(const Arc& edge, const SheetRegion& region) {
    // Keeps the step finite at a pole.
    constexpr double kLeastNarrowing = 1e-6;
    const Point middle = region.chart->toScene(midpoint(edge.from, edge.to));
    // In degrees, and safely above the errors of the edges on both sides.
    const double margin = 4 * region.edgeError / kRadiansPerDegree;
    const double wider = margin / std::max(kLeastNarrowing, std::cos(middle.y * kRadiansPerDegree));
    const Point offset = region.chart->toScene(edge.to) - middle;
    const Point step{std::remainder(offset.x, 360), offset.y};
    const bool isMeridian = std::abs(step.x) / wider < std::abs(step.y) / margin;
    // The face is on the left, so the way that an edge runs tells which side it can be.
    if (isMeridian) {
        const double side = step.y > 0 ? region.extent.max.x : region.extent.min.x;
        const bool isAlong =
            std::abs(std::remainder(middle.x - side, 360)) < wider && std::abs(step.x) < wider;
        return isAlong ? std::optional(Point{side + std::copysign(wider, step.y), middle.y})
                       : std::nullopt;
    }
    const double side = step.x > 0 ? region.extent.min.y : region.extent.max.y;
    const bool isAlong = std::abs(middle.y - side) < margin && std::abs(step.y) < margin;
    return isAlong ? std::optional(Point{middle.x, side - std::copysign(margin, step.x)})
                   : std::nullopt;
}

/// For each sheet. Both sides of a seam must probe, because one edge may border on many sheets.
std::vector<Probes> probesAcrossSeams(std::span<const SheetLoop> loops,
                                      std::span<const Sheet> sheets, Job& job) {
    // A narrower region cannot meet itself across the antimeridian.
    constexpr double kNearlyAllLongitudes = 359;
    std::vector<Probes> probes(sheets.size());
    if (sheets.empty() || sheets.front().surface() == Surface::Plane ||
        (sheets.size() == 1 && sheets.front().region->extent.width() <= kNearlyAllLongitudes)) {
        return probes;
    }
    auto beyond = sheets.end();
    for (std::size_t i = 0; i < loops.size(); ++i) {
        job.checkpoint();
        for (const Arc& edge : loops[i].loop) {
            const std::optional<Point> lonLat =
                edge.isStraight() ? acrossSeam(edge, *sheets[loops[i].sheet].region) : std::nullopt;
            if (!lonLat) {
                continue;
            }
            // Probes come in rows along one neighbour, and there may be thousands of sheets.
            const auto holds = [place = *lonLat](const Sheet& sheet) {
                return sheet.region->extentContains(place);
            };
            if (beyond == sheets.end() || !holds(*beyond)) {
                beyond = std::ranges::find_if(sheets, holds);
            }
            if (beyond != sheets.end()) {
                probes[static_cast<std::size_t>(beyond - sheets.begin())].add(
                    beyond->region->chart->toSheet(*lonLat), i);
            }
        }
    }
    return probes;
}

/// Joins each probe's loop to the innermost of `candidates` around it, unless that is a hole.
void joinToEnclosing(const Probes& probes, std::vector<std::size_t> candidates,
                     std::span<const SheetLoop> loops, LoopSets& sets, Job& job) {
    if (probes.points.empty()) {
        return;
    }
    std::ranges::stable_sort(candidates, {},
                             [&](std::size_t i) { return std::abs(loops[i].planarArea); });
    std::vector<const Loop*> ascending;
    std::ranges::transform(candidates, std::back_inserter(ascending),
                           [&](std::size_t i) { return &loops[i].loop; });
    const std::vector<std::size_t> found = firstLoopsAround(probes.points, ascending, job);
    for (std::size_t i = 0; i < found.size(); ++i) {
        if (found[i] != kNoLoop && loops[candidates[found[i]]].planarArea > 0) {
            sets.union_set(probes.loops[i], candidates[found[i]]);
        }
    }
}

/// `loops` are in the order of their sheets.
void joinLoopsOfOneFace(std::span<const SheetLoop> loops, std::span<const Sheet> sheets,
                        LoopSets& sets, Job& job) {
    const std::vector<Probes> seams = probesAcrossSeams(loops, sheets, job);
    for (std::size_t sheet = 0, i = 0; sheet < sheets.size(); ++sheet) {
        std::vector<std::size_t> all;
        std::vector<std::size_t> outer;
        Probes holes;
        for (; i < loops.size() && loops[i].sheet == sheet; ++i) {
            all.push_back(i);
            if (loops[i].planarArea > 0) {
                outer.push_back(i);
            } else {
                // Other loops may touch it, but hardly in this point.
                holes.add(std::ranges::max(loops[i].loop, {}, &Arc::length).at(kOffLatticeMiddle),
                          i);
            }
        }
        joinToEnclosing(holes, std::move(outer), loops, sets, job);
        joinToEnclosing(seams[sheet], std::move(all), loops, sets, job);
    }
}

} // namespace

SceneArrangement::SceneArrangement(std::span<const Sheet> sheets, int levels, Job& job,
                                   double progress)
    : sheets_(sheets) {
    for (const Sheet& sheet : sheets) {
        arrangements_.emplace_back(sheet, levels, job,
                                   progress / static_cast<double>(sheets.size()));
    }
}

std::vector<Face> SceneArrangement::facesIn(MultiplicityRange range, Job& job) const {
    std::vector<SheetLoop> loops;
    for (std::size_t sheet = 0; sheet < sheets_.size(); ++sheet) {
        job.checkpoint();
        for (Loop& loop : arrangements_[sheet].loopsAround(range)) {
            if (const double area = areaOf(loop); area != 0) {
                loops.push_back({std::move(loop), sheet, area});
            }
        }
    }
    LoopSets sets(loops.size());
    joinLoopsOfOneFace(loops, sheets_, sets, job);

    std::vector<Face> faces(loops.size());
    for (std::size_t i = 0; i < loops.size(); ++i) {
        Face& face = faces[sets.find_set(i)];
        face.push_back(std::move(loops[i]));
        if (face.back().planarArea > face.front().planarArea) {
            std::swap(face.front(), face.back());
        }
    }
    // A hole that no loop encloses is a sliver that rounding has turned inside out.
    std::erase_if(faces,
                  [](const Face& face) { return face.empty() || face.front().planarArea < 0; });
    return faces;
}

} // namespace quadcover
