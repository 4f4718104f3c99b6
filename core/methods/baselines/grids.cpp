// The uniform grid and the grid of Gauss points. Along one row the covered set is a few
// intervals, so the probes in them are counted and not visited: the same sum as testing each
// point, at a cost of 1/ε and not 1/ε².

#include "core/geometry/diameter.h"
#include "core/index/disk_search.h"
#include "core/index/region_rows.h"
#include "core/methods/baselines/useful_bounds.h"
#include "core/methods/method.h"

#include <cmath>
#include <numeric>

namespace quadcover {
namespace {

/// The probes are no closer than this fraction of the diameter: a million rows.
constexpr double kFinestProbeSpacing = 1e-6;
constexpr std::size_t kRowsPerTask = 128;

/// A quadrature rule on the unit interval.
struct Probe {
    double position;
    double weight;
};

constexpr std::array kCentreRule{Probe{0.5, 1}};
constexpr std::array kGaussRule{Probe{0.1127016653792583, 5.0 / 18}, Probe{0.5, 8.0 / 18},
                                Probe{0.8872983346207417, 5.0 / 18}};

using Interval = std::pair<double, double>;

class ProbeGrid {
public:
    /// Both rules get the same number of probes: one to each ε of the diameter.
    ProbeGrid(const Sheet& sheet, std::span<const Probe> rule, double epsilon)
        : sheet_(sheet), rule_(rule), bounds_(usefulBounds(sheet)),
          side_(std::max(epsilon, kFinestProbeSpacing) * diameter(sheet.rings.views()) *
                static_cast<double>(rule.size())),
          region_(sheet.rings.views()), disks_(sheet.disks) {
        if (bounds_.hasArea()) {
            const Point size{std::ceil(bounds_.width() / side_),
                             std::ceil(bounds_.height() / side_)};
            bounds_ = {bounds_.centre() - side_ / 2 * size, bounds_.centre() + side_ / 2 * size};
            columns_ = std::llround(size.x);
            rows_ = std::llround(size.y);
        }
    }

    [[nodiscard]] std::int64_t probes() const {
        return rows_ * columns_ * std::ssize(rule_) * std::ssize(rule_);
    }
    [[nodiscard]] bool isCovered(Point point) const {
        return region_.contains(point) && disks_.covers(point);
    }
    [[nodiscard]] const Box& bounds() const { return bounds_; }
    [[nodiscard]] double side() const { return side_; }

    [[nodiscard]] double area(Job& job, double progress) const {
        return job.sumOf(
            static_cast<std::size_t>(rows_), kRowsPerTask, progress,
            [&](std::size_t first, std::size_t end) { return areaOfRows(first, end, job); });
    }

    /// The area in and under each of some bands of whole rows.
    [[nodiscard]] std::vector<double> runningTotals(Job& job) const {
        constexpr std::size_t kMostBands = 100;
        const auto rows = static_cast<std::size_t>(rows_);
        std::vector<double> totals(std::min(rows, kMostBands));
        job.forEach(totals.size(), [&](std::size_t i) {
            totals[i] = areaOfRows(i * rows / totals.size(), (i + 1) * rows / totals.size(), job);
        });
        std::partial_sum(totals.begin(), totals.end(), totals.begin());
        return totals;
    }

private:
    [[nodiscard]] double levelOf(double rows) const { return bounds_.min.y + rows * side_; }

    [[nodiscard]] double areaOfRows(std::size_t first, std::size_t end, const Job& job) const {
        std::vector<Disk> near;
        const Box band{{bounds_.min.x, levelOf(static_cast<double>(first))},
                       {bounds_.max.x, levelOf(static_cast<double>(end))}};
        disks_.forEachMeeting(band, [&](std::size_t i) { near.push_back(sheet_.disks.all()[i]); });
        // In this order a row's chords come nearly sorted, and most merge as they come.
        std::ranges::sort(near, {}, [](const Disk& disk) { return disk.centre.x; });
        std::vector<Interval> chords;
        std::vector<double> coast;
        double total = 0;
        for (std::size_t row = first; row < end && !near.empty(); ++row) {
            job.checkpoint();
            for (const Probe& probe : rule_) {
                const double y = levelOf(static_cast<double>(row) + probe.position);
                mergeChords(near, y, chords);
                region_.crossings(y, coast);
                total += probe.weight * weightOfRow(chords, coast, y);
            }
        }
        return total * side_ * side_;
    }

