#pragma once

#include "core/io/shapes/region_repairer.h"
#include "core/surface/map_projection.h"
#include "quadcover/prepared_scene.h"
#include "ui/document/content.h"
#include "ui/jobs/lazy.h"

namespace quadcover {

/// One state of the region, with all that follows from it. Each part is made on first use, on the
/// worker that asks, and serves every frame and every run until the region changes.
class RegionSnapshot {
public:
    RegionSnapshot(const Content& content, MapProjection projection,
                   const RegionSnapshot* previous = nullptr);

    [[nodiscard]] const std::shared_ptr<const Region>& drawn() const { return drawn_; }
    [[nodiscard]] const RepairedRegion& repaired() const { return *sharedRepaired(); }
    /// The repaired region on the map.
    [[nodiscard]] const RingSet& mapRings() const;
    /// The repaired region without disks.
    [[nodiscard]] const PreparedScene& prepared() const;

private:
    [[nodiscard]] const std::shared_ptr<const RepairedRegion>& sharedRepaired() const;
    std::shared_ptr<const Region> drawn_;
    MapProjection projection_;
    std::shared_ptr<RegionRepairer> repairer_;
    /// Null until the region is edited.
    std::shared_ptr<ProjectionMemo> mapMemo_;
    std::shared_ptr<ProjectionMemo> sheetMemo_;
    Lazy<std::shared_ptr<const RepairedRegion>> repaired_;
    Lazy<RingSet> mapRings_;
    Lazy<PreparedScene> prepared_;
};

/// The same for the sensors.
class SensorSnapshot {
public:
    SensorSnapshot(const Content& content, MapProjection projection,
                   const std::shared_ptr<const SensorSnapshot>& previous = nullptr);

    [[nodiscard]] const std::shared_ptr<const Sensors>& list() const { return sensors_; }
    /// Those that are off have radius zero, so that every disk keeps its sensor's number.
    [[nodiscard]] std::vector<Disk> disks() const;
    [[nodiscard]] Disk disk(std::uint32_t sensor) const;
    /// In the order of the sensors. Those that are off are among them.
    [[nodiscard]] const std::vector<MapDisk>& mapDisks() const;
    [[nodiscard]] std::span<const MapDisk> mapDisksOf(std::uint32_t sensor) const;

    /// The state of which this is a small edit, or else itself. Only a long list is followed so.
    [[nodiscard]] const SensorSnapshot& base() const { return base_ ? *base_ : *this; }
    /// The sensors that differ, if both states have one base.
    [[nodiscard]] std::optional<Selection> changedSince(const SensorSnapshot& earlier) const;

private:
    std::shared_ptr<const Sensors> sensors_;
    MapProjection projection_;
    std::shared_ptr<const SensorSnapshot> base_;
    /// The sensors that differ from the base's.
    Selection edited_;
    Lazy<std::vector<MapDisk>> mapDisks_;
};

/// For its region or, without one, for its sensors.
[[nodiscard]] MapProjection bestProjectionFor(const Content& content);

/// An immutable scene, as workers get it.
struct Snapshot {
    MapProjection projection;
    std::shared_ptr<const RegionSnapshot> region =
        std::make_shared<RegionSnapshot>(Content(), MapProjection());
    std::shared_ptr<const SensorSnapshot> sensors =
        std::make_shared<SensorSnapshot>(Content(), MapProjection());

    std::shared_ptr<const Lazy<PreparedScene>> preparedOnce =
        std::make_shared<Lazy<PreparedScene>>();
    Demand demand{};
    /// What to call it.
    bool isOfPeople = false;
    std::shared_ptr<const LoadedScene> candidates{};

    /// Keeps whichever part `content` has left unchanged.
    void update(const Content& content);
    void reproject(const Content& content) { reproject(content, bestProjectionFor(content)); }
    void reproject(const Content& content, const MapProjection& newProjection);
    /// With the repaired region. For a worker.
    [[nodiscard]] Scene toScene() const {
        return {projection.surface(), region->repaired().region, sensors->disks(), demand};
    }
    /// The same, prepared once for all the workers that ask.
    [[nodiscard]] const PreparedScene& prepared() const {
        return preparedOnce->get(
            [this] { return region->prepared().withDisks(sensors->disks()).withDemand(demand); });
    }

    /// The box on the map that "fit" shows. Cheap enough for the GUI thread.
    [[nodiscard]] Box mapBounds() const;
};

} // namespace quadcover
