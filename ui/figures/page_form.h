#pragma once

#include "ui/figures/page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>

namespace quadcover {

/// The controls of a figure's page, as rows of a form.
class PageForm : public QObject {
    Q_OBJECT

public:
    explicit PageForm(QFormLayout& form);

    [[nodiscard]] Page page() const;

signals:
    void changed();

private:
    void showSize(QSizeF millimetres);
    void noteOwnChoice();

    double mmPerUnit_ = 1;
    QComboBox* preset_ = new QComboBox;
    QComboBox* unit_ = new QComboBox;
    QDoubleSpinBox* width_ = new QDoubleSpinBox;
    QDoubleSpinBox* height_ = new QDoubleSpinBox;
    QSpinBox* dpi_ = new QSpinBox;
    QSpinBox* font_ = new QSpinBox;
    QLineEdit* title_ = new QLineEdit;
    QCheckBox* transparent_ = new QCheckBox(tr("Transparent &background"));
    QCheckBox* greyscale_ = new QCheckBox(tr("&Greyscale"));
};

} // namespace quadcover
