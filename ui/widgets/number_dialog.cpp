#include "ui/widgets/number_dialog.h"

#include "ui/document/sensor_text.h"
#include "ui/widgets/widgets.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRegularExpression>

namespace quadcover {

NumberDialog::NumberDialog(const QString& title, std::vector<Field> fields, QWidget* parent)
    : QDialog(parent), fields_(std::move(fields)) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(50 * fontMetrics().averageCharWidth());
    auto* form = new QFormLayout(this);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QLabel* fault = plainLabel({}, true);
    for (const Field& field : fields_) {
        editors_ << new QLineEdit(
            QLocale().toString(field.value, 'g', 15).remove(QLocale().groupSeparator()));
        form->addRow(field.label, editors_.back());
        connect(editors_.back(), &QLineEdit::textChanged, this, [this, fault, buttons] {
            fault->setText(read());
            buttons->button(QDialogButtonBox::Ok)->setEnabled(fault->text().isEmpty());
        });
    }
    form->addRow(fault);
    form->addRow(buttons);
    editors_.front()->selectAll();
    editors_.front()->setFocus();
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        std::vector<double> numbers;
        std::ranges::transform(fields_, std::back_inserter(numbers), &Field::value);
        accept();
        emit entered(numbers);
    });
}

QString NumberDialog::read() {
    for (qsizetype i = 0; Field & field : fields_) {
        const std::optional<double> typed = SensorText::number(editors_[i++]->text());
        if (!typed || *typed < field.least || *typed > field.most) {
            const QString name = QString(field.label).remove(QRegularExpression(R"(\(&.\)|&)"));
            if (!typed) {
                return tr("%1: type a number alone, such as %2.").arg(name, SensorText::text(12.5));
            }
            return (*typed < field.least ? tr("%1: the least is %2.") : tr("%1: the most is %2."))
                .arg(name, SensorText::text(std::clamp(*typed, field.least, field.most)));
        }
        field.value = *typed;
    }
    return {};
}

} // namespace quadcover
