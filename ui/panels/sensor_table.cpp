#include "ui/panels/sensor_table.h"

#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace quadcover {
namespace {

/// Paints rows as selected where the document says so.
class SelectionDelegate final : public QStyledItemDelegate {
public:
    SelectionDelegate(const Document& document, const SensorModel& model, QObject* parent)
        : QStyledItemDelegate(parent), document_(document), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyleOptionViewItem marked = option;
        marked.state.setFlag(QStyle::State_Selected,
                             document_.isSelected(model_.sensorAt(index.row())));
        QStyledItemDelegate::paint(painter, marked, index);
    }

private:
    const Document& document_;
    const SensorModel& model_;
};

} // namespace

/// Keeps Qt's selection and the document's in step. Qt's is a list of ranges that every painted
/// cell searches, so a selection scattered over thousands of rows is kept aside, and Qt's then
/// holds only the rows toggled since.
class SensorTable::SharedSelection final : public QItemSelectionModel {
public:
    explicit SharedSelection(SensorTable& table)
        : QItemSelectionModel(&table.model_, &table), table_(table) {
        connect(&table.document_, &Document::selectionChanged, this, [this] { mirror(true); });
        connect(
            &table.model_, &SensorModel::modelReset, this, [this] { mirror(false); },
            Qt::QueuedConnection);
    }

    using QItemSelectionModel::select;

    void select(const QItemSelection& ranges, SelectionFlags command) override {
        QItemSelectionModel::select(ranges, command);
        if (isBusy_ || command == NoUpdate) {
            return;
        }
        std::vector<bool> isChosen(table_.document_.sensors().size());
        if (command.testFlag(Clear)) {
            aside_.clear();
        }
        for (const QItemSelectionRange& range : selection()) {
            for (int row = range.top(); row <= range.bottom(); ++row) {
                isChosen[table_.model_.sensorAt(row)] = true;
            }
        }
        Selection chosen;
        for (std::uint32_t sensor = 0; sensor < isChosen.size(); ++sensor) {
            if (isChosen[sensor] != std::ranges::binary_search(aside_, sensor)) {
                chosen.push_back(sensor);
            }
        }
        const QScopedValueRollback busy(isBusy_, true);
        table_.document_.select(std::move(chosen));
        table_.viewport()->update();
    }

    /// Qt would clear the selection here, and the document's is to survive a sort.
    void reset() override {
        const QScopedValueRollback busy(isBusy_, true);
        QItemSelectionModel::reset();
    }

private:
    void mirror(bool scrolls) {
        if (isBusy_) {
            return;
        }
        const QScopedValueRollback busy(isBusy_, true);
        const SensorModel& sensors = table_.model_;
        std::vector<std::pair<int, int>> runs;
        for (const std::uint32_t sensor : table_.selectedInOrder()) {
            const int row = sensors.rowOf(sensor);
            if (row < 0) {
                continue;
            }
            if (runs.empty() || runs.back().second + 1 != row) {
                runs.emplace_back(row, row);
            }
            runs.back().second = row;
        }
        constexpr std::size_t kMostRanges = 100;
        aside_ = runs.size() > kMostRanges ? table_.document_.selection() : Selection();
        QItemSelection ranges;
        for (const auto& [top, bottom] : std::span(runs).first(aside_.empty() ? runs.size() : 0)) {
            ranges.select(sensors.index(top, 0),
                          sensors.index(bottom, sensors.columnCount({}) - 1));
        }
        select(ranges, ClearAndSelect);
        if (scrolls && !runs.empty()) {
            setCurrentIndex(sensors.index(runs.front().first, std::max(0, currentIndex().column())),
                            NoUpdate);
            // Rows that were just added are not laid out yet.
            QMetaObject::invokeMethod(
                &table_, [&table = table_] { table.scrollTo(table.currentIndex()); },
                Qt::QueuedConnection);
        }
        table_.viewport()->update();
    }

    SensorTable& table_;
    Selection aside_;
    bool isBusy_ = false;
};

