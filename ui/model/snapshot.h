#pragma once

#include "core/sheets.h"
#include "ui/model/lazy.h"
#include "ui/model/projection.h"
#include "ui/model/region_repairer.h"

namespace quadcover {

/// One state of the region, with all that follows from it. Each part is made on first use, on the
/// worker that asks, and serves every frame and every run until the region changes.
class RegionSnapshot {
public:
    RegionSnapshot(const Content& content, Projection projection,
                   const RegionSnapshot* previous = nullptr)
        : surface_(content.surface), drawn_(content.region), projection_(std::move(projection)),
          repairer_(previous != nullptr ? previous->repairer_
                                        : std::make_shared<RegionRepairer>()) {}

    [[nodiscard]] const std::shared_ptr<const Region>& drawn() const { return drawn_; }
    [[nodiscard]] const RepairedRegion& repaired() const;
    /// The repaired region on the map.
    [[nodiscard]] const RingSet& mapRings() const;
    [[nodiscard]] const SheetMaker& sheetMaker() const;

private:
    Surface surface_;
    std::shared_ptr<const Region> drawn_;
    Projection projection_;
    std::shared_ptr<RegionRepairer> repairer_;
    Lazy<RepairedRegion> repaired_;
    Lazy<RingSet> mapRings_;
    Lazy<SheetMaker> sheetMaker_;
};

/// The same for the sensors.
class SensorSnapshot {
public:
    SensorSnapshot(const Content& content, Projection projection)
        : sensors_(content.sensors), projection_(std::move(projection)) {}

    [[nodiscard]] const std::shared_ptr<const Sensors>& list() const { return sensors_; }
    /// Those that are off have radius zero, so that every disk keeps its sensor's number.
    [[nodiscard]] std::vector<Disk> disks() const;
    /// Those that are off are among them.
    [[nodiscard]] const std::vector<MapDisk>& mapDisks() const;

private:
    std::shared_ptr<const Sensors> sensors_;
    Projection projection_;
    Lazy<std::vector<MapDisk>> mapDisks_;
};

/// An immutable scene, as workers get it.
struct Snapshot {
    Projection projection;
    std::shared_ptr<const RegionSnapshot> region =
        std::make_shared<RegionSnapshot>(Content(), Projection());
    std::shared_ptr<const SensorSnapshot> sensors =
        std::make_shared<SensorSnapshot>(Content(), Projection());

    /// Keeps whichever part `content` has left unchanged.
    void update(const Content& content);
    void reproject(const Content& content);
    /// With the repaired region. For a worker.
    [[nodiscard]] Scene toScene() const {
        return {projection.surface(), region->repaired().region, sensors->disks()};
    }
    /// Laid flat for a method. For a worker.
    [[nodiscard]] std::vector<Sheet> sheets(double circleTolerance, Job& job) const {
        return region->sheetMaker().make(sensors->disks(), circleTolerance, job);
    }

    /// The box on the map that "fit" shows. Cheap enough for the GUI thread.
    [[nodiscard]] Box mapBounds() const;
};

} // namespace quadcover
