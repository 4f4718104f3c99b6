#include "core/base/message.h"
#include "core/io/world/countries.h"
#include "ui/document/edits.h"
#include "ui/map/tools/picking.h"
#include "ui/widgets/number_dialog.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

namespace quadcover {

namespace {

void askForVertex(const Workspace& space, const VertexRef& vertex) {
    Document& document = space.model.document();
    const Point now = ringOf(document.region(), vertex)[vertex.index];
    using Fields = std::vector<NumberDialog::Field>;
    auto* dialog =
        new NumberDialog(Menus::tr("Vertex"),
                         document.surface() == Surface::Earth
                             ? Fields{{Menus::tr("Lo&ngitude"), now.x, -360, 360},
                                      {Menus::tr("La&titude"), now.y, -90, 90}}
                             : Fields{{"&x", now.x, -1e150, 1e150}, {"&y", now.y, -1e150, 1e150}},
                         &space.window);
    QObject::connect(&document, &Document::interrupted, dialog, &QDialog::reject);
    QObject::connect(dialog, &NumberDialog::entered, &document,
                     [space, vertex, now, &document](const std::vector<double>& numbers) {
                         document.apply(Edits::moveVertex(
                             document.settled(), vertex,
                             space.model.projection().beside({numbers[0], numbers[1]}, now)));
                     });
    dialog->open();
}

/// Fills one menu, whose items all act on one place.
struct MapMenu {
    QMenu& menu;
    Workspace space;
    QPointF position;
    Document& document = space.model.document();
    const ToolContext& context = space.canvas.toolContext();
    Point place = context.tidy(context.toScene(position));

    void add(const char* name, const QString& text, const std::function<void()>& action) const {
        menu.addAction(text, &menu, action)->setObjectName(name);
    }

    void addEdit(const char* name, const QString& text,
                 const std::function<Edit(const Content&)>& edit) const {
        add(name, text, [&document = document, edit] { document.apply(edit(document.settled())); });
    }

    void addForSensor(std::uint32_t sensor) const {
        if (!document.isSelected(sensor)) {
            document.select({sensor});
        }
        for (const char* name : {"set-radius", "switch", "duplicate", "delete"}) {
            menu.addAction(space.window.findChild<QAction*>(name));
        }
        add("show-in-table", Menus::tr("Show in the &Table"), [space = space, sensor] {
            if (space.table.sensors().rowOf(sensor) < 0) {
                space.table.sensors().setFilter({});
            }
            space.showPanel("sensors");
            space.table.scrollTo(
                space.table.sensors().index(space.table.sensors().rowOf(sensor), 0));
        });
    }

    void addForVertex(const VertexRef& vertex) const {
        add("type-vertex", Menus::tr("&Type Coordinates…"),
            [space = space, vertex] { askForVertex(space, vertex); });
        addEdit("delete-vertex", Menus::tr("Delete &Vertex"),
                [vertex](const Content& content) { return Edits::removeVertex(content, vertex); });
    }

    void addForEdge(const VertexRef& end) const {
        const Point at =
            context.projection().beside(place, ringOf(document.region(), end)[end.index]);
        addEdit("insert-vertex", Menus::tr("Insert &Vertex"), [end, at](const Content& content) {
            return Edits::insertVertex(content, end, at);
        });
    }

    void addForRing(const VertexRef& ring) const {
        add("move-polygon", Menus::tr("&Move Polygon"),
            [space = space] { space.canvas.setTool("move"); });
        addEdit("delete-ring",
                ring.ring == 0 ? Menus::tr("Delete &Polygon") : Menus::tr("Delete &Hole"),
                [ring](const Content& content) { return Edits::removeRing(content, ring); });
    }

    void addForCountry(const Country& country) const {
        const QString name = QString::fromStdString(country.localName()).replace('&', "&&");
        LandChooser& land = space.model.land();
        add("use-country", Menus::tr("Use %1 as the Region").arg(name),
            [&land, &country] { land.useCountry(country); });
        if (!document.region().empty() && !polygonAt(context, position)) {
            add("add-country", Menus::tr("Add %1 to the Region").arg(name),
                [&land, &country] { land.useCountry(country, true); });
        }
    }

    void addForPlace() const {
        addEdit("add-sensor", Menus::tr("&Add a Sensor Here"),
                [disk = Disk{place, context.radius()}](const Content& content) {
                    return Edits::addSensors(content, {{disk}}, Tool::tr("Add sensor"));
                });
        if (const auto& run = space.model.playback().run();
            run && cellAt(*run, space.model.playback().playhead(), place)) {
            add("inspect-here", Menus::tr("Inspect the C&ell Here"),
                [space = space, place = place] { space.model.inspection().inspectAt(place); });
        }
        // On the earth, in the order in which the search for a place reads them.
        const Point ordered = context.projection().isEarth() ? Point{place.y, place.x} : place;
        add("copy-place", Menus::tr("&Copy Coordinates"), [ordered] {
            QApplication::clipboard()->setText(
                QString::fromStdString(toText(ordered.x) + ", " + toText(ordered.y)));
        });
    }
};

} // namespace

void Menus::fillForMap(QMenu& menu, const Workspace& space, QPointF position) {
    const MapMenu items{menu, space, position};
    const Target target = pick(items.context, vertexHandles(items.context), position);
    const bool isOnRing = target.kind == Target::Kind::Vertex || target.kind == Target::Kind::Edge;
    if (target.kind == Target::Kind::Vertex) {
        items.addForVertex(target.vertex);
    } else if (target.kind == Target::Kind::Edge) {
        items.addForEdge(target.vertex);
    } else if (target.kind != Target::Kind::Nothing) {
        items.addForSensor(target.sensor);
    }
    menu.addSeparator();
    if (const std::optional<std::size_t> part = polygonAt(items.context, position);
        part || isOnRing) {
        items.addForRing(isOnRing ? target.vertex : VertexRef{part.value_or(0)});
    }
    menu.addSeparator();
    items.addForPlace();
    menu.addSeparator();
    if (const Country* country =
            items.context.projection().isEarth() ? countryAt(items.place) : nullptr) {
        items.addForCountry(*country);
    }
    // Its items name sensors and vertices by their numbers, which an edit changes.
    QObject::connect(&items.document, &Document::interrupted, &menu, &QMenu::close);
}

} // namespace quadcover
