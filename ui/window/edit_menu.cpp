#include "core/io/text/number_format.h"
#include "ui/document/edits.h"
#include "ui/document/sensor_text.h"
#include "ui/panels/scatter_dialog.h"
#include "ui/widgets/number_dialog.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

#include <numeric>

namespace quadcover {
namespace {

void addHistory(QMenu& menu, const Workspace& space) {
    Document& document = space.model.document();
    QAction* undo = space.command(menu, "undo", Menus::tr("&Undo"), {QKeySequence::Undo},
                                  [&document] { document.history().undo(); });
    QAction* redo = space.command(menu, "redo", Menus::tr("&Redo"),
                                  {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                                  [&document] { document.history().redo(); });
    const auto refresh = [=, &document] {
        const QUndoStack& history = document.history();
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setText(history.canUndo() ? Menus::tr("&Undo: %1").arg(history.undoText())
                                        : Menus::tr("&Undo"));
        redo->setText(history.canRedo() ? Menus::tr("&Redo: %1").arg(history.redoText())
                                        : Menus::tr("&Redo"));
    };
    QObject::connect(&document, &Document::historyChanged, undo, refresh);
    refresh();
}

/// Whole rows become new sensors. Fewer columns go over the table's cells, as in a spreadsheet.
void paste(const Workspace& space) {
    Document& document = space.model.document();
    const QList<QStringList> cells = SensorText::cellsOf(QApplication::clipboard()->text());
    try {
        if (!cells.isEmpty() && cells.front().size() < 3 && space.table.hasFocus() &&
            space.table.currentIndex().isValid()) {
            space.table.sensors().overwrite(space.table.currentIndex(), cells);
        } else {
            document.apply(Edits::addSensors(document.settled(),
                                             SensorText::read(cells, document.content()),
                                             Menus::tr("Paste")));
        }
    } catch (const InputError& error) {
        space.warn(Menus::tr("Nothing was pasted"), error.what());
    }
}

void askForRadius(const Workspace& space) {
    Document& document = space.model.document();
    const QString label =
        document.surface() == Surface::Earth ? Menus::tr("&Radius (km)") : Menus::tr("&Radius");
    auto* dialog = new NumberDialog(
        Menus::tr("Sensors: %1").arg(NumberFormat().count(std::ssize(document.selection()))),
        {{label, document.sensors()[document.selection().front()].disk.radius, 0, 1e150}},
        &space.window);
    QObject::connect(dialog, &NumberDialog::entered, &document,
                     [&document](const std::vector<double>& numbers) {
                         document.apply(Edits::setRadius(document.settled(), document.selection(),
                                                         numbers.front()));
                     });
    dialog->open();
}

void scatterSensors(const Workspace& space) {
    if (space.model.document().region().empty()) {
        space.tell(Menus::tr("Draw a region first; sensors are scattered inside it."));
        return;
    }
    auto* dialog =
        new ScatterDialog(space.model, space.canvas.toolContext().radius(), &space.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace

void Menus::fillEdit(QMenu& menu, const Workspace& space) {
    Document& document = space.model.document();
    addHistory(menu, space);
    menu.addSeparator();

    const auto copy = [space, &document] {
        QApplication::clipboard()->setText(
            SensorText::write(document.content(), space.table.selectedInOrder()));
    };
    const auto remove = [&document] { document.apply(Edits::removeSensors(document.selection())); };
    QList<QAction*> onSelection;
    onSelection << space.command(menu, "cut", tr("Cu&t"), {QKeySequence::Cut}, [=] {
        copy();
        remove();
    });
    onSelection << space.command(menu, "copy", tr("&Copy"), {QKeySequence::Copy}, copy);
    space.command(menu, "paste", tr("&Paste"), {QKeySequence::Paste}, [space] { paste(space); });
    onSelection << space.command(
        menu, "duplicate", tr("Dup&licate"), {Qt::CTRL | Qt::Key_D}, [space, &document] {
            const Point step = space.canvas.toolContext().snapStep();
            document.apply(Edits::duplicateSensors(document.content(), document.selection(),
                                                   {step.x, -step.y}));
        });
    onSelection << space.command(menu, "delete", tr("&Delete"), {Qt::Key_Delete}, remove);
    onSelection << space.command(menu, "switch", tr("Switch &Off or On"), {Qt::Key_O}, [&document] {
        document.apply(Edits::switchSensors(document.content(), document.selection()));
    });
    onSelection << space.command(menu, "set-radius", tr("Set Rad&ius…"), {Qt::CTRL | Qt::Key_R},
                                 [space] { askForRadius(space); });
    for (const char* name : {"set-radius", "switch"}) {
        space.table.addAction(space.window.findChild<QAction*>(name));
    }
    menu.addSeparator();
    space.command(
        menu, "select-all", tr("Select &All"), {QKeySequence::SelectAll}, [space, &document] {
            // A filter counts only while it can be seen.
            Selection all(document.sensors().size());
            std::iota(all.begin(), all.end(), 0);
            document.select(space.table.isVisible() ? space.table.sensors().listedSensors() : all);
        });
    space.command(menu, "scatter", tr("&Scatter Sensors…"), {Qt::Key_S},
                  [space] { scatterSensors(space); });

    const auto refresh = [onSelection, &document] {
        for (QAction* action : onSelection) {
            // In mid-drag, the selection may name rows that are not yet in the history.
            action->setEnabled(!document.selection().empty() && !document.isPreviewing());
        }
    };
    QObject::connect(&document, &Document::selectionChanged, &menu, refresh);
    QObject::connect(&document, &Document::changed, &menu, refresh);
    refresh();
}

} // namespace quadcover
