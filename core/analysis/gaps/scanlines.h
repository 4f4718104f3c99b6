#pragma once

#include "core/analysis/gaps/loops.h"

#include <vector>

namespace quadcover {

/// Cuts loops along horizontal lines, which tells what lies inside what.
class Scanlines {
public:
    /// Ground on a line, between the loops with these numbers.
    struct Span {
        double from = 0;
        double to = 0;
        std::size_t leftLoop = 0;
        std::size_t rightLoop = 0;
    };

    /// Returns the loop's lowest and highest y.
    std::pair<double, double> add(const Loop& loop, std::size_t number);

    /// From left to right. `y` must not fall from one call to the next.
    [[nodiscard]] std::vector<Span> spansAt(double y);

private:
    /// A stretch that only rises or only falls.
    struct Flank {
        Point low;
        Point high;
        /// The radius is zero for a straight one, and negative for the left half of a circle.
        Disk circle;
        std::size_t loop = 0;
        bool falls = false;

        [[nodiscard]] double xAt(double y) const;
    };

    void addArc(const Arc& arc, std::size_t number);
    void addFlank(Point from, Point to, const Disk& circle, std::size_t number);

    /// Those that no line has reached yet; once sorted, the lowest is last.
    std::vector<Flank> waiting_;
    std::vector<Flank> active_;
    bool isSorted_ = false;
};

} // namespace quadcover
