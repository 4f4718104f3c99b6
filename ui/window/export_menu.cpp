#include "core/io/export/subjects.h"
#include "core/io/text/number_format.h"
#include "ui/charts/plot_view.h"
#include "ui/figures/figure_dialog.h"
#include "ui/files/data_exporter.h"
#include "ui/widgets/save_path.h"
#include "ui/window/menus.h"

#include <QActionGroup>
#include <QMenu>

namespace quadcover {
namespace {

void addTolerances(QMenu& menu, DataExporter& exporter) {
    auto* group = new QActionGroup(&menu);
    for (const auto& [tolerance, decimals] :
         {std::pair(kCoarsestArcTolerance, 0), {kUsualArcTolerance, 2}, {1e-6, 4}}) {
        QAction* choice = group->addAction(menu.addAction(
            Menus::tr("Within %1 of the Radius").arg(NumberFormat().percent(tolerance, decimals))));
        choice->setObjectName(QStringLiteral("tolerance-%1").arg(decimals));
        choice->setCheckable(true);
        choice->setChecked(tolerance == kUsualArcTolerance);
        QObject::connect(choice, &QAction::triggered, &exporter,
                         [&exporter, chosen = tolerance] { exporter.setTolerance(chosen); });
    }
}

} // namespace

void Menus::addExports(QMenu& menu, const Workspace& space) {
    space.command(menu, "export-figure", tr("Export &Figure…"), {Qt::CTRL | Qt::Key_E}, [space] {
        std::vector<ShownPlot> plots;
        for (const PlotView* view : space.window.findChildren<PlotView*>()) {
            if (!view->plot().series.empty()) {
                plots.push_back({view->plot(), view->hidden(), view->caption()});
            }
        }
        (new FigureDialog(std::move(plots), &space.model, space.canvas.camera().window(),
                          &space.window))
            ->open();
    });
    auto* exporter = new DataExporter(space);
    QMenu* data = menu.addMenu(tr("Export &Data"));
    const std::map<std::string_view, QString> titles{{"covered", tr("&Covered Area…")},
                                                     {"gaps", tr("&Gaps…")},
                                                     {"levels", tr("Multiplicity &Levels…")},
                                                     {"cells", tr("&Quadtree Cells…")},
                                                     {"sensors", tr("&Sensors…")},
                                                     {"shares", tr("Sensors with Their &Areas…")},
                                                     {"zones", tr("&Zones…")},
                                                     {"results", tr("Table of the &Methods…")}};
    for (const Subject& subject : allSubjects()) {
        const QString name = QString::fromUtf8(subject.name);
        space.command(
            *data, "export-" + name, titles.at(subject.name), {}, [space, exporter, subject, name] {
                QStringList extensions{"csv", "tex"};
                if (subject.hasShapes) {
                    extensions = QStringList{"gpkg", "shp"} +
                                 (space.model.projection().isEarth() ? QStringList{"geojson", "kml"}
                                                                     : QStringList{"geojson"}) +
                                 extensions;
                }
                exporter->exportSubject(name.toStdString(),
                                        SavePath::ask(&space.window, name, extensions));
            });
    }
    data->addSeparator();
    addTolerances(*data->addMenu(tr("Arcs as &Edges")), *exporter);
    auto* zones = space.window.findChild<QAction*>("export-zones");
    const auto offerZones = [zones, &planning = space.model.planning()] {
        zones->setEnabled(!planning.zoneField().isEmpty());
    };
    QObject::connect(&space.model.planning(), &Planning::zonesChanged, zones, offerZones);
    offerZones();
    space.command(menu, "export-all", tr("Export Everything as a &Zip…"), {}, [space, exporter] {
        exporter->exportBundle(SavePath::ask(&space.window, tr("coverage"), {"zip"}));
    });
}

} // namespace quadcover
