// quadcover._native: the installed headers, as Python sees them. The package around it checks the
// shapes of arrays, and has the documentation.

#include "app/python/conversions.h"
#include "app/python/interruptible.h"
#include "quadcover/prepared_scene.h"

#include <atomic>
#include <thread>

namespace quadcover::python {
namespace {

namespace py = pybind11;

Surface surfaceFor(bool isEarth) {
    return isEarth ? Surface::Earth : Surface::Plane;
}

Region validRegionIn(const Parts& parts, bool isEarth) {
    Region region = regionIn(parts);
    const ReleasedGil released;
    checkValidity(region, surfaceFor(isEarth));
    return region;
}

std::size_t vertexCountOf(const Region& region) {
    std::size_t count = 0;
    for (const Polygon& polygon : region) {
        count += polygon.outline.size();
        for (const Ring& hole : polygon.holes) {
            count += hole.size();
        }
    }
    return count;
}

py::tuple tupleOf(const Coverage& coverage) {
    return py::make_tuple(coverage.regionArea, coverage.atLeast, coverage.regionDemand,
                          coverage.demandAtLeast, coverage.errorBound, coverage.warnings);
}

/// A region with its demand, which answers for any disks.
class NativeRegion {
public:
    NativeRegion(const Parts& parts, bool isEarth, const std::optional<Demand>& demand)
        : scene_(
              {surfaceFor(isEarth), validRegionIn(parts, isEarth), {}, demand.value_or(Demand())}),
          bare_(scene_.withDemand({})), vertices_(vertexCountOf(scene_.region())) {}

    [[nodiscard]] py::tuple coverage(const Array& disks, int levels, const std::string& method,
                                     double epsilon, std::uint64_t seed) const {
        const Options options{.method = method, .levels = levels, .epsilon = epsilon, .seed = seed};
        return tupleOf(ask(scene_, disks, method == "exact" && levels == 1,
                           [&](const PreparedScene& scene, const RunControl& control) {
                               return scene.coverage(options, control);
                           }));
    }

    [[nodiscard]] double score(const Array& disks, bool isOfDemand) const {
        return ask(isOfDemand ? scene_ : bare_, disks, true,
                   [](const PreparedScene& scene, const RunControl& control) {
                       return scoreOf(scene, 0, control);
                   });
    }

    /// For an (m, n, 3) array. Each core takes one layout after another.
    [[nodiscard]] std::vector<double> scores(const Array& layouts, bool isOfDemand) const {
        const auto count = static_cast<std::size_t>(layouts.shape(0));
        const std::size_t size = 3 * static_cast<std::size_t>(layouts.shape(1));
        const std::span<const double> values = valuesOf(layouts);
        const PreparedScene& scene = isOfDemand ? scene_ : bare_;
        const std::size_t cores = std::max(1U, std::thread::hardware_concurrency());
        std::vector<double> scores(count);
        std::atomic<std::size_t> next = 0;
        interruptibly(isSmall(scene, values.size() / 3, count), [&](const RunControl& control) {
            const auto work = [&] {
                for (std::size_t i = next++; i < count; i = next++) {
                    try {
                        scores[i] =
                            scoreOf(scene.withDisks(disksIn(values.subspan(i * size, size))),
                                    count < cores ? 0 : 1, control);
                    } catch (const InputError& error) {
                        next = count;
                        throw InputError("in layout " + std::to_string(i + 1) + ", " +
                                         error.what());
                    }
                }
            };
            std::vector<std::future<void>> helpers(std::min(cores - 1, count / 2));
            std::ranges::generate(helpers, [&] { return std::async(std::launch::async, work); });
            work();
            std::ranges::for_each(helpers, &std::future<void>::get);
        });
        return scores;
    }

    [[nodiscard]] Array gradient(const Array& disks) const {
        return tableOf(
            ask(bare_, disks, true,
                [](const PreparedScene& scene, const RunControl& control) {
                    return scene.gradient(0, control);
                }),
            [](const AreaGradient& one) { return std::array{one.byX, one.byY, one.byRadius}; });
    }

    [[nodiscard]] Array shares(const Array& disks) const {
        return tableOf(ask(scene_, disks, true,
                           [](const PreparedScene& scene, const RunControl& control) {
                               return scene.sensorShares(0, control);
                           }),
                       [](const SensorShare& one) {
                           return std::array{one.area, one.uniqueArea, one.demand,
                                             one.uniqueDemand};
                       });
    }

    [[nodiscard]] std::vector<std::size_t> redundant(const Array& disks) const {
        return ask(scene_, disks, false, [](const PreparedScene& scene, const RunControl& control) {
            return scene.redundantSensors(0, control);
        });
    }

    [[nodiscard]] Array gaps(const Array& disks) const {
        return tableOf(ask(scene_, disks, false,
                           [](const PreparedScene& scene, const RunControl& control) {
                               return scene.gaps(0, control);
                           }),
                       [](const Gap& gap) {
                           return std::array{gap.area, gap.demand, gap.place.x, gap.place.y};
                       });
    }

    [[nodiscard]] std::vector<Parts> gapShapes(const Array& disks, double tolerance) const {
        std::vector<Parts> shapes;
        std::ranges::transform(ask(scene_, disks, false,
                                   [=](const PreparedScene& scene, const RunControl& control) {
                                       return scene.gapPolygons(tolerance, control);
                                   }),
                               std::back_inserter(shapes), partsOf);
        return shapes;
    }

    [[nodiscard]] Parts coveredShape(const Array& disks, int least, double tolerance) const {
        return partsOf(
            ask(bare_, disks, false, [=](const PreparedScene& scene, const RunControl& control) {
                return scene.coveredPolygons(least, tolerance, control);
            }));
    }

