#include "core/io/examples/examples.h"
#include "ui/files/file_controller.h"
#include "ui/window/manual_window.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QMenu>
#include <QMessageBox>

namespace quadcover {

QString Menus::exampleTitle(std::string_view name) {
    const std::map<std::string_view, QString> titles{
        {"caribbean", tr("Caribbean: 71 masts on a real coast")},
        {"people", tr("People: the towns of Colombia")},
        {"paper", tr("The paper’s scene: 50 vertices, 30 disks")},
        {"lake", tr("An island in a lake")},
        {"rosette", tr("Twelve circles through one point")},
        {"crowd", tr("A crowd: 100,000 sensors")}};
    return titles.at(name);
}

void Menus::fillExamples(QMenu& menu, const Workspace& space) {
    for (const Example& example : allExamples()) {
        const QString title = exampleTitle(example.name);
        space.command(
            menu, "example-" + QString::fromUtf8(example.name), title, {},
            [space, example, title] { space.files.replaceWith(contentOf(example.load(), title)); });
    }
}

void Menus::fillHelp(QMenu& menu, const Workspace& space) {
    space.command(menu, "manual", tr("&Manual"), {Qt::Key_F1}, [space] {
        auto* manual = space.window.findChild<ManualWindow*>();
        manual = manual != nullptr ? manual : new ManualWindow(&space.window);
        manual->show();
        manual->activateWindow();
    });
    space.command(menu, "lesson", tr("Guided &Lesson"), {Qt::Key_L}, [space] {
        space.lesson.page() < 0 ? space.lesson.open(0) : space.lesson.leave();
    });
    menu.addSeparator();
    space.command(menu, "about", tr("&About QuadCover"), {}, [space] {
        QMessageBox::about(
            &space.window, tr("About QuadCover"),
            tr("<h3>QuadCover %1</h3><p>How much of this region do these sensor disks cover?</p>"
               "<p>After Yi, Wang, Wang, Li and Liu, “An improved boundary-focused adaptive "
               "quadtree algorithm for circle-polygon intersection area approximation”.</p>"
               "<p>Coasts, borders and lakes are from Natural Earth, which is in the public "
               "domain. Cities are from GeoNames, under CC BY 4.0, and the countries’ names from "
               "Unicode CLDR.</p><p>QuadCover is free software under the GNU GPL, version 3 or "
               "later.</p>")
                .arg(QApplication::applicationVersion()));
    });
}

} // namespace quadcover
