#include "ui/jobs/planning.h"

#include <algorithm>
#include <stop_token>
#include <utility>

namespace quadcover {

namespace {

template <class Result>
Result resultFor(const Snapshot& scene, const RunControl& control) {
    if constexpr (std::is_same_v<Result, GapsOnMap>) {
        return {scene.prepared(), scene.projection, control};
    } else {
        return {scene, scene.prepared().sensorShares(0, control)};
    }
}

} // namespace

Planning::Planning() {
    for (const LatestJob* job : {&shares_.job, &gaps_.job, &zonesJob_}) {
        connect(job, &LatestJob::failed, this, &Planning::failed);
    }
}

void Planning::setScene(const Snapshot& scene, std::shared_ptr<const Districts> districts,
                        bool isNewMap) {
    const bool hasNewSensors = std::exchange(scene_, scene).sensors != scene.sensors;
    districts_ = std::move(districts);
    setSpotlight({});
    if (isNewMap) {
        shares_.drop();
        gaps_.drop();
        emit sharesChanged();
        emit gapsChanged();
        setZoneField(wantedZoneField_);
    } else if (hasNewSensors) {
        startZones();
    }
    renew(shares_, &Planning::sharesChanged);
    renew(gaps_, &Planning::gapsChanged);
}

void Planning::wantShares(bool isWanted) {
    shares_.isWanted = isWanted;
    renew(shares_, &Planning::sharesChanged);
}

void Planning::wantGaps(bool isWanted) {
    gaps_.isWanted = isWanted;
    renew(gaps_, &Planning::gapsChanged);
}

void Planning::setZoneField(const QString& field) {
    const bool exists = std::ranges::count(districts_->fields, field.toStdString()) > 0;
    wantedZoneField_ = field;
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

template <class Result>
void Planning::renew(Wanted<Result>& wanted, void (Planning::*changed)()) {
    if (!wanted.isWanted) {
        wanted.drop();
        return;
    }
    wanted.job.start([this, &wanted, changed, scene = scene_](const std::stop_token& stop) {
        return [this, &wanted, changed,
                result = std::make_shared<Result>(resultFor<Result>(scene, {stop}))] {
            wanted.result = result;
            emit(this->*changed)();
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
        return [this, result = std::make_shared<ZoneResults>(shapes, scene, stop)] {
            zones_ = result;
            emit zonesChanged();
        };
    });
}

} // namespace quadcover
