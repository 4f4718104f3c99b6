#include "ui/style/theme.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

const Theme& Theme::light() {
    static const Theme kLight{.isDark = false,
                              .paper = 0xFFFFFF,
                              .ink = 0x1D2733,
                              .faintInk = 0x66717E,
                              .grid = 0xAEB8C2,
                              .land = 0xEFEADF,
                              .coast = 0x4A4538,
                              .sensor = 0x174A8B,
                              .accent = 0x0A66C2,
                              .fault = 0xC8281E,
                              .gap = 0xCC79A7,
                              .own = 0x8A3FFC,
                              .interior = 0x009E73,
                              .exterior = 0x9AA4AF,
                              .boundary = 0xE69F00,
                              .uniformLeaf = 0xF0E442,
                              .hardLeaf = 0x9A1F5C,
                              .heatRamp = {0xD3E6F7, 0x9FC6EC, 0x6BA2DA, 0x417DC0, 0x24549A},
                              .sampleRamp = {0xF3C5DD, 0xC4508F, 0x4A0A30},
                              .zoneRamp = {0xFFF8D6, 0xD3EAA6, 0x85CB8B, 0x3DA36F}};
    return kLight;
}

const Theme& Theme::dark() {
    static const Theme kDark{.isDark = true,
                             .paper = 0x14181D,
                             .ink = 0xE6EAEE,
                             .faintInk = 0x9AA5B1,
                             .grid = 0x4A5461,
                             .land = 0x37352F,
                             .coast = 0xCFC8B6,
                             .sensor = 0xA5CDF7,
                             .accent = 0x5AA9F5,
                             .fault = 0xFF7A6B,
                             .gap = 0xCC79A7,
                             .own = 0xB48CFF,
                             .interior = 0x19C294,
                             .exterior = 0x5B6673,
                             .boundary = 0xF0AA1E,
                             .uniformLeaf = 0xF0E442,
                             .hardLeaf = 0xFF6FB1,
                             .heatRamp = {0x1B3557, 0x255490, 0x3C7AC0, 0x6BA2DA, 0xA9CDEE},
                             .sampleRamp = {0x7A2A58, 0xD95FA0, 0xFFE0F0},
                             .zoneRamp = {0x33301F, 0x3A6238, 0x3F9A5E, 0x8FDDA0}};
    return kDark;
}

const Theme& Theme::grey() {
    static const Theme kGrey{.paper = 0xFFFFFF,
                             .ink = Qt::black,
                             .faintInk = 0x606060,
                             .grid = 0xB4B4B4,
                             .land = 0xF8F8F8,
                             .coast = 0x202020,
                             .sensor = Qt::black,
                             .accent = Qt::black,
                             .fault = Qt::black,
                             .gap = 0x303030,
                             .own = 0x303030,
                             .interior = 0x8C8C8C,
                             .exterior = 0xB4B4B4,
                             .boundary = 0x202020,
                             .uniformLeaf = 0x787878,
                             .hardLeaf = Qt::black,
                             .heatRamp = {0xD6D6D6, 0x5A5A5A},
                             .sampleRamp = {0x808080, Qt::black},
                             .zoneRamp = {0xF4F4F4, 0x606060},
                             .isGrey = true};
    return kGrey;
}

QColor Theme::heat(double level, int levels) const {
    // The low levels are the common ones, and get the larger steps.
    return alongRamp(heatRamp, std::log1p(std::max(level - 1, 0.0) / 4) /
                                   std::log1p(std::max(levels - 1, 1) / 4.0));
}

QPalette Theme::palette() const {
    const QColor window = isDark ? 0x20252C : 0xF3F5F7;
    QPalette palette(isDark ? QColor(0x2C333C) : QColor(0xFAFBFC), window);
    palette.setColor(QPalette::Base, isDark ? QColor(0x323A45) : paper);
    palette.setColor(QPalette::AlternateBase, isDark ? QColor(0x2A313A) : window);
    palette.setColor(QPalette::ToolTipBase, window);
    palette.setColor(QPalette::Mid, isDark ? 0x3A424D : 0xD3D9E0);
    palette.setColor(QPalette::PlaceholderText, faintInk);
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, paper);
    palette.setColor(QPalette::Link, accent);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, ink);
        palette.setColor(QPalette::Disabled, role, isDark ? 0x6B7580 : 0xA0A8B1);
    }
    return palette;
}

QColor alongRamp(const QList<QColor>& ramp, double fraction) {
    const double position = std::clamp(fraction, 0.0, 1.0) * static_cast<double>(ramp.size() - 1);
    const qsizetype index = std::min(static_cast<qsizetype>(position), ramp.size() - 2);
    const double t = position - static_cast<double>(index);
    const auto mix = [&](int (QColor::*channel)() const) {
        return qRound((1 - t) * (ramp[index].*channel)() + t * (ramp[index + 1].*channel)());
    };
    return {mix(&QColor::red), mix(&QColor::green), mix(&QColor::blue)};
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

} // namespace quadcover
