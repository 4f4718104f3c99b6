#pragma once

// For many questions about one region:
//
//     const PreparedScene prepared(scene);
//     const Coverage now = prepared.coverage();
//     const std::vector<Gap> gapsLater = prepared.withDisks(plannedDisks).gaps();

#include "planning.h"

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace quadcover {

class FlatScene;

/// How the covered area changes with one sensor. On the earth it is in km² for each degree of
/// longitude, each degree of latitude and each km of radius.
struct AreaGradient {
    double byX = 0;
    double byY = 0;
    double byRadius = 0;
};

/// A scene that keeps the work done on it. The first question checks, projects and indexes what it
/// needs; later ones reuse that. Each answer has the same bits as the free function of the same
/// purpose gives, and throws as that does.
///
/// It never changes. Copies are cheap and share the work, and several threads may ask at once.
class PreparedScene {
public:
    explicit PreparedScene(Scene scene);

    // There is no move, so that no object is ever left without a scene.
    PreparedScene(const PreparedScene&) = default;
    PreparedScene& operator=(const PreparedScene&) = default;
    ~PreparedScene() = default;

    /// The same region under other disks. It shares the work done on the region.
    [[nodiscard]] PreparedScene withDisks(std::vector<Disk> disks) const;
    /// The same scene with another demand, or with none.
    [[nodiscard]] PreparedScene withDemand(Demand demand) const;

    [[nodiscard]] Surface surface() const;
    [[nodiscard]] const Region& region() const;
    [[nodiscard]] const std::vector<Disk>& disks() const;
    [[nodiscard]] const Demand& demand() const;

    /// See computeCoverage. `seconds` counts only the work that this call did.
    [[nodiscard]] Coverage coverage(const Options& options = {},
                                    const RunControl& control = {}) const;

    /// Of the covered area, for each disk. Of identical disks, the first gets it all.
    [[nodiscard]] std::vector<AreaGradient> gradient(int threads = 0,
                                                     const RunControl& control = {}) const;
    /// See computeSensorShares.
    [[nodiscard]] std::vector<SensorShare> sensorShares(int threads = 0,
                                                        const RunControl& control = {}) const;

    /// See findRedundantSensors.
    [[nodiscard]] std::vector<std::size_t> redundantSensors(int threads = 0,
                                                            const RunControl& control = {}) const;

    /// See computeZoneCoverage.
    [[nodiscard]] std::vector<Coverage> zoneCoverage(const std::vector<Region>& zones,
                                                     int levels = 1, int threads = 0,
                                                     const RunControl& control = {}) const;

    /// See findGaps.
    [[nodiscard]] std::vector<Gap> gaps(int threads = 0, const RunControl& control = {}) const;

    /// The part of the region under at least `least` sensors, and each of gaps() in its order. An
    /// edge strays from its arc by at most `tolerance` times the radius, from 1e-8 to 1e-2. On the
    /// earth a shape may pass ±180°, as the region may. One that reaches or surrounds a pole throws
    /// InputError.
    [[nodiscard]] Region coveredPolygons(int least = 1, double tolerance = 1e-4,
                                         const RunControl& control = {}) const;
    [[nodiscard]] std::vector<Region> gapPolygons(double tolerance = 1e-4,
                                                  const RunControl& control = {}) const;
    /// See placeSensors.
    [[nodiscard]] Placement place(const PlacementOptions& options,
                                  const RunControl& control = {}) const;

    /// See coverRegion.
    [[nodiscard]] Placement cover(const PlacementOptions& options, double target = 1,
                                  const RunControl& control = {}) const;

    /// See traceCoverageCurve.
    [[nodiscard]] std::vector<CurvePoint>
    coverageCurve(const PlacementOptions& options, const Placement& placement,
                  const std::function<void(const CurvePoint&)>& reached = {},
                  const RunControl& control = {}) const;

private:
    friend class FlatScene;

    PreparedScene(std::in_place_t /*tag*/, std::shared_ptr<const FlatScene> flat)
        : flat_(std::move(flat)) {}

    std::shared_ptr<const FlatScene> flat_;
};

} // namespace quadcover
