#pragma once

// The two halves of the import dialog. Each edits its share of one request.

#include "ui/files/region_preview.h"

#include <QComboBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QTableWidget>

namespace quadcover {

class ImportForm : public QGroupBox {
    Q_OBJECT

public:
    /// The labels of the fields that stand for the flags in a message.
    [[nodiscard]] QList<QLabel*> labelsNamedIn(const QString& message) const;

signals:
    void edited();

protected:
    ImportForm(const QString& title, std::filesystem::path& file, const QString& withoutFile);

    void showFile();
    /// Under the preview, two to a line. `flag` is the option that messages know it by.
    void addControl(const QString& label, const char* flag, QWidget* control);
    QLineEdit* addText(const QString& label, const char* flag, std::string& value,
                       const QString& placeholder);
    /// `choose` gets the position of the item that the user picks.
    QComboBox* addChoice(const QString& label, const char* flag, const QStringList& items,
                         const std::function<void(int)>& choose);
    void setPreview(QWidget* preview) { grid_->addWidget(preview, 1, 0, 1, 4); }
    /// Forgets the choices that were about another file.
    virtual void forget() = 0;

private:
    std::filesystem::path& file_;
    QLineEdit* name_ = new QLineEdit;
    QGridLayout* grid_ = new QGridLayout(this);
    int controls_ = 0;
};

class RegionForm final : public ImportForm {
    Q_OBJECT

public:
    RegionForm(ImportRequest& request, const Theme& theme);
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
    QComboBox* layer_ = nullptr;
    QComboBox* field_ = nullptr;
    QComboBox* value_ = nullptr;
};

class SensorForm final : public ImportForm {
    Q_OBJECT

public:
    explicit SensorForm(ImportRequest& request);
    void showOutcome(const ImportOutcome& outcome);
    void forget() override;

private:
    void showRows(const Layout& layout);

    InputOptions& options_;
    QTableWidget* table_ = new QTableWidget;
    std::map<std::string, QComboBox*> columns_;
    QComboBox* unit_ = nullptr;
    QComboBox* sheet_ = nullptr;
};

/// For the file dialogs.
[[nodiscard]] QString importFilter();

} // namespace quadcover
