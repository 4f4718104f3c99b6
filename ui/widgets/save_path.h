#pragma once

#include <QCoreApplication>
#include <QString>
#include <QStringList>
#include <QWidget>

namespace quadcover {

class SavePath {
    Q_DECLARE_TR_FUNCTIONS(quadcover::SavePath)

public:
    /// Asks where to save, with a filter for each extension. `name` is a suggestion without its
    /// extension, in the last folder unless it has its own. Empty if the user cancels.
    [[nodiscard]] static QString ask(QWidget* parent, const QString& name,
                                     const QStringList& extensions,
                                     const QString& title = tr("Export"));
};

} // namespace quadcover
