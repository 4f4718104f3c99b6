#include "ui/map/canvas/map_tips.h"

#include "core/index/region_rows.h"
#include "core/io/source/account.h"
#include "core/io/text/number_format.h"
#include "ui/map/tools/picking.h"
#include "ui/style/readouts.h"

#include <QHelpEvent>
#include <QToolTip>

namespace quadcover {

namespace {

QString tipHeading(const QString& text) {
    return QStringLiteral("<tr><td colspan=2><b>%1</b></td></tr>")
        .arg(text.left(60).toHtmlEscaped());
}

QString tipRow(const QString& name, const QString& value) {
    return QStringLiteral("<tr><td>%1&nbsp;&nbsp;</td><td align=right>%2</td></tr>")
        .arg(name.left(30).toHtmlEscaped(), value.left(40).toHtmlEscaped());
}

/// Only the disks that meet it have a say, so this is quick in the longest list.
SensorShare shareOfOne(const Snapshot& scene, std::uint32_t sensor, const std::stop_token& stop) {
    const std::vector<Disk>& all = scene.prepared().disks();
    const Disk own = all[sensor];
    // No degree of latitude is shorter than this many kilometres.
    const double lengthPerUnit = scene.projection.isEarth() ? 110 : 1;
    std::vector<Disk> near{own};
    for (std::uint32_t other = 0; other < all.size(); ++other) {
        const auto& [centre, radius] = all[other];
        const double reach = 1.001 * (own.radius + radius);
        if (other != sensor && std::abs(centre.y - own.centre.y) * lengthPerUnit < reach &&
            scene.projection.distance(centre, own.centre) < reach) {
            near.push_back(all[other]);
        }
    }
    return scene.prepared().withDisks(std::move(near)).sensorShares(0, {stop}).front();
}

} // namespace

MapTips::MapTips(QWidget& viewport, const ToolContext& context)
    : viewport_(viewport), context_(context) {
    viewport.installEventFilter(this);
    connect(&context.document(), &Document::changed, &job_, &LatestJob::cancel);
}

bool MapTips::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        show(dynamic_cast<QHelpEvent&>(*event).pos());
        return true;
    }
    if (event->type() == QEvent::Leave || event->type() == QEvent::MouseButtonPress) {
        job_.cancel();
    }
    return false;
}

void MapTips::show(QPoint position) {
    const auto showRows = [this, position](const QString& rows) {
        constexpr int kReach = 6;
        QToolTip::showText(
            viewport_.mapToGlobal(position),
            rows.isEmpty() ? rows : "<table style='white-space:pre'>" + rows + "</table>",
            &viewport_,
            QRect(position - QPoint(kReach, kReach), position + QPoint(kReach, kReach)));
    };
    job_.cancel();
    const QString zone = zoneRows(position);
    const Target target = pick(context_, {}, position);
    if (target.kind == Target::Kind::Nothing) {
        showRows(zone);
        return;
    }
    showRows(zone + sensorRows(target.sensor, std::nullopt));
    job_.start([=, this, scene = context_.model().scene()](const std::stop_token& stop) {
        return [=, this, share = shareOfOne(scene, target.sensor, stop)] {
            if (QToolTip::isVisible()) {
                showRows(zone + sensorRows(target.sensor, share));
            }
        };
    });
}

QString MapTips::sensorRows(std::uint32_t sensor, const std::optional<SensorShare>& share) const {
    const Content& content = context_.document().content();
    const Sensor& own = (*content.sensors)[sensor];
    const bool isEarth = content.surface == Surface::Earth;
    const QString name = nameOf(*content.sensors, sensor);
    QString rows = tipHeading(own.isOn ? name : tr("%1 (switched off)").arg(name)) +
                   tipRow(tr("Radius"), Readouts::length(own.disk.radius, isEarth));
    if (own.isOn && !content.region->empty()) {
        const QString pending = QStringLiteral("…");
        rows +=
            tipRow(tr("Covers"), share ? Readouts::roundedArea(share->area, 4, isEarth) : pending) +
            tipRow(tr("Covers alone"),
                   share ? Readouts::roundedArea(share->uniqueArea, 4, isEarth) : pending);
        rows += content.demand ? tipRow(Readouts::demandName(content.demandOrigin.isPeople),
                                        share ? tr("%1, alone %2")
                                                    .arg(Readouts::amount(share->demand),
                                                         Readouts::amount(share->uniqueDemand))
                                              : pending)
                               : QString();
    }
    constexpr qsizetype kMostDetails = 6;
    for (qsizetype column = 0; column < std::min(content.detailColumns.size(), kMostDetails);
         ++column) {
        if (const QString detail = detailOf(own, column); !detail.isEmpty()) {
            rows += tipRow(
                QString::fromStdString(columnCalled(content.detailColumns[column].toStdString())),
                detail);
        }
    }
    return rows;
}

QString MapTips::zoneRows(QPointF position) const {
    const std::shared_ptr<const ZoneResults>& zones = context_.model().planning().zones();
    const Point onMap = context_.camera().toMap(position);
    for (std::size_t i = 0;
         context_.model().appearance().showsZones() && i < zones->coverages.size(); ++i) {
        if (const RingSet& rings = zones->shapes->rings[i];
            rings.bounds().contains(onMap) && RegionRows(rings.views()).contains(onMap)) {
            const Coverage& zone = zones->coverages[i];
            const auto area = [&](double value) {
                return Readouts::roundedArea(value, 5, context_.projection().isEarth());
            };
            const double fraction = zone.coveredFraction();
            return tipHeading(QString::fromStdString(zones->shapes->zones.names[i])) +
                   tipRow(tr("Covered"), NumberFormat().percent(fraction)) +
                   tipRow(tr("Area"), area(zone.regionArea)) +
                   tipRow(tr("Uncovered"),
                          area(fraction > 1 - 1e-9 ? 0 : zone.regionArea - zone.coveredArea())) +
                   (zone.hasDemand()
                        ? tipRow(Readouts::demandName(context_.model().scene().isOfPeople),
                                 tr("%1 of %2")
                                     .arg(Readouts::amount(zone.coveredDemand()),
                                          Readouts::amount(zone.regionDemand)))
                        : QString());
        }
    }
    return {};
}

} // namespace quadcover
