#pragma once

#include "quadcover/point.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace quadcover {

/// A chart as plain data.
struct Plot {
    struct Axis {
        std::string title;
        /// A logarithmic axis gives zero a place of its own.
        bool isLogarithmic = false;
        /// Its values are seconds, and each is written in the unit that suits it.
        bool isDuration = false;

        /// Without them it fits the data.
        std::optional<double> least{};
        std::optional<double> most{};
        /// Its values are counts, and its ticks whole numbers.
        bool isWhole = false;
    };

    struct Series {
        /// A method's name gets that method's colour and marker.
        std::string name;
        /// A bar is the y of the one point of its series.
        std::vector<Point> points{};
        /// A claim to hold the measurements against, drawn as a bare dashed line.
        bool isGuide = false;
        /// Its points are too many to mark.
        bool isCurve = false;
        /// Its errors are rounding, so it stands in a strip of its own under the axis.
        bool isExact = false;
        /// For each point, or for none: the lowest and the highest y of a band around the line.
        std::vector<std::pair<double, double>> band{};
        /// Of a fitted line, written beside its name.
        std::optional<double> slope{};
        /// The point that is singled out.
        std::optional<std::size_t> ringed{};
    };

    /// On a logarithmic axis a length means nothing, so bars are drawn there as dots.
    enum class Kind : std::uint8_t { Lines, Bars };

    std::string name;
    std::string title;
    Kind kind = Kind::Lines;
    Axis x{};
    Axis y{};
    std::vector<Series> series{};
};

} // namespace quadcover
