#include "ui/charts/line_labels.h"

#include "core/io/text/number_format.h"

#include <algorithm>
#include <ranges>

namespace quadcover {

namespace {

/// They take their room from the lines.
QFont slightlySmaller(QFont font) {
    font.setPixelSize(qRound(0.9 * QFontInfo(font).pixelSize()));
    return font;
}

} // namespace

LineLabels::LineLabels(const QFont& font) : font_(slightlySmaller(font)), metrics_(font_) {}

void LineLabels::add(std::size_t series, LegendEntry style, std::optional<double> slope) {
    style.value =
        slope ? readersLocale().toString(*slope, 'f', 1).replace('-', QChar(0x2212)) : QString();
    entries_.push_back({series, std::move(style)});
}

double LineLabels::slopeWidth() const {
    const bool hasAny = std::ranges::any_of(
        entries_, [](const Entry& entry) { return !entry.style.value.isEmpty(); });
    return hasAny ? metrics_.horizontalAdvance(QStringLiteral(" −0.0")) : 0;
}

double LineLabels::width() const {
    double widest = 0;
    for (const Entry& entry : entries_) {
        widest =
            std::max(widest, metrics_.height() + metrics_.horizontalAdvance(entry.style.label));
    }
    return widest + slopeWidth();
}

void LineLabels::arrange(const QRectF& column, const std::function<double(std::size_t)>& endOf) {
    column_ = column;
    const double top = column.top() + (slopeWidth() > 0 ? metrics_.height() : 0);
    const double line = std::min(
        1.05 * metrics_.height(),
        (column.bottom() - top) / static_cast<double>(std::max<std::size_t>(entries_.size(), 1)));
    std::ranges::stable_sort(entries_, {}, [&](const Entry& entry) { return endOf(entry.series); });
    // Each is pushed down by the one above, and then up by the one below.
    double next = top;
    for (Entry& entry : entries_) {
        entry.place = {column.left(), std::max(next, endOf(entry.series) - line / 2),
                       column.width(), line};
        next = entry.place.bottom();
    }
    next = column.bottom();
    for (auto& entry : entries_ | std::views::reverse) {
        entry.place.moveBottom(std::min(next, entry.place.bottom()));
        next = entry.place.top();
    }
}

void LineLabels::paint(QPainter& painter, const Theme& theme) const {
    painter.setFont(font_);
    const auto writeAtRight = [&](const QString& text, double middle) {
        painter.setPen(theme.faintInk);
        painter.drawText(QPointF(column_.right() - metrics_.horizontalAdvance(text),
                                 middle + metrics_.capHeight() / 2),
                         text);
    };
    for (const Entry& entry : entries_) {
        paintLegendEntry(painter, entry.place, entry.style, theme.ink);
        writeAtRight(entry.style.value, entry.place.center().y());
    }
    if (slopeWidth() > 0) {
        writeAtRight(tr("slope"), entries_.front().place.top() - metrics_.height() / 2);
    }
}

std::optional<QRectF> LineLabels::placeOf(std::size_t series) const {
    const auto found = std::ranges::find(entries_, series, &Entry::series);
    return found != entries_.end() ? std::optional(found->place) : std::nullopt;
}

} // namespace quadcover
