#pragma once

#include "ui/map/layers/layer.h"

namespace quadcover {

struct Label {
    /// It may have several lines.
    QString text;
    QColor ink;
    /// Over that of the painter's font.
    double size = 1;

    /// In capitals set wide, as the name of a country is.
    bool isSpaced = false;
};

/// Draws each label that finds room, so that none touches another or leaves the map.
class Labels {
public:
    Labels(const PaintContext& context, bool isPrinted);

    /// The height of a line of ordinary text.
    [[nodiscard]] double line() const { return line_; }
    [[nodiscard]] QSizeF sizeOf(const Label& label) const;

    /// Whether a name here would hide a part of the coverage or the scale bar, or leave the map.
    [[nodiscard]] bool isBusyAt(QPointF point) const;

    /// Each returns whether there was room.
    bool placeAt(const Label& label, QPointF centre);
    bool placeBeside(const Label& label, QPointF point);
    /// Marks the point too, and keeps `spacing` from other labels. Together, these labels hide only
    /// a
    /// little of the coverage.
    bool placeWithDot(const Label& label, QPointF point, double spacing);

private:
    [[nodiscard]] QFont fontOf(const Label& label) const;
    [[nodiscard]] bool isFree(const QRectF& rect, double spacing) const;
    [[nodiscard]] std::optional<QRectF> roomBeside(QSizeF size, QPointF point,
                                                   double spacing) const;
    [[nodiscard]] const MultiplicityRaster& covered() const;
    /// In square pixels.
    [[nodiscard]] double coveredAreaIn(const QRectF& rect) const;
    void draw(const Label& label, const QRectF& rect);

    const PaintContext& context_;
    bool isPrinted_;
    QFont font_;
    double line_;
    QRectF frame_;
    QList<QRectF> taken_;
    /// Of the sensors, coarsely. It is made when first asked for.
    mutable std::optional<MultiplicityRaster> covered_;
    /// How much more of the coverage may be hidden, once that is known.
    std::optional<double> mayHide_;
};

/// The labels of several layers, as one layer to go over them all.
class LabelLayer final : public Layer {
public:
    /// Of those among `layers` that have any.
    explicit LabelLayer(const QHash<QString, double>& layers);

    [[nodiscard]] const std::vector<const Layer*>& sources() const { return sources_; }
    [[nodiscard]] QString title() const override { return {}; }
    [[nodiscard]] QList<LegendEntry> legend(const Picture& /*picture*/) const override {
        return {};
    }
    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& camera) const override;
    void paint(const PaintContext& context) const override { place(context, false); }
    void print(const PaintContext& context) const override { place(context, true); }

private:
    explicit LabelLayer(std::vector<const Layer*> sources);
    void place(const PaintContext& context, bool isPrinted) const;

    std::vector<const Layer*> sources_;
};

} // namespace quadcover
