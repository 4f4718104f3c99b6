// How the FileController brings regions, sensors, zones, demand and candidates into the scene.

#include "core/io/scene/extend_scene.h"
#include "core/io/text/words.h"
#include "ui/files/file_controller.h"
#include "ui/files/import/demand_dialog.h"
#include "ui/files/import/import_dialog.h"
#include "ui/files/paths.h"
#include "ui/map/layers/looks.h"
#include "ui/widgets/recent_files.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QInputDialog>
#include <QTextDocument>

namespace quadcover {

namespace {

Content withAddedSensors(const Content& now, const Content& added,
                         const std::filesystem::path& file) {
    LoadedScene all = loadedSceneOf(now);
    LoadedScene more = loadedSceneOf(added);
    all.account.sensors = SensorAccount{
        {.file = now.inputs.empty() ? now.title.toStdString() : now.inputs.back().path.string()}};
    more.account.sensors = SensorAccount{{.file = file.string()}};
    appendSensors(all, more);
    std::vector<bool> isOn = switchesOf(now);
    isOn.resize(all.scene.disks.size(), true);
    return contentOf(std::move(all), now.title, isOn);
}

} // namespace

void FileController::openDirectly(const ImportRequest& request) {
    load(request.title(), [this, request](const std::stop_token& stop) {
        const auto outcome = std::make_shared<ImportOutcome>(
            runImport(request, {}, {stop, [this](double done) { done_ = done; }}));
        return [this, request, outcome] {
            endLoading();
            outcome->content ? adopt(request, *outcome, false) : showImportDialog(request);
            if (const auto& sensors = outcome->account.sensors; sensors && outcome->content) {
                space_.tell(
                    QString::fromStdString(sensors->summary())
                        .replace(textOf(request.sensors), textOf(request.sensors.filename())));
            }
            if (outcome->content && !outcome->warnings.isEmpty()) {
                space_.warn(tr("Opened, with warnings"), outcome->warnings.join("\n\n"));
            }
        };
    });
}

void FileController::showImportDialog(const ImportRequest& request) {
    space_.lesson.leave();
    auto* dialog = new ImportDialog(request, space_.model, &space_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // Census tracts look like a region, and addresses like masts.
    const auto offer = [&](const QString& text, const char* name,
                           const std::function<void(const QString&)>& use) {
        QPushButton* button =
            dialog->findChild<QDialogButtonBox*>()->addButton(text, QDialogButtonBox::ActionRole);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this,
                [dialog, use,
                 path = textOf(request.region.empty() ? request.sensors : request.region)] {
                    dialog->reject();
                    use(path);
                });
    };
    if (request.region.empty() != request.sensors.empty() && !request.areCandidates &&
        !space_.model.document().region().empty()) {
        offer(tr("Use as Demand…"), "import-as-demand",
              [this](const QString& path) { addDemand({pathOf(path)}); });
        if (request.region.empty()) {
            offer(tr("Use as Candidates…"), "import-as-candidates",
                  [this](const QString& path) { addCandidates(path); });
        }
    }
    // Queued, so that the dialog has gone before any question about unsaved work.
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        QMetaObject::invokeMethod(
            this,
            [this, request = dialog->request(), outcome = dialog->outcome(),
             keeps = dialog->keepsSensors()] { adopt(request, outcome, keeps); },
            Qt::QueuedConnection);
    });
    dialog->open();
}

void FileController::adopt(const ImportRequest& request, const ImportOutcome& outcome,
                           bool keepsSensors) {
    Document& document = space_.model.document();
    Content content = outcome.content.value_or(Content());
    if (request.areCandidates) {
        adoptCandidates(content);
        return;
    }
    content.title = request.title();
    const Content& now = document.settled();
    const bool keepsRegion = outcome.keepsRegion;
    if (keepsRegion && keepsSensors) {
        content = withAddedSensors(now, content, request.sensors);
    } else if (keepsRegion) {
        content.region = now.region;
        content.districts = now.districts;
        content.title = now.title;
        content.credit = now.credit;
        content.demand = now.demand;
        content.demandOrigin = now.demandOrigin;
        content.candidates = now.candidates;
        for (const InputFile& input : now.inputs) {
            content.inputs.push_back({input.path, input.layer});
        }
    } else if (keepsSensors && content.surface == now.surface) {
        content.sensors = now.sensors;
        content.detailColumns = now.detailColumns;
        std::ranges::copy(now.inputs, std::back_inserter(content.inputs));
    }
    if (keepsRegion || content.sensors == now.sensors) {
        const bool hasDemand = static_cast<bool>(content.demand);
        if (const Look look = openingLook(content.sensors->size(), hasDemand);
            look != openingLook(now.sensors->size(), hasDemand)) {
            showLook(look, space_.model.appearance());
        }
        document.apply({tr("Import"), std::move(content)});
    } else if (!replaceWith(std::move(content))) {
        return;
    }
    if (!request.region.empty() || !request.sensors.empty()) {
        rememberFiles({textOf(request.region), textOf(request.sensors)});
    }
}

void FileController::addSensors(const QString& path) {
    if (!path.isEmpty()) {
        showImportDialog({.sensors = pathOf(path), .mayLeaveBase = false, .addsToSensors = true});
    }
}

