#include "core/power_diagram/chord_kernel.h"

#include "core/base/compensated_sum.h"

#include <bit>
#include <optional>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/power_diagram/chord_kernel.cpp"

#include <hwy/foreach_target.h> // IWYU pragma: keep

#include <utility>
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

/// Sums ½ (d l - r² θ) over chords. They wait in a list, so that the arc tangents fill every lane.
class ChordSum {
public:
    /// Where the list stands. Chords after it can be taken back.
    [[nodiscard]] std::size_t size() const { return count_; }
    void truncate(std::size_t count) { count_ = count; }

    /// Chords that run from `low` to `high`, at `distance` from the centre. Empty ones are left
    /// out.
    HWY_INLINE void add(Doubles distance, Doubles low, Doubles high, double radius, int winding) {
        // Adding zero turns -0 into +0: a line through the centre holds it.
        storeAt(sines_[count_], hn::Compress((distance + splat(0)) * (high - low), high > low));
        storeAt(cosines_[count_], hn::Compress(distance * distance + low * high, high > low));
        storeAt(windings_[count_], splat(winding));
        storeAt(squaredRadii_[count_], splat(radius * radius));
        count_ += hn::CountTrue(DoubleTag(), high > low);
    }

    void add(double area) { sum_.add(area); }

    /// Leaves room for the chords of another disk.
    void makeRoom() {
        if (count_ > kWaiting) {
            flush();
        }
    }

    [[nodiscard]] double total() {
        flush();
        return sum_.value();
    }

private:
    static constexpr std::size_t kWaiting = 128;
    using Column = std::array<double, kWaiting + std::tuple_size_v<LineColumn>>;

    void flush() {
        for (Column* column : {&sines_, &cosines_, &windings_, &squaredRadii_}) {
            storeAt((*column)[count_], splat(1));
        }
        for (std::size_t i = 0; i < count_; i += laneCount()) {
            const Doubles sine = loadFrom(sines_[i]);
            const Doubles angle =
                hn::CopySignToAbs(upperAngle(hn::Abs(sine), loadFrom(cosines_[i])), sine);
            storeAt(sines_[i], splat(0.5) * loadFrom(windings_[i]) *
                                   (sine - loadFrom(squaredRadii_[i]) * angle));
        }
        for (const double term : std::span(sines_).first(std::exchange(count_, 0))) {
            sum_.add(term);
        }
    }

    /// Of θ, times the distances of the chord's ends from the centre. The first is also d l.
    Column sines_, cosines_;
    Column windings_, squaredRadii_;
    std::size_t count_ = 0;
    CompensatedSum sum_;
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

    /// Adds its area, `winding` times, and returns true. False where the formula would lose digits.
    [[nodiscard]] bool measure(int winding, ChordSum& sum) {
        sum.makeRoom();
        const std::size_t start = sum.size();
        std::size_t coinciding = 0;
        std::size_t nearCentre = 0;
        bool holdsCentre = true;
        for (std::size_t j = 0; j < count_; j += laneCount()) {
            const Doubles distance = loadFrom(distance_[j]);
            const auto [low, high] = chordsFrom(j, coinciding);
            sum.add(distance, low, high, radius_, winding);
            chords_ |= j < kMostChordDisks ? bitsOf(high > low) << j : 0;
            holdsCentre = holdsCentre && hn::AllFalse(DoubleTag(), distance < splat(0));
            nearCentre +=
                hn::CountTrue(DoubleTag(), hn::Abs(distance) < splat(kWellApart * radius_));
        }
        // Each line coincides with itself.
        const bool isSound = coinciding == count_ && nearCentre <= 1;
        isEmpty_ = !holdsCentre && sum.size() == start;
        if (!isSound || winding == 0) {
            sum.truncate(start);
        } else {
            sum.add(holdsCentre ? winding * std::numbers::pi * radius_ * radius_ : 0);
        }
        return isSound;
    }

    /// Once it is measured.
    [[nodiscard]] bool isEmpty() const { return isEmpty_; }
    /// Once it is measured: the neighbours that have a chord.
    [[nodiscard]] CrossingSet bounding() const {
        CrossingSet bounding = 0;
        for (CrossingSet rest = neighbours_, chords = chords_; rest != 0;
             rest &= rest - 1, chords >>= 1U) {
            bounding |= (chords & 1U) << static_cast<unsigned>(std::countr_zero(rest));
        }
        return bounding;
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
    /// One bit for each line.
    std::uint64_t chords_ = 0;
    bool isEmpty_ = false;
};

ChordAreas chordAreasOnTarget(const Cell& cell, const DiskSet& disks, bool isPlainArea,
                              Arena& arena) {
    const std::span<UnmeasuredCell> unmeasured =
        arena.allocate<UnmeasuredCell>(cell.crossing.size());
    std::size_t unmeasuredCount = 0;
    const EdgeColumns edges(cell, arena);
    const DiskColumns columns(cell, disks);
    ChordSum area;
    for (std::size_t i = 0; i < cell.crossing.size(); ++i) {
        const std::optional<int> winding =
            cell.region.rings.empty() ? cell.region.winding : edges.windingAround(columns[i]);
        const std::optional<CrossingSet> neighbours =
            winding == 0 ? std::nullopt : columns.neighboursOf(i);
        if (!neighbours) {
            continue;
        }
        const bool isMeasurable = winding && isPlainArea;
        CutDisk cut(columns[i], columns, *neighbours, cell.box);
        if (!cut.measure(isMeasurable ? *winding : 0, area)) {
            unmeasured[unmeasuredCount++] = {cell.crossing[i], *neighbours};
        } else if (!isMeasurable && !cut.isEmpty()) {
            unmeasured[unmeasuredCount++] = {cell.crossing[i], cut.bounding()};
        }
    }
    return {area.total(), unmeasured.first(unmeasuredCount)};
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
