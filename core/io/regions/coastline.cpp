#include "core/io/regions/coastline.h"

#include "core/geometry/clip_segment.h"
#include "core/index/region_rows.h"
#include "core/io/shapes/join_lines.h"
#include "core/io/shapes/nest_rings.h"
#include "core/surface/earth/sphere.h"

#include <cmath>

namespace quadcover {
namespace {

/// An end this close to the world map's frame is on it.
constexpr double kOnFrameDegrees = 1e-3;

/// Of the joining tolerance: a gap too small to tell the user of.
constexpr double kUnreportedJoin = 1e-3;

/// Of the joining tolerance: the rounding of a point where a line is cut.
constexpr double kCutRounding = 1e-6;

constexpr Box kWholeMap = Box::world();

/// Closes lines whose ends lie on a box, along its sides. Going round, the ends part stretches of
/// land from stretches of water in turn.
class Frame {
public:
    Frame(const Box& box, std::vector<Ring> lines) : box_(box), lines_(std::move(lines)) {
        for (std::size_t end = 0; end < 2 * lines_.size(); ++end) {
            stops_.emplace_back(placeOf(pointOf(end)), end);
        }
        std::ranges::sort(stops_);
    }

    /// Stretch i runs anticlockwise from stop i. Returns whether the one through a place is odd.
    [[nodiscard]] bool isOddAt(Point onSide) const {
        return (std::ranges::lower_bound(stops_, std::pair(placeOf(onSide), std::size_t{0})) -
                stops_.begin()) %
                   2 ==
               0;
    }

    /// How much more of the lines has the odd stretches' land on its left than on its right.
    [[nodiscard]] std::ptrdiff_t oddOnLeft() const {
        std::ptrdiff_t balance = 0;
        for (std::size_t stop = 0; stop < stops_.size(); ++stop) {
            // A line with the land on its left ends where a stretch of land begins.
            const std::size_t end = stops_[stop].second;
            balance += (stop % 2 == end % 2 ? 1 : -1) * std::ssize(lines_[end / 2]);
        }
        return balance;
    }

    [[nodiscard]] std::vector<Ring> rings(bool isOddLand) const {
        std::vector<std::size_t> stopOf(stops_.size());
        for (std::size_t stop = 0; stop < stops_.size(); ++stop) {
            stopOf[stops_[stop].second] = stop;
        }
        std::vector<Ring> rings;
        std::vector<bool> isDone(stops_.size());
        for (std::size_t first = isOddLand ? 1 : 0; first < stops_.size(); first += 2) {
            Ring ring;
            for (std::size_t stop = first; !isDone[stop];) {
                isDone[stop] = true;
                const std::size_t next = (stop + 1) % stops_.size();
                addCorners(stops_[stop].first, stops_[next].first + (next == 0 ? 4 : 0), ring);
                const std::size_t end = stops_[next].second;
                const Ring& line = lines_[end / 2];
                end % 2 == 0 ? ring.insert(ring.end(), line.begin(), line.end())
                             : ring.insert(ring.end(), line.rbegin(), line.rend());
                stop = stopOf[end ^ 1U];
            }
            if (ring.size() >= 3) {
                rings.push_back(std::move(ring));
            }
        }
        return rings;
    }

private:
    [[nodiscard]] Point pointOf(std::size_t end) const {
        return end % 2 == 0 ? lines_[end / 2].front() : lines_[end / 2].back();
    }

    /// From 0 at the lower left corner, by one for each side.
    [[nodiscard]] double placeOf(Point point) const {
        const Point unit{(point.x - box_.min.x) / box_.width(),
                         (point.y - box_.min.y) / box_.height()};
        const std::array sides{std::pair(unit.y, unit.x), std::pair(1 - unit.x, 1 + unit.y),
                               std::pair(1 - unit.y, 3 - unit.x), std::pair(unit.x, 4 - unit.y)};
        return std::ranges::min(sides).second;
    }

    void addCorners(double from, double to, Ring& ring) const {
        for (auto corner = static_cast<std::size_t>(from) + 1; static_cast<double>(corner) <= to;
             ++corner) {
            ring.push_back(box_.corners()[corner % 4]);
        }
    }

