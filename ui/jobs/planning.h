#pragma once

#include "core/inspection/scene_on_map.h"
#include "ui/jobs/latest_job.h"
#include "ui/jobs/zone_results.h"

#include <QJsonObject>
#include <QObject>
#include <QString>

#include <memory>
#include <vector>

namespace quadcover {

struct SensorShareResults {
    Snapshot scene;
    std::vector<SensorShare> shares;
};

/// Keeps the sensors' areas, the gaps and the zones up to date, each for as long as something
/// shows it. Until a new result arrives, that of the scene's last state stands.
class Planning : public QObject {
    Q_OBJECT

public:
    Planning();

    /// `isNewMap` drops the results, which say nothing about the scene that is coming.
    void setScene(const Snapshot& scene, std::shared_ptr<const Districts> districts, bool isNewMap);

    void wantShares(bool isWanted);
    void wantGaps(bool isWanted);
    /// Empty for no zones. A field that the districts lack counts as empty.
    void setZoneField(const QString& field);
    [[nodiscard]] const QString& zoneField() const { return zoneField_; }

    /// What the last placement was asked for, which a project keeps.
    [[nodiscard]] const QJsonObject& placeSettings() const { return placeSettings_; }
    void setPlaceSettings(const QJsonObject& settings) {
        placeSettings_ = settings;
        emit placeSettingsChanged();
    }

    /// Each is null while there is none.
    [[nodiscard]] const std::shared_ptr<const SensorShareResults>& shares() const {
        return shares_.result;
    }
    [[nodiscard]] const std::shared_ptr<const GapsOnMap>& gaps() const { return gaps_.result; }
    [[nodiscard]] const std::shared_ptr<const ZoneResults>& zones() const { return zones_; }
    [[nodiscard]] bool isBusy() const {
        return shares_.job.isBusy() || gaps_.job.isBusy() || zonesJob_.isBusy();
    }

    /// The gap, zone or place that the map outlines, until the scene changes.
    [[nodiscard]] const RingSet& spotlight() const { return spotlight_; }
    void setSpotlight(RingSet onMap);

signals:
    void sharesChanged();
    void gapsChanged();
    void zonesChanged();
    void spotlightChanged();
    void placeSettingsChanged();
    void failed(const QString& reason);

private:
    static constexpr std::chrono::milliseconds kGrace{100};

    template <class Result>
    struct Wanted {
        bool isWanted = false;
        std::shared_ptr<const Result> result;
        LatestJob job{kGrace};

        void drop() {
            job.cancel();
            result = nullptr;
        }
    };

    template <class Result>
    void renew(Wanted<Result>& wanted, void (Planning::*changed)());
    void startZones();

    Snapshot scene_;
    std::shared_ptr<const Districts> districts_ = std::make_shared<Districts>();
    /// It outlasts districts that lack it, so that an undo brings the zones back.
    QString wantedZoneField_;
    QString zoneField_;
    std::shared_ptr<const ZoneResults> zones_;
    RingSet spotlight_;
    QJsonObject placeSettings_;
    // Last, so that their workers end before anything that they use.
    Wanted<SensorShareResults> shares_;
    Wanted<GapsOnMap> gaps_;
    LatestJob zonesJob_{kGrace};
};

} // namespace quadcover
