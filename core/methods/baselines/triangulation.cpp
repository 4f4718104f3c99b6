// A constrained Delaunay triangulation of the region, with the area of a triangle in one disk in
// closed form. A triangle that several circles cross is halved until it is small.

#include "core/base/compensated_sum.h"
#include "core/geometry/diameter.h"
#include "core/index/disk_search.h"
#include "core/methods/baselines/delaunay.h"
#include "core/methods/method.h"

#include <cmath>

namespace quadcover {
namespace {

/// Triangles shrink to √ε / 8 of the diameter, so this allows twenty halvings of a side.
constexpr double kFinestTriangleEpsilon = 1e-10;
constexpr std::size_t kTrianglesPerTask = 64;
constexpr std::size_t kMostSketchedTriangles = 500'000;

Overlap overlapWith(const Disk& disk, const Triangle& triangle) {
    int cornersInside = 0;
    bool reachesSide = false;
    bool holdsCentre = true;
    forEachEdge(triangle, [&](Point from, Point to) {
        cornersInside += power(disk, to) <= 0 ? 1 : 0;
        reachesSide = reachesSide || reachesEdge(disk, from, to);
        holdsCentre = holdsCentre && cross(to - from, disk.centre - from) >= 0;
    });
    if (cornersInside == 3) {
        return Overlap::Contains;
    }
    return reachesSide || holdsCentre ? Overlap::Crosses : Overlap::Misses;
}

struct Refiner {
    const Sheet& sheet;
    const DiskSearch& search;
    double finestSide;
    const Job& job;
    std::vector<Sketch::Triangle>* sketch = nullptr;
    Arena arena{};

    double areaOf(const Triangle& triangle) {
        std::vector<DiskIndex> near;
        // One disk that contains the triangle is enough.
        std::ignore = search.anyMeeting(boundsOf(triangle), [&](std::size_t i) {
            near.push_back(static_cast<DiskIndex>(i));
            return overlapWith(sheet.disks[near.back()], triangle) == Overlap::Contains;
        });
        return areaOf(triangle, near);
    }

    double areaOf(const Triangle& triangle, std::span<const DiskIndex> candidates) {
        job.checkpoint();
        const Arena::Scope scope(arena);
        std::span<DiskIndex> crossing = arena.allocate<DiskIndex>(candidates.size());
        std::size_t count = 0;
        for (const DiskIndex index : candidates) {
            const Overlap found = overlapWith(sheet.disks[index], triangle);
            if (found == Overlap::Contains) {
                return noted(
                    {triangle, CellKind::Interior, false, sheet.integrator.area(triangle)});
            }
            crossing[count] = index;
            count += found == Overlap::Crosses ? 1 : 0;
        }
        crossing = crossing.first(count);
        if (count <= 1) {
            return count == 0 ? noted({triangle})
                              : noted({triangle, CellKind::Boundary, false,
                                       areaInDisk(triangle, sheet.disks[crossing.front()])});
        }
        // Cutting the longest side keeps the halves from becoming slivers.
        Triangle turned = triangle;
        const auto opposite = [&](std::size_t i) {
            return squaredLength(triangle[(i + 1) % 3] - triangle[(i + 2) % 3]);
        };
        std::ranges::rotate(turned, turned.begin() + std::ranges::max({0, 1, 2}, {}, [&](int i) {
                                        return opposite(static_cast<std::size_t>(i));
                                    }));
        const auto [apex, left, right] = turned;
        if (squaredLength(right - left) <= finestSide * finestSide) {
            return noted({triangle, CellKind::Boundary, true, estimate(triangle, crossing)});
        }
        const Point middle = midpoint(left, right);
        const double first = areaOf({apex, left, middle}, crossing);
        return first + areaOf({apex, middle, right}, crossing);
    }

