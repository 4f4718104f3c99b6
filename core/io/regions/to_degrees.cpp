#include "core/io/regions/to_degrees.h"

#include "core/earth/sphere.h"
#include "core/geometry/rings.h"
#include "core/io/coordinate_system.h"
#include "core/io/limits.h"

#include <utility>

namespace quadcover {
namespace {

bool isStraight(Point start, Point middle, Point end, double tolerance) {
    const auto fromMiddle = [&](Point p) {
        return Point{std::remainder(p.x - middle.x, 360) * std::cos(middle.y * kRadiansPerDegree),
                     p.y - middle.y};
    };
    const Point chord = fromMiddle(end) - fromMiddle(start);
    // A long edge could bend both ways and pass through its chord's middle.
    return std::abs(cross(chord, fromMiddle(start))) <=
               tolerance * std::sqrt(squaredLength(chord)) &&
           squaredLength(chord) < 0.01 && std::abs(std::remainder(end.x - start.x, 360)) < 10;
}

Ring placed(const Ring& points, const CoordinateSystem& system, const SourceFile& file) {
    Ring degrees = points;
    system.toLonLat(degrees);
    if (const auto lost = std::ranges::find_if(degrees, [](Point p) { return std::isnan(p.x); });
        lost != degrees.end()) {
        file.refuse(
            Message::tr("its vertex %1 has no place on the earth in %2; name the right coordinate "
                        "system with --crs, or pass --planar")
                .with(points[static_cast<std::size_t>(lost - degrees.begin())], system.name()));
    }
    return degrees;
}

/// Halves edges until each is straight in degrees too, to 1e-7 of the ring's size.
Ring converted(const Ring& source, bool isClosed, const CoordinateSystem& system,
               const SourceFile& file, std::size_t& budget) {
    struct Vertex {
        Point source;
        Point degrees;
        bool isEdgeDone = false;
    };
    Ring closed = source;
    closed.insert(closed.end(), isClosed && source.front() != source.back() ? 1 : 0,
                  source.front());
    const Ring degrees = placed(closed, system, file);
    std::vector<Vertex> chain;
    double size = 0;
    for (std::size_t i = 0; i < closed.size(); ++i) {
        chain.push_back({closed[i], degrees[i], i + 1 == closed.size()});
        size = std::max(size, angleBetween(toSphere(degrees[i]), toSphere(degrees.front())) /
                                  kRadiansPerDegree);
    }
    const double tolerance = std::max(1e-7 * size, 1e-10);

    constexpr int kMostHalvings = 24;
    for (int round = 0; round < kMostHalvings && !std::ranges::all_of(chain, &Vertex::isEdgeDone);
         ++round) {
        Ring middles;
        for (std::size_t i = 0; i < chain.size(); ++i) {
            middles.insert(
                middles.end(), chain[i].isEdgeDone ? 0 : 1,
                midpoint(chain[i].source, chain[std::min(i + 1, chain.size() - 1)].source));
        }
        const Ring found = placed(middles, system, file);
        std::vector<Vertex> finer;
        for (std::size_t i = 0, next = 0; i < chain.size(); ++i) {
            finer.push_back(chain[i]);
            if (!chain[i].isEdgeDone) {
                finer.back().isEdgeDone =
                    budget == 0 ||
                    isStraight(chain[i].degrees, found[next], chain[i + 1].degrees, tolerance);
                finer.insert(finer.end(), finer.back().isEdgeDone ? 0 : 1,
                             {middles[next], found[next]});
                budget -= finer.back().isEdgeDone ? 0U : 1U;
                ++next;
            }
        }
        chain = std::move(finer);
    }
    Ring ring;
    std::ranges::transform(chain, std::back_inserter(ring), &Vertex::degrees);
    return ring;
}

/// Whether a ring in degrees has an edge that is surely meant to go the short way round: one that
/// spans nearly the whole map, or a lone vast one among many small.
bool jumpsTheSeam(const Ring& ring) {
    int jumps = 0;
    bool isNearlyWhole = false;
    bool isDetailed = ring.size() >= 8;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto at = [&](std::size_t offset) { return ring[(i + offset) % ring.size()]; };
        const double span = std::abs(at(2).x - at(1).x);
        const bool isAlongFrame = span >= 359.999 && (std::abs(at(1).y) == 90 ||
                                                      (at(0).x == at(1).x && at(3).x == at(2).x));
        if (span > 180 && !isAlongFrame) {
            ++jumps;
            isNearlyWhole = isNearlyWhole || (span > 345 && span < 359.999);
        } else {
            isDetailed = isDetailed && (span < 20 || isAlongFrame);
        }
    }
    return jumps > 0 && (isNearlyWhole || isDetailed);
}

/// Makes every edge go the short way round.
void unwrap(Ring& ring) {
    for (std::size_t i = 1; i < ring.size(); ++i) {
        ring[i].x -= 360 * std::round((ring[i].x - ring[i - 1].x) / 360);
    }
    const double turn = 360 * std::round((ring.back().x - ring.front().x) / 360);
    if (turn != 0) {
        // The cut to the pole starts at the vertex nearest to it, and so crosses no edge.
        const Box bounds = boundsOf(ring);
        const double pole = bounds.centre().y < 0 ? -90 : 90;
        const auto nearest =
            std::ranges::min_element(ring, {}, [pole](Point p) { return std::abs(pole - p.y); });
        std::for_each(ring.begin(), nearest, [turn](Point& p) { p.x += turn; });
        std::ranges::rotate(ring, nearest);
        const Point start = ring.front();
        ring.insert(ring.end(),
                    {{start.x + turn, start.y}, {start.x + turn, pole}, {start.x, pole}});
    }
    const double shift = 360 * std::round(boundsOf(ring).centre().x / 360);
    std::ranges::for_each(ring, [shift](Point& p) { p.x -= shift; });
}

/// Puts each hole at the turns of longitude where it meets the outline.
void alignHoles(Polygon& polygon) {
    const Box outline = boundsOf(polygon.outline);
    for (const Ring& hole : std::exchange(polygon.holes, {})) {
        for (const double shift : {0, -360, 360}) {
            if (outline.intersection(boundsOf(hole).relativeTo({-shift, 0})).hasArea()) {
                std::ranges::for_each(polygon.holes.emplace_back(hole),
                                      [shift](Point& p) { p.x += shift; });
            }
        }
    }
}

/// Cuts a line at the antimeridian, where it will be closed.
void addCutAtSeam(const Ring& line, std::vector<Ring>& lines) {
    lines.push_back({line.front()});
    for (std::size_t i = 1; i < line.size(); ++i) {
        if (const Point from = line[i - 1]; std::abs(line[i].x - from.x) > 180) {
            const double side = std::copysign(180, from.x);
            const double run = line[i].x + 2 * side - from.x;
            const double y =
                run == 0 ? from.y : from.y + (side - from.x) / run * (line[i].y - from.y);
            lines.back().push_back({side, y});
            lines.push_back({{-side, y}});
        }
        lines.back().push_back(line[i]);
    }
}

void refuseUnlessDegrees(std::vector<Feature>& features, const SourceFile& file) {
    Box bounds;
    forEachChain(features, [&](const Ring& ring) { bounds.include(boundsOf(ring)); });
    if (bounds.intersection({{-360.001, -90.001}, {360.001, 90.001}}) != bounds) {
        const bool fitsSwapped = bounds.intersection({{-90, -360}, {90, 360}}) == bounds;
        file.refuse((fitsSwapped
                         ? Message::tr("its coordinates run from %1 to %2, with latitudes beyond "
                                       "90; if longitude and latitude are swapped, swap them back, "
                                       "and if they are plain numbers, pass --planar")
                         : Message::tr("its coordinates run from %1 to %2, which are not "
                                       "longitudes and latitudes; name their coordinate system "
                                       "with --crs, as in --crs EPSG:32632, or pass --planar"))
                        .with(bounds.min, bounds.max));
    }
    // Real files pass the pole by a rounding.
    forEachChain(features, [](Ring& ring) {
        std::ranges::for_each(ring, [](Point& p) { p.y = std::clamp(p.y, -90.0, 90.0); });
    });
}

bool hasLongEdge(const Ring& ring) {
    bool found = false;
    forEachEdge(ring, [&](Point from, Point to) {
        found = found || (std::abs(to.x - from.x) > 270 && std::abs(to.x - from.x) < 359.999);
    });
    return found;
}

struct Converter {
    const CoordinateSystem& system;
    const SourceFile& file;
    const Reading& reading;
    std::size_t budget = limits::kVertices;
    bool hasGuessedShort = false;
    bool hasGuessedStraight = false;

