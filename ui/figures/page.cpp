#include "ui/figures/page.h"

#include "core/errors.h"
#include "core/io/words.h"
#include "core/message.h"
#include "ui/style/theme.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace quadcover {
namespace {

constexpr int kPointsPerInch = 72;

void paintPage(QPainter& painter, const Page& page, const PaintFigure& paint) {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const QRectF paper(QPointF(), page.points());
    if (!page.isTransparent) {
        painter.fillRect(paper.adjusted(0, 0, 1, 1), Qt::white);
    }
    constexpr double kMargin = 3;
    QRectF area = paper.adjusted(kMargin, kMargin, -kMargin, -kMargin);
    if (!page.title.isEmpty()) {
        QFont heading = page.font();
        heading.setBold(true);
        painter.setFont(heading);
        painter.setPen(Theme::light().ink);
        QRectF used;
        painter.drawText(area,
                         Qt::AlignTop | Qt::AlignHCenter | Qt::TextWordWrap | Qt::TextDontClip,
                         page.title, &used);
        area.setTop(used.bottom() + kMargin);
    }
    painter.setFont(page.font());
    paint(painter, area);
}

} // namespace

FigureFormat figureFormatOf(const std::filesystem::path& path) {
    const std::map<std::string, FigureFormat> formats{
        {".svg", FigureFormat::Svg}, {".pdf", FigureFormat::Pdf}, {".png", FigureFormat::Png}};
    const auto found = formats.find(lowerCase(path.extension().string()));
    if (found == formats.end()) {
        throw OptionError(
            Message::tr("%1: a figure's name must end in .svg, .pdf or .png").with(path.string()));
    }
    return found->second;
}

QFont Page::font() const {
    // A pixel is a point here. Unhinted, the text measures the same on every device.
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setPixelSize(fontPoints);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setKerning(false);
    return font;
}

QImage figureImage(const Page& page, const PaintFigure& paint) {
    const double zoom = 1.0 * page.dpi / kPointsPerInch;
    QImage image((page.points() * zoom).toSize(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.scale(zoom, zoom);
    paintPage(painter, page, paint);
    painter.end();
    image.setDotsPerMeterX(qRound(page.dpi / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray figureBytes(FigureFormat format, const Page& page, const PaintFigure& paint) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == FigureFormat::Png) {
        figureImage(page, paint).save(&buffer, "PNG");
    } else if (format == FigureFormat::Pdf) {
        QPdfWriter pdf(&buffer);
        pdf.setCreator(QStringLiteral("QuadCover"));
        pdf.setTitle(page.title);
        pdf.setResolution(kPointsPerInch);
        pdf.setPageLayout(
            {QPageSize(page.millimetres, QPageSize::Millimeter, {}, QPageSize::ExactMatch),
             QPageLayout::Portrait,
             {}});
        QPainter painter(&pdf);
        paintPage(painter, page, paint);
    } else {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setTitle(page.title.toHtmlEscaped());
        svg.setDescription({});
        svg.setResolution(kPointsPerInch);
        svg.setSize(page.points().toSize());
        svg.setViewBox(QRectF(QPointF(), page.points().toSize()));
        QPainter painter(&svg);
        paintPage(painter, page, paint);
    }
    return buffer.data();
}

} // namespace quadcover
