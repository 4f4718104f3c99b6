#pragma once

// The place and the radius of one row, as an interpretation has them. Each reader keeps count of
// what the user should hear about once all rows are read.

#include "core/io/sensors/interpretation.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/source/account.h"

namespace quadcover {

class PlaceReader {
public:
    explicit PlaceReader(const SensorInterpretation& interpretation);

    /// Gives the row's points in the scene's coordinates. Returns why it cannot, or nothing.
    [[nodiscard]] std::string read(const TableRow& row, std::vector<Point>& places);

    /// The rows whose latitude would do as a longitude, and only so.
    [[nodiscard]] std::size_t looksSwapped() const { return looksSwapped_; }
    [[nodiscard]] bool converts() const;
    void report(SensorAccount& account, Warnings& doubts) const;

private:
    struct UsedSystem {
        CoordinateSystem system;
        Box source{};
        Box lonLat{};
    };

    [[nodiscard]] std::string whyNoPlace(const TableRow& row) const;
    [[nodiscard]] std::string putOnEarth(Point& place, UsedSystem& used);

    const SensorInterpretation& interpretation_;
    const TableLayout& layout_;
    /// By the rows' own definitions; the empty one stands for the interpretation's.
    std::map<std::string, UsedSystem> systems_;
    std::string rowCrs_;
    std::size_t looksSwapped_ = 0;
};

class RadiusReader {
public:
    explicit RadiusReader(const SensorInterpretation& interpretation)
        : interpretation_(interpretation), layout_(interpretation.layout) {}

    /// Sets `radius`, in the scene's unit. Returns why it cannot, or nothing.
    [[nodiscard]] std::string read(const TableRow& row, double& radius);

    /// Set once a cell has come whose meaning hangs on a decimal mark that nothing shows.
    [[nodiscard]] const std::string& question() const { return question_; }
    /// Whether any radius had a unit.
    [[nodiscard]] bool hasUnits() const;
    void report(SensorAccount& account, Warnings& doubts) const;

private:
    void checkMark(const TableCell& cell);
    [[nodiscard]] const LengthUnit* unitInCell(const std::string& text);

    const SensorInterpretation& interpretation_;
    const TableLayout& layout_;
    /// How many radii were in each unit. Null is for those without one.
    std::map<const LengthUnit*, std::size_t> uses_;
    std::size_t withOwnUnit_ = 0;
    std::pair<std::string, const LengthUnit*> lastUnit_;
    std::string markDoubt_;
    std::string question_;
};

} // namespace quadcover