    [[nodiscard]] py::list zones(const Array& disks, const std::vector<Parts>& shapes,
                                 int levels) const {
        std::vector<Region> regions;
        for (const Parts& parts : shapes) {
            try {
                regions.push_back(validRegionIn(parts, scene_.surface() == Surface::Earth));
            } catch (const InputError& error) {
                throw InputError("in zone " + std::to_string(regions.size() + 1) + ", " +
                                 error.what());
            }
        }
        py::list list;
        for (const Coverage& zone :
             ask(scene_, disks, false, [&](const PreparedScene& scene, const RunControl& control) {
                 return scene.zoneCoverage(regions, levels, 0, control);
             })) {
            list.append(tupleOf(zone));
        }
        return list;
    }

    /// With a target it covers, and else it places.
    [[nodiscard]] py::tuple search(const Array& disks, int count, double radius,
                                   std::vector<std::size_t> movable, const Array& candidates,
                                   bool keepsInside, double effort, std::uint64_t seed,
                                   std::optional<double> target) const {
        const PlacementOptions options{.count = count,
                                       .radius = radius,
                                       .movable = std::move(movable),
                                       .keepsInside = keepsInside,
                                       .effort = effort,
                                       .seed = seed,
                                       .candidates = disksIn(valuesOf(candidates))};
        const Placement found =
            ask(scene_, disks, false, [&](const PreparedScene& scene, const RunControl& control) {
                return target ? scene.cover(options, *target, control)
                              : scene.place(options, control);
            });
        return py::make_tuple(tableOf(found.disks), tupleOf(found.before), tupleOf(found.after),
                              found.count, found.radius, found.chosen, found.bound, found.isOptimal,
                              found.farthest);
    }

private:
    static double scoreOf(const PreparedScene& scene, int threads, const RunControl& control) {
        const Coverage coverage = scene.coverage({.threads = threads}, control);
        return scene.demand() ? coverage.coveredDemand() : coverage.coveredArea();
    }

    /// Whether the exact method is over before anyone could press a key.
    [[nodiscard]] bool isSmall(const PreparedScene& scene, std::size_t disks,
                               std::size_t times = 1) const {
        return !scene.demand() && disks + times * vertices_ / 16 < 5000;
    }

    template <class Question>
    [[nodiscard]] std::invoke_result_t<Question, PreparedScene, RunControl>
    ask(const PreparedScene& region, const Array& disks, bool isLinear,
        const Question& question) const {
        const PreparedScene scene = region.withDisks(disksIn(valuesOf(disks)));
        return interruptibly(isLinear && isSmall(scene, scene.disks().size()),
                             [&](const RunControl& control) { return question(scene, control); });
    }

    PreparedScene scene_;
    /// Without the demand.
    PreparedScene bare_;
    std::size_t vertices_;
};

Demand rasterDemand(const Array& values, std::array<double, 2> corner, std::array<double, 2> step,
                    bool isDensity, bool isEarth) {
    const std::span<const double> all = valuesOf(values);
    DemandRaster raster{{corner[0], corner[1]},
                        {step[0], step[1]},
                        static_cast<std::size_t>(values.shape(1)),
                        {all.begin(), all.end()},
                        isDensity};
    const ReleasedGil released;
    return {surfaceFor(isEarth), std::move(raster)};
}

Demand pointDemand(const Array& rows, bool isEarth) {
    std::vector<DemandPoint> points;
    for (const Disk& row : disksIn(valuesOf(rows))) {
        points.push_back({row.centre, row.radius});
    }
    const ReleasedGil released;
    return {surfaceFor(isEarth), std::move(points)};
}

Demand polygonDemand(const std::vector<Parts>& shapes, const std::vector<double>& values,
                     bool isEarth) {
    std::vector<DemandPolygon> polygons;
    for (const Parts& parts : shapes) {
        try {
            polygons.push_back({validRegionIn(parts, isEarth), values.at(polygons.size())});
        } catch (const InputError& error) {
            throw InputError("in polygon " + std::to_string(polygons.size() + 1) + ", " +
                             error.what());
        }
    }
    const ReleasedGil released;
    return {surfaceFor(isEarth), std::move(polygons)};
}

void defineModule(py::module_& module) {

    py::register_local_exception_translator([](std::exception_ptr thrown) {
        try {
            std::rethrow_exception(std::move(thrown));
        } catch (const InputError& error) {
            PyErr_SetString(PyExc_ValueError, error.what());
        }
    });
    module.attr("version") = QUADCOVER_VERSION;
    py::class_<Demand>(module, "Demand")
        .def_static("raster", rasterDemand)
        .def_static("points", pointDemand)
        .def_static("polygons", polygonDemand);
    py::class_<NativeRegion>(module, "Region")
        .def(py::init<const Parts&, bool, const std::optional<Demand>&>())
        .def("coverage", &NativeRegion::coverage)
        .def("score", &NativeRegion::score)
        .def("scores", &NativeRegion::scores)
        .def("gradient", &NativeRegion::gradient)
        .def("shares", &NativeRegion::shares)
        .def("redundant", &NativeRegion::redundant)
        .def("gaps", &NativeRegion::gaps)
        .def("gap_shapes", &NativeRegion::gapShapes)
        .def("covered_shape", &NativeRegion::coveredShape)
        .def("zones", &NativeRegion::zones)
        .def("search", &NativeRegion::search);
}

} // namespace
} // namespace quadcover::python

// NOLINTNEXTLINE: pybind11's macro.
PYBIND11_MODULE(_native, module) {
    quadcover::python::defineModule(module);
}
