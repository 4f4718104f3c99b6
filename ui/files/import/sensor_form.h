#pragma once

#include "ui/files/import/import_form.h"
#include "ui/files/import/import_job.h"

#include <QTableWidget>

namespace quadcover {

class SensorForm final : public ImportForm {
    Q_OBJECT

public:
    SensorForm(ImportRequest& request, ControlNames& names);
    void showOutcome(const ImportOutcome& outcome);
    void forget() override;

private:
    void addColumnChoices();
    void addOneRadius();
    void addFilter();
    void showFilter(const TableLayout& layout, const std::set<std::string>& values);
    void takeColumn(const std::string& key);
    void takeOneRadius();
    void showColumns(const TableLayout& layout);
    void showRows(const TableLayout& layout);

    InputOptions& options_;
    std::string& listedColumn_;
    QComboBox* field_ = nullptr;
    QComboBox* value_ = nullptr;
    QTableWidget* table_ = new QTableWidget;
    std::map<std::string, QComboBox*> columns_;
    QComboBox* holds_ = nullptr;
    QComboBox* unit_ = nullptr;
    QLineEdit* oneRadius_ = new QLineEdit;
    QComboBox* oneRadiusUnit_ = new QComboBox;
    QLineEdit* system_ = nullptr;
    QComboBox* sheet_ = nullptr;
    QComboBox* decimals_ = nullptr;
};

} // namespace quadcover
