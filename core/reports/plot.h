#pragma once

#include "quadcover/point.h"

#include <cstdint>
#include <string>
#include <vector>

namespace quadcover {

/// A chart as plain data.
struct Plot {
    struct Axis {
        std::string title;
        /// A logarithmic axis gives zero a place of its own.
        bool isLogarithmic = false;
    };

    struct Series {
        /// A method's name gets that method's colour and marker.
        std::string name;
        /// A bar is the y of the one point of its series.
        std::vector<Point> points{};
        /// A claim to hold the measurements against, drawn as a bare dashed line.
        bool isGuide = false;
    };

    enum class Kind : std::uint8_t { Lines, Bars };

    std::string name;
    std::string title;
    Kind kind = Kind::Lines;
    Axis x{};
    Axis y{};
    std::vector<Series> series{};
};

} // namespace quadcover
