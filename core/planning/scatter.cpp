#include "core/planning/scatter.h"

#include "core/base/random.h"
#include "core/index/region_rows.h"
#include "core/surface/earth/footprint.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace quadcover {
namespace {

/// A region seen as rows. On the earth they are parallels, which shorten towards the poles.
class RowField {
public:
    RowField(Surface surface, const Region& region)
        : isEarth_(surface == Surface::Earth), rings_(region), rows_(rings_.views()),
          centre_(isEarth_ ? toLonLat(boundingCap(rings_.views()).centre)
                           : rings_.bounds().centre()) {}

    /// Picks a row by its length inside the region, then a place along it.
    [[nodiscard]] std::vector<Point> randomPoints(std::size_t count, std::uint64_t seed) const {
        constexpr int kProbes = 4096;
        double longest = 0;
        std::vector<double> xs;
        const Box& bounds = rings_.bounds();
        for (int i = 0; i < kProbes; ++i) {
            longest = std::max(longest,
                               rowLength(bounds.min.y + (i + 0.5) / kProbes * bounds.height(), xs));
        }
        Random random(seed);
        std::vector<Point> points;
        for (std::size_t tries = 0; points.size() < count && tries < 1000 * count + 100'000;
             ++tries) {
            const double y = random.uniform(bounds.min.y, bounds.max.y);
            // The margin is for rows between the probes.
            double along = random.uniform(0, 1.5 * longest) / shrink(y);
            rows_.crossings(y, xs);
            for (std::size_t i = 0; i + 1 < xs.size() && along >= 0; i += 2) {
                if (along < xs[i + 1] - xs[i]) {
                    points.push_back({xs[i] + along, y});
                }
                along -= xs[i + 1] - xs[i];
            }
        }
        return points;
    }

    [[nodiscard]] std::vector<Point> latticePoints(std::size_t count, bool isHexagonal) const {
        // An even number of rows or columns sits between the lattice points of an odd one.
        Lattice best;
        for (const Point phase : {Point{0, 0}, Point{0.5, 0.5}, Point{0, 0.5}, Point{0.5, 0}}) {
            Lattice lattice{rings_.bounds().longerSide(), phase, isHexagonal};
            const double finest = lattice.spacing / (100 * std::sqrt(count));
            while (lattice.spacing > finest && 2 * place(lattice, nullptr) <= count / 2) {
                lattice.spacing *= 0.9;
            }
            lattice.spacing /= 0.9;
            while (lattice.spacing > std::max(finest, best.spacing) &&
                   place(lattice, nullptr) < count) {
                lattice.spacing *= 0.99;
            }
            best = lattice.spacing > std::max(finest, best.spacing) ? lattice : best;
        }
        std::vector<Point> points;
        if (best.spacing > 0) {
            // The widest lattice hugs the boundary. One a little finer with the same count does
            // not.
            Lattice finer = best;
            const std::size_t found = place(best, nullptr);
            while (finer.spacing > 0.5 * best.spacing && place(finer, nullptr) == found) {
                finer.spacing *= 0.99;
            }
            best.spacing = 2 / (1 / best.spacing + 0.99 / finer.spacing);
            place(best, &points);
        }
        std::ranges::stable_sort(points, {}, [&](Point p) {
            return squaredLength({eastOf(p.x) * shrink(p.y), p.y - centre_.y});
        });
        points.resize(std::min(points.size(), count));
        std::ranges::sort(points, {}, [](Point p) { return std::pair(-p.y, p.x); });
        return points;
    }

private:
    struct Lattice {
        double spacing = 0;
        Point phase{};
        bool isHexagonal = false;
    };

    [[nodiscard]] double shrink(double y) const {
        return isEarth_ ? std::cos(y * kRadiansPerDegree) : 1;
    }
    [[nodiscard]] double eastOf(double x) const {
        return isEarth_ ? std::remainder(x - centre_.x, 360) : x - centre_.x;
    }

    double rowLength(double y, std::vector<double>& xs) const {
        rows_.crossings(y, xs);
        double length = 0;
        for (std::size_t i = 0; i + 1 < xs.size(); i += 2) {
            length += xs[i + 1] - xs[i];
        }
        return length * shrink(y);
    }

    /// Counts the lattice's points inside the region, and lists them if asked.
    std::size_t place(const Lattice& lattice, std::vector<Point>* points) const {
        const double rise = lattice.spacing * (lattice.isHexagonal ? std::sqrt(0.75) : 1);
        const double base = centre_.y + lattice.phase.y * rise;
        std::size_t count = 0;
        std::vector<double> xs;
        for (auto row = std::lround(std::ceil((rings_.bounds().min.y - base) / rise));
             base + static_cast<double>(row) * rise < rings_.bounds().max.y; ++row) {
            const double y = base + static_cast<double>(row) * rise;
            const double step = lattice.spacing / shrink(y);
            const double phase = lattice.phase.x + (lattice.isHexagonal && row % 2 != 0 ? 0.5 : 0);
            rows_.crossings(y, xs);
            for (std::size_t i = 0; i + 1 < xs.size(); i += 2) {
                const double middle = (xs[i] + xs[i + 1]) / 2;
                const double origin = middle - eastOf(middle) + phase * step;
                const auto first = std::lround(std::floor((xs[i] - origin) / step)) + 1;
                const auto end =
                    std::max(first, std::lround(std::ceil((xs[i + 1] - origin) / step)));
                count += static_cast<std::size_t>(end - first);
                for (auto column = first; points != nullptr && column < end; ++column) {
                    points->push_back({origin + static_cast<double>(column) * step, y});
                }
            }
        }
        return count;
    }

    bool isEarth_;
    RingSet rings_;
    RegionRows rows_;
    Point centre_;
};

} // namespace

std::vector<Point> scatter(Surface surface, const Region& region, Pattern pattern, int count,
                           std::uint64_t seed) {
    if (count <= 0 || !boundsOf(region).hasArea()) {
        return {};
    }
    const RowField field(surface, region);
    const auto wanted = static_cast<std::size_t>(count);
    return pattern == Pattern::Random ? field.randomPoints(wanted, seed)
                                      : field.latticePoints(wanted, pattern == Pattern::Hexagonal);
}

} // namespace quadcover
