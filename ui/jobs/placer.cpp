#include "ui/jobs/placer.h"

#include "core/io/scene/extend_scene.h"
#include "ui/document/edit.h"

#include <QScopedValueRollback>

#include <map>
#include <set>

namespace quadcover {

namespace {

/// The candidates at which the added sensors stand. A search names them only at its end.
std::vector<std::size_t> candidatesAt(std::span<const Disk> added,
                                      std::span<const Disk> candidates) {
    std::multimap<std::pair<double, double>, std::size_t> free;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        free.emplace(std::pair(candidates[i].centre.x, candidates[i].centre.y), i);
    }
    std::vector<std::size_t> chosen;
    for (const Disk& disk : candidates.empty() ? std::span<const Disk>() : added) {
        const auto [first, last] = free.equal_range({disk.centre.x, disk.centre.y});
        const auto same = std::find_if(first, last, [&](const auto& site) {
            return candidates[site.second].radius == disk.radius;
        });
        chosen.push_back(free.extract(same != last ? same : first).mapped());
    }
    return chosen;
}

} // namespace

Placer::Placer(Document& document) : document_(document) {
    connect(&document, &Document::interrupted, this, &Placer::cancel);
    connect(&document, &Document::changed, this, &Placer::follow);
    connect(&job_, &LatestJob::failed, this, [this](const QString& reason) {
        document_.cancelPreview();
        emit ended(nullptr, reason);
    });
}

void Placer::post(int run, const std::function<void()>& action) {
    QMetaObject::invokeMethod(
        this, [this, run, action] { run == runs_ ? action() : void(); }, Qt::QueuedConnection);
}

void Placer::start(const Snapshot& scene, const PlacementOptions& options,
                   std::optional<double> target) {
    follow(true);
    before_ = document_.settled();
    options_ = options;
    job_.start([this, scene, searched = options, target,
                run = ++runs_](const std::stop_token& stop) mutable {
        searched.improved = [&](const std::vector<Disk>& disks) {
            post(run,
                 [this, disks] { isRunning() ? document_.preview(editFor(disks, {})) : void(); });
        };
        const RunControl control{
            stop, [&](double done) { post(run, [this, done] { emit progressed(done); }); }};
        return [this, scene,
                placement = target ? scene.prepared().cover(searched, *target, control)
                                   : scene.prepared().place(searched, control)] {
            finish(scene, placement);
        };
    });
}

Edit Placer::editFor(const std::vector<Disk>& disks, std::vector<std::size_t> chosen) const {
    auto sensors = std::make_shared<Sensors>(*before_.sensors);
    Selection selection(options_.movable.begin(), options_.movable.end());
    for (const std::uint32_t moved : selection) {
        (*sensors)[moved].disk.centre = disks[moved].centre;
    }
    std::set<std::string> taken;
    for (const Sensor& sensor : *sensors) {
        taken.insert(sensor.name.toStdString());
    }
    std::vector<std::string> columns;
    std::ranges::transform(before_.detailColumns, std::back_inserter(columns),
                           &QString::toStdString);
    const std::span<const Disk> added = std::span(disks).subspan(sensors->size());
    chosen = chosen.empty() ? candidatesAt(added, options_.candidates) : chosen;
    const PlacedSensors placed =
        describePlaced(added.size(), before_.candidates.get(), chosen, taken, columns);
    for (std::size_t i = 0; i < added.size(); ++i) {
        selection.push_back(static_cast<std::uint32_t>(sensors->size()));
        sensors->push_back({added[i], QString::fromStdString(placed.names[i]), true,
                            QByteArray::fromStdString(placed.details[i])});
    }
    SensorListEdit list{std::move(sensors), {}};
    std::ranges::transform(placed.detailColumns, std::back_inserter(list.detailColumns),
                           QString::fromStdString);
    return {tr("Place sensors"), std::move(list), std::move(selection)};
}

void Placer::finish(const Snapshot& scene, const Placement& placement) {
    if (placement.count == 0 && options_.movable.empty()) {
        document_.cancelPreview();
        emit ended(&placement, {});
        return;
    }
    document_.preview(editFor(placement.disks, placement.chosen));
    document_.commitPreview();
    after_ = document_.content().sensors;
    oldDisks_.assign(placement.disks.begin(), placement.disks.end() - placement.count);
    if (placement.count > 0) {
        curveJob_.start([this, scene, options = options_, placement,
                         run = ++runs_](const std::stop_token& stop) {
            const auto reached = [&](const CurvePoint& point) {
                post(run, [this, point] {
                    curve_.insert(std::ranges::upper_bound(
                                      curve_, point.added.size(), {},
                                      [](const CurvePoint& other) { return other.added.size(); }),
                                  point);
                    emit curveChanged();
                });
            };
            std::ignore = scene.prepared().coverageCurve(options, placement, reached, {stop});
            return [this] { emit curveChanged(); };
        });
    }
    emit ended(&placement, {});
}

/// The curve outlives an undo and a redo of its own step.
void Placer::follow(bool isNewScene) {
    const Content& now = document_.content();
    if (!after_ || isEditing_) {
        return;
    }
    if (isNewScene || now.region != before_.region ||
        (now.sensors != after_ && now.sensors != before_.sensors)) {
        ++runs_;
        curveJob_.cancel();
        curve_.clear();
        after_ = nullptr;
        before_ = {};
    }
    emit curveChanged();
}

std::optional<std::size_t> Placer::shownPoint() const {
    const auto shown = std::ranges::find_if(curve_, [this](const CurvePoint& point) {
        return oldDisks_.size() + point.added.size() == document_.sensors().size();
    });
    return shown != curve_.end() ? std::optional<std::size_t>(shown - curve_.begin())
                                 : std::nullopt;
}

void Placer::showPoint(std::size_t point) {
    std::vector<Disk> disks = oldDisks_;
    std::ranges::copy(curve_.at(point).added, std::back_inserter(disks));
    const QScopedValueRollback editing(isEditing_, true);
    if (document_.settled().sensors == after_) {
        document_.history().undo();
    }
    document_.apply(editFor(disks, curve_[point].chosen));
    after_ = document_.content().sensors;
    emit curveChanged();
}

void Placer::stop() {
    if (isRunning()) {
        job_.cancel();
        const bool hasAny = document_.isPreviewing();
        document_.commitPreview();
        emit ended(nullptr,
                   hasAny ? tr("Stopped with the best so far.") : tr("Nothing was changed."));
    }
}

void Placer::cancel() {
    if (isRunning()) {
        job_.cancel();
        document_.cancelPreview();
        emit ended(nullptr, tr("Nothing was changed."));
    }
}

} // namespace quadcover
