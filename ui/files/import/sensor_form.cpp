#include "ui/files/import/sensor_form.h"

#include "ui/style/theme.h"

#include <QHeaderView>

namespace quadcover {
namespace {

std::vector<std::string> unitSymbols() {
    return {"m", "km", "ft", "yd", "mi", "nmi"};
}

constexpr int kIsUsedRole = Qt::UserRole;

void bringUsedColumnsForward(QTableWidget& table) {
    QHeaderView& header = *table.horizontalHeader();
    for (int column = 0, place = 0; column < table.columnCount(); ++column) {
        if (table.horizontalHeaderItem(column)->data(kIsUsedRole).toBool()) {
            header.moveSection(header.visualIndex(column), place++);
        }
    }
}

} // namespace

SensorForm::SensorForm(ImportRequest& request, ControlNames& names)
    : ImportForm(tr("Sensors: correct the guesses if need be"), request.sensors, tr("No file"),
                 names),
      options_(request.options), listedColumn_(request.listedColumn) {
    table_->setAccessibleName(tr("Preview of the sensors"));
    table_->setEditTriggers(QTableWidget::NoEditTriggers);
    table_->setSelectionMode(QTableWidget::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    setPreview(table_);
    addColumnChoices();
    addOneRadius();
    addFilter();
    system_ = addText(tr("Sensors' system"), "--sensors-crs", options_.sensorsCrs,
                      tr("as in EPSG:32632"));
    sheet_ = addChoice(tr("Sheet"), "--sensors-layer", {}, [this](int) {
        forget();
        options_.sensorsLayer = chosenIn(*sheet_);
    });
    decimals_ = addChoice(tr("Decimals"), "--decimal", {tr("Find out"), tr("Point"), tr("Comma")},
                          [this](int index) {
                              options_.decimalMark =
                                  index == 0 ? std::nullopt : std::optional(index == 1 ? '.' : ',');
                          });
    if (options_.decimalMark) {
        decimals_->setCurrentIndex(options_.decimalMark == '.' ? 1 : 2);
    }
    addAlias("--decimal point", {decimals_}, 1);
    addAlias("--decimal comma", {decimals_}, 2);
    addText(tr("Encoding"), "--encoding", options_.encoding, tr("find out"));
}

void SensorForm::addColumnChoices() {
    const auto add = [this](const std::string& key, const QString& label, const char* flag) {
        columns_[key] = addChoice(label, flag, {}, [this, key](int) { takeColumn(key); });
    };
    add("x", tr("x or longitude"), "--columns x=...");
    add("y", tr("y or latitude"), "--columns y=...");
    add("radius", tr("Radius column"), "--columns radius=...");
    unit_ = addChoice(tr("Radius unit"), "--radius-unit", {},
                      [this](int) { options_.radiusUnit = chosenIn(*unit_); });
    holds_ = addChoice(tr("Column holds"), "--columns diameter=...", {tr("Radii"), tr("Diameters")},
                       [this](int) { takeColumn("radius"); });
    add("name", tr("Name"), "--columns name=...");
    addAlias("--columns diameter=...", {holds_}, 1);
    addAlias("--columns x=...,y=...", {columns_["x"], columns_["y"]});
    addAlias("--columns", {columns_["x"], columns_["y"], columns_["radius"]});
}

void SensorForm::addOneRadius() {
    oneRadius_->setText(QString::fromStdString(options_.radius));
    oneRadius_->setPlaceholderText(tr("for all"));
    fill(*oneRadiusUnit_, tr("no unit"), unitSymbols(), {});
    oneRadiusUnit_->setObjectName("one-radius-unit");
    oneRadiusUnit_->setAccessibleName(tr("Unit of the one radius"));
    addControl(tr("One radius"), "--radius", oneRadius_, oneRadiusUnit_);
    connect(oneRadius_, &QLineEdit::textEdited, this, &SensorForm::takeOneRadius);
    connect(oneRadiusUnit_, &QComboBox::activated, this, [this] {
        // The choice replaces a unit that was typed.
        if (const std::optional<Length> typed = parseLength(oneRadius_->text().toStdString(), '.');
            typed && typed->unit != nullptr) {
            oneRadius_->setText(QString::fromStdString(TableCell::of(typed->value).text));
        }
        takeOneRadius();
    });
}

void SensorForm::addFilter() {
    listedColumn_ = options_.sensorsWhere.empty() ? "" : options_.sensorsWhere.begin()->first;
    field_ = addChoice(tr("Only where"), "--sensors-where field", {}, [this](int) {
        options_.sensorsWhere.clear();
        listedColumn_ = chosenIn(*field_);
    });
    value_ = addChoice(tr("is"), "--sensors-where value", {}, [this](int index) {
        options_.sensorsWhere.clear();
        if (index > 0) {
            options_.sensorsWhere.emplace(listedColumn_, chosenIn(*value_));
        }
    });
    addAlias("--sensors-where", {field_});
}

void SensorForm::showFilter(const TableLayout& layout, const std::set<std::string>& values) {
    std::vector<std::string> headings;
    headings.reserve(layout.width);
    for (std::size_t column = 0; column < layout.width; ++column) {
        headings.push_back(layout.headingOf(column));
    }
    const Column column = listedColumn_.empty() ? Column() : layout.columnNamed(listedColumn_);
    fill(*field_, tr("Any row"), headings, column ? headings[*column] : "");
    constexpr std::ptrdiff_t kMostListed = 5000;
    fill(*value_, tr("Anything"),
         {values.begin(), std::next(values.begin(), std::min(std::ssize(values), kMostListed))},
         {});
    if (!options_.sensorsWhere.empty()) {
        value_->setCurrentIndex(std::max(
            0,
            value_->findText(QString::fromStdString(options_.sensorsWhere.begin()->second).left(60),
                             Qt::MatchFixedString)));
    }
    value_->setEnabled(!values.empty());
}

void SensorForm::takeColumn(const std::string& key) {
    const int number = columns_[key]->currentIndex();
    options_.columns.erase(key);
    if (key != "name") {
        options_.columns.erase(key == "radius" ? "diameter" : "position");
    }
    if (number > 0) {
        options_.columns[key == "radius" && holds_->currentIndex() == 1 ? "diameter" : key] =
            toText(number);
    }
}

void SensorForm::takeOneRadius() {
    options_.radius = oneRadius_->text().trimmed().toStdString();
    if (const std::optional<Length> typed = parseLength(options_.radius, '.');
        typed && typed->unit == nullptr) {
        options_.radius += chosenIn(*oneRadiusUnit_);
    }
    emit edited();
}

void SensorForm::forget() {
    options_.columns.clear();
    options_.sensorsLayer.clear();
    options_.sensorsWhere.clear();
    listedColumn_.clear();
}

void SensorForm::showColumns(const TableLayout& layout) {
    std::vector<std::string> headings;
    headings.reserve(layout.width);
    for (std::size_t column = 0; column < layout.width; ++column) {
        headings.push_back(layout.headingOf(column));
    }
    const QString withoutPlace = layout.usesGeometry ? tr("The geometry") : tr("Find out");
    for (const auto& [key, column, none] :
         {std::tuple("x", layout.position ? layout.position : layout.x.value, withoutPlace),
          {"y", layout.position ? layout.position : layout.y.value, withoutPlace},
          {"radius", layout.radius, tr("Find out")},
          {"name", layout.name, tr("Find out")}}) {
        fill(*columns_[key], none, headings, {});
        columns_[key]->setCurrentIndex(column ? static_cast<int>(*column) + 1 : 0);
    }
    holds_->setCurrentIndex(layout.isDiameter ? 1 : 0);
    holds_->setEnabled(layout.radius.has_value());
    unit_->setEnabled(layout.radius.has_value() || !options_.radiusUnit.empty());
}

void SensorForm::showRows(const TableLayout& layout) {
    constexpr std::size_t kRowsShown = 50;
    constexpr std::size_t kColumnsShown = 100;
    std::vector<Column> used{layout.radius, layout.unitColumn, layout.name};
    std::ranges::copy(layout.placeColumns(), std::back_inserter(used));
    table_->clear();
    table_->setColumnCount(0);
    table_->setRowCount(static_cast<int>(std::min(layout.sample.size(), kRowsShown)));
    const auto addColumn = [&](const QString& heading, bool isUsed, const auto& textOf) {
        const int column = table_->columnCount();
        table_->insertColumn(column);
        table_->setHorizontalHeaderItem(column, new QTableWidgetItem(heading.left(40)));
        table_->horizontalHeaderItem(column)->setData(kIsUsedRole, isUsed);
        for (int row = 0; row < table_->rowCount(); ++row) {
            const TableRow& cells = layout.sample[static_cast<std::size_t>(row)];
            auto* item = new QTableWidgetItem(QString::fromStdString(textOf(cells)).left(40));
            item->setForeground(isUsed ? palette().text() : palette().placeholderText());
            item->setBackground(isUsed ? withAlpha(palette().highlight().color(), 0.1) : QBrush());
            table_->setItem(row, column, item);
            table_->setVerticalHeaderItem(row, new QTableWidgetItem(QString::number(cells.line)));
        }
    };
    if (layout.usesGeometry) {
        addColumn(tr("The geometry"), true, [&](const TableRow& row) {
            const std::optional<Point> place = layout.placeIn(row);
            return place ? toText(place->x, 9) + ", " + toText(place->y, 9) : "";
        });
    }
    for (std::size_t column = 0; column < std::min(layout.width, kColumnsShown); ++column) {
        addColumn(QString::fromStdString(layout.headingOf(column)),
                  std::ranges::count(used, column) > 0,
                  [column](const TableRow& row) { return row[column].text; });
    }
    table_->resizeColumnsToContents();
    if (table_->horizontalHeader()->length() > table_->viewport()->width()) {
        bringUsedColumnsForward(*table_);
    }
}

void SensorForm::showOutcome(const ImportOutcome& outcome) {
    showFile();
    const SensorInterpretation interpretation =
        outcome.interpretation.value_or(SensorInterpretation());
    const TableLayout& layout = interpretation.layout;
    const SensorAccount account =
        outcome.account.sensors.value_or(SensorAccount{{.reasons = layout.reasons}});
    showColumns(layout);
    showFilter(layout, outcome.listedValues);
    showRows(layout);

    QString found = tr("Find out");
    if (!account.radiusUnit.empty() && layout.radius && options_.radiusUnit.empty()) {
        found = (account.isUnitAssumed ? tr("%1, assumed") : tr("%1, by the file"))
                    .arg(account.radiusUnit.c_str());
    }
    fill(*unit_, found, unitSymbols(), options_.radiusUnit);
    // On the earth a number always has a unit beside it.
    const LengthUnit* given = interpretation.fixedRadius.value_or(Length()).unit;
    if (given != nullptr ||
        (interpretation.surface == Surface::Earth && oneRadiusUnit_->currentIndex() == 0)) {
        const std::string_view usual = options_.radius.empty() ? "km" : "m";
        oneRadiusUnit_->setCurrentIndex(
            oneRadiusUnit_->findData(QString::fromUtf8(given != nullptr ? given->symbol : usual)));
    }
    fill(*sheet_, tr("Find out"),
         outcome.sensors ? outcome.sensors->choice.offered : std::vector<std::string>(),
         options_.sensorsLayer);
    sheet_->setEnabled(sheet_->count() > 2 || !options_.sensorsLayer.empty());
    for (const auto& [control, choice] :
         {std::pair<QWidget*, const char*>(columns_["x"], "coordinates"),
          {columns_["y"], "coordinates"},
          {columns_["radius"], "radius"},
          {unit_, "radius_unit"},
          {system_, "crs"},
          {decimals_, "decimal"}}) {
        explain(*control, account.reasons, choice);
    }
}

} // namespace quadcover
