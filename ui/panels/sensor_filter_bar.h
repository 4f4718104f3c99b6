#pragma once

#include "ui/panels/sensor_table.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace quadcover {

/// Chooses the table's rows by the value of a column, and its columns from a menu.
class SensorFilterBar : public QWidget {
    Q_OBJECT

public:
    SensorFilterBar(Document& document, SensorTable& table);

private:
    void followModel();
    void listValues();
    void showHiddenCount();
    void fillColumnMenu();
    [[nodiscard]] QString columnTitle(int column) const;

    Document& document_;
    SensorTable& table_;
    QComboBox* column_ = new QComboBox;
    QComboBox* value_ = new QComboBox;
    QLabel* count_ = new QLabel;
    QPushButton* use_ = new QPushButton;
    QToolButton* columns_ = new QToolButton;
};

} // namespace quadcover
