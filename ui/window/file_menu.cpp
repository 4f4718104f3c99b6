#include "ui/files/file_controller.h"
#include "ui/files/import/import_form.h"
#include "ui/files/paths.h"
#include "ui/widgets/recent_files.h"
#include "ui/window/menus.h"

#include <QFileDialog>
#include <QMenu>

namespace quadcover {
namespace {

void fillRecent(QMenu& menu, FileController& files) {
    menu.clear();
    for (const QStringList& paths : recentFiles()) {
        QStringList names;
        std::ranges::transform(paths, std::back_inserter(names), [](const QString& path) {
            return QFileInfo(path).fileName().replace('&', "&&");
        });
        menu.addAction(names.join(" + "), &files, [&files, paths] { files.open(paths); })
            ->setStatusTip(paths.join("  "));
    }
    if (menu.isEmpty()) {
        menu.addAction(Menus::tr("None yet"))->setEnabled(false);
    }
}

} // namespace

void Menus::fillFile(QMenu& menu, const Workspace& space) {
    FileController& files = space.files;
    const auto startNew = [space](Surface surface) {
        if (space.files.replaceWith({surface})) {
            space.canvas.setTool(surface == Surface::Earth ? "land" : "polygon");
        }
    };
    space.command(menu, "new", tr("&New on the Plane"), {QKeySequence::New},
                  [startNew] { startNew(Surface::Plane); });
    space.command(menu, "new-earth", tr("New on the &Earth"), {Qt::CTRL | Qt::SHIFT | Qt::Key_N},
                  [startNew] { startNew(Surface::Earth); });
    space.command(menu, "open", tr("&Open…"), {QKeySequence::Open}, [space] {
        space.files.open(QFileDialog::getOpenFileNames(
            &space.window, tr("Open a project, or a region and its sensors"), lastFolder(),
            importFilter()));
    });
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    QObject::connect(recent, &QMenu::aboutToShow, recent,
                     [recent, &files] { fillRecent(*recent, files); });
    const auto askForFile = [space](const QString& title) {
        return QFileDialog::getOpenFileName(&space.window, title, lastFolder(), importFilter());
    };
    space.command(menu, "add-sensors", tr("Add Se&nsors from a File…"), {},
                  [=] { space.files.addSensors(askForFile(tr("Add sensors"))); });
    space.command(menu, "take-zones", tr("&Take Zones from a File…"), {}, [=] {
        if (space.model.document().region().empty()) {
            space.tell(tr("Draw or open a region first; zones are cut to it."));
        } else if (const QString path = askForFile(tr("Take zones")); !path.isEmpty()) {
            space.files.takeZones(path);
            space.window.findChild<QAction*>("plan-zones")->trigger();
        }
    });
    space.command(menu, "add-demand", tr("Add a &Demand from a File…"), {}, [=] {
        const QStringList paths = QFileDialog::getOpenFileNames(&space.window, tr("Add a demand"),
                                                                lastFolder(), importFilter());
        if (!paths.isEmpty()) {
            space.files.addDemand(pathsOf(paths));
        }
    });
    QAction* removal = space.command(menu, "remove-demand", tr("Re&move the Demand"), {},
                                     [&files] { files.removeDemand(); });
    const auto offerRemoval = [removal, &document = space.model.document()] {
        removal->setEnabled(static_cast<bool>(document.content().demand));
    };
    QObject::connect(&space.model.document(), &Document::changed, removal, offerRemoval);
    offerRemoval();
    menu.addSeparator();
    space.command(menu, "save", tr("&Save"), {QKeySequence::Save}, [&files] { files.save(); });
    space.command(menu, "save-as", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                  [&files] { files.saveAs(); });
    menu.addSeparator();
    addExports(menu, space);
    menu.addSeparator();
    space.command(menu, "quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q},
                  [space] { space.window.close(); });
}

} // namespace quadcover
