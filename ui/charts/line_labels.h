#pragma once

#include "core/reports/plot.h"
#include "ui/style/legend.h"
#include "ui/style/theme.h"

#include <QCoreApplication>

#include <functional>
#include <optional>

namespace quadcover {

/// The names of a plot's lines, in a column to their right and each as near its line's end as the
/// others allow.
class LineLabels {
    Q_DECLARE_TR_FUNCTIONS(quadcover::LineLabels)

public:
    explicit LineLabels(const QFont& font);

    void add(std::size_t series, LegendEntry style, std::optional<double> slope);
    [[nodiscard]] double width() const;

    /// `endOf` gives the height at which a series ends.
    void arrange(const QRectF& column, const std::function<double(std::size_t series)>& endOf);
    void paint(QPainter& painter, const Theme& theme) const;
    [[nodiscard]] std::optional<QRectF> placeOf(std::size_t series) const;

private:
    struct Entry {
        std::size_t series;
        LegendEntry style;
        QRectF place{};
    };

    [[nodiscard]] double slopeWidth() const;

    QFont font_;
    QFontMetricsF metrics_;
    std::vector<Entry> entries_;
    QRectF column_;
};

} // namespace quadcover
