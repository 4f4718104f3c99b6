// The cross-check: CGAL's exact Boolean operations on arcs and segments. It shares the sheet with
// the other methods, and none of their clipping, classification or leaf rules.

#include "core/base/compensated_sum.h"
#include "core/methods/cgal/region_boundary.h"
#include "core/methods/method.h"

#include <CGAL/General_polygon_set_2.h>
#include <CGAL/Gps_circle_segment_traits_2.h>

#include <cmath>
#include <numbers>
#include <numeric>

namespace quadcover {
namespace {

using ArcTraits = CGAL::Gps_circle_segment_traits_2<ExactKernel>;
using ShapeSet = CGAL::General_polygon_set_2<ArcTraits>;
using Curve = ArcTraits::X_monotone_curve_2;
/// levels[k - 1] is the set under k disks or more. Held by pointer: a set has no cheap move.
using Levels = std::vector<std::unique_ptr<ShapeSet>>;

ArcTraits::Polygon_2 outlineOf(const Disk& disk) {
    const ExactKernel::FT x(disk.centre.x);
    const ExactKernel::FT y(disk.centre.y);
    const ExactKernel::FT radius(disk.radius);
    const ExactKernel::Circle_2 circle({x, y}, radius * radius);
    const ArcTraits::Point_2 left(x - radius, y);
    const ArcTraits::Point_2 right(x + radius, y);
    ArcTraits::Polygon_2 outline;
    outline.push_back(Curve(circle, left, right, CGAL::COUNTERCLOCKWISE));
    outline.push_back(Curve(circle, right, left, CGAL::COUNTERCLOCKWISE));
    return outline;
}

template <class Halfedge>
bool followsItsCurve(const Halfedge& edge) {
    return (edge->direction() == CGAL::ARR_LEFT_TO_RIGHT) == edge->curve().is_directed_right();
}

void fillWithRegion(ShapeSet& region, const Sheet& sheet) {
    std::vector<Curve> curves;
    for (const ExactKernel::Segment_2& segment : regionBoundary(sheet.rings.views())) {
        curves.emplace_back(segment.source(), segment.target());
    }
    CGAL::insert_non_intersecting_curves(region.arrangement(), curves.begin(), curves.end());
    for (const auto edge : region.arrangement().halfedge_handles()) {
        edge->face()->set_contained(followsItsCurve(edge));
    }
}

/// A point is under k disks of two groups when it is under i of one and k - i of the other.
Levels combine(const Levels& a, const Levels& b, std::size_t most, const Job& job) {
    Levels sum;
    for (std::size_t k = 1; k <= std::min(most, a.size() + b.size()); ++k) {
        auto level = std::make_unique<ShapeSet>();
        for (std::size_t i = k > b.size() ? k - b.size() : 0; i <= std::min(k, a.size()); ++i) {
            job.checkpoint();
            if (i == 0 || i == k) {
                level->join(i == 0 ? *b[k - 1] : *a[k - 1]);
            } else {
                ShapeSet both(*a[i - 1]);
                both.intersection(*b[k - i - 1]);
                level->join(both);
            }
        }
        if (level->is_empty()) {
            break;
        }
        sum.push_back(std::move(level));
    }
    return sum;
}

/// Divide and conquer over neighbouring disks, whose inner arcs then vanish early.
Levels levelsOf(std::span<DiskIndex> group, const DiskSet& disks, std::size_t most, Job& job,
                double progress) {
    if (group.size() == 1) {
        Levels levels(std::min(most, static_cast<std::size_t>(disks.copies(group.front()))));
        for (std::unique_ptr<ShapeSet>& level : levels) {
            level = std::make_unique<ShapeSet>(outlineOf(disks[group.front()]));
        }
        job.advance(progress);
        return levels;
    }
    Box centres;
    for (const DiskIndex index : group) {
        centres.include(disks[index].centre);
    }
    const double Point::* axis = centres.width() > centres.height() ? &Point::x : &Point::y;
    std::ranges::stable_sort(group, {}, [&](DiskIndex index) { return disks[index].centre.*axis; });
    const std::size_t half = group.size() / 2;
    const Levels first = levelsOf(group.first(half), disks, most, job, progress / 2);
    return combine(first, levelsOf(group.subspan(half), disks, most, job, progress / 2), most, job);
}

/// Rounds a + b √c to its last digits. Where the terms would cancel, it divides by the conjugate.
double rounded(const ArcTraits::Point_2::CoordNT& value) {
    const auto exactly = [](const ExactKernel::FT& number) {
        return CGAL::to_double(number.exact());
    };
    const double rational = exactly(value.a0());
    if (!value.is_extended()) {
        return rational;
    }
    const double radical = exactly(value.a1()) * std::sqrt(exactly(value.root()));
    if (rational * radical >= 0) {
        return rational + radical;
    }
    return exactly(value.a0() * value.a0() - value.a1() * value.a1() * value.root()) /
           (rational - radical);
}

Point rounded(const ArcTraits::Point_2& point) {
    return {rounded(point.x()), rounded(point.y())};
}

/// Green's integral along one curve of the result.
double integralAlong(const Curve& curve, const Integrator& integrator) {
    const Point from = rounded(curve.source());
    const Point to = rounded(curve.target());
    if (curve.is_linear()) {
        return integrator.along(from, to);
    }
    const ExactKernel::Circle_2 circle = curve.supporting_circle();
    const Point centre{CGAL::to_double(circle.center().x().exact()),
                       CGAL::to_double(circle.center().y().exact())};
    // A curve is monotone in x, so it is half a circle at most.
    const double angle =
        std::atan2(std::abs(cross(from - centre, to - from)), dot(from - centre, to - centre));
    const double sweep = curve.orientation() == CGAL::COUNTERCLOCKWISE ? angle : -angle;
    return integrator.along({centre, from, to, sweep});
}

double areaOf(const ShapeSet& shape, const Integrator& integrator) {
    CompensatedSum area;
    const auto& edges = shape.arrangement();
    for (auto edge = edges.halfedges_begin(); edge != edges.halfedges_end(); ++edge) {
        if (edge->face()->contained() && !edge->twin()->face()->contained()) {
            const double integral = integralAlong(edge->curve(), integrator);
            area.add(followsItsCurve(edge) ? integral : -integral);
        }
    }
    return area.value();
}

Coverage runCgal(std::span<const Sheet> sheets, const Options& options, Job& job) {
    const auto most = static_cast<std::size_t>(options.levels);
    Coverage coverage{.atLeast = std::vector<double>(most)};
    for (const Sheet& sheet : sheets) {
        if (sheet.disks.size() == 0) {
            continue;
        }
        std::vector<DiskIndex> everyDisk(sheet.disks.size());
        std::iota(everyDisk.begin(), everyDisk.end(), 0);
        const Levels levels =
            levelsOf(everyDisk, sheet.disks, most, job, 0.8 / static_cast<double>(sheets.size()));
        ShapeSet region;
        fillWithRegion(region, sheet);
        for (std::size_t k = 0; k < levels.size(); ++k) {
            job.checkpoint();
            levels[k]->intersection(region);
            coverage.atLeast[k] += areaOf(*levels[k], sheet.integrator);
        }
    }
    return coverage;
}

} // namespace

Method cgalMethod() {
    return {.name = "cgal",
            .summary = Message::tr("CGAL's exact Boolean operations, as a cross-check").text(),
            .givesLevels = true,
            .run = runCgal,
            // Its last step is the same sum along the same curves.
            .sketch = sketchBoundary};
}

} // namespace quadcover
