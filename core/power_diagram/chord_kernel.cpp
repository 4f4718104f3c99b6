#include "core/power_diagram/chord_kernel.h"

#include "core/base/compensated_sum.h"

#include <bit>
#include <optional>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/power_diagram/chord_kernel.cpp"

#include <hwy/foreach_target.h> // IWYU pragma: keep
// Once for each instruction set.
#include "core/base/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace quadcover::HWY_NAMESPACE {
namespace {

/// As a fraction of the radius: lines nearer than this to each other, or two of them to the
/// centre, leave a disk to the clipper.
constexpr double kWellApart = 1.0 / 128;

/// The region's edges in a cell, as columns.
class EdgeColumns {
public:
    EdgeColumns(const Cell& cell, Arena& arena)
        : box_(cell.box), winding_(cell.region.winding), count_(cell.region.vertexCount()) {
        for (std::span<double>* column : {&fromX_, &fromY_, &stepX_, &toY_, &inverse_, &penalty_}) {
            *column = arena.allocate<double>(count_ + kMostLanes);
            std::ranges::fill(column->last(kMostLanes), column == &penalty_ ? Box::kInfinity : 0);
        }
        std::size_t i = 0;
        for (const RingView& ring : cell.region.rings) {
            forEachEdge(ring.points, [&](Point from, Point to) {
                fromX_[i] = from.x;
                fromY_[i] = from.y;
                stepX_[i] = to.x - from.x;
                toY_[i] = to.y;
                inverse_[i] =
                    1 / std::max(squaredLength(to - from), std::numeric_limits<double>::min());
                penalty_[i++] = runsAlongSide(from, to, box_) ? Box::kInfinity : 0;
            });
        }
    }

    /// How often the region winds around the disk's part of the cell. None if an edge passes it.
    [[nodiscard]] std::optional<int> windingAround(const Disk& disk) const {
        // The probe stays off the cell's sides, along which the rings run.
        const double margin = 0x1p-16 * box_.longerSide();
        const Doubles probeX =
            splat(std::clamp(disk.centre.x, box_.min.x + margin, box_.max.x - margin));
        const Doubles probeY =
            splat(std::clamp(disk.centre.y, box_.min.y + margin, box_.max.y - margin));
        const Doubles reach = splat((disk.radius + 4 * margin) * (disk.radius + 4 * margin));
        Doubles winding = splat(0);
        for (std::size_t i = 0; i < count_; i += laneCount()) {
            const Doubles fromX = loadFrom(fromX_[i]);
            const Doubles fromY = loadFrom(fromY_[i]);
            const Doubles toY = loadFrom(toY_[i]);
            const Doubles stepX = loadFrom(stepX_[i]);
            const Doubles stepY = toY - fromY;
            const Doubles x = splat(disk.centre.x) - fromX;
            const Doubles y = splat(disk.centre.y) - fromY;
            const Doubles nearest =
                hn::Clamp((x * stepX + y * stepY) * loadFrom(inverse_[i]), splat(0), splat(1));
            const Doubles gapX = x - nearest * stepX;
            const Doubles gapY = y - nearest * stepY;
            if (!hn::AllFalse(DoubleTag(),
                              gapX * gapX + gapY * gapY + loadFrom(penalty_[i]) < reach)) {
                return std::nullopt;
            }
            // Ray casting towards +x.
            const Doubles rise = hn::IfThenElseZero(toY > probeY, splat(1)) -
                                 hn::IfThenElseZero(fromY > probeY, splat(1));
            const Doubles left = stepX * (probeY - fromY) - stepY * (probeX - fromX);
            winding += hn::IfThenElseZero(rise * left > splat(0), rise);
        }
        return winding_ + static_cast<int>(hn::GetLane(hn::SumOfLanes(DoubleTag(), winding)));
    }

private:
    Box box_;
    int winding_;
    std::size_t count_;
    std::span<double> fromX_, fromY_, stepX_, toY_;
    /// Of the squared length.
    std::span<double> inverse_;
    /// Infinite for an edge along a side of the cell, which bounds nothing.
    std::span<double> penalty_;
};

/// Room for every other disk, the cell's sides and the padding.
using LineColumn = std::array<double, kMostChordDisks + 4 + kMostLanes>;

/// The disks that cross a cell, as columns.
class DiskColumns {
public:
    DiskColumns(const Cell& cell, const DiskSet& disks) : crossing_(cell.crossing), disks_(disks) {
        for (std::size_t i = 0; i < crossing_.size() + kMostLanes; ++i) {
            const Disk disk =
                i < crossing_.size() ? disks[crossing_[i]] : Disk{{Box::kInfinity, 0}, 0};
            x_[i] = disk.centre.x;
            y_[i] = disk.centre.y;
            radius_[i] = disk.radius;
        }
    }

