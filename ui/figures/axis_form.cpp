#include "ui/figures/axis_form.h"

#include <QHBoxLayout>

namespace quadcover {

AxisForm::AxisForm(QFormLayout& form) : QObject(&form), form_(form) {
    const std::array titles{tr("Horizontal axis"), tr("Vertical axis")};
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        NumberField* field = fields_.at(i) = new NumberField(-1e300, 1e300);
        field->setObjectName(QStringLiteral("limit-%1").arg(i));
        field->setPlaceholderText(i % 2 == 0 ? tr("from") : tr("to"));
        field->setAccessibleName(titles.at(i / 2) + ' ' + field->placeholderText());
        field->setToolTip(tr("Times are in seconds. An empty limit fits the data."));
        connect(field, &NumberField::valueEdited, this, &AxisForm::changed);
        if (i % 2 == 0) {
            form.addRow(titles.at(i / 2), rows_.at(i / 2) = new QHBoxLayout);
        }
        rows_.at(i / 2)->addWidget(field);
    }
}

void AxisForm::startWith(const Plot* plot) {
    for (NumberField* field : fields_) {
        field->setValue(std::nullopt);
    }
    form_.setRowVisible(rows_[0], plot != nullptr);
    form_.setRowVisible(rows_[1], plot != nullptr && plot->kind == Plot::Kind::Lines);
}

} // namespace quadcover
