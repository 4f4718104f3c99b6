#include "ui/panels/sensor_model.h"

#include "core/base/message.h"
#include "core/io/tables/field_values.h"
#include "core/io/text/number_format.h"
#include "quadcover/errors.h"
#include "ui/document/edits.h"
#include "ui/document/sensor_text.h"
#include "ui/style/readouts.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QPalette>

#include <map>
#include <numeric>

namespace quadcover {
namespace {

template <class AnySensor>
auto& numberIn(AnySensor& sensor, int column) {
    if (column == SensorModel::Radius) {
        return sensor.disk.radius;
    }
    return column == SensorModel::X ? sensor.disk.centre.x : sensor.disk.centre.y;
}

} // namespace

SensorModel::SensorModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document), sensors_(document.content().sensors),
      details_(document.content().detailColumns),
      hasDemand_(static_cast<bool>(document.content().demand)) {
    arrange();
    connect(&document, &Document::changed, this, &SensorModel::follow);
}

void SensorModel::follow(bool isNewScene) {
    const std::shared_ptr<const Sensors>& now = document_.content().sensors;
    if (isNewScene || now->size() != sensors_->size() ||
        details_ != document_.content().detailColumns) {
        beginResetModel();
        sensors_ = now;
        details_ = document_.content().detailColumns;
        hasDemand_ = static_cast<bool>(document_.content().demand);
        filter_ = isNewScene ? SensorFilter() : filter_;
        arrange();
        endResetModel();
    } else if (std::exchange(sensors_, now) != now && !order_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        checkOrder();
    }
}

void SensorModel::setShares(std::shared_ptr<const SensorShareResults> shares) {
    const bool hadNone = !shareOf(0, Area);
    shares_ = std::move(shares);
    std::vector<double> areas;
    for (const SensorShare& share :
         shares_ ? std::span(shares_->shares) : std::span<const SensorShare>()) {
        areas.insert(areas.end(), share.area > 0 ? 1 : 0, share.area);
    }
    const auto middle = areas.begin() + std::ssize(areas) / 2;
    std::ranges::nth_element(areas, middle);
    typicalArea_ = areas.empty() ? 1 : *middle;

    if (hadNone && (isShare(sortColumn_) || isShare(filter_.column))) {
        sort(sortColumn_, sortOrder_);
    } else if (!order_.empty()) {
        emit dataChanged(index(0, Area), index(rowCount({}) - 1, columnCount({}) - 1));
        checkOrder();
    }
}

std::optional<double> SensorModel::shareOf(std::uint32_t sensor, int column) const {
    if (!shares_ || shares_->shares.size() != sensors_->size() || sensors_->empty()) {
        return std::nullopt;
    }
    const SensorShare& share = shares_->shares[sensor];
    if (column >= ColumnCount) {
        return column + 1 < columnCount({}) ? share.demand : share.uniqueDemand;
    }
    return column == Area ? share.area : share.uniqueArea;
}

QVariant SensorModel::shareData(std::uint32_t sensor, int column, int role) const {
    const std::optional<double> area = shareOf(sensor, column);
    if (role == Qt::DisplayRole && area && column >= ColumnCount) {
        return Readouts::amount(*area);
    }
    if (role == Qt::DisplayRole) {
        return area ? NumberFormat().amongOthers(*area, typicalArea_) : QStringLiteral("…");
    }
    if (role == Qt::ToolTipRole && area && column < ColumnCount) {
        return Readouts::roundedArea(*area, 10, document_.surface() == Surface::Earth);
    }
    return role == Qt::TextAlignmentRole ? (Qt::AlignRight | Qt::AlignVCenter).toInt() : QVariant();
}

