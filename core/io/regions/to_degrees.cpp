#include "core/io/regions/to_degrees.h"

#include "core/index/region_rows.h"
#include "core/io/regions/antimeridian.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/shapes/repair.h"
#include "core/io/source/limits.h"
#include "core/surface/earth/sphere.h"

#include <map>
#include <set>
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
                        "system with --crs, or use --planar")
                .with(points[static_cast<std::size_t>(lost - degrees.begin())], system.name()));
    }
    return degrees;
}

/// Halves edges until each is straight in degrees too, to 1e-7 of the ring's size. With
/// `jumpsSeam`, those from one side of the map to the other are left whole.
Ring converted(const Ring& source, bool isClosed, const CoordinateSystem& system,
               const SourceFile& file, std::size_t& budget, bool jumpsSeam = false) {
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
        chain.push_back(
            {closed[i], degrees[i],
             i + 1 == closed.size() || (jumpsSeam && spansTheMap(degrees[i], degrees[i + 1]))});
        size = std::max(size, angleBetween(toSphere(degrees[i]), toSphere(degrees.front())) /
                                  kRadiansPerDegree);
    }
    // How far an edge may stray: a fraction of its ring, but no less than PROJ's own error.
    constexpr double kRelativeStray = 1e-7;
    constexpr double kLeastStrayDegrees = 1e-10;
    const double tolerance = std::max(kRelativeStray * size, kLeastStrayDegrees);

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
                if (!finer.back().isEdgeDone) {
                    finer.push_back({middles[next], found[next]});
                    --budget;
                }
                ++next;
            }
        }
        chain = std::move(finer);
    }
    Ring ring;
    std::ranges::transform(chain, std::back_inserter(ring), &Vertex::degrees);
    return ring;
}

void refuseUnlessDegrees(const Box& bounds, const SourceFile& file) {
    if (bounds.intersection({{-360.001, -90.001}, {360.001, 90.001}}) != bounds) {
        const bool fitsSwapped = bounds.intersection({{-90, -360}, {90, 360}}) == bounds;
        file.refuse((fitsSwapped
                         ? Message::tr("its coordinates run from %1 to %2, with latitudes beyond "
                                       "90; if longitude and latitude are swapped, swap them back, "
                                       "and if they are plain numbers, use --planar")
                         : Message::tr("its coordinates run from %1 to %2, which are not "
                                       "longitudes and latitudes; set --crs to their coordinate "
                                       "system, such as EPSG:32632, or use --planar"))
                        .with(bounds.min, bounds.max));
    }
}

/// Moves a chain in another datum's degrees to WGS 84's. Each longitude stays at its turn, and the
/// frame of the map stays where it is.
Ring shiftedToWgs84(const Ring& chain, const CoordinateSystem& system, const SourceFile& file,
                    std::size_t& budget) {
    // The shift varies slowly, so an edge of this length stays straight.
    constexpr double kLongestEdge = 0.1;
    Ring fine{chain.front()};
    for (std::size_t i = 1; i < chain.size(); ++i) {
        const Point step = chain[i] - chain[i - 1];
        const double parts = std::ceil(std::sqrt(squaredLength(step)) / kLongestEdge);
        for (int part = 1; part < parts && budget > 0; ++part, --budget) {
            fine.push_back(chain[i - 1] + part / parts * step);
        }
        fine.push_back(chain[i]);
    }
    Ring source = fine;
    std::ranges::for_each(source, [&](Point& p) {
        p = 1 / system.unitSize() * Point{std::remainder(p.x, 360), std::clamp(p.y, -89.9, 89.9)};
    });
    const Ring moved = placed(source, system, file);
    for (std::size_t i = 0; i < fine.size(); ++i) {
        const double east = std::remainder(moved[i].x - fine[i].x, 360);
        const bool isOnFrame = std::abs(fine[i].x) == 180 && std::abs(east) < 0.1;
        fine[i] = {fine[i].x + (isOnFrame ? 0 : east),
                   std::abs(fine[i].y) >= 89.9 ? fine[i].y : moved[i].y};
    }
    return fine;
}

struct Converter {
    const SourceFile& file;
    const Reading& reading;
    std::size_t budget = limits::kVertices;
    bool hasGuessedShort = false;
    bool hasGuessedStraight = false;

    /// Where the north and the south pole lie in the projection in use, once they are needed.
    std::optional<std::array<Point, 2>> poles{};

    /// Nothing if the ring passes too near a pole to tell, or holds both or neither.
    std::optional<double> poleInside(const Ring& source, const Ring& degrees,
                                     const CoordinateSystem& system) {
        const Box bounds = boundsOf(degrees);
        if (bounds.width() < 180 || std::max(bounds.max.y, -bounds.min.y) > 89.99) {
            return std::nullopt;
        }
        if (!poles) {
            poles = {system.fromLonLat({0, 90}), system.fromLonLat({0, -90})};
        }
        const RegionRows rows(std::array{RingView{source, boundsOf(source)}});
        const auto holds = [&](Point pole) {
            return std::isfinite(pole.x + pole.y) && rows.contains(pole);
        };
        const bool holdsNorth = holds(poles->front());
        return holdsNorth != holds(poles->back()) ? std::optional(holdsNorth ? 90.0 : -90.0)
                                                  : std::nullopt;
    }

