#include "ui/figures/page.h"

#include "core/base/message.h"
#include "core/io/source/output_file.h"
#include "core/io/text/number_format.h"
#include "core/io/text/words.h"
#include "quadcover/errors.h"
#include "ui/figures/gif.h"
#include "ui/map/layers/marks.h"

#include <QBuffer>
#include <QPaintEngine>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace quadcover {
namespace {

constexpr int kPointsPerInch = 72;
/// Private-use characters, which printable() keeps out of all other text.
constexpr QChar kClipStart(0xE000);
constexpr QChar kClipEnd(0xE001);

void paintPage(QPainter& painter, const Figure& figure) {
    const FileNumbers plainNumbers;
    const Page& page = figure.page;
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const QRectF paper(QPointF(), page.points());
    if (!page.isTransparent) {
        painter.fillRect(paper.adjusted(0, 0, 1, 1), Qt::white);
    }
    const double margin = 0.4 * page.fontPoints;
    QRectF area = paper.adjusted(margin, margin, -margin, -margin);
    if (!page.title.isEmpty()) {
        QFont heading = page.font();
        heading.setBold(true);
        painter.setFont(heading);
        painter.setPen(page.theme().ink);
        QTextOption centred(Qt::AlignHCenter);
        centred.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        for (const QString& line : page.title.split('\n')) {
            painter.drawText(area, printable(line), centred);
            area.setTop(area.top() + painter.boundingRect(area, printable(line), centred).height());
        }
        area.setTop(area.top() + margin);
    }
    if (!page.caption.isEmpty()) {
        QFont small = page.font();
        small.setPixelSize(qRound(0.8 * page.fontPoints));
        painter.setFont(small);
        painter.setPen(page.theme().faintInk);
        const QTextOption atFoot(Qt::AlignLeft | Qt::AlignBottom);
        painter.drawText(area, printable(page.caption), atFoot);
        area.setBottom(area.bottom() -
                       painter.boundingRect(area, printable(page.caption), atFoot).height() -
                       margin);
    }
    if (area.width() < 22 * page.fontPoints || area.height() < 12 * page.fontPoints) {
        refuseCrampedPage();
    }
    painter.setFont(page.font());
    figure.paint(painter, area);
    painter.restore();
}

QByteArray pdfBytes(std::span<const Figure> figures) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator(QStringLiteral("QuadCover"));
    pdf.setTitle(figures.size() == 1 ? figures.front().page.title : QString());
    pdf.setResolution(kPointsPerInch);
    pdf.setPageLayout({QPageSize(figures.front().page.millimetres, QPageSize::Millimeter, {},
                                 QPageSize::ExactMatch),
                       QPageLayout::Portrait,
                       {}});
    QPainter painter(&pdf);
    for (const Figure& figure : figures) {
        if (&figure != &figures.front()) {
            pdf.newPage();
        }
        paintPage(painter, figure);
    }
    painter.end();
    return buffer.data();
}

QByteArray svgBytes(const Figure& figure) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    // Qt 6.4 writes a title as it is, and 6.8 escapes it, so it is put in afterwards.
    svg.setTitle(figure.page.title.isEmpty() ? "" : "-");
    svg.setDescription({});
    svg.setResolution(kPointsPerInch);
    svg.setSize(figure.page.points().toSize());
    svg.setViewBox(QRectF(QPointF(), figure.page.points().toSize()));
    QPainter painter(&svg);
    paintPage(painter, figure);
    painter.end();

    // Qt writes a flat list of groups, one for each state of the painter. Those between the two
    // marks get a clipping group around them.
    QString text = QString::fromUtf8(buffer.data());
    const QString mark = R"(<text [^>]*>%1</text>)";
    text.replace(
        QRegularExpression(mark.arg(kClipStart + QString(R"((\S+) (\S+) (\S+) (\S+))"))),
        R"svg(</g><clipPath id="frame-\1-\2"><rect x="\1" y="\2" width="\3" height="\4"/></clipPath><g clip-path="url(#frame-\1-\2)"><g>)svg");
    text.replace(QRegularExpression(mark.arg(kClipEnd)), "</g></g><g>");
    text.replace("<title>-</title>",
                 "<title>" + printable(figure.page.title).toHtmlEscaped() + "</title>");
    return text.replace(R"(version="1.2" baseProfile="tiny")", R"(version="1.1")").toUtf8();
}

} // namespace

