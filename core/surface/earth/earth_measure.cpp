// With z the sine of the conformal latitude and λ the longitude, the authalic latitude β gives
//
//     dA = R² dλ ∧ d(sin β),    sin β = z + (1 - z²) z Q(z²),
//
// where R is the authalic radius and Q is smooth and below 0.005. The first term is the sphere's
// area, whose line integral in the chart is 2 (x dy - y dx) / (1 + x² + y²). The second has the
// line integral -z Q (1 - z²) dλ, and (1 - z²) dλ is smooth even at the poles. So one rational
// field serves the whole chart, and a few Gauss points integrate it.

#include "core/surface/earth/earth_measure.h"

#include "core/base/compensated_sum.h"
#include "core/geometry/packed.h"

#include <GeographicLib/Ellipsoid.hpp>

#include <array>
#include <span>

namespace quadcover {

namespace {

/// Interpolates Q at Chebyshev points, in Newton's form, and multiplies that out.
AreaField fitAuthalic() {
    const GeographicLib::Ellipsoid& ellipsoid = GeographicLib::Ellipsoid::WGS84();
    AreaField fit{ellipsoid.Area() / (4e6 * std::numbers::pi)};
    std::array<double, 4> nodes{};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const double z = std::cos(std::numbers::pi * static_cast<double>(2 * i + 1) / 16);
        const double latitude =
            ellipsoid.InverseConformalLatitude(std::asin(z) / kRadiansPerDegree);
        const double authalic = std::sin(ellipsoid.AuthalicLatitude(latitude) * kRadiansPerDegree);
        nodes[i] = z * z;
        fit.q[i] = (authalic - z) / (z * (1 - z * z));
    }
    for (std::size_t order = 1; order < nodes.size(); ++order) {
        for (std::size_t i = nodes.size() - 1; i >= order; --i) {
            fit.q[i] = (fit.q[i] - fit.q[i - 1]) / (nodes[i] - nodes[i - order]);
        }
    }
    for (std::size_t node = nodes.size() - 1; node-- > 0;) {
        for (std::size_t i = node; i + 1 < nodes.size(); ++i) {
            fit.q[i] -= nodes[node] * fit.q[i + 1];
        }
    }
    return fit;
}

const AreaField& authalic() {
    static const AreaField kFit = fitAuthalic();
    return kFit;
}

/// Two Gauss-Legendre points, at the middle ± `offset` of a unit interval.
struct GaussPair {
    double offset;
    double weight;
};

constexpr std::array kGauss2{GaussPair{0.2886751345948129, 0.5}};
constexpr std::array kGauss4{GaussPair{0.16999052179242813, 0.32607257743127305},
                             GaussPair{0.4305681557970263, 0.17392742256872692}};
constexpr std::array kGauss6{GaussPair{0.11930959304159845, 0.23395696728634552},
                             GaussPair{0.33060469323313224, 0.1803807865240693},
                             GaussPair{0.46623475710157603, 0.08566224618958517}};

// The longest stretch for each rule, relative to the distance to the field's complex poles. They
// keep the error under 1e-11 of the square of the stretch.
constexpr double kLongestFor2 = 5e-4;
constexpr double kLongestFor4 = 0.04;
constexpr double kLongestFor6 = 0.15;

double relativeSquare(double squaredStretch, Point near) {
    return squaredStretch / (1 + squaredLength(near));
}

} // namespace

EarthMeasure::EarthMeasure(const Compass& centre)
    : field_{authalic().squaredRadius, authalic().q, centre.up.z, centre.north.z} {}

template <class Number>
Number EarthMeasure::sineOfLatitude(Number y, Number inverse) const {
    return 2 * inverse * (y * field_.cosine + field_.sine) - field_.sine;
}

template <class Number>
inline std::array<Number, 2> EarthMeasure::field(Number x, Number y) const {
    const auto& q = field_.q;
    const Number inverse = 1 / (1 + (x * x + y * y));
    const Number z = sineOfLatitude(y, inverse);
    const Number t = z * z;
    const Number bulge = 2 * inverse * z * (q[0] + t * (q[1] + t * (q[2] + t * q[3])));
    // How the chart moves as the earth turns.
    const Number spinX = field_.cosine * (1 + x * x - y * y) / 2 - field_.sine * y;
    const Number spinY = field_.cosine * x * y + field_.sine * x;
    const Number scale = 2 * field_.squaredRadius * inverse;
    return {scale * (-y - bulge * spinX), scale * (x - bulge * spinY)};
}

