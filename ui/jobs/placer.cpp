#include "ui/jobs/placer.h"

#include "core/io/text/number_format.h"
#include "core/reports/planning_reports.h"
#include "ui/document/edits.h"

#include <QMetaObject>

#include <functional>
#include <span>
#include <stop_token>

namespace quadcover {

Placer::Placer(Document& document) : document_(document) {
    connect(&document, &Document::interrupted, this, &Placer::cancel);
    connect(&job_, &LatestJob::failed, this, [this](const QString& reason) {
        document_.cancelPreview();
        emit ended(reason);
    });
}

void Placer::start(const Snapshot& scene, PlacementOptions options) {
    moving_.assign(options.movable.begin(), options.movable.end());
    const auto post = [this, run = ++runs_](const std::function<void()>& action) {
        QMetaObject::invokeMethod(
            this, [this, run, action] { run == runs_&& isRunning() ? action() : void(); },
            Qt::QueuedConnection);
    };
    options.improved = [this, post](const std::vector<Disk>& disks) {
        post([this, disks] { show(disks); });
    };
    job_.start([this, scene, options, post](const std::stop_token& stop) {
        const auto report = [&](double done) { post([this, done] { emit progressed(done); }); };
        return [this, placement = scene.prepared().place(options, {stop, report})] {
            finish(placement);
        };
    });
}

void Placer::show(const std::vector<Disk>& disks) {
    const Content& before = document_.settled();
    if (moving_.empty()) {
        std::set<std::string> taken;
        for (const Sensor& sensor : *before.sensors) {
            taken.insert(sensor.name.toStdString());
        }
        Sensors added;
        for (const std::string& name :
             namesForPlacedSensors(disks.size() - before.sensors->size(), taken)) {
            added.push_back({.disk = disks[before.sensors->size() + added.size()],
                             .name = QString::fromStdString(name)});
        }
        document_.preview(Edits::addSensors(before, std::move(added), tr("Place sensors")));
    } else {
        document_.preview(Edits::changeSensors(before, moving_, tr("Place sensors"),
                                               [&, next = moving_.begin()](Sensor& sensor) mutable {
                                                   sensor.disk.centre = disks[*next++].centre;
                                               }));
    }
}

void Placer::finish(const Placement& placement) {
    show(placement.disks);
    document_.commitPreview();
    const NumberFormat format;
    emit ended(tr("Coverage went from %1 to %2.")
                   .arg(format.percent(placement.before.coveredFraction()),
                        format.percent(placement.after.coveredFraction())));
}

void Placer::stop() {
    if (isRunning()) {
        job_.cancel();
        const bool hasAny = document_.isPreviewing();
        document_.commitPreview();
        emit ended(hasAny ? tr("Stopped with the best so far.") : tr("Nothing was changed."));
    }
}

void Placer::cancel() {
    if (isRunning()) {
        job_.cancel();
        document_.cancelPreview();
        emit ended(tr("Nothing was changed."));
    }
}

} // namespace quadcover
