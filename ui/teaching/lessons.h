#pragma once

#include "ui/document/content.h"
#include "ui/style/appearance.h"

#include <QCoreApplication>

#include <optional>

namespace quadcover {

/// One page of the guided lesson: a live scene, how to show it, and what to say.
struct Lesson {
    QString title;
    QString text;
    QString task;
    Scene scene;
    double epsilon = 1e-4;
    QStringList layers;
    LeafColouring colouring = LeafColouring::Plain;
    /// The name of the panel to bring forward.
    QString panel;
    std::optional<Point> inspected{};
    /// Starts playback by levels with this many shown.
    std::optional<int> levelsShown{};
};

class Lessons {
    Q_DECLARE_TR_FUNCTIONS(quadcover::Lessons)

public:
    static QList<Lesson> all();
};

} // namespace quadcover
