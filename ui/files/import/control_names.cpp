#include "ui/files/import/control_names.h"

#include <QLocale>

#include <algorithm>

namespace quadcover {

void ControlNames::add(const QString& flag, const QList<QLabel*>& labels, const QString& choice) {
    const auto shorter = std::ranges::find_if(
        entries_, [&](const Entry& entry) { return entry.flag.size() <= flag.size(); });
    entries_.insert(shorter, {flag, labels, choice});
}

QString ControlNames::reworded(QString message) const {
    for (const auto& [flag, labels, choice] : entries_) {
        QStringList names;
        for (const QLabel* label : labels) {
            names << QStringLiteral("“%1”").arg(label->text() +
                                                (choice.isEmpty() ? "" : ": " + choice));
        }
        message.replace(flag, QLocale().createSeparatedList(names));
    }
    return message;
}

QList<QLabel*> ControlNames::labelsIn(QString message) const {
    QList<QLabel*> found;
    for (const Entry& entry : entries_) {
        if (message.contains(entry.flag)) {
            found += entry.labels;
            message.remove(entry.flag);
        }
    }
    return found;
}

} // namespace quadcover
