#pragma once

#include "ui/layers/layer.h"

#include <QWidget>

namespace quadcover {

/// Legend entries, either one to a line with their figures or flowing like words without them.
class LegendView : public QWidget {
    Q_OBJECT

public:
    enum class Arrangement : std::uint8_t { Rows, Flow };

    explicit LegendView(Arrangement arrangement, QWidget* parent = nullptr);

    void setEntries(QList<LegendEntry> entries, bool areFiguresStale = false);
    [[nodiscard]] const QList<LegendEntry>& entries() const { return entries_; }

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override { return {100, heightForWidth(width())}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QList<QRectF> arrange(int width) const;

    Arrangement arrangement_;
    QList<LegendEntry> entries_;
    bool areFiguresStale_ = false;
};

} // namespace quadcover