double EarthMeasure::density(Point point) const {
    const auto& q = field_.q;
    const double inverse = 1 / (1 + squaredLength(point));
    const double z = sineOfLatitude(point.y, inverse);
    const double t = z * z;
    const double value = q[0] + t * (q[1] + t * (q[2] + t * q[3]));
    const double slope = q[1] + t * (2 * q[2] + t * 3 * q[3]);
    const double stretch = 1 + (1 - 3 * t) * value + 2 * t * (1 - t) * slope;
    return 4 * field_.squaredRadius * inverse * inverse * stretch;
}

double EarthMeasure::alongSegment(Point from, Point to) const {
    const Point middle = midpoint(from, to);
    const Point step = to - from;
    const double size = relativeSquare(squaredLength(step), middle);
    const auto integrate = [&](const auto& rule) {
        Double2 sum{};
        for (const auto [offset, weight] : rule) {
            const Double2 along{-offset, offset};
            const auto [x, y] =
                field<Double2>(middle.x + along * step.x, middle.y + along * step.y);
            sum += weight * (x * step.x + y * step.y);
        }
        return sum[0] + sum[1];
    };
    if (size < kLongestFor2 * kLongestFor2) {
        return integrate(kGauss2);
    }
    if (size < kLongestFor4 * kLongestFor4) {
        return integrate(kGauss4);
    }
    if (size > kLongestFor6 * kLongestFor6) {
        return alongSegment(from, middle) + alongSegment(middle, to);
    }
    return integrate(kGauss6);
}

double EarthMeasure::aroundRing(std::span<const Point> ring) const {
    CompensatedSum total;
    total.add(alongSegment(ring.back(), ring.front()));
    EdgeIntegrals integrals;
    for (std::size_t first = 0; first + 1 < ring.size(); first += integrals.size()) {
        const std::span<const Point> path =
            ring.subspan(first, std::min(integrals.size() + 1, ring.size() - first));
        integrateShortEdges(field_, path, integrals);
        for (std::size_t i = 0; i + 1 < path.size(); ++i) {
            const bool isShort = squaredLength(path[i + 1] - path[i]) < kLongestFor2 * kLongestFor2;
            total.add(isShort ? integrals[i] : alongSegment(path[i], path[i + 1]));
        }
    }
    return total.value();
}

double EarthMeasure::alongArc(const Arc& arc) const {
    // A constant field integrates exactly. Taking it out leaves the Gauss rule an error in
    // proportion to the arc's own area, however small the disk and however far from the centre.
    const auto [x, y] = field(arc.from.x, arc.from.y);
    const Point baseField{x, y};
    return dot(baseField, arc.to - arc.from) + arcRemainder(arc, baseField, 0, arc.sweep);
}

double EarthMeasure::arcRemainder(const Arc& arc, Point baseField, double start, double end) const {
    const auto turned = [](Point v, double cosine, double sine) {
        return Point{v.x * cosine - v.y * sine, v.x * sine + v.y * cosine};
    };
    const double middle = (start + end) / 2;
    const double sweep = end - start;
    const Point spoke = turned(arc.from - arc.centre, std::cos(middle), std::sin(middle));
    const double size = relativeSquare(squaredLength(sweep * spoke), arc.centre + spoke);
    if (std::abs(sweep) > 1.6 || size > kLongestFor6 * kLongestFor6) {
        return arcRemainder(arc, baseField, start, middle) +
               arcRemainder(arc, baseField, middle, end);
    }
    const bool isShort = std::abs(sweep) < 0.5 && size < kLongestFor4 * kLongestFor4;
    double mean = 0;
    for (const auto [offset, weight] : isShort ? std::span<const GaussPair>(kGauss4) : kGauss6) {
        const double cosine = std::cos(offset * sweep);
        const double sine = std::sin(offset * sweep);
        const Double2 sines{sine, -sine};
        const Double2 nodeX = spoke.x * cosine - spoke.y * sines;
        const Double2 nodeY = spoke.x * sines + spoke.y * cosine;
        const auto [x, y] = field<Double2>(arc.centre.x + nodeX, arc.centre.y + nodeY);
        const Double2 terms = nodeX * (y - baseField.y) - nodeY * (x - baseField.x);
        mean += weight * (terms[0] + terms[1]);
    }
    return mean * sweep;
}

double EarthMeasure::smoothSpan(Point point) const {
    // About 640 km at the centre, where the quadratic is then off by 1e-6.
    return 0.05 * std::sqrt(1 + squaredLength(point));
}

Point toEqualArea(Vector3 position) {
    const auto& q = authalic().q;
    const double z = position.z;
    const double t = z * z;
    return std::sqrt(authalic().squaredRadius) *
           Point{std::atan2(position.y, position.x),
                 z + (1 - t) * z * (q[0] + t * (q[1] + t * (q[2] + t * q[3])))};
}

double equalAreaDegree() {
    return std::sqrt(authalic().squaredRadius) * kRadiansPerDegree;
}

} // namespace quadcover
