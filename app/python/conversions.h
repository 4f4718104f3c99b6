#pragma once

#include "quadcover/scene.h"

#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include <span>

namespace quadcover::python {

// The package's Python code has checked the arrays' shapes.

using Array = pybind11::array_t<double, pybind11::array::c_style | pybind11::array::forcecast>;
/// For each part its outline and then its holes, as (n, 2) arrays.
using Parts = std::vector<std::vector<Array>>;

[[nodiscard]] inline std::span<const double> valuesOf(const Array& array) {
    return {array.data(), static_cast<std::size_t>(array.size())};
}

inline std::vector<Disk> disksIn(std::span<const double> values) {
    std::vector<Disk> disks(values.size() / 3);
    for (std::size_t i = 0; i < disks.size(); ++i) {
        disks[i] = {{values[3 * i], values[3 * i + 1]}, values[3 * i + 2]};
    }
    return disks;
}

inline Ring ringIn(const Array& array) {
    const std::span<const double> values = valuesOf(array);
    Ring ring(values.size() / 2);
    for (std::size_t i = 0; i < ring.size(); ++i) {
        ring[i] = {values[2 * i], values[2 * i + 1]};
    }
    return ring;
}

inline Region regionIn(const Parts& parts) {
    Region region;
    for (const std::vector<Array>& rings : parts) {
        Polygon& polygon = region.emplace_back(Polygon{ringIn(rings.at(0))});
        std::ranges::transform(std::span(rings).subspan(1), std::back_inserter(polygon.holes),
                               ringIn);
    }
    return region;
}

/// A row for each item, of the numbers that `rowOf` gives as a std::array.
template <class Item, class RowOf>
Array tableOf(const std::vector<Item>& items, const RowOf& rowOf) {
    constexpr std::size_t kColumns = std::tuple_size_v<decltype(rowOf(items.front()))>;
    Array table({items.size(), kColumns});
    double* next = table.mutable_data();
    for (const Item& item : items) {
        next = std::ranges::copy(rowOf(item), next).out;
    }
    return table;
}

inline Array tableOf(const std::vector<Disk>& disks) {
    return tableOf(disks, [](const Disk& disk) {
        return std::array{disk.centre.x, disk.centre.y, disk.radius};
    });
}

inline Parts partsOf(const Region& region) {
    const auto arrayOf = [](const Ring& ring) {
        return tableOf(ring, [](Point point) { return std::array{point.x, point.y}; });
    };
    Parts parts;
    for (const Polygon& polygon : region) {
        std::ranges::transform(polygon.holes,
                               std::back_inserter(parts.emplace_back(1, arrayOf(polygon.outline))),
                               arrayOf);
    }
    return parts;
}

} // namespace quadcover::python
