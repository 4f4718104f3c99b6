#pragma once

#include "ui/files/import/import_form.h"
#include "ui/files/import/region_preview.h"

namespace quadcover {

class RegionForm final : public ImportForm {
    Q_OBJECT

public:
    RegionForm(ImportRequest& request, const Theme& theme, ControlNames& names);
    void showOutcome(const ImportOutcome& outcome);
    void forget() override;
    /// What is typed but cannot be read, and so is not in the request. Empty if there is nothing.
    [[nodiscard]] QString fault() const;

private:
    void takeWindow();
    void takeFilter();

    InputOptions& options_;
    RegionPreview* preview_;
    decltype(InputOptions::where) shownFilter_;
    QLineEdit* window_ = new QLineEdit;
    QLineEdit* system_ = nullptr;
    QComboBox* layer_ = nullptr;
    QComboBox* field_ = nullptr;
    QComboBox* value_ = nullptr;
};

} // namespace quadcover
