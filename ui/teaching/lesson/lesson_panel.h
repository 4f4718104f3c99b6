#pragma once

#include "ui/teaching/lesson/lesson_page.h"

#include <QFrame>
#include <QJsonObject>
#include <QPushButton>
#include <QScrollArea>

namespace quadcover {

/// Runs the lesson, page by page, beside the map. Leaving it brings back the scene, the settings
/// and the view.
class LessonPanel : public QFrame {
    Q_OBJECT

public:
    struct Saved {
        Content content;
        Options options;
        /// As a project keeps it.
        QJsonObject appearance;
        QString zoneField;
        MapProjection projection;
        Camera camera;
        Selection selection;
        QString tool;
        bool isByLevels = true;
    };

    explicit LessonPanel(Canvas& canvas);

    [[nodiscard]] static int pageCount();
    void open(int page);
    void leave();

    /// -1 and null while the lesson is closed.
    [[nodiscard]] int page() const { return number_; }
    [[nodiscard]] const LessonPage* shownPage() const { return page_; }
    /// The user's own work, while the lesson has taken its place.
    [[nodiscard]] const std::optional<Saved>& saved() const { return saved_; }

signals:
    /// Another page has opened, or the lesson has closed.
    void turned();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void goOn();
    void showButtons();
    void setUpScene(const LessonSetup& setup);
    void dropPage();
    void fitWidth();

    Canvas& canvas_;
    SceneModel& model_;
    int number_ = -1;
    LessonPage* page_ = nullptr;
    std::optional<Saved> saved_;
    QLabel* count_;
    QLabel* title_;
    QScrollArea* body_;
    QPushButton* back_ = new QPushButton(tr("Back"));
    QPushButton* next_ = new QPushButton;
};

} // namespace quadcover