template <class Use>
void SensorModel::withSortOrder(const Use& use) const {
    const Sensors& sensors = *sensors_;
    const auto sortBy = [&](const auto& keyOf) {
        std::vector<std::decay_t<decltype(keyOf(sensors.front()))>> keys;
        std::ranges::transform(sensors, std::back_inserter(keys), keyOf);
        use([&](std::uint32_t a, std::uint32_t b) {
            return sortOrder_ == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
        });
    };
    if (sortColumn_ == Name) {
        sortBy([](const Sensor& sensor) { return naturalKey(sensor.name); });
    } else if (sortColumn_ >= ColumnCount && !isShare(sortColumn_)) {
        sortBy([this](const Sensor& sensor) {
            const QString detail = detailOf(sensor, sortColumn_ - ColumnCount);
            const std::optional<double> number = SensorText::number(detail);
            return std::pair(number.value_or(Box::kInfinity),
                             number ? QString() : naturalKey(detail));
        });
    } else if (sortColumn_ >= Area) {
        sortBy([&](const Sensor& sensor) {
            return shareOf(static_cast<std::uint32_t>(&sensor - sensors.data()), sortColumn_);
        });
    } else if (sortColumn_ > Name) {
        sortBy([this](const Sensor& sensor) { return numberIn(sensor, sortColumn_); });
    }
}

void SensorModel::checkOrder() {
    bool isSorted = true;
    if (!document_.isPreviewing()) {
        withSortOrder(
            [&](const auto& isBefore) { isSorted = std::ranges::is_sorted(order_, isBefore); });
    }
    if (!isSorted) {
        sortColumn_ = -1;
        emit orderLost();
    }
}

void SensorModel::arrange() {
    order_.resize(sensors_->size());
    std::iota(order_.begin(), order_.end(), 0);
    if (filter_.isSet()) {
        const bool isNumber = filter_.column > Name && filter_.column < ColumnCount;
        const std::optional<double> number =
            isNumber ? SensorText::number(filter_.value) : std::nullopt;
        const std::set<std::string> kept = valuesMeaning(
            number ? toText(*number) : filter_.value.toStdString(), valuesIn(filter_.column));
        std::erase_if(order_, [&](std::uint32_t sensor) {
            return !kept.contains(valueOf(sensor, filter_.column));
        });
    }
    withSortOrder([this](const auto& isBefore) { std::ranges::stable_sort(order_, isBefore); });
    rows_.assign(sensors_->size(), -1);
    for (std::size_t row = 0; row < order_.size(); ++row) {
        rows_[order_[row]] = static_cast<int>(row);
    }
}

std::string SensorModel::valueOf(std::uint32_t sensor, int column) const {
    const Sensor& own = (*sensors_)[sensor];
    if (column >= ColumnCount && !isShare(column)) {
        return detailOf(own, column - ColumnCount).toStdString();
    }
    if (column >= Area) {
        const std::optional<double> area = shareOf(sensor, column);
        return area ? toText(*area) : "";
    }
    return column == Name ? nameOf(*sensors_, sensor).toStdString() : toText(numberIn(own, column));
}

std::set<std::string> SensorModel::valuesIn(int column) const {
    std::set<std::string> values;
    for (std::uint32_t sensor = 0; sensor < sensors_->size(); ++sensor) {
        values.insert(valueOf(sensor, column));
    }
    return values;
}

void SensorModel::setFilter(const SensorFilter& filter) {
    if (const SensorFilter usable = filter.column < columnCount({}) ? filter : SensorFilter();
        usable != filter_) {
        beginResetModel();
        filter_ = usable;
        arrange();
        endResetModel();
        // Or the next edit would reach rows that have gone out of sight.
        Selection listed = document_.selection();
        std::erase_if(listed, [this](std::uint32_t sensor) { return rowOf(sensor) < 0; });
        document_.select(std::move(listed));
    }
}

Selection SensorModel::listedSensors() const {
    Selection listed = order_;
    std::ranges::sort(listed);
    return listed;
}

void SensorModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    sortColumn_ = column;
    sortOrder_ = order;
    arrange();
    endResetModel();
}

int SensorModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int SensorModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid()
               ? 0
               : ColumnCount + static_cast<int>(details_.size()) + (hasDemand_ ? 2 : 0);
}

namespace {

QVariant nameData(const Sensors& sensors, std::uint32_t number, int role) {
    switch (role) {
    case Qt::CheckStateRole:
        return sensors[number].isOn ? Qt::Checked : Qt::Unchecked;
    case Qt::DisplayRole:
        return nameOf(sensors, number);
    case Qt::EditRole:
        return sensors[number].name;
    default:
        return {};
    }
}

} // namespace