void FileController::addDemand(const std::vector<std::filesystem::path>& files,
                               const DemandOptions& options) {
    space_.lesson.leave();
    if (space_.model.document().region().empty()) {
        space_.warn(tr("Nothing was opened"),
                    tr("Draw or open a region first; a demand is cut to it."));
        return;
    }
    auto* dialog = new DemandDialog(files, options, space_.model.scene(), &space_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const LoadedScene& read = dialog->outcome();
        Content content = space_.model.document().settled();
        content.demand = read.scene.demand;
        content.demandOrigin = read.demandOrigin;
        content.inputs.insert(content.inputs.begin(), read.inputs.begin(), read.inputs.end());
        space_.model.document().apply({tr("Add a demand"), std::move(content)});
        if (shownLook(space_.model.appearance()) == Look::Quadtree) {
            showLook(Look::Coverage, space_.model.appearance());
        }
        space_.model.appearance().showLayer("demand", true);
    });
    dialog->open();
}

void FileController::removeDemand() {
    Content content = space_.model.document().settled();
    content.demand = {};
    content.demandOrigin = {};
    space_.model.document().apply({tr("Remove the demand"), std::move(content)});
}

void FileController::addCandidates(const QString& path) {
    if (space_.model.document().region().empty()) {
        space_.warn(tr("Nothing was opened"), tr("Draw or open a region first."));
    } else if (!path.isEmpty()) {
        showImportDialog(
            {.sensors = pathOf(path),
             .options = {.planar = space_.model.document().surface() == Surface::Plane},
             .mayLeaveBase = false,
             .areCandidates = true});
    }
}

void FileController::adoptCandidates(const Content& read) {
    LoadedScene sites = loadedSceneOf(read);
    sites.scene.region.clear();
    Content content = space_.model.document().settled();
    for (const InputFile& input : read.inputs) {
        content.inputs.insert(content.inputs.begin(), {input.path, input.layer});
    }
    content.candidates =
        sites.scene.disks.empty() ? nullptr : std::make_shared<LoadedScene>(std::move(sites));
    space_.model.document().apply({tr("Add candidate sites"), std::move(content)});
    space_.model.appearance().showLayer("candidates", true);
}

void FileController::removeCandidates() {
    Content content = space_.model.document().settled();
    content.candidates = nullptr;
    space_.model.document().apply({tr("Remove the candidate sites"), std::move(content)});
}

void FileController::takeZones(const QString& path, const InputOptions& options) {
    space_.lesson.leave();
    load(QFileInfo(path).fileName(),
         [this, path, options,
          scene = space_.model.scene()](const std::stop_token& stop) -> LatestJob::Delivery {
             LoadedScene zoned{{scene.projection.surface(), scene.region->repaired().region}};
             InputOptions onSurface = options;
             onSurface.planar = !scene.projection.isEarth();
             try {
                 takeZonesFrom(zoned, pathOf(path), onSurface,
                               {stop, [this](double done) { done_ = done; }});
             } catch (const InputError& error) {
                 return [this, path, options, refusal = QString(error.what())] {
                     endLoading();
                     askAboutZones(path, options, refusal);
                 };
             }
             return [this, zoned = std::move(zoned)] {
                 endLoading();
                 adoptZones(zoned);
             };
         });
}

/// A refusal that names a flag becomes the question for its value.
void FileController::askAboutZones(const QString& path, const InputOptions& options,
                                   QString refusal) {
    const bool needsLayer = refusal.contains("--zones-layer");
    if (!needsLayer && !refusal.contains("--zones-crs")) {
        space_.warn(tr("Nothing was opened"), refusal);
        return;
    }
    auto* question = new QInputDialog(&space_.window);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setWindowTitle(tr("Take zones"));
    question->setLabelText(Qt::convertFromPlainText(
        refusal.replace(needsLayer ? "--zones-layer" : "--zones-crs", tr("the field below")),
        Qt::WhiteSpaceNormal));
    question->findChild<QLabel*>()->setWordWrap(true);
    connect(question, &QInputDialog::textValueSelected, this, [=, this](const QString& answer) {
        InputOptions answered = options;
        (needsLayer ? answered.layer : answered.crs) = answer.trimmed().toStdString();
        takeZones(path, answered);
    });
    question->open();
}

void FileController::adoptZones(const LoadedScene& zoned) {
    Content content = space_.model.document().settled();
    content.districts = std::make_shared<Districts>(zoned.districts);
    content.inputs.insert(content.inputs.begin(), zoned.inputs.begin(), zoned.inputs.end());
    space_.model.document().apply({tr("Take zones"), std::move(content)});
    const std::vector<std::string>& fields = zoned.districts.fields;
    const auto name = std::ranges::find(fields, "name", lowerCase);
    space_.model.planning().setZoneField(QString::fromStdString(name != fields.end() ? *name : ""));
    space_.model.appearance().showLayer("zones", true);
    space_.tell(QString::fromStdString(zoned.account.summaries().front()));
    for (const std::string& warning : zoned.warnings) {
        space_.warn(tr("Opened, with warnings"), QString::fromStdString(warning));
    }
}

} // namespace quadcover
