#pragma once

#include "ui/style/legend.h"

#include <QWidget>

#include <optional>

namespace quadcover {

/// Legend entries, either one to a line with their figures or flowing like words without them.

class LegendView : public QWidget {
    Q_OBJECT

public:
    enum class Arrangement : std::uint8_t { Rows, Flow };

    explicit LegendView(Arrangement arrangement, QWidget* parent = nullptr);

    void setEntries(QList<LegendEntry> entries, bool areResultsStale = false);
    [[nodiscard]] const QList<LegendEntry>& entries() const { return entries_; }
    [[nodiscard]] QList<QRectF> places(int width) const;

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override { return {100, heightForWidth(width())}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Placed {
        int width = 0;
        QFont font;
        QList<QRectF> places;
    };

    Arrangement arrangement_;
    QList<LegendEntry> entries_;
    bool areResultsStale_ = false;

    /// Measuring the labels is slow, and a drag changes only the figures.
    mutable std::optional<Placed> placed_;
};

} // namespace quadcover
