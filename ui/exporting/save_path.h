#pragma once

#include <QStringList>

class QWidget;

namespace quadcover {

/// Asks where to save, with a filter for each extension. Empty if the user cancels.
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& name,
                                  const QStringList& extensions);

} // namespace quadcover
