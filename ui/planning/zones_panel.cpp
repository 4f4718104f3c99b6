#include "ui/planning/zones_panel.h"

#include "core/io/text/number_format.h"
#include "core/io/text/packed_cells.h"

#include <QFormLayout>
#include <QVBoxLayout>

#include <algorithm>
#include <functional>
#include <string>
#include <utility>

namespace quadcover {

ZonesPanel::ZonesPanel(Workbench& bench, Canvas& canvas) : bench_(bench) {
    field_->setObjectName("zone-field");
    field_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    remark_->setObjectName("zones-remark");
    list_->setObjectName("zones-list");
    auto* form = new QFormLayout;
    form->setContentsMargins(10, 8, 10, 2);
    form->addRow(tr("Zones by"), field_);
    form->addRow(remark_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(form);
    column->addWidget(list_, 1);
    setFocusProxy(field_);

    connect(field_, &QComboBox::activated, this,
            [this] { chooseField(field_->currentData().toString()); });
    connect(&bench.planning(), &Planning::zonesChanged, this, &ZonesPanel::refresh);
    connect(&bench.analysis(), &Analysis::changed, this, &ZonesPanel::showRemark);
    connect(list_, &FigureList::chosen, this, [this, &canvas](std::size_t zone) {
        canvas.spotlight(bench_.projection().toMap(RingSet(shown_->shapes->zones.regions[zone])));
    });
    refresh();
}

void ZonesPanel::listFields() {
    if (std::exchange(listed_, bench_.document().content().districts) !=
        bench_.document().content().districts) {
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
    field_->setCurrentIndex(std::max(0, field_->findData(bench_.planning().zoneField())));
}

void ZonesPanel::chooseField(const QString& field) {
    bench_.planning().setZoneField(field);
    bench_.appearance().showLayer("zones", true);
}

void ZonesPanel::refresh() {
    listFields();
    const std::shared_ptr<const ZoneFigures> zones = shown_ = bench_.planning().zones();
    showRemark();
    if (!zones) {
        list_->setItems(0, {});
        return;
    }
    const auto name = [zones](std::size_t zone) {
        const std::string& value = zones->shapes->zones.names[zone];
        return value.empty() ? tr("(no value)") : QString::fromStdString(value);
    };
    const double typical =
        zones->coverages.empty()
            ? 1
            : std::ranges::max(zones->coverages, {}, &Coverage::regionArea).regionArea / 10;
    const auto areaColumn = [typical](const QString& title,
                                      const std::function<double(std::size_t)>& area) {
        return FigureList::Column{title,
                                  [=](std::size_t zone) {
                                      return NumberFormat().amongOthers(area(zone),
                                                                        typical > 0 ? typical : 1);
                                  },
                                  area};
    };
    const auto fraction = [zones](std::size_t zone) {
        return zones->coverages[zone].coveredFraction();
    };
    const bool isEarth = bench_.projection().isEarth();
    list_->setItems(
        zones->coverages.size(),
        {{tr("Zone"), name},
         {tr("Covered"),
          [fraction](std::size_t zone) { return NumberFormat().percent(fraction(zone)); },
          fraction},
         areaColumn(isEarth ? tr("Area\n(km²)") : tr("Area"),
                    [zones](std::size_t zone) { return zones->coverages[zone].regionArea; }),
         areaColumn(isEarth ? tr("Bare\n(km²)") : tr("Bare"), [zones](std::size_t zone) {
             const Coverage& coverage = zones->coverages[zone];
             return coverage.coveredFraction() < 1 - 1e-9
                        ? coverage.regionArea - coverage.coveredArea()
                        : 0;
         })});
}

void ZonesPanel::showRemark() {
    QString remark;
    if (!field_->isEnabled()) {
        remark = tr("Zones come from the fields of a region file with several features, such as "
                    "districts or countries. Open one with File > Open.");
    } else if (!shown_) {
        remark = bench_.planning().zoneField().isEmpty()
                     ? tr("Choose the field that names the districts.")
                     : tr("Computing…");
    } else if (const auto& exact = bench_.analysis().exact();
               exact && exact->coverage.regionArea > 0) {
        remark =
            QString::fromStdString(remarkOnZones(shown_->coverages, exact->coverage.regionArea));
    }
    remark_->setText(remark);
    remark_->setVisible(!remark.isEmpty());
}

} // namespace quadcover
