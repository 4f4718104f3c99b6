// Only a disk's exposed arcs sweep area as it changes: those in the region and in no other disk.
// With n the direction in which an arc's point lies from the centre, the gradient is ∫ n ds by the
// centre and ∫ ds by the radius.

#include "core/planning/area_gradient.h"

#include "core/power_diagram/power_cell.h"
#include "core/power_diagram/power_diagram_rule.h"
#include "core/surface/earth/sphere.h"

#include <GeographicLib/Ellipsoid.hpp>
#include <GeographicLib/Geodesic.hpp>

namespace quadcover {
namespace {

struct ExposedArc {
    DiskIndex disk = 0;
    /// In a frame with this origin on the sheet.
    Arc arc;
    Point origin;
    /// How many times it counts. Arcs that run to and fro cancel.
    int winding = 1;
};

class ExposedArcRule : public PowerDiagramRule {
public:
    explicit ExposedArcRule(const Sheet& sheet) : PowerDiagramRule(sheet, 1) {}
    using Result = LeafList<ExposedArc>;

    [[nodiscard]] Result emptyResult() const { return {}; }

    LeafResult evaluate(const Cell& cell, Result& arcs, Arena& arena) const {
        if (isUniform(cell) || isOnCrowdedVertex(cell)) {
            return {};
        }
        for (const DiskIndex disk : cell.crossing) {
            forEachPowerCellRing(disk, cell.crossing, cell, sheet().disks, 1, arena,
                                 [&](const PowerCellRing& ring, const DiskFrame& frame) {
                                     ArcCollector collector{
                                         {disk, {}, frame.origin(), ring.winding}, arcs};
                                     frame.trace(ring.points, ring.shift, collector);
                                 });
        }
        return {};
    }

private:
    struct ArcCollector {
        ExposedArc exposed;
        Result& arcs;

        void segment(Point /*from*/, Point /*to*/) {}
        void arc(const Arc& arc) {
            exposed.arc = arc;
            arcs.push_back(exposed);
        }
    };
};

AreaGradient gradientOnPlane(const ExposedArc& exposed, const Sheet& sheet) {
    const Arc& arc = exposed.arc;
    const double unit = std::sqrt(sheet.integrator.density({}));
    return {unit * (arc.to.y - arc.from.y), unit * (arc.from.x - arc.to.x),
            unit * arc.radius() * arc.sweep};
}

/// By Gauss's rule. A geodesic disk's rim advances by the cosine between the centre's move and the
/// azimuth in which the rim's point lies from the centre.
AreaGradient gradientOnEarth(const ExposedArc& exposed, const Sheet& sheet, Point centre) {
    constexpr std::array kNodes{std::pair(0.5 - 0.3872983346207417, 5.0 / 18),
                                std::pair(0.5, 8.0 / 18),
                                std::pair(0.5 + 0.3872983346207417, 5.0 / 18)};
    constexpr double kWidestTurn = 0.5;
    constexpr double kLongestStretch = 0.05;
    const Arc& arc = exposed.arc;
    const int parts = static_cast<int>(
        std::ceil(std::max(std::abs(arc.sweep) / kWidestTurn, arc.length() / kLongestStretch)));
    AreaGradient sum;
    for (int part = 0; part < parts; ++part) {
        for (const auto& [fraction, weight] : kNodes) {
            const Point point = exposed.origin + arc.at((part + fraction) / parts);
            const Point place = sheet.region->chart->toScene(point);
            double azimuth = 0;
            double arrival = 0;
            GeographicLib::Geodesic::WGS84().Inverse(centre.y, centre.x, place.y, place.x, azimuth,
                                                     arrival);
            const double length = weight / parts * arc.radius() * arc.sweep *
                                  std::sqrt(sheet.integrator.density(point));
            sum.byX += length * std::sin(azimuth * kRadiansPerDegree);
            sum.byY += length * std::cos(azimuth * kRadiansPerDegree);
            sum.byRadius += length;
        }
    }
    const GeographicLib::Ellipsoid& earth = GeographicLib::Ellipsoid::WGS84();
    sum.byX *= earth.CircleRadius(centre.y) / 1000 * kRadiansPerDegree;
    sum.byY *= earth.MeridionalCurvatureRadius(centre.y) / 1000 * kRadiansPerDegree;
    return sum;
}

} // namespace

std::vector<AreaGradient> areaGradient(const FlatScene& scene, Job& job) {
    const std::shared_ptr<const Sheets> sheets = scene.sheets(job);
    std::vector<AreaGradient> gradients(scene.disks().size());
    for (const Sheet& sheet : *sheets) {
        std::vector<std::uint32_t> sensors(sheet.disks.size(), UINT32_MAX);
        for (const auto& [sensor, disk] : sheet.disks.members()) {
            sensors[disk] = std::min(sensors[disk], sensor);
        }
        const LeafList<ExposedArc> arcs =
            traverse(sheet, offLatticeSquare(sheet.rings.bounds()), ExposedArcRule(sheet), job, 0)
                .result;
        std::vector<AreaGradient> terms(arcs.size());
        job.forEachOf(
            arcs.size(), sheet.surface() == Surface::Earth ? 64 : 65'536, 0, [&](std::size_t i) {
                terms[i] = sheet.surface() == Surface::Earth
                               ? gradientOnEarth(arcs[i], sheet,
                                                 scene.disks()[sensors[arcs[i].disk]].centre)
                               : gradientOnPlane(arcs[i], sheet);
            });
        for (std::size_t i = 0; i < arcs.size(); ++i) {
            AreaGradient& gradient = gradients[sensors[arcs[i].disk]];
            gradient.byX += arcs[i].winding * terms[i].byX;
            gradient.byY += arcs[i].winding * terms[i].byY;
            gradient.byRadius += arcs[i].winding * terms[i].byRadius;
        }
    }
    job.finish();
    return gradients;
}

} // namespace quadcover