    [[nodiscard]] double areaInDisk(const Triangle& triangle, const Disk& disk) const {
        const DiskFrame frame(disk, boundsOf(triangle));
        return sheet.integrator.areaInDisk(triangle, -1 * frame.origin(), frame);
    }

    /// The disk that covers most is exact, and sixteen points stand for what the others add to it.
    [[nodiscard]] double estimate(const Triangle& triangle,
                                  std::span<const DiskIndex> crossing) const {
        const Disk* leader = &sheet.disks[crossing.front()];
        double most = 0;
        for (const DiskIndex index : crossing) {
            if (const double area = areaInDisk(triangle, sheet.disks[index]); area > most) {
                most = area;
                leader = &sheet.disks[index];
            }
        }
        int added = 0;
        for (int i = 0; i < 4; ++i) {
            for (int j = 0; j < 4; ++j) {
                // The centroids of a 4 x 4 subdivision: ten upright triangles and six inverted
                // ones.
                const Point at = i + j < 4 ? Point{i + 1.0 / 3, j + 1.0 / 3}
                                           : Point{3 - i + 2.0 / 3, 3 - j + 2.0 / 3};
                const Point probe = triangle[0] + at.x / 4 * (triangle[1] - triangle[0]) +
                                    at.y / 4 * (triangle[2] - triangle[0]);
                const auto holds = [&](DiskIndex index) {
                    return power(sheet.disks[index], probe) < 0;
                };
                added += power(*leader, probe) >= 0 && std::ranges::any_of(crossing, holds) ? 1 : 0;
            }
        }
        return most + added / 16.0 * sheet.integrator.area(triangle);
    }

    /// Returns its area.
    [[nodiscard]] double noted(const Sketch::Triangle& triangle) const {
        if (sketch != nullptr && sketch->size() < kMostSketchedTriangles) {
            sketch->push_back(triangle);
        }
        return triangle.area;
    }
};

double finestSideFor(const Sheet& sheet, const Options& options) {
    return std::sqrt(std::max(options.epsilon, kFinestTriangleEpsilon)) / 8 *
           diameter(sheet.rings.views());
}

Coverage runTriangulation(std::span<const Sheet> sheets, const Options& options, Job& job) {
    CompensatedSum total;
    for (const Sheet& sheet : sheets) {
        job.checkpoint();
        const std::vector<Triangle> triangles = triangulate(sheet.rings.views());
        const DiskSearch search(sheet.disks);
        const double finestSide = finestSideFor(sheet, options);
        total.add(job.sumOf(triangles.size(), kTrianglesPerTask,
                            1 / static_cast<double>(sheets.size()),
                            [&](std::size_t first, std::size_t end) {
                                Refiner refiner{sheet, search, finestSide, job};
                                double area = 0;
                                for (std::size_t i = first; i < end; ++i) {
                                    area += refiner.areaOf(triangles[i]);
                                }
                                return area;
                            }));
    }
    Coverage coverage{.atLeast = {total.value()}};
    warnIfFinerThan(kFinestTriangleEpsilon, options, coverage);
    return coverage;
}

Sketch sketchTriangulation(const Sheet& sheet, const Options& options, Job& job) {
    Sketch sketch;
    const DiskSearch search(sheet.disks);
    Refiner refiner{sheet, search, finestSideFor(sheet, options), job, &sketch.triangles};
    for (const Triangle& triangle : triangulate(sheet.rings.views())) {
        refiner.areaOf(triangle);
    }
    for (double total = 0; const Sketch::Triangle& triangle : sketch.triangles) {
        sketch.totals.push_back(total += triangle.area);
    }
    return sketch;
}

} // namespace

Method triangulationMethod() {
    return {.name = "triangulation",
            .summary = Message::tr("Delaunay triangles, each with one disk in closed form").text(),
            .parameters = {.epsilon = true},
            .circleTolerance = kApproximateCircleTolerance,
            .run = runTriangulation,
            .sketch = sketchTriangulation};
}

} // namespace quadcover