    Box box_;
    std::vector<Ring> lines_;
    std::vector<std::pair<double, std::size_t>> stops_;
};

bool isOnSide(Point point, const Box& box) {
    return point.x == box.min.x || point.x == box.max.x || point.y == box.min.y ||
           point.y == box.max.y;
}

Point clampedInto(Point point, const Box& box) {
    return {std::clamp(point.x, box.min.x, box.max.x), std::clamp(point.y, box.min.y, box.max.y)};
}

/// Moves a point onto a side of the box that it is very near.
Point snappedTo(Point point, const Box& box, double tolerance) {
    for (const auto axis : {&Point::x, &Point::y}) {
        for (const double side : {box.min.*axis, box.max.*axis}) {
            point.*axis = std::abs(point.*axis - side) <= tolerance ? side : point.*axis;
        }
    }
    return point;
}

/// The stretches of a line inside a box.
void addClipped(const Ring& line, const Box& box, double tolerance, std::vector<Ring>& parts) {
    bool isOpen = false;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const std::optional<std::pair<double, double>> span =
            clipSegment(line[i - 1], line[i], box);
        const auto at = [&](double t) {
            return t == 1 ? line[i]
                          : clampedInto(snappedTo(line[i - 1] + t * (line[i] - line[i - 1]), box,
                                                  kCutRounding * tolerance),
                                        box);
        };
        if (span && (!isOpen || span->first > 0)) {
            parts.push_back({at(span->first)});
        }
        if (span) {
            parts.back().push_back(at(span->second));
        }
        isOpen = span && span->second == 1;
    }
}

[[noreturn]] void refuseGap(Point end, const std::vector<Ring>& lines, const SourceFile& file) {
    Point nearest = end;
    double least = Box::kInfinity;
    for (const Ring& line : lines) {
        for (const Point other : {line.front(), line.back()}) {
            if (other != end && squaredLength(other - end) < least) {
                least = squaredLength(other - end);
                nearest = other;
            }
        }
    }
    file.refuse(
        Message::tr("its lines enclose no polygon, because there is a gap between the loose ends "
                    "at %1 and %2; close it, or choose a --bbox that the lines run right across")
            .with(end, nearest));
}

/// Islands lie in water, and show which way the file's lines run around land.
bool isOddLand(const Frame& frame, const std::vector<Ring>& islands, const Box& window,
               const SourceFile& file, const Reading& reading) {
    using Side = InputOptions::Side;
    std::optional<Side> side = reading.options.landSide;
    if (!side) {
        RingSet odd;
        std::ranges::for_each(frame.rings(true), [&](const Ring& ring) { odd.add(ring); });
        const RegionRows rows(odd.views());
        int inEven = 0;
        int anticlockwise = 0;
        for (const Ring& island : islands) {
            inEven += window.contains(island.front())
                          ? 1 - 2 * static_cast<int>(rows.contains(island.front()))
                          : 0;
            anticlockwise += signedArea(island) > 0 ? 1 : -1;
        }
        const bool islandsAgree = 2 * std::abs(anticlockwise) > std::ssize(islands);
        const bool isLeft = inEven != 0 ? (inEven > 0) == (frame.oddOnLeft() > 0)
                                        : !islandsAgree || anticlockwise > 0;
        side = isLeft ? Side::Left : Side::Right;
        reading.warnings.push_back(
            file.remark(isLeft ? Message::tr("its lines are open, and the land is taken to lie on "
                                             "their left; if that is the water, use --land right")
                                     .text()
                               : Message::tr("its lines are open, and the land is taken to lie on "
                                             "their right; if that is the water, use --land left")
                                     .text()));
    }
    return (side == Side::Left) == (frame.oddOnLeft() > 0);
}

std::vector<Ring> closedByWindow(JoinedLines& joined, const Box& window, double tolerance,
                                 const SourceFile& file, const Reading& reading) {
    std::vector<Ring> parts;
    for (Ring& line : joined.open) {
        line.front() = snappedTo(line.front(), window, tolerance);
        line.back() = snappedTo(line.back(), window, tolerance);
        addClipped(line, window, tolerance, parts);
    }
    for (const Ring& part : parts) {
        for (const Point end : {part.front(), part.back()}) {
            if (!isOnSide(end, window)) {
                refuseGap(end, joined.open, file);
            }
        }
    }
    if (parts.empty() && joined.closed.empty()) {
        refuseGap(joined.open.front().back(), joined.open, file);
    }
    if (parts.empty()) {
        reading.warnings.push_back(
            file.remark(Message::tr("none of its open lines crosses --bbox, so all outside its "
                                    "closed ones is taken as water")
                            .text()));
        return {};
    }
    const Frame frame(window, std::move(parts));
    return frame.rings(isOddLand(frame, joined.closed, window, file, reading));
}

/// Gaps of up to `rounding` are not worth a word.
void reportMending(const JoinedLines& joined, double rounding, Surface surface,
                   const SourceFile& file, const Reading& reading) {
    const auto widthOf = [](const Bridge& bridge) {
        return std::sqrt(squaredLength(bridge.to - bridge.from));
    };
    const auto count = std::ranges::count_if(
        joined.bridges, [&](const Bridge& bridge) { return widthOf(bridge) > rounding; });
    if (count > 0) {
        const Bridge& widest = joined.bridges.back();
        const auto rounded = [](Point p) {
            return '(' + toText(p.x, 9) + ", " + toText(p.y, 9) + ')';
        };
        const std::string width =
            surface == Surface::Earth
                ? toText(kMeanEarthRadiusKm *
                             angleBetween(toSphere(widest.from), toSphere(widest.to)),
                         3) +
                      " km"
                : toText(widthOf(widest), 3);
        reading.warnings.push_back(file.remark(
            Message::tr("gaps between the ends of its lines were bridged: %1 in all, the widest %2 "
                        "across, from %3 to %4")
                .with(count, width, rounded(widest.from), rounded(widest.to))));
    }
    if (!joined.retraced.empty()) {
        reading.warnings.push_back(file.remark(
            Message::tr("lines that retrace part of another and end in a gap were left out: %1 in "
                        "all, the first at %2")
                .with(joined.retraced.size(), joined.retraced.front())));
    }
}

} // namespace

