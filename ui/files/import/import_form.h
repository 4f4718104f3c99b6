#pragma once

#include "ui/files/import/control_names.h"

#include <QComboBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>

#include <filesystem>

namespace quadcover {

/// One half of the import dialog, which edits its part of one request.
class ImportForm : public QGroupBox {
    Q_OBJECT

signals:
    void edited();

protected:
    ImportForm(const QString& title, std::filesystem::path& file, const QString& withoutFile,
               ControlNames& names);

    void showFile();
    /// Under the preview, two to a line. `flag` is the option that messages know it by. A control
    /// with another `beside` it must start a line, and takes all of it.
    void addControl(const QString& label, const char* flag, QWidget* control,
                    QWidget* beside = nullptr);
    /// For a message's words that stand for these controls, or for an item of the one control.
    void addAlias(const char* flag, const QList<QWidget*>& controls, int item = -1);
    QLineEdit* addText(const QString& label, const char* flag, std::string& value,
                       const QString& placeholder);
    /// `choose` gets the position of the item that the user picks.
    QComboBox* addChoice(const QString& label, const char* flag, const QStringList& items,
                         const std::function<void(int)>& choose);
    /// The first item stands for "none of them".
    static void fill(QComboBox& box, const QString& none, const std::vector<std::string>& items,
                     const std::string& current);
    [[nodiscard]] static std::string chosenIn(const QComboBox& box);
    /// Shows the reason for a choice as its control's tool tip.
    static void explain(QWidget& control, const std::map<std::string, std::string>& reasons,
                        const char* choice);
    void setPreview(QWidget* preview) { grid_->addWidget(preview, 1, 0, 1, 4); }
    /// Forgets the choices that were about another file.
    virtual void forget() = 0;

private:
    std::filesystem::path& file_;
    ControlNames& names_;
    QHash<QWidget*, QLabel*> labels_;
    QLineEdit* name_ = new QLineEdit;
    QGridLayout* grid_ = new QGridLayout(this);
    int controls_ = 0;
};

/// For the file dialogs.
[[nodiscard]] QString importFilter();

} // namespace quadcover
