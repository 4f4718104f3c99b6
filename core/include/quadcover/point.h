#pragma once

namespace quadcover {

/// A position or a vector on the plane.
struct Point {
    double x = 0;
    double y = 0;

    friend constexpr bool operator==(Point, Point) = default;
    friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr Point operator*(double s, Point a) { return {s * a.x, s * a.y}; }
};

constexpr double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

/// Positive when `b` points to the left of `a`.
constexpr double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

constexpr double squaredLength(Point a) {
    return dot(a, a);
}

constexpr Point midpoint(Point a, Point b) {
    return 0.5 * (a + b);
}

} // namespace quadcover
