#include "ui/charts/series_style.h"

#include "core/io/text/titles.h"
#include "core/methods/registry.h"
#include "ui/style/readouts.h"

namespace quadcover {
namespace {

struct MethodLook {
    QRgb light;
    QRgb dark;
    LegendEntry::Mark mark;
};

/// In the order of the registry: Okabe and Ito's colours, then olive, ink and grey.
constexpr std::array kMethodLooks{MethodLook{0x0072B2, 0x3D9BE0, LegendEntry::Mark::Star},
                                  MethodLook{0xD55E00, 0xF2752B, LegendEntry::Mark::Disc},
                                  MethodLook{0xE69F00, 0xF0C040, LegendEntry::Mark::Saltire},
                                  MethodLook{0x009E73, 0x19C294, LegendEntry::Mark::Block},
                                  MethodLook{0xCC79A7, 0xDD8FBB, LegendEntry::Mark::Down},
                                  MethodLook{0x56B4E9, 0x9AD6F7, LegendEntry::Mark::Plus},
                                  MethodLook{0x80801A, 0xB5B54D, LegendEntry::Mark::Up},
                                  MethodLook{0x1D2733, 0xE6EAEE, LegendEntry::Mark::Diamond},
                                  MethodLook{0x8C949C, 0x8C949C, LegendEntry::Mark::Left}};

std::size_t numberOf(const std::string& method) {
    return static_cast<std::size_t>(std::ranges::find(allMethods(), method, &Method::name) -
                                    allMethods().begin());
}

} // namespace

LegendEntry methodStyle(const std::string& method, const Theme& theme) {
    const MethodLook& look = kMethodLooks[numberOf(method) % kMethodLooks.size()];
    return {titleOf(method), QColor(theme.isDark ? look.dark : look.light), Qt::transparent,
            look.mark};
}

QList<LegendEntry> seriesStyles(const Plot& plot, const Theme& theme) {
    QList<LegendEntry> styles;
    for (const Plot::Series& series : plot.series) {
        const auto index = static_cast<std::size_t>(styles.size());
        const QString name = QString::fromStdString(series.name);
        if (series.isGuide) {
            styles.push_back({name, {}, theme.ink, LegendEntry::Mark::Dashes});
        } else if (numberOf(series.name) < allMethods().size()) {
            styles.push_back(methodStyle(series.name, theme));
        } else if (plot.kind == Plot::Kind::Bars) {
            const int level = static_cast<int>(index);
            styles.push_back(
                {name,
                 level == 0
                     ? theme.gap
                     : theme.heat(level, std::max(8, static_cast<int>(plot.series.size()) - 1))});
        } else {
            const QList<QColor> viridis =
                theme.isDark ? QList<QColor>{0x8F7AE5, 0x2FB5C4, 0x7AD151, 0xFDE725}
                             : QList<QColor>{0x440154, 0x31688E, 0x21A685, 0xA5C22E};
            styles.push_back(
                {name,
                 alongRamp(viridis, static_cast<double>(index) /
                                        std::max(1.0, static_cast<double>(plot.series.size()) - 1)),
                 Qt::transparent, kMethodLooks[(index + 1) % kMethodLooks.size()].mark});
        }
    }
    for (int i = 0; theme.isGrey && i < styles.size(); ++i) {
        // The markers tell the lines apart, and the labels the bars.
        const int shade = plot.kind == Plot::Kind::Bars ? 110 : 75 * (i % 3);
        styles[i].fill = styles[i].fill.isValid() ? QColor(shade, shade, shade) : QColor();
    }
    return styles;
}

} // namespace quadcover
