#pragma once

#include "ui/model/workbench.h"
#include "ui/teaching/lessons.h"

#include <QLabel>
#include <QPushButton>

namespace quadcover {

/// Runs the guided lesson from a strip above the map. Its scenes are steps in the history like any
/// other, and leaving it brings back the scene and the settings from before.
class LessonBanner : public QFrame {
    Q_OBJECT

public:
    explicit LessonBanner(Workbench& bench);

    void open(int page);
    void leave();
    [[nodiscard]] int page() const { return page_; }

signals:
    void opened(const QString& panel);

private:
    struct Saved {
        Content content;
        Options options;
        QStringList layers;
        LeafColouring colouring;
    };

    void applySettings(const Options& options, const QStringList& layers, LeafColouring colouring);

    Workbench& bench_;
    QList<Lesson> lessons_ = Lessons::all();
    int page_ = -1;
    std::optional<Saved> saved_;
    QMetaObject::Connection awaitingRun_;
    QLabel* title_;
    QLabel* text_;
    QLabel* task_;
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace quadcover
