#include "ui/model/planning.h"

#include "core/analysis/sensor_shares.h"

#include <algorithm>
#include <stop_token>
#include <utility>

namespace quadcover {
namespace {

constexpr std::chrono::milliseconds kPlanningGrace(100);

} // namespace

RingSet GapFigures::ringsOf(std::size_t gap) const {
    RingSet rings;
    for (const auto& [sheet, loops] : gaps[gap].loops) {
        const Ground& ground = *sheets[sheet].ground;
        for (Ring& ring : ringsAlong(loops, 1e-4, ground.rings.bounds().longerSide())) {
            rings.add(scene.projection.ringToMap(std::move(ring), *ground.chart));
        }
    }
    return rings;
}

Planning::Planning()
    : sharesJob_(kPlanningGrace), gapsJob_(kPlanningGrace), zonesJob_(kPlanningGrace) {
    for (const LatestJob* job : {&sharesJob_, &gapsJob_, &zonesJob_}) {
        connect(job, &LatestJob::failed, this, &Planning::failed);
    }
}

void Planning::setScene(const Snapshot& scene, std::shared_ptr<const Districts> districts,
                        bool isNewMap) {
    const bool hasNewSensors = std::exchange(scene_, scene).sensors != scene.sensors;
    districts_ = std::move(districts);
    setSpotlight({});
    if (isNewMap) {
        sharesJob_.cancel();
        gapsJob_.cancel();
        shares_ = nullptr;
        gaps_ = nullptr;
        emit sharesChanged();
        emit gapsChanged();
        setZoneField(zoneField_);
    } else if (hasNewSensors) {
        startZones();
    }
    startShares();
    startGaps();
}

void Planning::wantShares(bool isWanted) {
    wantsShares_ = isWanted;
    startShares();
}

void Planning::wantGaps(bool isWanted) {
    wantsGaps_ = isWanted;
    startGaps();
}

void Planning::setZoneField(const QString& field) {
    const bool exists = std::ranges::count(districts_->fields, field.toStdString()) > 0;
    zoneField_ = exists ? field : QString();
    zonesJob_.cancel();
    zones_ = nullptr;
    setSpotlight({});
    startZones();
    emit zonesChanged();
}

void Planning::setSpotlight(RingSet onMap) {
    if (!std::exchange(spotlight_, std::move(onMap)).views().empty() ||
        !spotlight_.views().empty()) {
        emit spotlightChanged();
    }
}

void Planning::startShares() {
    if (!wantsShares_) {
        sharesJob_.cancel();
        shares_ = nullptr;
        return;
    }
    sharesJob_.start([this, scene = scene_](const std::stop_token& stop) {
        const RunControl control{stop};
        Job job(control, 0);
        const auto figures = std::make_shared<ShareFigures>(
            ShareFigures{scene, sensorShares(scene.sheets(kExactCircleTolerance, job),
                                             scene.sensors->list()->size(), job)});
        return [this, figures] {
            shares_ = figures;
            emit sharesChanged();
        };
    });
}

void Planning::startGaps() {
    if (!wantsGaps_) {
        gapsJob_.cancel();
        gaps_ = nullptr;
        return;
    }
    gapsJob_.start([this, scene = scene_](const std::stop_token& stop) {
        const RunControl control{stop};
        Job job(control, 0);
        const auto figures = std::make_shared<GapFigures>(
            GapFigures{scene, scene.sheets(kExactCircleTolerance, job), {}});
        figures->gaps = traceGaps(figures->sheets, scene.projection.surface(), job);
        return [this, figures] {
            gaps_ = figures;
            emit gapsChanged();
        };
    });
}

void Planning::startZones() {
    if (zoneField_.isEmpty()) {
        return;
    }
    zonesJob_.start([this, scene = scene_, districts = districts_, field = zoneField_,
                     known = zones_ ? zones_->shapes : nullptr](const std::stop_token& stop) {
        const auto shapes =
            known ? known : std::make_shared<ZoneShapes>(*districts, field, scene.projection, stop);
        return [this, figures = std::make_shared<ZoneFigures>(shapes, scene, stop)] {
            zones_ = figures;
            emit zonesChanged();
        };
    });
}

} // namespace quadcover
