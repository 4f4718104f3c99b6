#include "core/analysis/gaps/gaps.h"

#include "core/analysis/band_outline.h"
#include "core/analysis/gaps/scanlines.h"
#include "core/earth/sphere.h"
#include "core/geometry/ring_touches.h"
#include "core/sheets.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace quadcover {
namespace {

/// Below this share of the region, a gap is rounding.
constexpr double kLeastGap = 1e-15;
/// A height within a loop at which no lattice has a point of contact.
constexpr double kOddHeight = 0.5371;

struct SheetLoop {
    Loop loop;
    std::size_t sheet = 0;
    double area = 0;
};

/// A place whose gap is the same as that of a loop across a seam.
struct SeamProbe {
    double x = 0;
    std::size_t loop = 0;
};

/// The middle of the widest of a few chords.
Point placeWithin(const std::vector<Loop>& loops) {
    Scanlines lines;
    const auto [low, high] = lines.add(loops.front(), 0);
    for (const Loop& loop : std::span(loops).subspan(1)) {
        lines.add(loop, 0);
    }
    Point best = loops.front().front().from;
    double widest = 0;
    for (const double height : {0.2819, kOddHeight, 0.7193}) {
        const double y = low + height * (high - low);
        for (const Scanlines::Span& span : lines.spansAt(y)) {
            if (span.to - span.from > widest) {
                widest = span.to - span.from;
                best = {(span.from + span.to) / 2, y};
            }
        }
    }
    return best;
}

/// For an edge along a side of its ground's share, the longitude and latitude just beyond its
/// middle. Both sides of a seam must ask, because one edge may border on many smaller sheets.
std::optional<Point> acrossSeam(const Outline::Segment& edge, const Ground& ground) {
    const Point middle = ground.chart->toScene(midpoint(edge.from, edge.to));
    // In degrees, and safely above the errors of the edges on both sides.
    const double margin = 4 * ground.edgeError / kRadiansPerDegree;
    const double wider = margin / std::max(1e-6, std::cos(middle.y * kRadiansPerDegree));
    const Point offset = ground.chart->toScene(edge.to) - middle;
    const Point step{std::remainder(offset.x, 360), offset.y};
    const bool isMeridian = std::abs(step.x) / wider < std::abs(step.y) / margin;
    // The ground is on the left, so the way that an edge runs tells which side it can be.
    if (isMeridian) {
        const double side = step.y > 0 ? ground.share.max.x : ground.share.min.x;
        const bool isAlong =
            std::abs(std::remainder(middle.x - side, 360)) < wider && std::abs(step.x) < wider;
        return isAlong ? std::optional(Point{side + std::copysign(wider, step.y), middle.y})
                       : std::nullopt;
    }
    const double side = step.x > 0 ? ground.share.min.y : ground.share.max.y;
    const bool isAlong = std::abs(middle.y - side) < margin && std::abs(step.y) < margin;
    return isAlong ? std::optional(Point{middle.x, side - std::copysign(margin, step.x)})
                   : std::nullopt;
}

class GapTracer {
public:
    GapTracer(std::span<const Sheet> sheets, Job& job)
        : sheets_(sheets), job_(job), probes_(sheets.size()) {
        for (std::size_t i = 0; i < sheets.size(); ++i) {
            const double share = 0.8 / static_cast<double>(sheets.size());
            for (Loop& loop : loopsOf(bandOutline(sheets[i], {0, 1}, job, share))) {
                const double area = areaOf(loop, sheets[i].integrator);
                loops_.push_back({std::move(loop), i, area});
            }
        }
    }

    /// Gaps go on across the cuts between sheets, and across the antimeridian.
    void probeSeams() {
        Box whole;
        for (const Sheet& sheet : sheets_) {
            whole.include(sheet.ground->share);
        }
        for (std::size_t i = 0; i < loops_.size() && (sheets_.size() > 1 || whole.width() > 359);
             ++i) {
            job_.checkpoint();
            for (const Outline::Segment& edge : outlineOf(loops_[i].loop).segments) {
                if (const auto beyond = acrossSeam(edge, *sheets_[loops_[i].sheet].ground)) {
                    addProbe(*beyond, i);
                }
            }
        }
    }