Region landWithin(std::vector<Ring> lines, Surface surface, const SourceFile& file,
                  const Reading& reading) {
    Box bounds;
    std::ranges::for_each(lines, [&](const Ring& line) { bounds.include(boundsOf(line)); });
    // Enough for ends that rounding has parted: 100 m on a map of the world.
    constexpr double kJoiningTolerance = 3e-6;
    const double tolerance = kJoiningTolerance * bounds.longerSide();
    JoinedLines joined = joinLines(std::move(lines), tolerance);
    const Box map =
        bounds.max.x > 180.1 && bounds.min.x > -0.1 ? kWholeMap.relativeTo({-180, 0}) : kWholeMap;
    const std::optional<Box>& window = reading.options.window;
    constexpr double kWidestBridge = 0.03;
    bridgeLooseEnds(joined, kWidestBridge * bounds.longerSide(), [&](Point end) {
        const bool isOnFrame =
            surface == Surface::Earth && isOnSide(snappedTo(end, map, kOnFrameDegrees), map);
        return !isOnFrame &&
               (!window || !window->hasArea() ||
                (window->contains(end) && !isOnSide(snappedTo(end, *window, tolerance), *window)));
    });
    reportMending(joined, kUnreportedJoin * tolerance, surface, file, reading);
    const auto looseEnd = [&](const Ring& line) -> std::optional<Point> {
        for (const Point end : {line.back(), line.front()}) {
            if (surface == Surface::Plane || !isOnSide(snappedTo(end, map, kOnFrameDegrees), map)) {
                return end;
            }
        }
        return std::nullopt;
    };
    const auto loose = std::ranges::find_if(
        joined.open, [&](const Ring& line) { return looseEnd(line).has_value(); });
    std::vector<Ring> framed;
    if (loose == joined.open.end()) {
        for (Ring& line : joined.open) {
            line.front() = snappedTo(line.front(), map, kOnFrameDegrees);
            line.back() = snappedTo(line.back(), map, kOnFrameDegrees);
        }
        // The north pole is at sea.
        const Frame frame(map, std::move(joined.open));
        const std::optional<InputOptions::Side> side = reading.options.landSide;
        framed = frame.rings(side ? (side == InputOptions::Side::Left) == (frame.oddOnLeft() > 0)
                                  : !frame.isOddAt({map.centre().x, 90}));
    } else if (window && window->hasArea()) {
        framed = closedByWindow(joined, *window, tolerance, file, reading);
    } else {
        refuseGap(looseEnd(*loose).value_or(Point()), joined.open, file);
    }
    std::ranges::move(joined.closed, std::back_inserter(framed));
    return nestRings(std::move(framed));
}

} // namespace quadcover
