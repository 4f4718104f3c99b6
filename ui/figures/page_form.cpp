#include "ui/figures/page_form.h"

namespace quadcover {

PageForm::PageForm(QFormLayout& form) : QObject(&form) {
    preset_->addItems({tr("One column"), tr("Two columns"), tr("Slide, 16:9"), tr("Your own")});
    unit_->addItems({tr("mm"), tr("inches")});
    dpi_->setRange(Page::kLeastDpi, Page::kMostDpi);
    dpi_->setSuffix(tr(" dpi"));
    dpi_->setValue(Page().dpi);
    font_->setRange(Page::kLeastFontPoints, Page::kMostFontPoints);
    font_->setSuffix(tr(" pt"));
    title_->setPlaceholderText(tr("none"));
    preset_->setObjectName("preset");
    unit_->setObjectName("unit");
    greyscale_->setObjectName("greyscale");
    width_->setAccessibleName(tr("Width"));
    height_->setAccessibleName(tr("Height"));
    unit_->setAccessibleName(tr("Unit"));
    auto* size = new QHBoxLayout;
    for (QWidget* field : QList<QWidget*>{width_, height_, unit_}) {
        size->addWidget(field);
    }
    form.addRow(tr("&Page"), preset_);
    form.addRow(tr("Size"), size);
    form.addRow(tr("&Resolution"), dpi_);
    form.addRow(tr("&Font size"), font_);
    form.addRow(tr("&Title"), title_);
    form.addRow(transparent_);
    form.addRow(greyscale_);

    connect(preset_, &QComboBox::currentIndexChanged, this, [this](int index) {
        if (std::cmp_less(index, kPagePresets.size())) {
            const PagePreset& preset = kPagePresets.at(static_cast<std::size_t>(index));
            const QSignalBlocker quiet(font_);
            font_->setValue(preset.fontPoints);
            showSize(preset.millimetres);
            emit changed();
        }
    });
    connect(unit_, &QComboBox::currentIndexChanged, this, [this](int index) {
        const QSizeF millimetres = page().millimetres;
        mmPerUnit_ = index == 0 ? 1 : 25.4;
        showSize(millimetres);
    });
    connect(width_, &QDoubleSpinBox::valueChanged, this, &PageForm::noteOwnChoice);
    connect(height_, &QDoubleSpinBox::valueChanged, this, &PageForm::noteOwnChoice);
    connect(font_, &QSpinBox::valueChanged, this, &PageForm::noteOwnChoice);
    connect(dpi_, &QSpinBox::valueChanged, this, &PageForm::changed);
    connect(title_, &QLineEdit::textChanged, this, &PageForm::changed);
    connect(transparent_, &QCheckBox::toggled, this, &PageForm::changed);
    connect(greyscale_, &QCheckBox::toggled, this, &PageForm::changed);
    preset_->setCurrentIndex(1);
}

Page PageForm::page() const {
    return {mmPerUnit_ * QSizeF(width_->value(), height_->value()),
            dpi_->value(),
            font_->value(),
            title_->text(),
            transparent_->isChecked(),
            greyscale_->isChecked()};
}

void PageForm::showSize(QSizeF millimetres) {
    for (const auto& [field, length] :
         {std::pair(width_, millimetres.width()), {height_, millimetres.height()}}) {
        const QSignalBlocker quiet(field);
        field->setDecimals(mmPerUnit_ == 1 ? 1 : 3);
        field->setSingleStep(mmPerUnit_ == 1 ? 5 : 0.25);
        field->setRange(10 / mmPerUnit_, Page::kLongestMm / mmPerUnit_);
        field->setValue(length / mmPerUnit_);
    }
}

void PageForm::noteOwnChoice() {
    preset_->setCurrentIndex(preset_->count() - 1);
    emit changed();
}

} // namespace quadcover
