#include "ui/files/import_forms.h"

#include "core/io/words.h"
#include "ui/files/recent_files.h"
#include "ui/panels/widgets.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QPushButton>
#include <QRegularExpression>

#include <set>

namespace quadcover {
namespace {

/// The first item stands for "none of them".
void fill(QComboBox& box, const QString& none, const std::vector<std::string>& items,
          const std::string& current) {
    box.clear();
    box.addItem(none);
    for (const std::string& item : items) {
        box.addItem(QString::fromStdString(item).left(60), QString::fromStdString(item));
    }
    box.setCurrentIndex(std::max(0, box.findData(QString::fromStdString(current))));
}

std::string chosenIn(const QComboBox& box) {
    return box.currentData().toString().toStdString();
}

} // namespace

QString importFilter() {
    return ImportForm::tr("Projects, regions and sensors") +
           " (*.qcov *.shp *.zip *.geojson *.json *.topojson *.gpkg *.kml *.kmz *.wkt *.poly *.csv "
           "*.tsv *.txt *.dat *.gz *.xlsx *.ods);;" +
           ImportForm::tr("All files") + " (*)";
}

ImportForm::ImportForm(const QString& title, std::filesystem::path& file,
                       const QString& withoutFile)
    : QGroupBox(title), file_(file) {
    name_->setReadOnly(true);
    name_->setPlaceholderText(withoutFile);
    name_->setAccessibleName(title);
    auto* browse = new QPushButton(tr("Choose…"));
    browse->setAutoDefault(false);
    auto* line = new QHBoxLayout;
    line->addWidget(name_, 1);
    line->addWidget(browse);
    grid_->addLayout(line, 0, 0, 1, 4);
    grid_->setRowStretch(1, 1);
    grid_->setColumnStretch(1, 1);
    grid_->setColumnStretch(3, 1);
    connect(browse, &QPushButton::clicked, this, [this, title] {
        const QString folder =
            file_.empty() ? lastFolder() : QFile::decodeName(file_.parent_path().c_str());
        if (const QString path = QFileDialog::getOpenFileName(this, title, folder, importFilter());
            !path.isEmpty()) {
            file_ = QFile(path).filesystemFileName();
            forget();
            emit edited();
        }
    });
    showFile();
}

QList<QLabel*> ImportForm::labelsNamedIn(const QString& message) const {
    QList<QLabel*> labels = findChildren<QLabel*>();
    labels.removeIf([&](const QLabel* label) {
        // The field "--columns radius" answers to "--columns radius=" and to "--columns
        // x=...,radius=".
        const QStringList flag =
            label->buddy() != nullptr ? label->buddy()->objectName().split(' ') : QStringList();
        return flag.isEmpty() ||
               !message.contains(QRegularExpression(flag.front() + "(?![a-z-])")) ||
               (flag.front() == "--columns" && !message.contains(flag.back() + '='));
    });
    return labels;
}

void ImportForm::showFile() {
    name_->setText(QFile::decodeName(file_.filename().c_str()));
}

void ImportForm::addControl(const QString& label, const char* flag, QWidget* control) {
    auto* name = new QLabel(label);
    name->setBuddy(control);
    control->setObjectName(flag);
    control->setToolTip(tr("%1 on the command line").arg(QString(flag).section(' ', 0, 0)));
    grid_->addWidget(name, 2 + controls_ / 2, 2 * (controls_ % 2));
    grid_->addWidget(control, 2 + controls_ / 2, 2 * (controls_ % 2) + 1);
    ++controls_;
}

QLineEdit* ImportForm::addText(const QString& label, const char* flag, std::string& value,
                               const QString& placeholder) {
    auto* field = new QLineEdit(QString::fromStdString(value));
    field->setPlaceholderText(placeholder);
    addControl(label, flag, field);
    connect(field, &QLineEdit::textEdited, this, [this, &value](const QString& text) {
        value = text.trimmed().toStdString();
        emit edited();
    });
    return field;
}

QComboBox* ImportForm::addChoice(const QString& label, const char* flag, const QStringList& items,
                                 const std::function<void(int)>& choose) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    box->addItems(items);
    addControl(label, flag, box);
    connect(box, &QComboBox::activated, this, [this, choose](int index) {
        choose(index);
        emit edited();
    });
    return box;
}