SensorTable::SensorTable(Document& document) : document_(document), model_(document) {
    setAccessibleName(tr("Sensors"));
    setModel(&model_);
    setSelectionModel(new SharedSelection(*this));
    setItemDelegate(new SelectionDelegate(document, model_, this));
    makePlain(*this);
    horizontalHeader()->setSelectionModel(new QItemSelectionModel(&model_, this));
    horizontalHeader()->setResizeContentsPrecision(40);
    const auto layOutColumns = [this] {
        QHeaderView& header = *horizontalHeader();
        // The hint goes by the first rows, whose numbers are the shortest.
        const int lastNumber =
            fontMetrics().horizontalAdvance(QString("#%1").arg(document_.sensors().size())) +
            2 * fontMetrics().height() + 4;
        header.resizeSection(SensorModel::Name,
                             std::max({std::min(sizeHintForColumn(SensorModel::Name),
                                                22 * fontMetrics().averageCharWidth()),
                                       header.sectionSizeHint(SensorModel::Name), lastNumber}));
        widenColumns(SensorModel::X);
        header.moveSection(header.visualIndex(SensorModel::Area), 1);
        header.moveSection(header.visualIndex(SensorModel::UniqueArea), 2);
        hideColumnsThatDoNotFit();
    };
    connect(&model_, &SensorModel::modelReset, this, layOutColumns);
    connect(&model_, &SensorModel::dataChanged, this, [this](const QModelIndex& first) {
        if (first.column() == SensorModel::Area) {
            widenColumns(SensorModel::Area);
            hideColumnsThatDoNotFit();
        }
    });
    followFont(*this, [this, layOutColumns] {
        horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("0,000") + 8);
        layOutColumns();
    });
    connect(&document, &Document::changed, this, [this](bool isNewScene) {
        if (isNewScene) {
            chosenColumns_.clear();
            hideColumnsThatDoNotFit();
        }
    });
    horizontalHeader()->setSortIndicatorClearable(true);
    makeSortable(*this);
    connect(&model_, &SensorModel::orderLost, this, [this] {
        const QSignalBlocker keepRows(horizontalHeader());
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
        horizontalHeader()->viewport()->update();
    });
}

/// They never narrow, so a width that the user gave one stays.
void SensorTable::widenColumns(int first) {
    const int widest = 22 * fontMetrics().averageCharWidth();
    for (int column = first; column < model_.columnCount({}); ++column) {
        showColumn(column);
        const int needed =
            std::max(sizeHintForColumn(column) + 6, horizontalHeader()->sectionSizeHint(column));
        setColumnWidth(column, std::max(columnWidth(column),
                                        column < SensorModel::ColumnCount || model_.isShare(column)
                                            ? needed
                                            : std::min(needed, widest)));
    }
}

void SensorTable::hideColumnsThatDoNotFit() {
    const auto isWanted = [this](int column) {
        return column < SensorModel::ColumnCount ||
               (model_.isShare(column) && !chosenColumns_.contains(column)) ||
               column == model_.filter().column || chosenColumns_.value(column);
    };
    const int count = model_.columnCount({});
    int room = viewport()->width();
    for (int column = 0; column < count; ++column) {
        showColumn(column);
        room -= isWanted(column) ? columnWidth(column) : 0;
    }
    for (int column = 0; column < count; ++column) {
        if (!isWanted(column)) {
            room -= chosenColumns_.contains(column) ? 0 : columnWidth(column);
            setColumnHidden(column, room < 0 || chosenColumns_.contains(column));
        }
    }
    emit columnsFitted();
}

void SensorTable::chooseColumn(int column, bool isShown) {
    chosenColumns_[column] = isShown;
    hideColumnsThatDoNotFit();
}

void SensorTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        hideColumnsThatDoNotFit();
    }
}

std::vector<std::uint32_t> SensorTable::selectedInOrder() const {
    std::vector<std::uint32_t> sensors = document_.selection();
    std::ranges::sort(sensors, {}, [this](std::uint32_t sensor) { return model_.rowOf(sensor); });
    return sensors;
}

void SensorTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return && state() != EditingState && currentIndex().isValid()) {
        edit(currentIndex());
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace quadcover
