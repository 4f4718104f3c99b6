#include "ui/jobs/snapshot.h"

#include "core/inspection/scene_on_map.h"

namespace quadcover {

namespace {

bool looksDifferent(const Sensor& a, const Sensor& b) {
    return a.disk != b.disk || a.isOn != b.isOn;
}

} // namespace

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

SensorSnapshot::SensorSnapshot(const Content& content, MapProjection projection,
                               const std::shared_ptr<const SensorSnapshot>& previous)
    : sensors_(content.sensors), projection_(std::move(projection)) {
    // A shorter list is redone whole in a frame's time, and its areas then have the command line's
    // bits.
    constexpr std::size_t kLeastFollowed = 2000;
    if (!previous || sensors_->size() < kLeastFollowed ||
        previous->sensors_->size() != sensors_->size()) {
        return;
    }
    const std::shared_ptr<const SensorSnapshot>& base =
        previous->base_ ? previous->base_ : previous;
    const std::size_t mostEdited = std::min<std::size_t>(256, sensors_->size() / 100);
    for (std::uint32_t i = 0; i < sensors_->size() && edited_.size() <= mostEdited; ++i) {
        if (looksDifferent((*sensors_)[i], (*base->sensors_)[i])) {
            edited_.push_back(i);
        }
    }
    if (edited_.size() <= mostEdited) {
        base_ = base;
    } else {
        edited_.clear();
    }
}

Disk SensorSnapshot::disk(std::uint32_t sensor) const {
    const Sensor& listed = (*sensors_)[sensor];
    return {listed.disk.centre, listed.isOn ? listed.disk.radius : 0};
}

std::vector<Disk> SensorSnapshot::disks() const {
    std::vector<Disk> disks;
    disks.reserve(sensors_->size());
    for (std::uint32_t i = 0; i < sensors_->size(); ++i) {
        disks.push_back(disk(i));
    }
    return disks;
}

const std::vector<MapDisk>& SensorSnapshot::mapDisks() const {
    return mapDisks_.get([this] {
        std::vector<MapDisk> disks;
        disks.reserve(sensors_->size());
        if (!base_) {
            for (std::uint32_t i = 0; i < sensors_->size(); ++i) {
                projection_.addDisk((*sensors_)[i].disk, i, disks);
            }
            return disks;
        }
        std::span<const MapDisk> rest = base_->mapDisks();
        for (const std::uint32_t sensor : edited_) {
            const auto old = std::ranges::equal_range(rest, sensor, {}, &MapDisk::sensor);
            disks.insert(disks.end(), rest.begin(), old.begin());
            projection_.addDisk((*sensors_)[sensor].disk, sensor, disks);
            rest = {old.end(), rest.end()};
        }
        disks.insert(disks.end(), rest.begin(), rest.end());
        return disks;
    });
}

std::span<const MapDisk> SensorSnapshot::mapDisksOf(std::uint32_t sensor) const {
    return std::ranges::equal_range(mapDisks(), sensor, {}, &MapDisk::sensor);
}

std::optional<Selection> SensorSnapshot::changedSince(const SensorSnapshot& earlier) const {
    if (&base() != &earlier.base()) {
        return std::nullopt;
    }
    Selection changed;
    std::ranges::set_union(edited_, earlier.edited_, std::back_inserter(changed));
    std::erase_if(changed, [&](std::uint32_t i) {
        return !looksDifferent((*sensors_)[i], (*earlier.sensors_)[i]);
    });
    return changed;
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
        sensors = std::make_shared<SensorSnapshot>(content, projection, sensors);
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