    /// Returns whether its longitudes may have moved by whole turns.
    bool convertRing(Ring& ring) {
        reading.checkpoint();
        if (ring.empty()) {
            return false;
        }
        const std::optional<InputOptions::Seam> seam = reading.options.seam;
        const bool goesShort = !system.isLonLat() || seam == InputOptions::Seam::Short ||
                               (!seam && jumpsTheSeam(ring));
        const bool isGuess = system.isLonLat() && !seam;
        hasGuessedShort = hasGuessedShort || (isGuess && goesShort);
        hasGuessedStraight = hasGuessedStraight || (isGuess && !goesShort && hasLongEdge(ring));
        if (!system.isLonLat()) {
            ring = converted(ring, true, system, file, budget);
        }
        if (goesShort) {
            unwrap(ring);
        }
        return goesShort;
    }

    void convert(Feature& feature) {
        for (Polygon& polygon : feature.polygons) {
            bool hasTurned = convertRing(polygon.outline);
            std::ranges::for_each(polygon.holes,
                                  [&](Ring& hole) { hasTurned = convertRing(hole) || hasTurned; });
            if (hasTurned) {
                alignHoles(polygon);
            }
        }
        for (const Ring& line : std::exchange(feature.lines, {})) {
            if (!line.empty()) {
                const bool isStraight =
                    system.isLonLat() && (reading.options.seam == InputOptions::Seam::Straight ||
                                          boundsOf(line).max.x > 180.001);
                isStraight
                    ? feature.lines.push_back(line)
                    : addCutAtSeam(system.isLonLat() ? line
                                                     : converted(line, false, system, file, budget),
                                   feature.lines);
            }
        }
    }
};

} // namespace

void toDegrees(std::vector<Feature>& features, const std::string& crs, const SourceFile& file,
               const Reading& reading) {
    const CoordinateSystem system(crs);
    if (!system.isProjected()) {
        refuseUnlessDegrees(features, file);
    }
    Converter converter{system, file, reading};
    std::ranges::for_each(features, [&](Feature& feature) { converter.convert(feature); });
    if (converter.budget == 0) {
        file.refuse(Message::tr("it has more than the limit of %1 vertices; simplify it, or cut it "
                                "down to the area that you need")
                        .with(limits::kVertices));
    }
    if (converter.hasGuessedShort) {
        reading.warnings.push_back(file.remark(
            Message::tr("an edge jumps from one side of the map to the other, and is taken to "
                        "cross the antimeridian; --seam straight takes it the long way")
                .text()));
    }
    if (converter.hasGuessedStraight) {
        reading.warnings.push_back(
            file.remark(Message::tr("an edge spans most of the map, and is taken as it stands; if "
                                    "it is meant to cross the antimeridian, give --seam short")
                            .text()));
    }
}

} // namespace quadcover
