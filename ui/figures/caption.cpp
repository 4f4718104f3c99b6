#include "ui/figures/caption.h"

#include "core/io/text/number_format.h"
#include "core/io/text/titles.h"
#include "core/io/world/world.h"
#include "core/methods/registry.h"
#include "ui/style/readouts.h"

namespace quadcover {

namespace {

struct Caption {
    Q_DECLARE_TR_FUNCTIONS(quadcover::Caption)
};

} // namespace

QString captionOfRun(const Options& options) {
    const FileNumbers plainNumbers;
    const Parameters used = findMethod(options.method).parameters;
    QString caption = titleOf(options.method);
    caption = used.epsilon
                  ? Caption::tr("%1, ε = %2").arg(caption, Readouts::scientific(options.epsilon))
                  : caption;
    return used.seed ? Caption::tr("%1, seed %2").arg(caption).arg(options.seed) : caption;
}

QString captionOfComparison(const Options& options) {
    const FileNumbers plainNumbers;
    return Caption::tr("Median times of warm runs, ε = %1, seeds from %2")
        .arg(Readouts::scientific(options.epsilon))
        .arg(options.seed);
}

QString withCredits(const QString& caption, const QString& credit, bool showsWorld) {
    QStringList credits = credit.split("; ", Qt::SkipEmptyParts);
    credits += showsWorld ? QStringList{kLandCredit, kCitiesCredit} : QStringList();
    credits.removeDuplicates();
    const QString program = QStringLiteral("QuadCover " QUADCOVER_VERSION);
    const QString method =
        caption.isEmpty() ? program : Caption::tr("%1. %2").arg(caption, program);
    return credits.isEmpty() ? method : Caption::tr("%1. Data: %2").arg(method, credits.join("; "));
}

QString captionOfMap(const MapContent& map, const QString& credit) {
    const bool showsRun =
        map.picture.run && runDetailFor(map.layers, map.picture.style.colouring) != RunDetail::None;
    return withCredits(captionOfRun(showsRun ? map.picture.run->options : Options()), credit,
                       map.layers.contains("basemap") && map.picture.scene.projection.isEarth());
}

} // namespace quadcover
