#pragma once

#include <QPainter>
#include <QPixmap>
#include <QPixmapCache>
#include <QSize>
#include <QString>

namespace quadcover {

/// A pixmap of `size` device pixels, clear but for what `paint` draws. It is drawn once for each
/// `key`, which must name all that `paint` depends on. For the GUI thread.
template <class Paint>
[[nodiscard]] QPixmap cachedPixmap(const QString& key, QSize size, double pixelRatio,
                                   const Paint& paint) {
    QPixmap pixmap;
    if (!QPixmapCache::find(key, &pixmap)) {
        pixmap = QPixmap(size);
        pixmap.fill(Qt::transparent);
        pixmap.setDevicePixelRatio(pixelRatio);
        QPainter painter(&pixmap);
        paint(painter);
        painter.end();
        QPixmapCache::insert(key, pixmap);
    }
    return pixmap;
}

} // namespace quadcover
