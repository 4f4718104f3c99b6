#include "ui/files/data_exporter.h"

#include "core/io/export/export_data.h"
#include "core/io/export/input_guard.h"
#include "ui/figures/bundle.h"
#include "ui/files/project_state.h"

#include <QDir>

namespace quadcover {
namespace {

/// What is on the screen, even during the lesson.
WindowState shownState(const Workspace& space) {
    return {space.model.document().settled(), space.model.analysis().options(),
            stateOf(space).view};
}

} // namespace

DataExporter::DataExporter(const Workspace& space) : QObject(&space.window), space_(space) {
    connect(&job_, &LatestJob::failed, this, &DataExporter::fail);
}

void DataExporter::exportSubject(const std::string& subject, const QString& path) {
    run(path, [this, subject, path, tolerance = tolerance_,
               state = shownState(space_)](const RunControl& control) {
        const LoadedScene content = state.project().measurable();
        const Warnings warnings =
            exportData(findSubject(subject),
                       {.content = content,
                        .options = state.options,
                        .tolerance = tolerance,
                        .control = control,
                        .zoneField = state.view["zones"].toString().toStdString()},
                       QDir(path).filesystemPath());
        return [this, warnings] {
            for (const std::string& warning : warnings) {
                space_.warn(tr("Exported, with a warning"), QString::fromStdString(warning));
            }
        };
    });
}

void DataExporter::exportBundle(const QString& path) {
    const Appearance& appearance = space_.model.appearance();
    MapContent map;
    map.picture.style = appearance.style();
    map.layers = shownOpacities(appearance);
    map.picture.zones = space_.model.planning().zones();
    run(path, [path, map, state = shownState(space_)](const RunControl& control) {
        refuseToReplaceInput(QDir(path).filesystemPath(), state.content.inputs);
        MapContent still = map;
        still.picture =
            stillPicture(state.content, state.options,
                         runDetailFor(map.layers, map.picture.style.colouring), {control.stop});
        still.picture.style = map.picture.style;
        still.picture.zones = map.picture.zones;
        return [path, bundle = Bundle(state.project(), still, kUsualBudgetSeconds, control)] {
            bundle.save(QDir(path).filesystemPath());
        };
    });
}

void DataExporter::run(const QString& path,
                       const std::function<LatestJob::Delivery(const RunControl&)>& work) {
    if (path.isEmpty()) {
        return;
    }
    delete progress_;
    progress_ = new QProgressDialog(tr("Exporting…"), tr("Cancel"), 0, 0, &space_.window);
    progress_->setWindowModality(Qt::WindowModal);
    progress_->setMinimumDuration(400);
    progress_->setValue(0);
    connect(progress_, &QProgressDialog::canceled, &job_, &LatestJob::cancel);
    job_.start([this, path, work](const std::stop_token& stop) {
        return [this, path, finish = work({stop})] {
            delete progress_;
            try {
                finish();
                space_.tell(tr("Exported to %1.").arg(QDir::toNativeSeparators(path)));
            } catch (const OutputError& error) {
                fail(error.what());
            }
        };
    });
}

void DataExporter::fail(const QString& reason) {
    delete progress_;
    space_.warn(tr("Nothing was exported"), reason);
}

} // namespace quadcover
