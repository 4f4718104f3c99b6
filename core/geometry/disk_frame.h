#pragma once

#include "core/geometry/measure.h"
#include "core/geometry/power.h"

#include <cmath>
#include <numbers>
#include <span>

namespace quadcover {

/// A disk in the coordinates that lose the fewest digits inside one cell: around its own centre
/// when it is small, around the cell's centre when it is wide.
class DiskFrame {
public:
    DiskFrame(const Disk& disk, const Box& cell)
        : isWide_(disk.radius > 2 * cell.longerSide()),
          origin_(isWide_ ? cell.centre() : disk.centre), centre_(disk.centre - origin_),
          radius_(disk.radius), powerAtOrigin_(power(disk, origin_)) {}

    /// A wide disk's circle turns by less than an eighth of a turn inside the cell.
    [[nodiscard]] bool isWide() const { return isWide_; }
    [[nodiscard]] Point origin() const { return origin_; }
    [[nodiscard]] Point centre() const { return centre_; }
    [[nodiscard]] double radius() const { return radius_; }
    [[nodiscard]] double powerAt(Point local) const {
        return dot(local, local - 2 * centre_) + powerAtOrigin_;
    }

    /// The part of the cell that matters, in this frame. Corners near a tiny disk keep its digits;
    /// the margin keeps the sides off its circle.
    [[nodiscard]] Box windowOn(const Box& cell) const {
        const Box window = cell.relativeTo(origin_);
        return isWide_ ? window : window.intersection(Box::around({}, 1.0625 * radius_));
    }

    /// For a wide disk: a half-plane that holds it, with a margin, and little else of the cell.
    [[nodiscard]] HalfPlane enclosingHalfPlane(const Box& cell) const {
        return {2 * centre_, radius_ * cell.longerSide() / 32 - powerAtOrigin_};
    }

    /// Reports the boundary of ring ∩ disk as sink.segment(from, to) and sink.arc(arc). The ring
    /// lies in the cell, and its points plus `shift` are in this frame.
    ///
    /// Each part of the ring outside the disk is replaced by the arc that turns as far around
    /// the centre. The boundary is therefore closed whatever rounding decides at a tangent or at a
    /// vertex on the circle, and a wrong decision costs only a sliver.
    template <class Sink>
    void trace(std::span<const Point> ring, Point shift, Sink& sink) const;

private:
    struct Chord {
        Point entry;
        Point exit;
        bool exists = false;
    };

    /// The part of an edge inside the disk, for an edge with an end outside it.
    [[nodiscard]] Chord chordOf(Point from, double fromPower, Point to, double toPower) const {
        const Point step = to - from;
        const double length2 = squaredLength(step);
        const double approach = dot(step, centre_ - from);
        const bool bothOutside = fromPower >= 0 && toPower >= 0;
        if (bothOutside && (approach <= 0 || approach >= length2)) {
            return {};
        }
        // Two forms of one quantity; each cancels badly where the other is used.
        const double offset = cross(from, step);
        const double discriminant = isWide_ ? approach * approach - length2 * fromPower
                                            : length2 * radius_ * radius_ - offset * offset;
        if (bothOutside && discriminant <= 0) {
            return {};
        }
        const double root = std::sqrt(std::max(discriminant, 0.0));
        const double sum = approach + std::copysign(root, approach);
        if (sum == 0 || length2 == 0) {
            return {from, from, true};
        }
        const double far = sum / length2;
        const double near = isWide_ ? fromPower / sum : (2 * approach - sum) / length2;
        const auto at = [&](double t) { return from + std::clamp(t, 0.0, 1.0) * step; };
        return {at(std::min(near, far)), at(std::max(near, far)), true};
    }

    /// +1 or -1 where the segment passes the negative x axis, anticlockwise or clockwise.
    [[nodiscard]] int turnsOf(Point from, Point to) const {
        const auto isUpper = [](Point p) { return p.y > 0 || (p.y == 0 && p.x < 0); };
        if (isWide_ || isUpper(from) == isUpper(to)) {
            return 0;
        }
        const bool anticlockwise = cross(from, to) >= 0;
        return static_cast<int>(isUpper(from) && anticlockwise) -
               static_cast<int>(isUpper(to) && !anticlockwise);
    }

    /// The arc that stands for a path outside the disk with the given sum of turnsOf.
    [[nodiscard]] Arc arcBetween(Point from, Point to, int turns) const {
        if (isWide_) {
            const double sine = cross(from - centre_, to - from) / (radius_ * radius_);
            return {centre_, from, to, std::asin(std::clamp(sine, -1.0, 1.0))};
        }
        // Adding zero turns -0 into +0, the side that turnsOf takes for a half circle.
        const double shortWay = std::atan2(cross(from, to) + 0.0, dot(from, to));
        return {centre_, from, to, shortWay + 2 * std::numbers::pi * (turns - turnsOf(from, to))};
    }

    bool isWide_;
    Point origin_;
    Point centre_;
    double radius_;
    double powerAtOrigin_;
};

template <class Sink>
void DiskFrame::trace(std::span<const Point> ring, Point shift, Sink& sink) const {
    Point from = ring.back() + shift;
    double fromPower = powerAt(from);
    const bool startsOutside = fromPower >= 0;
    bool hasLeft = false;
    Point lastExit;
    int turns = 0;
    // A ring that starts outside finishes its first arc last.
    Point firstEntry;
    int turnsBeforeEntry = 0;
    const auto enterAt = [&](Point entry) {
        turns += turnsOf(from, entry);
        if (hasLeft) {
            sink.arc(arcBetween(lastExit, entry, turns));
        } else {
            firstEntry = entry;
            turnsBeforeEntry = turns;
        }
    };

    for (const Point vertex : ring) {
        const Point to = vertex + shift;
        const double toPower = powerAt(to);
        if (fromPower < 0 && toPower < 0) {
            sink.segment(from, to);
        } else if (const Chord chord = chordOf(from, fromPower, to, toPower); !chord.exists) {
            turns += turnsOf(from, to);
        } else {
            if (fromPower >= 0) {
                enterAt(chord.entry);
            }
            sink.segment(fromPower < 0 ? from : chord.entry, toPower < 0 ? to : chord.exit);
            if (toPower >= 0) {
                hasLeft = true;
                lastExit = chord.exit;
                turns = turnsOf(chord.exit, to);
            }
        }
        from = to;
        fromPower = toPower;
    }

    if (startsOutside && hasLeft) {
        sink.arc(arcBetween(lastExit, firstEntry, turns + turnsBeforeEntry));
    } else if (startsOutside && turns != 0) {
        sink.arc({centre_, {radius_, 0}, {radius_, 0}, 2 * std::numbers::pi * turns});
    }
}

} // namespace quadcover
