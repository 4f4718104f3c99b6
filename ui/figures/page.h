#pragma once

#include "ui/style/theme.h"

#include <QByteArray>
#include <QFont>
#include <QImage>
#include <QPainter>
#include <QSizeF>

#include <array>
#include <filesystem>
#include <functional>
#include <span>

namespace quadcover {

enum class FigureFormat : std::uint8_t { Svg, Pdf, Png, Gif };

/// By the file's extension. Throws OptionError.
[[nodiscard]] FigureFormat figureFormatOf(const std::filesystem::path& path);

/// The paper that a figure is drawn on. Figures paint in points, whatever the format.
struct Page {
    static constexpr double kPointsPerMm = 72 / 25.4;
    static constexpr double kLongestMm = 1500;
    static constexpr int kLeastDpi = 36;
    static constexpr int kMostDpi = 2400;
    /// An animation is for a screen.
    static constexpr int kAnimationDpi = 150;
    static constexpr int kLeastFontPoints = 4;
    static constexpr int kMostFontPoints = 72;

    QSizeF millimetres{140, 100};
    int dpi = 300;
    int fontPoints = 8;
    QString title{};
    bool isTransparent = false;
    bool isGreyscale = false;
    /// In small type at the foot.
    QString caption{};

    [[nodiscard]] QSizeF points() const { return millimetres * kPointsPerMm; }
    [[nodiscard]] QFont font() const;
    [[nodiscard]] const Theme& theme() const {
        return isGreyscale ? Theme::grey() : Theme::light();
    }
    /// Throws OptionError.
    void validate() const;
};

struct PagePreset {
    std::string_view name;
    QSizeF millimetres;
    int fontPoints = 0;
};

inline constexpr std::array kPagePresets{PagePreset{"one-column", {85, 70}, 7},
                                         PagePreset{"two-column", {175, 115}, 8},
                                         PagePreset{"slide", {254, 142.875}, 14}};

/// Throws OptionError.
[[noreturn]] void refuseCrampedPage();

/// Paints within `area`, which is what the title and the margins leave.
using PaintFigure = std::function<void(QPainter& painter, const QRectF& area)>;

struct Figure {
    Page page;
    PaintFigure paint;
};

/// Clips to `rect` in SVG too, where Qt does not.
void paintClipped(QPainter& painter, const QRectF& rect, const std::function<void()>& paint);

[[nodiscard]] QImage figureImage(const Figure& figure);
[[nodiscard]] QByteArray figureBytes(FigureFormat format, const Figure& figure);

/// Frames become the pages of a PDF, one GIF, or else numbered files. Returns the paths written.
/// Throws OptionError or OutputError.
std::vector<std::filesystem::path> saveFigures(std::span<const Figure> figures,
                                               const std::filesystem::path& path, bool areFrames);

} // namespace quadcover
