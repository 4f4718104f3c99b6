#include "core/io/text/titles.h"

#include "core/io/text/language.h"

#include <QCoreApplication>

#include <map>

namespace quadcover {

QString englishTitleOf(std::string_view key) {
    static const std::map<std::string_view, const char*> kTitles{
        {"constant", "C"},
        {"epsilon", "ε"},
        {"exact", QT_TRANSLATE_NOOP("Titles", "Exact quadtree")},
        {"aqbf", QT_TRANSLATE_NOOP("Titles", "Paper’s quadtree")},
        {"mc", QT_TRANSLATE_NOOP("Titles", "Monte Carlo")},
        {"grid", QT_TRANSLATE_NOOP("Titles", "Uniform grid")},
        {"subdivision", QT_TRANSLATE_NOOP("Titles", "Subdivision")},
        {"quadrature", QT_TRANSLATE_NOOP("Titles", "Gauss grid")},
        {"triangulation", QT_TRANSLATE_NOOP("Titles", "Triangulation")},
        {"boundary", QT_TRANSLATE_NOOP("Titles", "Boundary integral")},
        {"cgal", QT_TRANSLATE_NOOP("Titles", "CGAL")},
        {"absolute_error", QT_TRANSLATE_NOOP("Titles", "Abs. error")},
        {"against", QT_TRANSLATE_NOOP("Titles", "Against")},
        {"all", QT_TRANSLATE_NOOP("Titles", "All")},
        {"area", QT_TRANSLATE_NOOP("Titles", "Area")},
        {"circles", QT_TRANSLATE_NOOP("Titles", "Circles")},
        {"claim", QT_TRANSLATE_NOOP("Titles", "Claim")},
        {"claimed", QT_TRANSLATE_NOOP("Titles", "Claimed")},
        {"error", QT_TRANSLATE_NOOP("Titles", "Error")},
        {"fitted", QT_TRANSLATE_NOOP("Titles", "Fitted")},
        {"friedman", QT_TRANSLATE_NOOP("Titles", "Friedman")},
        {"measured", QT_TRANSLATE_NOOP("Titles", "Measured")},
        {"method", QT_TRANSLATE_NOOP("Titles", "Method")},
        {"metric", QT_TRANSLATE_NOOP("Titles", "Metric")},
        {"min_samples", QT_TRANSLATE_NOOP("Titles", "Least samples")},
        {"quantity", QT_TRANSLATE_NOOP("Titles", "Quantity")},
        {"relative_error", QT_TRANSLATE_NOOP("Titles", "Rel. error")},
        {"sample_epsilon", QT_TRANSLATE_NOOP("Titles", "ε for sampling")},
        {"samples_and_leaves", QT_TRANSLATE_NOOP("Titles", "Samples and leaves")},
        {"seconds", QT_TRANSLATE_NOOP("Titles", "Time")},
        {"sensors", QT_TRANSLATE_NOOP("Titles", "Sensors")},
        {"share_won_by_aqbf", QT_TRANSLATE_NOOP("Titles", "Share won by the paper’s")},
        {"statistic", QT_TRANSLATE_NOOP("Titles", "Statistic")},
        {"test", QT_TRANSLATE_NOOP("Titles", "Test")},
        {"time", QT_TRANSLATE_NOOP("Titles", "Time")},
        {"verdict", QT_TRANSLATE_NOOP("Titles", "Verdict")},
        {"vertices", QT_TRANSLATE_NOOP("Titles", "Vertices")},
        {"wilcoxon", QT_TRANSLATE_NOOP("Titles", "Wilcoxon")},
        {"work", QT_TRANSLATE_NOOP("Titles", "Samples and leaves")}};
    const auto found = kTitles.find(key);
    return found != kTitles.end() ? QString(found->second) : QString::fromUtf8(key);
}

QString titleOf(std::string_view key) {
    return QString::fromStdString(translated("Titles", qUtf8Printable(englishTitleOf(key))));
}

} // namespace quadcover
