#include "ui/jobs/snapshot.h"

#include "core/inspection/scene_on_map.h"

namespace quadcover {

RegionSnapshot::RegionSnapshot(const Content& content, MapProjection projection,
                               const RegionSnapshot* previous)
    : drawn_(content.region), projection_(std::move(projection)),
      repairer_(previous != nullptr ? previous->repairer_ : std::make_shared<RegionRepairer>()) {
    if (previous != nullptr) {
        mapMemo_ = previous->mapMemo_ ? previous->mapMemo_ : std::make_shared<ProjectionMemo>();
        sheetMemo_ =
            previous->sheetMemo_ ? previous->sheetMemo_ : std::make_shared<ProjectionMemo>();
    }
}

const std::shared_ptr<const RepairedRegion>& RegionSnapshot::sharedRepaired() const {
    return repaired_.get(
        [this] { return std::make_shared<RepairedRegion>(repairer_->repair(drawn_)); });
}

const RingSet& RegionSnapshot::mapRings() const {
    return mapRings_.get(
        [this] { return projection_.toMap(RingSet(repaired().region), mapMemo_.get()); });
}

const PreparedScene& RegionSnapshot::prepared() const {
    return prepared_.get([this] {
        return prepareForMap({sharedRepaired(), &repaired().region}, projection_, sheetMemo_);
    });
}

std::vector<Disk> SensorSnapshot::disks() const {
    std::vector<Disk> disks;
    disks.reserve(sensors_->size());
    for (const Sensor& sensor : *sensors_) {
        disks.push_back({sensor.disk.centre, sensor.isOn ? sensor.disk.radius : 0});
    }
    return disks;
}

const std::vector<MapDisk>& SensorSnapshot::mapDisks() const {
    return mapDisks_.get([this] {
        std::vector<MapDisk> disks;
        disks.reserve(sensors_->size());
        for (std::uint32_t i = 0; i < sensors_->size(); ++i) {
            projection_.addDisk((*sensors_)[i].disk, i, disks);
        }
        return disks;
    });
}

void Snapshot::update(const Content& content) {
    isOfPeople = content.demandOrigin.isPeople;
    candidates = content.candidates;
    if (std::exchange(demand, content.demand) != content.demand ||
        region->drawn() != content.region || sensors->list() != content.sensors) {
        preparedOnce = std::make_shared<Lazy<PreparedScene>>();
    }
    if (region->drawn() != content.region) {
        region = std::make_shared<RegionSnapshot>(content, projection, region.get());
    }
    if (sensors->list() != content.sensors) {
        sensors = std::make_shared<SensorSnapshot>(content, projection);
    }
}

MapProjection bestProjectionFor(const Content& content) {
    if (!content.region->empty() || content.sensors->empty()) {
        return MapProjection::forRegion(content.surface, *content.region);
    }
    Box bounds;
    for (const Sensor& sensor : *content.sensors) {
        bounds.include(Box::around(sensor.disk.centre, 1e-3));
    }
    return MapProjection::forRegion(content.surface,
                                    {{ringAround(bounds.intersection({{-540, -90}, {540, 90}}))}});
}

void Snapshot::reproject(const Content& content, const MapProjection& newProjection) {
    preparedOnce = std::make_shared<Lazy<PreparedScene>>();
    projection = newProjection;
    demand = content.demand;
    isOfPeople = content.demandOrigin.isPeople;
    candidates = content.candidates;
    region = std::make_shared<RegionSnapshot>(content, projection);
    sensors = std::make_shared<SensorSnapshot>(content, projection);
}

Box Snapshot::mapBounds() const {
    if (projection.kind() == MapProjection::Kind::World) {
        const Box bounds = boundsOf(*region->drawn());
        return bounds.hasArea() && Box::world().intersection(bounds) == bounds ? bounds
                                                                               : Box::world();
    }
    Box land;
    for (const Polygon& polygon : *region->drawn()) {
        forEachEdge(polygon.outline, [&](Point from, Point to) {
            // A long parallel bulges on the chart.
            const int steps =
                projection.isEarth() ? 1 + static_cast<int>(std::abs(to.x - from.x)) : 1;
            for (int i = 0; i < steps; ++i) {
                land.include(projection.toMap(from + 1.0 * i / steps * (to - from)));
            }
        });
    }
    // Disks widen the view a little, but a far or a vast one must not shrink the region to a dot.
    constexpr std::size_t kMostDisksConsidered = 2000;
    const Box reach = land.hasArea() ? Box::around(land.centre(), 0.75 * land.longerSide())
                                     : Box::around({}, Box::kInfinity);
    std::vector<MapDisk> disks;
    for (std::size_t i = 0; i < sensors->list()->size();
         i += 1 + sensors->list()->size() / kMostDisksConsidered) {
        projection.addDisk((*sensors->list())[i].disk, 0, disks);
    }
    for (const MapDisk& disk : disks) {
        if (reach.intersection(disk.bounds()) == disk.bounds()) {
            land.include(disk.bounds());
        }
    }
    const Box blank = projection.isEarth() ? Box::around({}, 0.1) : Box{{0, 0}, {12, 8}};
    return land.hasArea() ? land : blank;
}

} // namespace quadcover