FigureFormat figureFormatOf(const std::filesystem::path& path) {
    const std::map<std::string, FigureFormat> formats{{".svg", FigureFormat::Svg},
                                                      {".pdf", FigureFormat::Pdf},
                                                      {".png", FigureFormat::Png},
                                                      {".gif", FigureFormat::Gif}};
    const auto found = formats.find(lowerCase(path.extension().string()));
    if (found == formats.end()) {
        throw OptionError(Message::tr("%1: a figure's name must end in .svg, .pdf, .png or .gif")
                              .with(path.string()));
    }
    return found->second;
}

QFont Page::font() const {
    // A pixel is a point here. Unhinted, the text measures the same on every device.
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setPixelSize(fontPoints);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    font.setKerning(false);
    return font;
}

void Page::validate() const {
    const bool hasSize = millimetres.width() > 0 && millimetres.height() > 0 &&
                         millimetres.width() <= kLongestMm && millimetres.height() <= kLongestMm;
    if (!hasSize) {
        throw OptionError(
            Message::tr("a page's sides must be above 0 and at most %1 mm").with(kLongestMm));
    }
    const QSizeF pixels = points() * dpi / kPointsPerInch;
    if (std::max(pixels.width(), pixels.height()) > 16'000) {
        throw OptionError(
            Message::tr("at %1 dpi the page would be over 16,000 pixels long; lower the dpi")
                .with(dpi));
    }
}

void refuseCrampedPage() {
    throw OptionError(
        Message::tr("the page is too small for its text; enlarge it, or choose a smaller font")
            .text());
}

void paintClipped(QPainter& painter, const QRectF& rect, const std::function<void()>& paint) {
    const bool isSvg = painter.paintEngine()->type() == QPaintEngine::SVG;
    const auto putMark = [&](const QString& mark) {
        painter.save();
        painter.setPen(Qt::red); // A change of state, so that the mark has a group to itself.
        painter.drawText(QPointF(), mark);
        painter.restore();
    };
    painter.save();
    if (const QRectF page = painter.transform().mapRect(rect); isSvg) {
        putMark(kClipStart + QString("%1 %2 %3 %4")
                                 .arg(page.x())
                                 .arg(page.y())
                                 .arg(page.width())
                                 .arg(page.height()));
    } else {
        painter.setClipRect(rect);
    }
    paint();
    if (isSvg) {
        putMark(kClipEnd);
    }
    painter.restore();
}

QImage figureImage(const Figure& figure) {
    const Page& page = figure.page;
    const double zoom = 1.0 * page.dpi / kPointsPerInch;
    QImage image((page.points() * zoom).toSize(), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.scale(zoom, zoom);
    paintPage(painter, figure);
    painter.end();
    image.setDotsPerMeterX(qRound(page.dpi / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray figureBytes(FigureFormat format, const Figure& figure) {
    figure.page.validate();
    if (format != FigureFormat::Png) {
        return format == FigureFormat::Pdf ? pdfBytes({&figure, 1}) : svgBytes(figure);
    }
    QBuffer buffer;
    figureImage(figure).save(&buffer, "PNG");
    return buffer.data();
}

std::vector<std::filesystem::path> saveFigures(std::span<const Figure> figures,
                                               const std::filesystem::path& path, bool areFrames) {
    const FigureFormat format = figureFormatOf(path);
    figures.front().page.validate();
    if (format == FigureFormat::Gif) {
        writeFile(path, gifBytes(figures.size(), [&](std::size_t i) {
                      Figure opaque = figures[i];
                      opaque.page.isTransparent = false;
                      return figureImage(opaque);
                  }));
        return {path};
    }
    if (format == FigureFormat::Pdf) {
        writeFile(path, pdfBytes(figures));
        return {path};
    }
    std::vector<std::filesystem::path> paths;
    for (const Figure& figure : figures) {
        const std::string number =
            areFrames ? QString("-%1").arg(paths.size() + 1, 4, 10, QChar('0')).toStdString() : "";
        paths.push_back(path.parent_path() /
                        (path.stem().string() + number + path.extension().string()));
        writeFile(paths.back(), figureBytes(format, figure));
    }
    return paths;
}

} // namespace quadcover
