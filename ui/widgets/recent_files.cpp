#include "ui/widgets/recent_files.h"

#include <QFileInfo>
#include <QSettings>
#include <QVariant>
#include <QVariantList>

#include <algorithm>

namespace quadcover {

QList<QStringList> recentFiles() {
    QList<QStringList> entries;
    for (const QVariant& entry : QSettings().value("recent").toList()) {
        entries << entry.toStringList();
    }
    entries.removeAll(QStringList());
    return entries;
}

QString lastFolder() {
    return recentFiles().isEmpty() ? QString() : QFileInfo(recentFiles().front().front()).path();
}

void rememberFiles(QStringList paths) {
    paths.removeAll(QString());
    std::ranges::for_each(paths, [](QString& path) { path = QFileInfo(path).absoluteFilePath(); });
    constexpr qsizetype kMostRecent = 10;
    QVariantList entries{paths};
    for (const QStringList& entry : recentFiles()) {
        if (entry != paths && entries.size() < kMostRecent) {
            entries << entry;
        }
    }
    QSettings().setValue("recent", entries);
}

} // namespace quadcover
