#include "ui/window/lesson_layout.h"

#include "ui/map/layers/saved_view.h"
#include "ui/panels/map_bar.h"
#include "ui/teaching/playback_bar.h"

#include <QDockWidget>
#include <QToolBar>

namespace quadcover {

LessonLayout::LessonLayout(const Workspace& space) : QObject(&space.window), space_(space) {
    connect(&space.lesson, &LessonPanel::turned, this, &LessonLayout::follow);
}

void LessonLayout::follow() {
    const LessonPage* page = space_.lesson.shownPage();
    const bool wasInLesson = std::exchange(isInLesson_, page != nullptr);
    if (isInLesson_ && !wasInLesson) {
        putAway_ = space_.window.findChildren<QDockWidget*>();
        putAway_.removeIf([](const QDockWidget* dock) { return dock->isHidden(); });
    }
    // Showing a panel may change the look, which the lesson has just brought back.
    const QJsonObject appearance = appearanceJson(space_.model.appearance());
    for (QDockWidget* dock : isInLesson_ || wasInLesson ? space_.window.findChildren<QDockWidget*>()
                                                        : QList<QDockWidget*>()) {
        dock->setVisible(!isInLesson_ && putAway_.contains(dock));
    }
    restoreAppearance(appearance, space_.model.appearance());
    space_.window.findChild<MapBar*>()->setVisible(!isInLesson_);
    space_.window.findChild<QToolBar*>("tools")->setVisible(page == nullptr ||
                                                            page->setup().hasTools);
    auto* playback = space_.window.findChild<PlaybackBar*>();
    playback->setVisible(page == nullptr || (page->setup().hasPlayback && !page->isAsking()));
    playback->setSettingsShown(!isInLesson_);
}

} // namespace quadcover
