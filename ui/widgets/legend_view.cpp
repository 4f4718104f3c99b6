#include "ui/widgets/legend_view.h"

#include <cmath>

namespace quadcover {

LegendView::LegendView(Arrangement arrangement, QWidget* parent)
    : QWidget(parent), arrangement_(arrangement) {
    setAccessibleName(tr("Legend"));
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void LegendView::setEntries(QList<LegendEntry> entries, bool areResultsStale) {
    if (entries == entries_ && areResultsStale == areResultsStale_) {
        return;
    }
    const int before = heightForWidth(width());
    if (!std::ranges::equal(entries, entries_, {}, &LegendEntry::label, &LegendEntry::label)) {
        placed_.reset();
    }
    entries_ = std::move(entries);
    areResultsStale_ = areResultsStale;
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

QList<QRectF> LegendView::places(int width) const {
    if (!placed_ || placed_->width != width || placed_->font != font()) {
        // At no width, entries flow one to a line.
        placed_ = {width, font(),
                   flowLegend(entries_, QFontMetricsF(font()),
                              arrangement_ == Arrangement::Flow ? width : 0)};
        if (arrangement_ == Arrangement::Rows) {
            std::ranges::for_each(placed_->places,
                                  [width](QRectF& place) { place.setWidth(width); });
        }
    }
    return placed_->places;
}

int LegendView::heightForWidth(int width) const {
    return entries_.isEmpty() ? 0 : static_cast<int>(places(width).back().bottom());
}

void LegendView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QList<QRectF> rects = places(width());
    for (qsizetype i = 0; i < entries_.size(); ++i) {
        const LegendEntry& entry = entries_[i];
        paintLegendEntry(painter, rects[i], entry, palette().windowText().color());
        if (arrangement_ == Arrangement::Rows && !entry.value.isEmpty()) {
            painter.drawText(rects[i], Qt::AlignVCenter | Qt::AlignRight,
                             areResultsStale_ ? QStringLiteral("…") : entry.value);
        }
    }
}

} // namespace quadcover