RegionForm::RegionForm(ImportRequest& request, const Theme& theme)
    : ImportForm(tr("Region: drag a window, or click the features to keep"), request.region,
                 request.base ? tr("The current region is kept") : tr("No file")),
      options_(request.options), preview_(new RegionPreview(theme)) {
    setPreview(preview_);
    window_->setPlaceholderText(tr("W, S, E, N"));
    addControl(tr("Window"), "--bbox", window_);
    layer_ = addChoice(tr("Layer"), "--layer", {}, [this](int) {
        forget();
        options_.layer = chosenIn(*layer_);
    });
    field_ = addChoice(tr("Only where"), "--where field", {}, [this](int) {
        value_->setCurrentIndex(0);
        takeFilter();
    });
    value_ = addChoice(tr("is"), "--where value", {}, [this](int) { takeFilter(); });
    addText(tr("System"), "--crs", options_.crs, tr("as in the file"));
    addChoice(tr("Surface"), "--planar", {tr("As the files say"), tr("Plain numbers")},
              [this](int index) { options_.planar = index == 1; })
        ->setCurrentIndex(options_.planar ? 1 : 0);
    addChoice(tr("Land lies"), "--land",
              {tr("Find out"), tr("Left of the lines"), tr("Right of the lines")},
              [this](int index) {
                  options_.landSide =
                      index == 0 ? std::nullopt
                                 : std::optional(static_cast<InputOptions::Side>(index - 1));
              });
    addChoice(tr("Long edges"), "--seam", {tr("Find out"), tr("Cross 180°"), tr("Go straight")},
              [this](int index) {
                  options_.seam = index == 0
                                      ? std::nullopt
                                      : std::optional(static_cast<InputOptions::Seam>(index - 1));
              });

    const auto showWindow = [this](const Box& box) {
        window_->setText(
            QString::fromStdString(listOf(std::array{box.min.x, box.min.y, box.max.x, box.max.y},
                                          [](double side) { return toText(side); })));
    };
    if (options_.window) {
        showWindow(*options_.window);
        preview_->setWindowBox(options_.window);
    }
    window_->setClearButtonEnabled(true);
    connect(window_, &QLineEdit::textChanged, this, &RegionForm::takeWindow);
    connect(preview_, &RegionPreview::windowDragged, this, showWindow);
    connect(preview_, &RegionPreview::featureClicked, this, [this](std::size_t feature) {
        if (std::erase(options_.features, feature) == 0) {
            options_.features.push_back(feature);
        }
        options_.where.clear();
        field_->setCurrentIndex(0);
        emit edited();
    });
}

void RegionForm::takeWindow() {
    options_.window = parseBox(window_->text().toStdString());
    preview_->setWindowBox(options_.window);
    emit edited();
}

QString RegionForm::fault() const {
    return options_.window || window_->text().trimmed().isEmpty()
               ? QString()
               : tr("The window needs four numbers with commas between them and points for "
                    "decimals: west, south, east and north, as in -90, 7.5, -59, 24.");
}

void RegionForm::takeFilter() {
    options_.where.clear();
    options_.features.clear();
    if (field_->currentIndex() > 0 && value_->currentIndex() > 0) {
        options_.where.emplace(chosenIn(*field_), chosenIn(*value_));
    }
}

void RegionForm::forget() {
    options_.layer.clear();
    options_.where.clear();
    options_.features.clear();
    field_->setCurrentIndex(0);
}

void RegionForm::showOutcome(const ImportOutcome& outcome) {
    showFile();
    preview_->setOutcome(outcome);
    // Not for clicks, under which the map must hold still.
    if (std::exchange(shownFilter_, options_.where) != options_.where &&
        options_.features.empty()) {
        preview_->showChosen();
    }
    const std::vector<std::string> nothing;
    const RegionData* data = outcome.region ? &outcome.region->data : nullptr;
    const std::pair<std::string, std::string> filter =
        options_.where.empty() ? std::pair(chosenIn(*field_), std::string())
                               : std::pair<std::string, std::string>(*options_.where.begin());
    fill(*layer_, tr("Find out"), data != nullptr ? data->layers : nothing, options_.layer);
    fill(*field_, tr("Any feature"), data != nullptr ? data->fields : nothing, filter.first);
    std::set<std::string> values;
    constexpr std::size_t kMostListed = 5000;
    for (std::size_t i = 0;
         field_->currentIndex() > 0 && i < data->features.size() && values.size() < kMostListed;
         ++i) {
        values.insert(
            data->features[i].values[static_cast<std::size_t>(field_->currentIndex() - 1)]);
    }
    fill(*value_, tr("Anything"), {values.begin(), values.end()}, filter.second);
    value_->setEnabled(!values.empty());
    layer_->setEnabled(layer_->count() > 2 || !options_.layer.empty());
}

