#include "ui/files/import/import_form.h"

#include "ui/widgets/recent_files.h"

#include <QFileDialog>
#include <QPushButton>
#include <QTextDocument>

namespace quadcover {

QString importFilter() {
    return ImportForm::tr("Projects, regions and sensors") +
           " (*.qcov *.shp *.zip *.geojson *.json *.topojson *.gpkg *.kml *.kmz *.wkt *.poly *.csv "
           "*.tsv *.txt *.dat *.gz *.xlsx *.ods *.geojsonl *.geojsons *.jsonl *.ndjson *.fgb *.gml "
           "*.gpx *.tab *.mif *.gdbtable *.tif *.tiff *.asc *.nc *.nc4 *.img);;" +
           ImportForm::tr("All files") + " (*)";
}

ImportForm::ImportForm(const QString& title, std::filesystem::path& file,
                       const QString& withoutFile, ControlNames& names)
    : QGroupBox(title), file_(file), names_(names) {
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

void ImportForm::fill(QComboBox& box, const QString& none, const std::vector<std::string>& items,
                      const std::string& current) {
    box.clear();
    box.addItem(none);
    for (const std::string& item : items) {
        box.addItem(QString::fromStdString(item).left(60), QString::fromStdString(item));
    }
    box.setCurrentIndex(std::max(0, box.findData(QString::fromStdString(current))));
}

std::string ImportForm::chosenIn(const QComboBox& box) {
    return box.currentData().toString().toStdString();
}

void ImportForm::explain(QWidget& control, const std::map<std::string, std::string>& reasons,
                         const char* choice) {
    const auto reason = reasons.find(choice);
    control.setToolTip(reason != reasons.end()
                           ? Qt::convertFromPlainText(QString::fromStdString(reason->second))
                           : QString());
}

void ImportForm::showFile() {
    name_->setText(QFile::decodeName(file_.filename().c_str()));
}

void ImportForm::addControl(const QString& label, const char* flag, QWidget* control,
                            QWidget* beside) {
    auto* name = new QLabel(label);
    name->setBuddy(control);
    control->setObjectName(flag);
    labels_[control] = name;
    names_.add(flag, {name});
    const int row = 2 + controls_ / 2;
    const int column = 2 * (controls_ % 2);
    grid_->addWidget(name, row, column);
    grid_->addWidget(control, row, column + 1);
    ++controls_;
    if (beside != nullptr) {
        grid_->addWidget(beside, row, 2, Qt::AlignLeft);
        ++controls_;
    }
}

void ImportForm::addAlias(const char* flag, const QList<QWidget*>& controls, int item) {
    QList<QLabel*> labels;
    std::ranges::transform(controls, std::back_inserter(labels),
                           [this](QWidget* control) { return labels_[control]; });
    names_.add(flag, labels,
               item >= 0 ? qobject_cast<QComboBox*>(controls.front())->itemText(item) : QString());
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

} // namespace quadcover
