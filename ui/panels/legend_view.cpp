#include "ui/panels/legend_view.h"

#include "ui/layers/marks.h"

namespace quadcover {

LegendView::LegendView(Arrangement arrangement, QWidget* parent)
    : QWidget(parent), arrangement_(arrangement) {
    setAccessibleName(tr("Legend"));
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void LegendView::setEntries(QList<LegendEntry> entries, bool areFiguresStale) {
    const int before = heightForWidth(width());
    entries_ = std::move(entries);
    areFiguresStale_ = areFiguresStale;
    QStringList spoken;
    for (const LegendEntry& entry : entries_) {
        spoken << entry.label + ' ' + entry.value;
    }
    setAccessibleDescription(spoken.join(", "));
    if (heightForWidth(width()) != before) {
        updateGeometry();
    }
    update();
}

QList<QRectF> LegendView::arrange(int width) const {
    const QFontMetricsF metrics(font());
    const double line = std::ceil(1.15 * metrics.height());
    QList<QRectF> places;
    QPointF next;
    // A bare number goes on to the rest of its scale, and stays on a line with it.
    const auto goesOn = [this](qsizetype i) {
        return i >= 0 && i + 1 < entries_.size() && entries_[i].label.size() <= 2;
    };
    const auto widthOf = [&](qsizetype i) {
        return arrangement_ == Arrangement::Rows
                   ? width
                   : line + metrics.horizontalAdvance(entries_[i].label);
    };
    for (qsizetype i = 0; i < entries_.size(); ++i) {
        double needed = widthOf(i);
        for (qsizetype j = i; !goesOn(i - 1) && goesOn(j); ++j) {
            needed += 0.35 * line + widthOf(j + 1);
        }
        if (next.x() > 0 && next.x() + needed > width) {
            next = {0, next.y() + line};
        }
        places.push_back({next, QSizeF(widthOf(i), line)});
        next.rx() += widthOf(i) + (goesOn(i) ? 0.35 : 0.9) * line;
    }
    return places;
}

int LegendView::heightForWidth(int width) const {
    return entries_.isEmpty() ? 0 : static_cast<int>(arrange(width).back().bottom());
}

void LegendView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QList<QRectF> places = arrange(width());
    for (qsizetype i = 0; i < entries_.size(); ++i) {
        const LegendEntry& entry = entries_[i];
        const QRectF& place = places[i];
        const double side =
            std::round(place.height() * (entry.mark == LegendEntry::Mark::Dot ||
                                                 entry.mark == LegendEntry::Mark::Cross
                                             ? 0.4
                                             : 0.68));
        const QPointF centre(place.left() + 0.38 * place.height(), place.center().y());
        paintMark(painter, QRectF((centre - QPointF(side, side) / 2).toPoint(), QSizeF(side, side)),
                  entry);
        painter.setPen(palette().windowText().color());
        painter.drawText(place.adjusted(place.height(), 0, 1, 0), Qt::AlignVCenter, entry.label);
        if (arrangement_ == Arrangement::Rows) {
            painter.setPen(palette().color(areFiguresStale_ ? QPalette::Disabled : QPalette::Active,
                                           QPalette::WindowText));
            painter.drawText(place, Qt::AlignVCenter | Qt::AlignRight,
                             areFiguresStale_ && !entry.value.isEmpty() ? QStringLiteral("…")
                                                                        : entry.value);
        }
    }
}

} // namespace quadcover