SensorForm::SensorForm(ImportRequest& request)
    : ImportForm(tr("Sensors: correct the guesses if need be"), request.sensors, tr("No file")),
      options_(request.options) {
    table_->setAccessibleName(tr("Preview of the sensors"));
    table_->setEditTriggers(QTableWidget::NoEditTriggers);
    table_->setSelectionMode(QTableWidget::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    setPreview(table_);
    for (const auto& [key, label, flag] : {std::tuple("x", tr("x or lon."), "--columns x"),
                                           {"y", tr("y or lat."), "--columns y"},
                                           {"radius", tr("Radius"), "--columns radius"},
                                           {"name", tr("Name"), "--columns name"}}) {
        columns_[key] = addChoice(label, flag, {}, [this, role = std::string(key)](int index) {
            options_.columns.erase(role);
            if (index > 0) {
                options_.columns[role] = toText(index);
            }
        });
    }
    unit_ = addChoice(tr("Unit"), "--radius-unit", {},
                      [this](int) { options_.radiusUnit = chosenIn(*unit_); });
    addText(tr("One radius"), "--radius", options_.radius, tr("as in 2.5 km"));
    addText(tr("System"), "--sensors-crs", options_.sensorsCrs, tr("as in EPSG:32632"));
    sheet_ = addChoice(tr("Sheet"), "--sensors-layer", {}, [this](int) {
        forget();
        options_.sensorsLayer = chosenIn(*sheet_);
    });
    addChoice(tr("Decimals"), "--decimal", {tr("Find out"), tr("Point"), tr("Comma")},
              [this](int index) {
                  options_.decimalMark =
                      index == 0 ? std::nullopt : std::optional(index == 1 ? '.' : ',');
              });
    addText(tr("Encoding"), "--encoding", options_.encoding, tr("find out"));
}

void SensorForm::forget() {
    options_.columns.clear();
    options_.sensorsLayer.clear();
}

void SensorForm::showRows(const Layout& layout) {
    constexpr std::size_t kRowsShown = 50;
    constexpr std::size_t kColumnsShown = 100;
    table_->clear();
    table_->setColumnCount(static_cast<int>(std::min(layout.width, kColumnsShown)));
    table_->setRowCount(static_cast<int>(std::min(layout.sample.size(), kRowsShown)));
    for (int column = 0; column < table_->columnCount(); ++column) {
        const auto index = static_cast<std::size_t>(column);
        const bool isUsed = std::ranges::any_of(columns_, [&](const auto& entry) {
            return entry.second->currentIndex() == column + 1;
        });
        table_->setHorizontalHeaderItem(
            column, new QTableWidgetItem(QString::fromStdString(layout.headingOf(index)).left(40)));
        for (int row = 0; row < table_->rowCount(); ++row) {
            const TableRow& cells = layout.sample[static_cast<std::size_t>(row)];
            auto* item = new QTableWidgetItem(
                index < cells.cells.size() ? QString::fromStdString(cells.cells[index]).left(40)
                                           : QString());
            item->setForeground(isUsed ? palette().text() : palette().placeholderText());
            item->setBackground(isUsed ? withAlpha(palette().highlight().color(), 0.1) : QBrush());
            table_->setItem(row, column, item);
            table_->setVerticalHeaderItem(row, new QTableWidgetItem(QString::number(cells.line)));
        }
    }
    table_->resizeColumnsToContents();
}

void SensorForm::showOutcome(const ImportOutcome& outcome) {
    showFile();
    const Layout layout = outcome.layout.value_or(Layout());
    std::vector<std::string> headings;
    headings.reserve(layout.width);
    for (std::size_t column = 0; column < layout.width; ++column) {
        headings.push_back(layout.headingOf(column));
    }
    const auto coordinate = [&](const std::vector<std::size_t>& columns) {
        return columns.empty() ? layout.position : Layout::Column(columns.front());
    };
    for (const auto& [key, column] : {std::pair("x", coordinate(layout.x)),
                                      {"y", coordinate(layout.y)},
                                      {"radius", layout.radius},
                                      {"name", layout.name}}) {
        fill(*columns_[key], tr("Find out"), headings, {});
        columns_[key]->setCurrentIndex(column ? static_cast<int>(*column) + 1 : 0);
    }
    const QString guessed =
        layout.unit ? QString::fromUtf8(layout.unit->symbol) : QStringLiteral("m");
    fill(*unit_, outcome.layout ? tr("%1, by the file").arg(guessed) : tr("Find out"),
         {"m", "km", "ft", "mi", "nmi"}, options_.radiusUnit);
    fill(*sheet_, tr("Find out"), outcome.sensorLayers, options_.sensorsLayer);
    sheet_->setEnabled(sheet_->count() > 2 || !options_.sensorsLayer.empty());
    showRows(layout);
}

} // namespace quadcover