    [[nodiscard]] Disk operator[](std::size_t i) const { return {{x_[i], y_[i]}, radius_[i]}; }

    /// The disks whose circles cross that of `subject`. None if it lies in another disk.
    [[nodiscard]] std::optional<CrossingSet> neighboursOf(std::size_t subject) const {
        CrossingSet overlapping = 0;
        CrossingSet nested = 0;
        for (std::size_t i = 0; i < crossing_.size(); i += laneCount()) {
            const Doubles x = loadFrom(x_[i]) - splat(x_[subject]);
            const Doubles y = loadFrom(y_[i]) - splat(y_[subject]);
            const Doubles sum = loadFrom(radius_[i]) + splat(radius_[subject]);
            const Doubles difference = loadFrom(radius_[i]) - splat(radius_[subject]);
            overlapping |= bitsOf(x * x + y * y < sum * sum) << i;
            nested |= bitsOf(x * x + y * y <= difference * difference) << i;
        }
        for (CrossingSet rest = nested ^ (CrossingSet{1} << subject); rest != 0; rest &= rest - 1) {
            if (isLarger(crossing_[static_cast<std::size_t>(std::countr_zero(rest))],
                         crossing_[subject], disks_)) {
                return std::nullopt;
            }
        }
        return overlapping & ~nested;
    }

private:
    std::span<const DiskIndex> crossing_;
    const DiskSet& disks_;
    LineColumn x_, y_, radius_;
};

/// One disk cut by the half-planes normal · p ≤ distance, with p from its centre.
class CutDisk {
public:
    CutDisk(const Disk& disk, const DiskColumns& others, CrossingSet neighbours, const Box& box)
        : radius_(disk.radius), neighbours_(neighbours) {
        for (CrossingSet rest = neighbours; rest != 0; rest &= rest - 1) {
            const Disk other = others[static_cast<std::size_t>(std::countr_zero(rest))];
            const Point shift = other.centre - disk.centre;
            set(count_++, shift,
                (squaredLength(shift) + (radius_ - other.radius) * (radius_ + other.radius)) / 2);
        }
        const auto addSide = [this](Point normal, double distance) {
            set(count_, normal, distance);
            count_ += distance < radius_ ? 1 : 0;
        };
        addSide({1, 0}, box.max.x - disk.centre.x);
        addSide({-1, 0}, disk.centre.x - box.min.x);
        addSide({0, 1}, box.max.y - disk.centre.y);
        addSide({0, -1}, disk.centre.y - box.min.y);
        // The padding misses the disk.
        storeAt(normalX_[count_], splat(1));
        storeAt(normalY_[count_], splat(0));
        storeAt(distance_[count_], splat(4 * radius_));
        for (std::size_t j = 0; j < count_; j += laneCount()) {
            const Doubles x = loadFrom(normalX_[j]);
            const Doubles y = loadFrom(normalY_[j]);
            const Doubles scale = splat(1) / hn::Sqrt(x * x + y * y);
            storeAt(normalX_[j], scale * x);
            storeAt(normalY_[j], scale * y);
            storeAt(distance_[j], scale * loadFrom(distance_[j]));
        }
    }

    struct Shape {
        double area = 0;
        bool isEmpty = false;
        /// The neighbours that have a chord.
        CrossingSet bounding = 0;
    };

    /// None where the formula would lose digits.
    [[nodiscard]] std::optional<Shape> measure() const {
        LineColumn terms;
        CrossingSet chords = 0;
        std::size_t coinciding = 0;
        std::size_t nearCentre = 0;
        bool holdsCentre = true;
        bool hasChord = false;
        for (std::size_t j = 0; j < count_; j += laneCount()) {
            const Doubles distance = loadFrom(distance_[j]);
            const auto [low, high] = chordsFrom(j, coinciding);
            const Doubles base = distance * (high - low);
            const Doubles angle = upperAngle(hn::Abs(base), distance * distance + low * high);
            const Truths isBehind = distance < splat(0);
            const Doubles sector =
                splat(radius_ * radius_) * hn::IfThenElse(isBehind, hn::Neg(angle), angle);
            storeAt(terms[j], hn::IfThenElseZero(high > low, base - sector));
            chords |= j < kMostChordDisks ? bitsOf(high > low) << j : 0;
            hasChord = hasChord || !hn::AllFalse(DoubleTag(), high > low);
            holdsCentre = holdsCentre && hn::AllFalse(DoubleTag(), isBehind);
            nearCentre +=
                hn::CountTrue(DoubleTag(), hn::Abs(distance) < splat(kWellApart * radius_));
        }
        // Each line coincides with itself.
        if (coinciding != count_ || nearCentre > 1) {
            return std::nullopt;
        }
        Shape shape{holdsCentre ? std::numbers::pi * radius_ * radius_ : 0,
                    !holdsCentre && !hasChord};
        for (std::size_t j = 0; j < count_; ++j) {
            shape.area += terms[j] / 2;
        }
        for (CrossingSet rest = neighbours_; rest != 0; rest &= rest - 1, chords >>= 1U) {
            shape.bounding |= (chords & 1U) << static_cast<unsigned>(std::countr_zero(rest));
        }
        return shape;
    }

private:
    void set(std::size_t line, Point normal, double distance) {
        normalX_[line] = normal.x;
        normalY_[line] = normal.y;
        distance_[line] = distance;
    }