QVariant SensorModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const std::uint32_t number = sensorAt(index.row());
    const Sensor& sensor = (*sensors_)[number];
    if (role == Qt::ForegroundRole &&
        (!sensor.isOn || (index.column() == Name && sensor.name.isEmpty()))) {
        return QApplication::palette().placeholderText();
    }
    if (index.column() == Name) {
        return nameData(*sensors_, number, role);
    }
    if (index.column() >= ColumnCount && !isShare(index.column())) {
        const QString detail = detailOf(sensor, index.column() - ColumnCount);
        if (role == Qt::TextAlignmentRole && SensorText::number(detail)) {
            return (Qt::AlignRight | Qt::AlignVCenter).toInt();
        }
        return role == Qt::DisplayRole ? detail : QVariant();
    }
    if (index.column() >= Area) {
        return shareData(number, index.column(), role);
    }
    const double value = numberIn(sensor, index.column());
    switch (role) {
    case Qt::DisplayRole:
        return SensorText::text(
            QString::number(value, 'g', std::abs(value) < 1000 ? 6 : 9).toDouble());
    case Qt::EditRole:
        return SensorText::text(value);
    case Qt::TextAlignmentRole:
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    default:
        return {};
    }
}

QVariant SensorModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole &&
        (section == Area || section == UniqueArea)) {
        return section == Area
                   ? tr("The sensor’s area inside the region")
                   : tr("The area that no other sensor covers, and that is lost if it fails");
    }
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    const QString name = Readouts::demandName(document_.content().demandOrigin.isPeople);
    const QStringList onEarth{tr("Sensor"), tr("Lon."),          tr("Lat."),
                              tr("r (km)"), tr("Covers\n(km²)"), tr("Alone\n(km²)")};
    const QStringList onPlane{tr("Sensor"), "x", "y", tr("Radius"), tr("Covers"), tr("Alone")};
    return ((document_.surface() == Surface::Earth ? onEarth : onPlane) + details_ +
            QStringList{name, tr("%1\nalone").arg(name)})
        .value(section);
}

Qt::ItemFlags SensorModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags usual = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable;
    if (!index.isValid()) {
        return {};
    }
    if (index.column() >= Area) {
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    }
    return index.column() == Name ? usual | Qt::ItemIsUserCheckable : usual;
}

void SensorModel::write(Sensor& sensor, int column, const QString& text) const {
    if (column == Name) {
        sensor.name = text;
        return;
    }
    const std::optional<double> number = SensorText::number(text);
    if (!number) {
        throw InputError(tr("“%1” is not a number. Write it like %2.")
                             .arg(text.left(40), SensorText::text(12.5))
                             .toStdString());
    }
    numberIn(sensor, column) = *number;
    if (!isUsable(sensor.disk, document_.surface())) {
        throw InputError(
            tr("%1 is out of range: a radius is zero or more, and a latitude is within 90°.")
                .arg(text.left(40))
                .toStdString());
    }
}

void SensorModel::overwrite(const QModelIndex& corner, const QList<QStringList>& cells) {
    std::map<std::uint32_t, Sensor> changed;
    for (int i = 0; i < cells.size(); ++i) {
        if (corner.row() + i >= rowCount({}) || corner.column() + cells[i].size() > Area) {
            throw InputError(tr("The pasted cells do not fit in the table from here. To add "
                                "sensors, paste x, y and radius together.")
                                 .toStdString());
        }
        const std::uint32_t number = sensorAt(corner.row() + i);
        Sensor sensor = (*sensors_)[number];
        for (int j = 0; j < cells[i].size(); ++j) {
            write(sensor, corner.column() + j, cells[i][j]);
        }
        if (sensor != (*sensors_)[number]) {
            changed.emplace(number, std::move(sensor));
        }
    }
    SensorEdit edit;
    for (auto& [number, sensor] : changed) {
        edit.rows.push_back(number);
        edit.values.push_back(std::move(sensor));
    }
    document_.apply({tr("Edit table"), std::move(edit)});
}

bool SensorModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid()) {
        return false;
    }
    if (role == Qt::CheckStateRole) {
        document_.apply(Edits::switchSensors(document_.content(), {sensorAt(index.row())}));
        return true;
    }
    try {
        overwrite(index, {{value.toString()}});
    } catch (const InputError& error) {
        emit refused(error.what());
        return false;
    }
    return true;
}

} // namespace quadcover
