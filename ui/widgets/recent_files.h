#pragma once

#include <QList>
#include <QString>
#include <QStringList>

namespace quadcover {

/// The latest first. Each entry is a project, or a region and its sensors.
[[nodiscard]] QList<QStringList> recentFiles();
void rememberFiles(QStringList paths);
/// Where a file dialog should start.
[[nodiscard]] QString lastFolder();

} // namespace quadcover
