#pragma once

#include "ui/jobs/scene_model.h"
#include "ui/teaching/lessons.h"

#include <QJsonObject>
#include <QLabel>
#include <QPushButton>

namespace quadcover {

/// Runs the guided lesson from a strip above the map. Leaving it brings back the scene and the
/// settings from before.
class LessonBanner : public QFrame {
    Q_OBJECT

public:
    struct Saved {
        Content content;
        Options options;
        /// As a project keeps it.
        QJsonObject appearance;
        QString zoneField;
    };

    explicit LessonBanner(SceneModel& model);

    void open(int page);
    void leave();
    [[nodiscard]] int page() const { return page_; }

    /// The user's own work, while a lesson has taken its place.
    [[nodiscard]] const std::optional<Saved>& saved() const { return saved_; }

signals:
    void opened(const QString& panel);

private:
    SceneModel& model_;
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