    /// A chord holds the x of its disk's centre, so it reaches back over the last intervals alone.
    static void mergeChords(std::span<const Disk> byCentre, double y,
                            std::vector<Interval>& merged) {
        merged.clear();
        for (const auto& [centre, radius] : byCentre) {
            const double rise = std::abs(y - centre.y);
            if (rise < radius) {
                const double half = std::sqrt((radius - rise) * (radius + rise));
                Interval chord{centre.x - half, centre.x + half};
                for (; !merged.empty() && merged.back().second >= chord.first; merged.pop_back()) {
                    chord = {std::min(chord.first, merged.back().first),
                             std::max(chord.second, merged.back().second)};
                }
                merged.push_back(chord);
            }
        }
    }

    [[nodiscard]] double weightOfRow(std::span<const Interval> chords,
                                     std::span<const double> coast, double y) const {
        double weight = 0;
        while (!chords.empty() && coast.size() >= 2) {
            const double from = std::max(chords.front().first, coast[0]);
            const double to = std::min(chords.front().second, coast[1]);
            weight += from < to ? weightBetween(from, to, y) : 0;
            if (chords.front().second < coast[1]) {
                chords = chords.subspan(1);
            } else {
                coast = coast.subspan(2);
            }
        }
        return weight;
    }

    /// The weights of the probes between two places, times the mean density there.
    [[nodiscard]] double weightBetween(double from, double to, double y) const {
        const Point middle{(from + to) / 2, y};
        if (const Measure* measure = sheet_.integrator.measure();
            measure != nullptr && to - from > measure->smoothSpan(middle)) {
            return weightBetween(from, middle.x, y) + weightBetween(middle.x, to, y);
        }
        double weight = 0;
        for (const Probe& probe : rule_) {
            const auto countBelow = [&](double x) {
                return std::ceil((x - bounds_.min.x) / side_ - probe.position);
            };
            weight += probe.weight * (countBelow(to) - countBelow(from));
        }
        const Point offset{(to - from) / std::sqrt(12.0), 0};
        return weight *
               (sheet_.integrator.density(middle - offset) +
                sheet_.integrator.density(middle + offset)) /
               2;
    }

    const Sheet& sheet_;
    std::span<const Probe> rule_;
    Box bounds_;
    double side_;
    std::int64_t columns_ = 0;
    std::int64_t rows_ = 0;
    RegionRows region_;
    DiskSearch disks_;
};

template <const auto& kRule>
Coverage runGrid(std::span<const Sheet> sheets, const Options& options, Job& job) {
    Coverage coverage{.atLeast = {0}};
    for (const Sheet& sheet : sheets) {
        const ProbeGrid grid(sheet, kRule, options.epsilon);
        coverage.atLeast[0] += grid.area(job, 1 / static_cast<double>(sheets.size()));
        coverage.samples += grid.probes();
    }
    warnIfFinerThan(kFinestProbeSpacing, options, coverage);
    return coverage;
}

template <const auto& kRule>
Sketch sketchGrid(const Sheet& sheet, const Options& options, Job& job) {
    const auto grid = std::make_shared<ProbeGrid>(sheet, kRule, options.epsilon);
    if (grid->probes() == 0) {
        return {};
    }
    std::vector<double> nodes;
    std::ranges::transform(kRule, std::back_inserter(nodes), &Probe::position);
    return {.grid = {{grid->bounds(), grid->side(), nodes,
                      [grid](Point point) { return grid->isCovered(point); }}},
            .totals = grid->runningTotals(job)};
}

template <const auto& kRule>
Method gridMethodWith(std::string_view name, const std::string& summary) {
    return {.name = name,
            .summary = summary,
            .parameters = {.epsilon = true},
            .circleTolerance = kApproximateCircleTolerance,
            .run = runGrid<kRule>,
            .sketch = sketchGrid<kRule>};
}

} // namespace

Method gridMethod() {
    return gridMethodWith<kCentreRule>("grid",
                                       Message::tr("a uniform grid of cell centres").text());
}

Method quadratureMethod() {
    return gridMethodWith<kGaussRule>(
        "quadrature", Message::tr("3 x 3 Gauss points in each cell of a grid").text());
}

} // namespace quadcover
