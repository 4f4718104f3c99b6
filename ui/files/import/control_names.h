#pragma once

#include <QLabel>
#include <QList>

namespace quadcover {

/// The readers' messages name the command line's flags. In a dialog, each flag is replaced by the
/// name of the control that does the same.
class ControlNames {
public:
    /// `flag` may have its value, as in "--land left"; `choice` is then that item's text.
    void add(const QString& flag, const QList<QLabel*>& labels, const QString& choice = {});

    [[nodiscard]] QString reworded(QString message) const;
    [[nodiscard]] QList<QLabel*> labelsIn(QString message) const;

private:
    struct Entry {
        QString flag;
        QList<QLabel*> labels;
        QString choice;
    };

    /// The longest flags first, since "--radius" is the start of "--radius-unit". Of two alike,
    /// the later holds.
    QList<Entry> entries_;
};

} // namespace quadcover
