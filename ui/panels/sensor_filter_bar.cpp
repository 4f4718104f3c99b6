#include "ui/panels/sensor_filter_bar.h"

#include "core/io/source/account.h"
#include "core/io/text/number_format.h"
#include "ui/document/edits.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QMenu>

namespace quadcover {

SensorFilterBar::SensorFilterBar(Document& document, SensorTable& table)
    : document_(document), table_(table) {
    column_->setObjectName("filter-column");
    value_->setObjectName("filter-value");
    use_->setObjectName("filter-use");
    count_->setObjectName("filter-count");
    columns_->setObjectName("table-columns");
    value_->setEditable(true);
    value_->setInsertPolicy(QComboBox::NoInsert);
    value_->lineEdit()->setPlaceholderText(tr("anything"));
    count_->setForegroundRole(QPalette::PlaceholderText);
    columns_->setMenu(new QMenu(this));
    columns_->setPopupMode(QToolButton::InstantPopup);
    columns_->setAutoRaise(true);
    auto* line = new QHBoxLayout(this);
    line->setContentsMargins({});
    for (const auto& [label, box] :
         {std::pair(new QLabel(tr("Only where")), column_), {new QLabel(tr("is")), value_}}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(11);
        label->setBuddy(box);
        line->addWidget(label);
        line->addWidget(box);
    }
    line->addWidget(count_);
    line->addWidget(use_);
    line->addStretch();
    line->addWidget(columns_);

    SensorModel& sensors = table.sensors();
    const auto takeValue = [this, &sensors] {
        sensors.setFilter({column_->currentIndex() - 1, value_->currentText().trimmed()});
    };
    connect(column_, &QComboBox::activated, this,
            [&sensors](int index) { sensors.setFilter({index - 1}); });
    // Queued, because the list that was chosen from is then filled anew.
    connect(value_, &QComboBox::activated, this, takeValue, Qt::QueuedConnection);
    connect(value_->lineEdit(), &QLineEdit::editingFinished, this, takeValue, Qt::QueuedConnection);
    connect(use_, &QPushButton::clicked, this, [this, &sensors] {
        document_.apply(Edits::useOnly(document_.settled(), sensors.listedSensors()));
    });
    connect(&sensors, &SensorModel::modelReset, this, &SensorFilterBar::followModel);
    connect(&document, &Document::historyChanged, this, &SensorFilterBar::followModel);
    connect(&table, &SensorTable::columnsFitted, this, &SensorFilterBar::showHiddenCount);
    connect(columns_->menu(), &QMenu::aboutToShow, this, &SensorFilterBar::fillColumnMenu);
    followModel();
    showHiddenCount();
}

QString SensorFilterBar::columnTitle(int column) const {
    const QString heading = table_.sensors()
                                .headerData(column, Qt::Horizontal, Qt::DisplayRole)
                                .toString()
                                .simplified()
                                .left(40);
    return QString::fromStdString(columnCalled(heading.toStdString()));
}

void SensorFilterBar::followModel() {
    const SensorModel& sensors = table_.sensors();
    const SensorFilter& filter = sensors.filter();
    column_->clear();
    column_->addItem(tr("No filter"));
    for (int column = 0; column < sensors.columnCount({}); ++column) {
        column_->addItem(columnTitle(column));
    }
    column_->setCurrentIndex(filter.column + 1);
    listValues();
    const QString all = NumberFormat().count(std::ssize(document_.sensors()));
    count_->setText(filter.isSet()
                        ? tr("%1 of %2").arg(NumberFormat().count(sensors.rowCount({})), all)
                        : tr("Sensors: %1").arg(all));
    use_->setText(filter.isSet() ? tr("Use Only These") : tr("Switch All On"));
    use_->setToolTip(filter.isSet() ? tr("Switch the listed sensors on, and all the others off")
                                    : QString());
    use_->setVisible(filter.isSet() ? sensors.rowCount({}) > 0
                                    : !std::ranges::all_of(document_.sensors(), &Sensor::isOn));
}

void SensorFilterBar::listValues() {
    const SensorFilter& filter = table_.sensors().filter();
    QStringList values;
    constexpr qsizetype kMostListed = 2000;
    for (const std::string& value :
         filter.column >= 0 ? table_.sensors().valuesIn(filter.column) : std::set<std::string>()) {
        if (!value.empty() && values.size() < kMostListed) {
            values << QString::fromStdString(value);
        }
    }
    std::ranges::sort(values, {}, naturalKey);
    value_->clear();
    value_->addItems(QStringList{QString()} + values);
    value_->setCurrentText(filter.value);
    value_->setEnabled(filter.column >= 0);
}

void SensorFilterBar::showHiddenCount() {
    const int hidden = table_.horizontalHeader()->hiddenSectionCount();
    columns_->setText((hidden > 0 ? tr("Columns (%1 hidden)").arg(hidden) : tr("Columns")) + "  ");
    columns_->setVisible(table_.sensors().columnCount({}) > SensorModel::ColumnCount);
}

void SensorFilterBar::fillColumnMenu() {
    columns_->menu()->clear();
    for (int column = SensorModel::ColumnCount; column < table_.sensors().columnCount({});
         ++column) {
        QAction* choice = columns_->menu()->addAction(
            columnTitle(column).replace('&', "&&"), this,
            [this, column](bool isShown) { table_.chooseColumn(column, isShown); });
        choice->setCheckable(true);
        choice->setChecked(!table_.isColumnHidden(column));
    }
}

} // namespace quadcover
