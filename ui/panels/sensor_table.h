#pragma once

#include "ui/panels/sensor_model.h"

#include <QTableView>

namespace quadcover {

/// The sensors in a table that shares its selection with the canvas.
class SensorTable : public QTableView {
    Q_OBJECT

public:
    explicit SensorTable(Document& document);

    [[nodiscard]] SensorModel& sensors() { return model_; }
    /// The selected sensors, in the order of the rows.
    [[nodiscard]] std::vector<std::uint32_t> selectedInOrder() const;

    /// The file's columns that do not fit are hidden from the last on, but for those chosen here.
    void chooseColumn(int column, bool isShown);

signals:
    void columnsFitted();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class SharedSelection;

    void widenColumns(int first);
    void hideColumnsThatDoNotFit();

    Document& document_;
    SensorModel model_;
    QHash<int, bool> chosenColumns_;
};

} // namespace quadcover