    std::vector<TracedGap> gather() {
        boost::disjoint_sets_with_storage<> sets(loops_.size());
        const double regionArea = areaOf(sheets_);
        for (std::size_t sheet = 0; sheet < sheets_.size(); ++sheet) {
            joinLoopsOf(sheet, sets);
        }
        // Each gap then begins with its largest outline.
        std::vector<std::size_t> order(loops_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [this](std::size_t i) { return -loops_[i].area; });
        std::vector<TracedGap> gaps(loops_.size());
        std::vector<std::size_t> mainSheets(gaps.size());
        for (const std::size_t i : order) {
            const std::size_t root = sets.find_set(i);
            mainSheets[root] = gaps[root].loops.empty() ? loops_[i].sheet : mainSheets[root];
            gaps[root].area += loops_[i].area;
            gaps[root].loops[loops_[i].sheet].push_back(std::move(loops_[i].loop));
        }
        job_.forEachOf(gaps.size(), 256, 0.2, [&](std::size_t i) {
            if (gaps[i].area > 0) {
                gaps[i].place = sheets_[mainSheets[i]].ground->chart->toScene(
                    placeWithin(gaps[i].loops[mainSheets[i]]));
            }
        });
        std::erase_if(gaps,
                      [&](const TracedGap& gap) { return gap.area <= kLeastGap * regionArea; });
        std::ranges::stable_sort(gaps, {}, [](const TracedGap& gap) { return -gap.area; });
        return gaps;
    }

private:
    void addProbe(Point lonLat, std::size_t loop) {
        const auto holds = [&](const Sheet& sheet) { return sheet.ground->shareHolds(lonLat); };
        // Probes come in rows along one neighbour, and there may be thousands of sheets.
        if (!holds(sheets_[probed_])) {
            const auto found = std::ranges::find_if(sheets_, holds);
            if (found == sheets_.end()) {
                return;
            }
            probed_ = static_cast<std::size_t>(found - sheets_.begin());
        }
        const Point point = sheets_[probed_].ground->chart->toSheet(lonLat);
        probes_[probed_][point.y].push_back({point.x, loop});
    }

    /// A line through each hole is enough. Of any group of holes on a line, the leftmost faces a
    /// loop outside the group, so the links always lead on to the gap's outline.
    void joinLoopsOf(std::size_t sheet, boost::disjoint_sets_with_storage<>& sets) {
        Scanlines lines;
        std::map<double, std::vector<SeamProbe>>& heights = probes_[sheet];
        const auto own = std::ranges::equal_range(loops_, sheet, {}, &SheetLoop::sheet);
        for (const SheetLoop& loop : own) {
            const auto [low, high] =
                lines.add(loop.loop, static_cast<std::size_t>(&loop - loops_.data()));
            const auto known = heights.lower_bound(low + 0.1 * (high - low));
            if (loop.area < 0 &&
                (known == heights.end() || known->first > low + 0.9 * (high - low))) {
                heights.try_emplace(low + kOddHeight * (high - low));
            }
        }
        for (const auto& [y, probes] : heights) {
            job_.checkpoint();
            for (const Scanlines::Span& span : lines.spansAt(y)) {
                sets.union_set(span.leftLoop, span.rightLoop);
                for (const SeamProbe& probe : probes) {
                    if (probe.x > span.from && probe.x < span.to) {
                        sets.union_set(span.leftLoop, probe.loop);
                    }
                }
            }
        }
    }

    std::span<const Sheet> sheets_;
    Job& job_;
    std::vector<SheetLoop> loops_;
    /// The sheet that the last probe fell on.
    std::size_t probed_ = 0;
    /// For each sheet, by their y.
    std::vector<std::map<double, std::vector<SeamProbe>>> probes_;
};

} // namespace

std::vector<Sheet> gapSheets(Scene scene, Job& job) {
    checkRegion(scene.region, scene.surface);
    addTouchingVertices(scene.region);
    return exactSheets(scene, job);
}

std::vector<TracedGap> traceGaps(std::span<const Sheet> sheets, Surface surface, Job& job) {
    GapTracer tracer(sheets, job);
    if (surface == Surface::Earth) {
        tracer.probeSeams();
    }
    return tracer.gather();
}

std::vector<Gap> findGaps(const Scene& scene, int threads, const RunControl& control) {
    Job job(control, threads);
    const std::vector<TracedGap> gaps = traceGaps(gapSheets(scene, job), scene.surface, job);
    job.finish();
    return {gaps.begin(), gaps.end()};
}

} // namespace quadcover
