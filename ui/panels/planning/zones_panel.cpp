#include "ui/panels/planning/zones_panel.h"

#include "core/io/text/number_format.h"
#include "core/io/text/packed_cells.h"
#include "core/reports/planning_reports.h"
#include "ui/style/readouts.h"

#include <QFormLayout>
#include <QPushButton>
#include <QShowEvent>
#include <QVBoxLayout>

#include <algorithm>
#include <functional>
#include <string>
#include <utility>

namespace quadcover {

ZonesPanel::ZonesPanel(SceneModel& model, Canvas& canvas) : model_(model) {
    field_->setObjectName("zone-field");
    field_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    remark_->setObjectName("zones-remark");
    list_->setObjectName("zones-list");
    auto* form = new QFormLayout;
    form->setContentsMargins(10, 8, 10, 2);
    auto* file = new QPushButton(tr("From a File…"));
    file->setToolTip(tr("Take the zones from a file of their own"));
    connect(file, &QPushButton::clicked, this, &ZonesPanel::fileWanted);
    auto* choice = new QHBoxLayout;
    choice->addWidget(field_, 1);
    choice->addWidget(file);
    auto* label = new QLabel(tr("Zones by"));
    label->setBuddy(field_);
    form->addRow(label, choice);
    form->addRow(remark_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(form);
    column->addWidget(list_, 1);
    setFocusProxy(field_);

    connect(field_, &QComboBox::activated, this,
            [this] { chooseField(field_->currentData().toString()); });
    connect(&model.planning(), &Planning::zonesChanged, this, &ZonesPanel::refresh);
    connect(&model.analysis(), &Analysis::changed, this, &ZonesPanel::showRemark);
    connect(list_, &ReportView::chosen, this, [this, &canvas](std::size_t zone) {
        canvas.spotlight(model_.projection().toMap(RingSet(shown_->shapes->zones.regions[zone])));
    });
    refresh();
}

void ZonesPanel::showEvent(QShowEvent* event) {
    if (!event->spontaneous() && !model_.planning().zoneField().isEmpty()) {
        model_.appearance().showLayer("zones", true);
    }
}

void ZonesPanel::listFields() {
    if (std::exchange(listed_, model_.document().content().districts) !=
        model_.document().content().districts) {
        field_->clear();
        field_->addItem(tr("No zones"));
        const std::vector<std::string_view> first =
            unpackCells(listed_->all.empty() ? std::string_view() : listed_->all.front().values,
                        listed_->fields.size());
        for (std::size_t i = 0; i < listed_->fields.size(); ++i) {
            const auto differs = [&](const Districts::District& district) {
                return packedCell(district.values, i) != first[i];
            };
            if (std::ranges::none_of(listed_->all, differs)) {
                continue;
            }
            // A value says more about a field than its name does.
            const QString name = QString::fromStdString(listed_->fields[i]);
            const QString sample = QString::fromUtf8(first[i]).simplified().left(24);
            field_->addItem(sample.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, sample),
                            name);
        }
        field_->setEnabled(field_->count() > 1);
    }
    field_->setCurrentIndex(std::max(0, field_->findData(model_.planning().zoneField())));
}

void ZonesPanel::chooseField(const QString& field) {
    model_.planning().setZoneField(field);
    model_.appearance().showLayer("zones", true);
}

void ZonesPanel::refresh() {
    listFields();
    const std::shared_ptr<const ZoneResults> zones = shown_ = model_.planning().zones();
    showRemark();
    if (!zones) {
        list_->setItems(0, {});
        return;
    }
    // Its warning needs the region's area, which changes apart from the zones: see showRemark.
    const auto report = std::make_shared<const Report>(zonesReport(
        zones->shapes->zones.names, zones->coverages, 0, model_.projection().surface()));
    const auto name = [report](std::size_t zone) {
        const auto& value = std::get<std::string>(report->cell(zone, "name"));
        return value.empty() ? tr("(no value)") : QString::fromStdString(value);
    };
    const double typical =
        zones->coverages.empty()
            ? 1
            : std::ranges::max(zones->coverages, {}, &Coverage::regionArea).regionArea / 10;
    const auto areaText = [typical](double area) {
        return NumberFormat().amongOthers(area, typical > 0 ? typical : 1);
    };
    if (const Snapshot& scene = model_.scene(); scene.demand) {
        const auto percent = [](double fraction) { return NumberFormat().percent(fraction, 1); };
        list_->setItems(
            report->rows.size(),
            {{tr("Zone"), name},
             ReportView::numberColumn(tr("Land\ncovered"), report, "covered_fraction", percent),
             ReportView::numberColumn(scene.isOfPeople ? tr("People\ncovered")
                                                       : tr("Demand\ncovered"),
                                      report, "covered_demand_fraction", percent),
             ReportView::numberColumn(tr("Not\ncovered"), report, "uncovered_demand",
                                      Readouts::amount)});
        return;
    }
    const bool isEarth = model_.projection().isEarth();
    list_->setItems(
        report->rows.size(),
        {{tr("Zone"), name},
         ReportView::numberColumn(tr("Covered"), report, "covered_fraction",
                                  [](double fraction) { return NumberFormat().percent(fraction); }),
         ReportView::numberColumn(isEarth ? tr("Area\n(km²)") : tr("Area"), report, "region_area",
                                  areaText),
         ReportView::numberColumn(isEarth ? tr("Bare\n(km²)") : tr("Bare"), report,
                                  "uncovered_area", areaText)});
}

void ZonesPanel::showRemark() {
    QString remark;
    if (!field_->isEnabled()) {
        remark = tr("Zones come from the fields of a region file with several features, such as "
                    "districts or countries, or from a file of their own.");
    } else if (!shown_) {
        remark = model_.planning().zoneField().isEmpty()
                     ? tr("Choose the field that names the districts.")
                     : tr("Computing…");
    } else if (const auto& exact = model_.analysis().exact();
               exact && exact->coverage.regionArea > 0) {
        remark =
            QString::fromStdString(zonesWarning(shown_->coverages, exact->coverage.regionArea));
        remark.replace(0, 1, remark.left(1).toUpper());
    }
    remark_->setText(remark);
    remark_->setVisible(!remark.isEmpty());
}

} // namespace quadcover
