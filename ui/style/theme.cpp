#include "ui/style/theme.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

const Theme& Theme::light() {
    static const Theme kLight{.isDark = false,
                              .paper = 0xFFFFFF,
                              .ink = 0x1D2733,
                              .faintInk = 0x66717E,
                              .grid = 0x8E99A5,
                              .sea = 0xD5DFE8,
                              .land = 0xE9E6DF,
                              .border = 0xA39D91,
                              .placeName = 0x363B42,
                              .region = withAlpha(0xFFFFFA, 0.72),
                              .coast = 0x33373D,
                              .sensor = 0x0E4A55,
                              .accent = 0xD6127E,
                              .link = 0x0A66C2,
                              .fault = 0xC8281E,
                              .gap = 0xF08A5D,
                              .demand = withAlpha(0x241B3A, 0.9),
                              .uncoveredDemand = 0x9E1500,
                              .interior = 0x4143C4,
                              .exterior = 0x9AA4AF,
                              .boundary = 0xE07B00,
                              .uniformLeaf = 0xE8CF3A,
                              .hardLeaf = 0x8C2D04,
                              .heatRamp = {0xC4E8D2, 0x8BD2B8, 0x52B5A8, 0x2F929E, 0x226C8C},
                              .sampleRamp = {0xFDD9A8, 0xE8751A, 0x6B2003},
                              .zoneRamp = {0xF6F9D8, 0xBDE5BC, 0x74C7B2, 0x3599A5}};
    return kLight;
}

const Theme& Theme::dark() {
    static const Theme kDark{.isDark = true,
                             .paper = 0x14181D,
                             .ink = 0xE6EAEE,
                             .faintInk = 0x9AA5B1,
                             .grid = 0x66717E,
                             .sea = 0x111820,
                             .land = 0x24272B,
                             .border = 0x6A6F76,
                             .placeName = 0xD0D5DB,
                             .region = withAlpha(0x42454A, 0.72),
                             .coast = 0xD5D8DC,
                             .sensor = 0xBDEFE0,
                             .accent = 0xFF5CB8,
                             .link = 0x5AA9F5,
                             .fault = 0xFF7A6B,
                             .gap = 0xD9703F,
                             .demand = withAlpha(0xFFF6DC, 0.9),
                             .uncoveredDemand = 0xFF8A50,
                             .interior = 0xA9B0FF,
                             .exterior = 0x66717E,
                             .boundary = 0xF5A623,
                             .uniformLeaf = 0xF0E442,
                             .hardLeaf = 0xFF6B3D,
                             .heatRamp = {0x1C5760, 0x217A78, 0x319A8A, 0x58B696, 0x8ACFA2},
                             .sampleRamp = {0x8A3A0A, 0xF07F24, 0xFFE9C9},
                             .zoneRamp = {0x2B3A44, 0x1F6470, 0x339A8C, 0x8AD6AC}};
    return kDark;
}

const Theme& Theme::grey() {
    static const Theme kGrey{.paper = 0xFFFFFF,
                             .ink = Qt::black,
                             .faintInk = 0x606060,
                             .grid = 0x969696,
                             .sea = 0xF3F3F3,
                             .land = 0xE4E4E4,
                             .border = 0xA8A8A8,
                             .placeName = 0x404040,
                             .region = withAlpha(0xFCFCFC, 0.72),
                             .coast = 0x202020,
                             .sensor = 0x404040,
                             .accent = Qt::black,
                             .link = Qt::black,
                             .fault = Qt::black,
                             .gap = 0x787878,
                             .demand = withAlpha(0x101010, 0.9),
                             .uncoveredDemand = Qt::black,
                             .interior = 0x8C8C8C,
                             .exterior = 0xB4B4B4,
                             .boundary = 0x484848,
                             .uniformLeaf = 0x787878,
                             .hardLeaf = Qt::black,
                             .heatRamp = {0xD4D4D4, 0x747474},
                             .sampleRamp = {0x808080, Qt::black},
                             .zoneRamp = {0xF4F4F4, 0x707070},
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
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::AlternateBase, isDark ? QColor(0x2A313A) : window);
    palette.setColor(QPalette::ToolTipBase, window);
    palette.setColor(QPalette::Mid, isDark ? 0x3A424D : 0xD3D9E0);
    palette.setColor(QPalette::PlaceholderText, faintInk);
    palette.setColor(QPalette::Highlight, link);
    palette.setColor(QPalette::HighlightedText, paper);
    palette.setColor(QPalette::Link, link);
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
