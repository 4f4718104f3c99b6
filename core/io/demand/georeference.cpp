#include "core/io/demand/georeference.h"

#include "core/base/message.h"
#include "core/geometry/rings.h"
#include "core/io/demand/windows.h"
#include "core/io/text/words.h"
#include "core/surface/earth/earth_measure.h"
#include "quadcover/errors.h"

namespace quadcover {

namespace {

/// (steps + 1)² points, row by row, from corner to corner.
std::vector<Point> latticeOver(const Box& box, std::size_t steps) {
    std::vector<Point> points;
    for (std::size_t row = 0; row <= steps; ++row) {
        for (std::size_t column = 0; column <= steps; ++column) {
            points.push_back({std::lerp(box.min.x, box.max.x,
                                        static_cast<double>(column) / static_cast<double>(steps)),
                              std::lerp(box.min.y, box.max.y,
                                        static_cast<double>(row) / static_cast<double>(steps))});
        }
    }
    return points;
}

bool areFinite(std::span<const Point> points) {
    return std::ranges::all_of(points,
                               [](Point point) { return std::isfinite(point.x + point.y); });
}

Point transformed(const std::array<double, 6>& t, Point pixel) {
    return {t[0] + t[1] * pixel.x + t[2] * pixel.y, t[3] + t[4] * pixel.x + t[5] * pixel.y};
}

Point untransformed(const std::array<double, 6>& t, Point place) {
    const Point offset{place.x - t[0], place.y - t[3]};
    return 1 / (t[1] * t[5] - t[2] * t[4]) *
           Point{t[5] * offset.x - t[2] * offset.y, t[1] * offset.y - t[4] * offset.x};
}

} // namespace

Georeference::Georeference(const std::array<double, 6>& transform, std::string crs, Point size)
    : transform_(transform), crs_(std::move(crs)), size_(size),
      system_(crs_.empty() ? kLonLat : crs_) {
    system_.pinDatumShift(boundsOfGrid(transform, size));
    // PROJ takes NAD83, ETRS89 and their like to be WGS 84.
    const std::vector<Point> source{transformed(transform_, 0.3 * size),
                                    transformed(transform_, 0.7 * size)};
    std::vector<Point> moved = source;
    system_.toLonLat(moved);
    const bool isUnmoved =
        !system_.isProjected() &&
        squaredLength(moved[0] - source[0]) + squaredLength(moved[1] - source[1]) < 1e-20;
    isUpright_ = isUnmoved && transform[2] == 0 && transform[4] == 0;
    const bool wraps = isOnEarth() && !system_.isProjected() && !isUpright_;
    toPixel_ = [t = transform, wraps, middle = transformed(transform_, 0.5 * size).x,
                project = isUnmoved ? std::function<Point(Point)>(std::identity())
                                    : system_.projector()](Point place) {
        place = project(place);
        return untransformed(
            t, {wraps ? middle + std::remainder(place.x - middle, 360) : place.x, place.y});
    };
}

Box Georeference::boundsOfGrid(const std::array<double, 6>& transform, Point size) {
    Box bounds;
    for (const Point corner : Box{{}, size}.corners()) {
        bounds.include(transformed(transform, corner));
    }
    return bounds;
}

Point Georeference::toPixelAtAnyTurn(Point place) const {
    if (isOnEarth() && isUpright_) {
        const double middle = transformed(transform_, 0.5 * size_).x;
        place.x = middle + std::remainder(place.x - middle, 360);
    }
    return toPixel_(place);
}

std::vector<Point> Georeference::shiftsTo(const Georeference& other) const {
    const std::array<double, 6>& t = other.transform_;
    // Formats round a grid's numbers differently: its steps, and its corner, in pixels.
    constexpr double kStepRounding = 1e-6;
    constexpr double kCornerRounding = 0.01;
    const double pixel = std::hypot(t[1], t[4]);
    const bool isAlike =
        ((isUpright_ && other.isUpright_) || system_.isSameAs(other.system_)) &&
        std::ranges::all_of(std::array<std::size_t, 4>{1, 2, 4, 5}, [&](std::size_t i) {
            return std::abs(transform_[i] - t[i]) <= kStepRounding * pixel;
        });
    std::vector<Point> shifts;
    const int turns = isOnEarth() && isUpright_ ? 1 : 0;
    for (int turn = -turns; isAlike && turn <= turns; ++turn) {
        const Point shift = untransformed(t, {transform_[0] + 360 * turn, transform_[3]});
        const Point whole{std::round(shift.x), std::round(shift.y)};
        if (squaredLength(shift - whole) < kCornerRounding * kCornerRounding) {
            shifts.push_back(whole);
        } else if (turn == 0) {
            return {};
        }
    }
    return shifts;
}

std::string Georeference::definition() const {
    std::string text;
    for (const double number : transform_) {
        text += toText(number) + ' ';
    }
    return text + toText(size_.x) + ' ' + toText(size_.y) + '\n' + crs_;
}

Georeference Georeference::defined(const std::string& definition) {
    const std::size_t lineEnd = std::min(definition.find('\n'), definition.size());
    std::vector<double> n;
    for (const std::string_view word :
         splitAt(std::string_view(definition).substr(0, lineEnd), " ")) {
        n.push_back(parseNumber(word).value_or(0));
    }
    if (n.size() != 8 || n[1] * n[5] == n[2] * n[4]) {
        throw OptionError(
            Message::tr(
                "it does not say where its pixels lie; save it as a GeoTIFF with its position")
                .text());
    }
    return {{n[0], n[1], n[2], n[3], n[4], n[5]},
            definition.substr(std::min(lineEnd + 1, definition.size())),
            {n[6], n[7]}};
}

std::vector<Point> Georeference::toScene(std::vector<Point> pixels) const {
    std::ranges::transform(pixels, pixels.begin(),
                           [this](Point pixel) { return transformed(transform_, pixel); });
    if (!isUpright_) {
        system_.toLonLat(pixels);
    }
    return pixels;
}

/// Empty if the projection fails somewhere in the window.
Box Georeference::pixelsIn(const Box& window) const {
    const bool isAffine = isUpright_ || !isOnEarth();
    std::vector<Point> points = latticeOver(window, isAffine ? 1 : 64);
    std::ranges::transform(points, points.begin(), toPixel_);
    const Box bounds = boundsOf(points);
    // Between the points that were tried, the window's sides may bulge.
    const double margin = isAffine ? 0 : 1 + bounds.longerSide() / 200;
    return areFinite(points)
               ? Box{{std::floor(bounds.min.x - margin), std::floor(bounds.min.y - margin)},
                     {std::ceil(bounds.max.x + margin), std::ceil(bounds.max.y + margin)}}
               : Box();
}

/// In degrees, with a margin. None for a raster that goes far round the earth.
std::optional<Box> Georeference::footprint() const {
    std::vector<Point> places = toScene(latticeOver({{}, size_}, 16));
    const double middle = places[places.size() / 2].x;
    std::ranges::for_each(places, [middle](Point& place) {
        place.x = middle + std::remainder(place.x - middle, 360);
    });
    const Box bounds = boundsOf(places);
    const Point margin = 0.05 * (bounds.max - bounds.min);
    return areFinite(places) && bounds.width() < 170
               ? std::optional(Box{bounds.min - margin, bounds.max + margin})
               : std::nullopt;
}

std::vector<Box> Georeference::smoothPartsOf(const Box& window) const {
    const std::optional<Box> whole = footprint();
    const double centre =
        system_.isProjected() ? system_.centralMeridian() : transformed(transform_, 0.5 * size_).x;
    // Each keeps this far from the map's seam, which is a tenth of a millimetre.
    constexpr double kOffSeam = 1e-9;
    std::vector<Box> parts;
    for (int half = -4; half < 4; ++half) {
        const Box side{{centre + 180 * half + (half % 2 != 0 ? kOffSeam : 0), -90},
                       {centre + 180 * (half + 1) - (half % 2 == 0 ? kOffSeam : 0), 90}};
        parts.push_back(side.intersection(window));
    }
    if (whole) {
        parts = {whole->intersection(window), whole->relativeTo({360, 0}).intersection(window),
                 whole->relativeTo({-360, 0}).intersection(window)};
        // The margin may pass the seam.
        for (Box& part : parts) {
            const double own = centre + 360 * std::round((part.centre().x - centre) / 360);
            part =
                part.hasArea() && std::abs(std::remainder(whole->centre().x - centre, 360)) > 90
                    ? part.intersection({{own - 180 + kOffSeam, -90}, {own + 180 - kOffSeam, 90}})
                    : part;
        }
    }
    std::erase_if(parts, [](const Box& part) { return !part.hasArea(); });
    return parts;
}

std::vector<Georeference::Part> Georeference::partsIn(const std::vector<Box>& windows) const {
    Box all{{}, size_};
    std::vector<Part> parts;
    if (isOnEarth() && !isUpright_) {
        for (const Box& window : windows) {
            for (const Box& part : smoothPartsOf(window)) {
                if (const Box pixels = pixelsIn(part);
                    !pixels.hasArea() || pixels.intersection(all).hasArea()) {
                    parts.push_back({pixels.intersection(all), part});
                }
            }
        }
        return parts;
    }
    // A grid with a column at both -180° and 180° has that one twice.
    all.max.x = isOnEarth() ? std::min(all.max.x, std::floor(360.0005 / std::abs(transform_[1])))
                            : all.max.x;
    std::vector<Box> boxes;
    for (const Box& window : windows) {
        for (int turn = isOnEarth() ? -1 : 0; turn <= (isOnEarth() ? 1 : 0); ++turn) {
            if (const Box pixels = pixelsIn(window.relativeTo({360.0 * turn, 0})).intersection(all);
                pixels.hasArea()) {
                boxes.push_back(pixels);
            }
        }
    }
    mergeOverlapping(boxes);
    std::ranges::transform(boxes, std::back_inserter(parts),
                           [](const Box& pixels) { return Part{pixels, {}}; });
    return parts;
}

Georeference::Areas::Areas(const Georeference& reference, const Box& pixels) : pixels_(pixels) {
    const std::array<double, 6>& t = reference.transform_;
    const double flat = std::abs(t[1] * t[5] - t[2] * t[4]);
    if (!reference.isOnEarth()) {
        nodes_.assign(4, flat);
        return;
    }
    // Between nodes 10 km apart, a scale that changes over the earth's radius is linear to 3e-7.
    constexpr double kNodeSpacingKm = 10;
    const double pixelKm = std::sqrt(flat) * reference.system_.unitSize() *
                           (reference.system_.isProjected() ? 1e-3 : 111);
    across_ = static_cast<std::size_t>(
        std::clamp(std::ceil(pixels.longerSide() * pixelKm / kNodeSpacingKm), 1.0, 400.0));
    const double step = 0.05 / pixelKm;
    std::vector<Point> around;
    for (const Point node : latticeOver(pixels, across_)) {
        around.insert(around.end(), {node + Point{step, 0}, node - Point{step, 0},
                                     node + Point{0, step}, node - Point{0, step}});
    }
    around = reference.toScene(std::move(around));
    const Point spacing = 1.0 / static_cast<double>(across_) * (pixels.max - pixels.min);
    for (std::size_t i = 0; i < around.size(); i += 4) {
        // On the sphere, where neither a pole nor the antimeridian is special, and then to true
        // scale.
        const Vector3 centre = normalised(toSphere(around[i]) + toSphere(around[i + 1]));
        const double area = length(cross(toSphere(around[i]) - toSphere(around[i + 1]),
                                         toSphere(around[i + 2]) - toSphere(around[i + 3]))) *
                            EarthMeasure(Compass(centre)).density({}) / (16 * step * step);
        // Off the rim of a world map, the last node that was on it stands in.
        const double last = nodes_.empty() ? pixelKm * pixelKm : nodes_.back();
        nodes_.push_back(std::isfinite(area) ? area : last);
        if (const std::size_t node = nodes_.size() - 1;
            node > across_ && node % (across_ + 1) > 0) {
            variation_ =
                std::max({variation_, std::abs(nodes_[node] / nodes_[node - 1] - 1) / spacing.x,
                          std::abs(nodes_[node] / nodes_[node - across_ - 1] - 1) / spacing.y});
        }
    }
}

double Georeference::Areas::at(Point pixel) const {
    const auto steps = static_cast<double>(across_);
    const Point position{steps * (pixel.x - pixels_.min.x) / pixels_.width(),
                         steps * (pixel.y - pixels_.min.y) / pixels_.height()};
    const auto column = static_cast<std::size_t>(std::clamp(position.x, 0.0, steps - 1));
    const auto row = static_cast<std::size_t>(std::clamp(position.y, 0.0, steps - 1));
    const auto along = [&](std::size_t line) {
        return std::lerp(nodes_[line * (across_ + 1) + column],
                         nodes_[line * (across_ + 1) + column + 1],
                         position.x - static_cast<double>(column));
    };
    return std::lerp(along(row), along(row + 1), position.y - static_cast<double>(row));
}

} // namespace quadcover
