#pragma once

#include "quadcover/point.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace quadcover {

/// A short curve through three points: middle + (a s + b s²) / (1 + k s²), for s from -1 to 1.
/// With k = tan²(θ/4) it is the arc of a circle that turns by θ, or any affine image of that arc,
/// and with k = 0 a parabola or a segment. It meets a line where a quadratic vanishes. θ is at most
/// a right angle.
class Conic {
public:
    /// A point with its parameter.
    struct Station {
        double s = 0;
        Point point;
    };

    /// `quarterTangent` is tan(θ/4).
    Conic(Point from, Point middle, Point to, double quarterTangent)
        : from_(from), middle_(middle), to_(to), quarterTangent_(quarterTangent),
          k_(quarterTangent * quarterTangent), a_((1 + k_) / 2 * (to - from)),
          b_((1 + k_) / 2 * ((from - middle) + (to - middle))) {}

    [[nodiscard]] Point from() const { return from_; }
    [[nodiscard]] Point middle() const { return middle_; }
    [[nodiscard]] Point to() const { return to_; }
    [[nodiscard]] double quarterTangent() const { return quarterTangent_; }
    [[nodiscard]] Point at(double s) const {
        return middle_ + s / (1 + k_ * s * s) * (a_ + s * b_);
    }

    /// Where it has turned by three quarters of θ. At minus this, by one quarter.
    [[nodiscard]] double threeQuarters() const { return 1 / (1 + std::sqrt(1 + k_)); }

    /// Calls visit(start, end) for the parts on which neither coordinate turns back.
    template <class Visit>
    void forEachMonotonePart(const Visit& visit) const {
        const auto [first, second] =
            std::minmax({turningPoint(&Point::x), turningPoint(&Point::y)});
        Station start{-1, from_};
        for (const double s : {first, second}) {
            if (s > start.s && s < 1) {
                const Station end{s, at(s)};
                visit(start, end);
                start = end;
            }
        }
        visit(start, Station{1, to_});
    }

    /// Where one coordinate is `level`, on a part along which it is monotone and passes that.
    [[nodiscard]] Station crossing(double Point::* axis, double level, const Station& start,
                                   const Station& end) const {
        const double offset = level - middle_.*axis;
        const double linear = a_.*axis;
        const double quadratic = b_.*axis - k_ * offset;
        const double root =
            std::copysign(std::sqrt(std::max(0.0, linear * linear + 4 * quadratic * offset)),
                          end.point.*axis - start.point.*axis);
        const double s =
            root * linear > 0 ? 2 * offset / (linear + root) : (root - linear) / (2 * quadratic);
        Station found{s > start.s ? std::min(s, end.s) : start.s, {}};
        found.point = at(found.s);
        found.point.*axis = level;
        return found;
    }

    /// The parameters, ascending, at which it meets the line through `point` that is square to
    /// `normal`. Those that do not exist are beyond ±1.
    [[nodiscard]] std::array<double, 2> crossingsOfLine(Point point, Point normal) const {
        const double offset = dot(normal, point - middle_);
        const double linear = dot(normal, a_);
        const double quadratic = dot(normal, b_) - k_ * offset;
        const double discriminant = linear * linear + 4 * quadratic * offset;
        if (discriminant <= 0) {
            return {2, 2};
        }
        const double sum = linear + std::copysign(std::sqrt(discriminant), linear);
        const auto [first, second] =
            std::minmax({2 * offset / sum, quadratic != 0 ? -sum / (2 * quadratic) : 2.0});
        return {first, second};
    }

    /// The area between a part and its chord, positive where it turns left.
    [[nodiscard]] double segmentArea(double start, double end) const {
        const double span = (end - start) / (1 + k_ * start * end);
        return cross(a_, b_) / 6 * span * span * span * ratioToParabola(k_ * span * span);
    }

private:
    /// 1 where there is none.
    [[nodiscard]] double turningPoint(double Point::* axis) const {
        const double a = a_.*axis;
        const double b = b_.*axis;
        return std::abs(a) * (1 - k_) >= 2 * std::abs(b)
                   ? 1
                   : -a / (b + std::copysign(std::sqrt(b * b + k_ * a * a), b));
    }

    /// 3 (atan u - u / (1 + u²)) / (2 u³) for z = u², by its series where that would cancel.
    static double ratioToParabola(double z) {
        if (z > 0.01) {
            const double u = std::sqrt(z);
            return 1.5 * (std::atan(u) - u / (1 + z)) / (u * z);
        }
        return 1 -
               z * (6.0 / 5 -
                    z * (9.0 / 7 - z * (12.0 / 9 - z * (15.0 / 11 -
                                                        z * (18.0 / 13 -
                                                             z * (21.0 / 15 - z * (24.0 / 17)))))));
    }

    Point from_;
    Point middle_;
    Point to_;
    double quarterTangent_;
    double k_;
    Point a_;
    Point b_;
};

} // namespace quadcover
