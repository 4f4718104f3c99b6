#pragma once

#include <QByteArray>
#include <QFont>
#include <QImage>
#include <QSizeF>

#include <filesystem>
#include <functional>

namespace quadcover {

enum class FigureFormat : std::uint8_t { Svg, Pdf, Png };

/// By the file's extension. Throws OptionError.
[[nodiscard]] FigureFormat figureFormatOf(const std::filesystem::path& path);

/// The paper that a figure is drawn on. Figures paint in points, whatever the format.
struct Page {
    static constexpr double kPointsPerMm = 72 / 25.4;

    QSizeF millimetres{140, 100};
    int dpi = 300;
    int fontPoints = 8;
    QString title{};
    bool isTransparent = false;

    [[nodiscard]] QSizeF points() const { return millimetres * kPointsPerMm; }
    [[nodiscard]] QFont font() const;
};

/// Paints within `area`, which is what the title and the margins leave.
using PaintFigure = std::function<void(QPainter& painter, const QRectF& area)>;

[[nodiscard]] QImage figureImage(const Page& page, const PaintFigure& paint);
[[nodiscard]] QByteArray figureBytes(FigureFormat format, const Page& page,
                                     const PaintFigure& paint);

} // namespace quadcover
