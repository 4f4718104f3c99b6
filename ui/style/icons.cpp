#include "ui/style/icons.h"

#include "ui/style/cached_pixmap.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>

namespace quadcover {
namespace {

class TintedIconEngine final : public QIconEngine {
public:
    TintedIconEngine(QString name, QByteArray svg) : name_(std::move(name)), svg_(std::move(svg)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIconEngine(name_, svg_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State state) override {
        QSvgRenderer(QByteArray(svg_).replace("currentColor", tint(mode, state).toLatin1()))
            .render(painter, rect);
    }

    /// Buttons ask for it at every repaint.
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QString key = QStringLiteral("icon %1 %2 %3x%4")
                                .arg(name_, tint(mode, state))
                                .arg(size.width())
                                .arg(size.height());
        return cachedPixmap(key, size, 1, [&](QPainter& painter) {
            paint(&painter, QRect({}, size), mode, state);
        });
    }

private:
    static QString tint(QIcon::Mode mode, QIcon::State state) {
        return QApplication::palette()
            .color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                   state == QIcon::On ? QPalette::Link : QPalette::WindowText)
            .name();
    }

    QString name_;
    QByteArray svg_;
};

} // namespace

QIcon icon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIconEngine(name, file.readAll()))
                                          : QIcon();
}

} // namespace quadcover
