#pragma once

#include "core/geometry/box.h"
#include "core/geometry/conic.h"

#include <span>

namespace quadcover {

/// A density that is constant in the pixels of a raster or in polygons, on a flat map.
///
/// By Green's theorem the demand inside a closed curve is -∮ Q dx, where Q(x, y) is the density
/// summed from below up to y. With running sums in each column, the work follows the length of the
/// curve and not its area.
class DensityField {
public:
    /// Where Q is zero: under the field or over it. A curve around a pole needs it to be zero
    /// there.
    enum class Anchor : std::uint8_t { Bottom, Top };

    virtual ~DensityField() = default;

    [[nodiscard]] virtual Box bounds() const = 0;
    /// A typical distance between two steps of the density.
    [[nodiscard]] virtual double cellSize() const = 0;
    [[nodiscard]] virtual double densityAt(Point point) const = 0;
    /// Only the sum around a closed curve has a meaning.
    [[nodiscard]] virtual double along(const Conic& curve, Anchor anchor) const = 0;
};

/// The interval between ascending `lines` that holds `value`: -1 before the first line, and
/// lines.size() - 1 from the last on.
inline std::ptrdiff_t intervalOf(std::span<const double> lines, double value) {
    return std::ranges::upper_bound(lines, value) - lines.begin() - 1;
}

/// Cuts a monotone part of a curve at `lines` along one axis, and calls visit(interval, start, end)
/// for each piece. `interval` is that of `start`, and becomes that of `end`.
template <class Visit>
void cutAtLines(const Conic& curve, Conic::Station start, const Conic::Station& end,
                double Point::* axis, std::span<const double> lines, std::ptrdiff_t& interval,
                const Visit& visit) {
    const auto line = [lines](std::ptrdiff_t i) { return lines[static_cast<std::size_t>(i)]; };
    const auto cutAt = [&](double level) {
        const Conic::Station next = curve.crossing(axis, level, start, end);
        visit(interval, start, next);
        start = next;
    };
    for (; interval + 1 < std::ssize(lines) && line(interval + 1) < end.point.*axis; ++interval) {
        cutAt(line(interval + 1));
    }
    for (; interval >= 0 && line(interval) > end.point.*axis; --interval) {
        cutAt(line(interval));
    }
    visit(interval, start, end);
}

} // namespace quadcover
