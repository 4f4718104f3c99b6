#pragma once

// What an experiment finds, as plain data that can be printed, saved or drawn.

#include "core/scene.h"

#include <cstdint>
#include <map>
#include <string>
#include <variant>
#include <vector>

namespace quadcover {

struct Table {
    /// A number that is NaN stands for "none".
    using Cell = std::variant<std::string, double>;

    /// Fit for a file's name.
    std::string name;
    std::string title;
    std::vector<std::string> columns;
    std::vector<std::vector<Cell>> rows{};
};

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

struct Findings {
    std::vector<Table> tables{};
    std::vector<Plot> plots{};
    /// To be drawn as maps, by names fit for files.
    std::map<std::string, Scene> scenes{};
};

} // namespace quadcover