    /// For the lines from `first` on, the stretch of each that is in the disk and in every other
    /// half-plane. It is measured along the line from the foot of the perpendicular.
    [[nodiscard]] HWY_INLINE std::pair<Doubles, Doubles> chordsFrom(std::size_t first,
                                                                    std::size_t& coinciding) const {
        const Doubles x = loadFrom(normalX_[first]);
        const Doubles y = loadFrom(normalY_[first]);
        const Doubles distance = loadFrom(distance_[first]);
        const Doubles radius = splat(radius_);
        Doubles high = hn::Sqrt(hn::Max((radius - distance) * (radius + distance), splat(0)));
        Doubles low = hn::Neg(high);
        for (std::size_t k = 0; k < count_; ++k) {
            // Adding zero turns -0 into +0, so that a parallel line keeps all or nothing.
            const Doubles sine = splat(normalY_[k]) * x - splat(normalX_[k]) * y + splat(0);
            const Doubles cosine = splat(normalX_[k]) * x + splat(normalY_[k]) * y;
            const Doubles room = splat(distance_[k]) - distance * cosine;
            const Truths coincides =
                hn::Abs(sine) * radius + hn::Abs(room) < splat(kWellApart) * radius;
            const Doubles crossing = hn::IfThenElse(coincides, splat(Box::kInfinity), room / sine);
            const Truths entersThere = sine < splat(0);
            low = hn::IfThenElse(entersThere, hn::Max(low, crossing), low);
            high = hn::IfThenElse(entersThere, high, hn::Min(high, crossing));
            coinciding += hn::CountTrue(DoubleTag(), coincides);
        }
        return {low, high};
    }

    double radius_;
    CrossingSet neighbours_;
    std::size_t count_ = 0;
    LineColumn normalX_, normalY_, distance_;
};

ChordAreas chordAreasOnTarget(const Cell& cell, const DiskSet& disks, bool isPlainArea,
                              Arena& arena) {
    const std::span<UnmeasuredCell> unmeasured =
        arena.allocate<UnmeasuredCell>(cell.crossing.size());
    std::size_t unmeasuredCount = 0;
    const EdgeColumns edges(cell, arena);
    const DiskColumns columns(cell, disks);
    CompensatedSum area;
    for (std::size_t i = 0; i < cell.crossing.size(); ++i) {
        const std::optional<int> winding = edges.windingAround(columns[i]);
        const std::optional<CrossingSet> neighbours =
            winding == 0 ? std::nullopt : columns.neighboursOf(i);
        if (!neighbours) {
            continue;
        }
        const std::optional<CutDisk::Shape> shape =
            CutDisk(columns[i], columns, *neighbours, cell.box).measure();
        if (shape && winding && isPlainArea) {
            area.add(*winding * shape->area);
        } else if (!shape || !shape->isEmpty) {
            unmeasured[unmeasuredCount++] = {cell.crossing[i],
                                             shape ? shape->bounding : *neighbours};
        }
    }
    return {area.value(), unmeasured.first(unmeasuredCount)};
}

} // namespace
} // namespace quadcover::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace quadcover {

HWY_EXPORT(chordAreasOnTarget);

ChordAreas chordAreas(const Cell& cell, const DiskSet& disks, bool isPlainArea, Arena& arena) {
    QUADCOVER_CHECK(cell.crossing.size() <= kMostChordDisks);
    return HWY_DYNAMIC_DISPATCH(chordAreasOnTarget)(cell, disks, isPlainArea, arena);
}

} // namespace quadcover
#endif
