#pragma once

#include <QDialog>
#include <QLineEdit>

#include <optional>
#include <vector>

namespace quadcover {

/// Asks for a few numbers. It cannot be accepted while one is out of its range, and deletes itself.
class NumberDialog : public QDialog {
    Q_OBJECT

public:
    struct Field {
        QString label;
        double value = 0;
        double least = 0;
        double most = 0;
    };

    NumberDialog(const QString& title, std::vector<Field> fields, QWidget* parent);

signals:
    /// One for each field.
    void entered(const std::vector<double>& numbers);

private:
    /// Returns what is wrong with the first bad field, or nothing.
    QString read();

    std::vector<Field> fields_;
    QList<QLineEdit*> editors_;
};

} // namespace quadcover
