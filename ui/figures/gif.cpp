#include "ui/figures/gif.h"

#include "core/base/message.h"
#include "quadcover/errors.h"

#include <QHash>
#include <gif_lib.h>

#include <algorithm>
#include <memory>

namespace quadcover {

namespace {

/// The last of the 256 entries stands for a pixel that has not changed.
constexpr int kUnchanged = 255;

int squaredDistance(QRgb a, QRgb b) {
    const auto square = [](int difference) { return difference * difference; };
    return square(qRed(a) - qRed(b)) + square(qGreen(a) - qGreen(b)) + square(qBlue(a) - qBlue(b));
}

/// Each next colour is the one that is worst served so far, by its count and its distance. The flat
/// fills are then exact, and the blends along edges share the rest.
QList<QRgb> paletteOf(const QList<QImage>& images) {
    QHash<QRgb, double> counts;
    for (const QImage& image : images) {
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                ++counts[image.pixel(x, y)];
            }
        }
    }
    const QList<QRgb> colours = counts.keys();
    std::vector<std::pair<double, QRgb>> losses;
    for (const QRgb colour : colours) {
        losses.emplace_back(1e6 * counts[colour], colour);
    }
    QList<QRgb> palette;
    while (palette.size() < kUnchanged) {
        palette << std::ranges::max(losses).second;
        for (auto& [loss, colour] : losses) {
            loss = std::min(loss, counts[colour] * squaredDistance(colour, palette.back()));
        }
    }
    return palette;
}

void require(bool isDone) {
    if (!isDone) {
        throw OutputError(Message::tr("the animation could not be made; lower the dpi").text());
    }
}

void putLoop(GifFileType* gif) {
    constexpr std::string_view kApplication = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> kForEver{1, 0, 0};
    require(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
            EGifPutExtensionBlock(gif, kApplication.size(), kApplication.data()) == GIF_OK &&
            EGifPutExtensionBlock(gif, kForEver.size(), kForEver.data()) == GIF_OK &&
            EGifPutExtensionTrailer(gif) == GIF_OK);
}

void putFrame(GifFileType* gif, const QImage& frame, const QImage& previous, int centiseconds) {
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, centiseconds, kUnchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    require(EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()) ==
                GIF_OK &&
            EGifPutImageDesc(gif, 0, 0, frame.width(), frame.height(), false, nullptr) == GIF_OK);
    std::vector<GifPixelType> row(static_cast<std::size_t>(frame.width()));
    for (int y = 0; y < frame.height(); ++y) {
        for (int x = 0; x < frame.width(); ++x) {
            const int index = frame.pixelIndex(x, y);
            row[static_cast<std::size_t>(x)] = static_cast<GifPixelType>(
                !previous.isNull() && previous.pixelIndex(x, y) == index ? kUnchanged : index);
        }
        require(EGifPutLine(gif, row.data(), frame.width()) == GIF_OK);
    }
}

} // namespace

QByteArray gifBytes(std::size_t count, const std::function<QImage(std::size_t)>& frameAt) {
    const auto opaqueAt = [&](std::size_t i) {
        return frameAt(i).convertToFormat(QImage::Format_RGB32);
    };
    const QImage last = opaqueAt(count - 1);
    const QList<QRgb> palette = paletteOf({opaqueAt(count / 3), last});
    std::array<GifColorType, kUnchanged + 1> colours{};
    std::ranges::transform(palette, colours.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)),
                            static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });
    const ColorMapObject map{kUnchanged + 1, 8, false, colours.data()};

    QByteArray bytes;
    const auto append = [](GifFileType* gif, const GifByteType* data, int size) {
        static_cast<QByteArray*>(gif->UserData)->append(reinterpret_cast<const char*>(data), size);
        return size;
    };
    const auto close = [](GifFileType* gif) { EGifCloseFile(gif, nullptr); };
    std::unique_ptr<GifFileType, decltype(close)> gif(EGifOpen(&bytes, append, nullptr), close);
    require(gif != nullptr);
    EGifSetGifVersion(gif.get(), true);
    require(EGifPutScreenDesc(gif.get(), last.width(), last.height(), 8, 0, &map) == GIF_OK);
    putLoop(gif.get());
    const int centiseconds = std::clamp(800 / static_cast<int>(count), 4, 100);
    QImage previous;
    for (std::size_t i = 0; i < count; ++i) {
        QImage frame = (i + 1 < count ? opaqueAt(i) : last)
                           .convertToFormat(QImage::Format_Indexed8, palette, Qt::ThresholdDither);
        putFrame(gif.get(), frame, previous, i + 1 < count ? centiseconds : 250);
        previous = std::move(frame);
    }
    gif.reset();
    return bytes;
}

} // namespace quadcover