    /// On a cylindrical map, a ring across the antimeridian has edges that run right back over it.
    bool isCutBySeam(const Ring& source, const CoordinateSystem& system) {
        const std::optional<InputOptions::Seam> seam = reading.options.seam;
        const Ring degrees =
            seam == InputOptions::Seam::Straight ? Ring() : placed(source, system, file);
        for (std::size_t i = 0; i < degrees.size(); ++i) {
            const std::size_t next = (i + 1) % degrees.size();
            if (!spansTheMap(degrees[i], degrees[next])) {
                continue;
            }
            const double middle =
                placed({midpoint(source[i], source[next])}, system, file).front().x;
            if (std::abs(middle - (degrees[i].x + degrees[next].x) / 2) < 45 &&
                (seam || jumpsTheSeam(degrees))) {
                hasGuessedShort = hasGuessedShort || !seam;
                return true;
            }
        }
        return false;
    }

    /// Returns whether its longitudes may have moved by whole turns.
    bool convertRing(Ring& ring, const CoordinateSystem& system) {
        reading.checkpoint();
        if (system.isProjected()) {
            const bool jumps = isCutBySeam(ring, system);
            const Ring source =
                std::exchange(ring, converted(ring, true, system, file, budget, jumps));
            unwrap(ring, poleInside(source, ring, system));
            return true;
        }
        const std::optional<InputOptions::Seam> seam = reading.options.seam;
        const bool goesShort = seam == InputOptions::Seam::Short || (!seam && jumpsTheSeam(ring));
        hasGuessedShort = hasGuessedShort || (!seam && goesShort);
        hasGuessedStraight = hasGuessedStraight || (!seam && !goesShort && hasLongEdge(ring));
        if (goesShort) {
            unwrap(ring);
        }
        if (!system.isLonLat()) {
            ring.insert(ring.end(), ring.front() != ring.back() ? 1 : 0, Point(ring.front()));
            ring = shiftedToWgs84(ring, system, file, budget);
        }
        return goesShort;
    }

    void addLine(const Ring& line, const CoordinateSystem& system, std::vector<Ring>& lines) {
        if (system.isProjected()) {
            addCutAtSeam(converted(line, false, system, file, budget), lines);
            return;
        }
        const std::size_t first = lines.size();
        reading.options.seam == InputOptions::Seam::Straight || boundsOf(line).max.x > 180.001
            ? lines.push_back(line)
            : addCutAtSeam(line, lines);
        for (std::size_t i = first; !system.isLonLat() && i < lines.size(); ++i) {
            lines[i] = shiftedToWgs84(lines[i], system, file, budget);
        }
    }

    void convert(Shapes& shapes, const CoordinateSystem& system) {
        const Region source = system.isProjected() ? shapes.polygons : Region();
        for (Polygon& polygon : shapes.polygons) {
            bool hasTurned = convertRing(polygon.outline, system);
            std::ranges::for_each(polygon.holes, [&](Ring& hole) {
                hasTurned = convertRing(hole, system) || hasTurned;
            });
            if (hasTurned) {
                alignHoles(polygon);
            }
        }
        // Rings that were closed over a pole touch there, which is no fault of the file's.
        if (const Box bounds = boundsOf(shapes.polygons);
            !source.empty() && std::max(bounds.max.y, -bounds.min.y) > 89.99 &&
            repairRegion(source).faultCount == 0) {
            shapes.polygons = repairRegion(std::move(shapes.polygons)).region;
        }
        for (const Ring& line : std::exchange(shapes.lines, {})) {
            addLine(line, system, shapes.lines);
        }
    }

    void convertAll(std::span<Shapes* const> all, CoordinateSystem system) {
        const auto boundsOfAll = [&] {
            Box bounds;
            for (const Shapes* shapes : all) {
                forEachChain(*shapes, [&](const Ring& ring) { bounds.include(boundsOf(ring)); });
            }
            return bounds;
        };
        const Box source = boundsOfAll();
        system.pinDatumShift(source);
        poles.reset();
        if (!system.isProjected()) {
            refuseUnlessDegrees({system.unitSize() * source.min, system.unitSize() * source.max},
                                file);
        }
        for (Shapes* shapes : all) {
            // Real files pass the pole by a rounding.
            forEachChain(*shapes, [&](Ring& ring) {
                for (Point& p : system.isProjected() ? std::span<Point>() : ring) {
                    p = {system.unitSize() * p.x, std::clamp(system.unitSize() * p.y, -90.0, 90.0)};
                }
            });
            convert(*shapes, system);
        }
        if (const std::string doubt =
                system.isLonLat() ? "" : system.doubtAbout(source, boundsOfAll(), "--crs");
            !doubt.empty()) {
            reading.warnings.push_back(file.remark(doubt));
        }
    }
};

} // namespace

std::string toDegrees(std::vector<Feature>& features, const std::string& crs,
                      const SourceFile& file, const Reading& reading) {
    std::map<std::string, std::vector<Shapes*>> bySystem;
    for (Feature& feature : features) {
        if (feature.shapes.hasExtent()) {
            bySystem[feature.shapes.crs.empty() ? crs : feature.shapes.crs].push_back(
                &feature.shapes);
        }
    }
    Converter converter{file, reading};
    std::set<std::string> codes;
    for (const auto& [definition, all] : bySystem) {
        const CoordinateSystem system(definition);
        codes.insert(system.code());
        converter.convertAll(all, system);
    }
    limitVertices(converter.budget == 0 ? limits::kVertices + 1 : 0, file);
    if (converter.hasGuessedShort) {
        reading.warnings.push_back(file.remark(
            Message::tr("an edge jumps from one side of the map to the other, and is taken to "
                        "cross the antimeridian; --seam straight takes it the long way")
                .text()));
    }
    if (converter.hasGuessedStraight) {
        reading.warnings.push_back(
            file.remark(Message::tr("an edge spans most of the map, and is taken as it stands; if "
                                    "it is meant to cross the antimeridian, use --seam short")
                            .text()));
    }
    return listOf(codes, std::identity());
}

} // namespace quadcover
