#include "ui/teaching/lesson_banner.h"

#include "ui/map/layers/layer.h"
#include "ui/map/layers/saved_view.h"
#include "ui/style/icons.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QToolButton>

namespace quadcover {

LessonBanner::LessonBanner(SceneModel& model)
    : model_(model), title_(plainLabel()), text_(plainLabel()), task_(plainLabel()),
      back_(new QPushButton(tr("Back"))), next_(new QPushButton(tr("Next"))) {
    emphasise(*title_, 1.2);
    task_->setForegroundRole(QPalette::Link);
    next_->setObjectName("lesson-next");
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setToolTip(tr("Leave the lesson"));
    close->setAccessibleName(close->toolTip());

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(14, 8, 10, 8);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(0, 1);
    grid->addWidget(title_, 0, 0);
    grid->addWidget(back_, 0, 1);
    grid->addWidget(next_, 0, 2);
    grid->addWidget(close, 0, 3);
    grid->addWidget(text_, 1, 0, 1, 4);
    grid->addWidget(task_, 2, 0, 1, 4);

    const auto turn = [this](int pages) {
        page_ + pages < lessons_.size() ? open(std::max(0, page_ + pages)) : leave();
    };
    connect(back_, &QPushButton::clicked, this, [turn] { turn(-1); });
    connect(next_, &QPushButton::clicked, this, [turn] { turn(1); });
    connect(close, &QToolButton::clicked, this, &LessonBanner::leave);
    // The keys that a presenter's remote sends.
    back_->setShortcut(Qt::Key_PageUp);
    for (const auto& [button, key] :
         {std::pair(back_, Qt::Key_PageUp), {next_, Qt::Key_PageDown}}) {
        button->setToolTip(QStringLiteral("%1 (%2)").arg(
            button->text(), QKeySequence(key).toString(QKeySequence::NativeText)));
    }
    addAction({}, QKeySequence(Qt::Key_PageDown), next_, &QPushButton::click);
    hide();
}

void LessonBanner::open(int page) {
    if (!saved_) {
        saved_ = {model_.document().settled(), model_.analysis().options(),
                  appearanceJson(model_.appearance()), model_.planning().zoneField()};
    }
    page_ = page;
    const Lesson& lesson = lessons_[page];
    title_->setText(tr("%1 of %2 · %3").arg(page + 1).arg(lessons_.size()).arg(lesson.title));
    text_->setText(lesson.text);
    task_->setText(tr("Try it: %1").arg(lesson.task));
    back_->setEnabled(page > 0);
    next_->setText(page + 1 < lessons_.size() ? tr("Next") : tr("Finish"));
    show();

    model_.document().goAside(contentOf({lesson.scene}, lesson.title));
    model_.analysis().setOptions({.method = "aqbf",
                                  .levels = model_.analysis().options().levels,
                                  .epsilon = lesson.epsilon});
    model_.appearance().set(&MapStyle::colouring, lesson.colouring);
    for (const auto& layer : allLayers()) {
        model_.appearance().setLayer(
            layer->id(), {lesson.layers.contains(layer->id()), layer->initialState().opacity});
    }
    if (lesson.inspected) {
        model_.inspection().inspectAt(*lesson.inspected);
    }
    model_.playback().setByLevels(lesson.levelsShown.has_value());
    disconnect(awaitingRun_);
    if (lesson.levelsShown) {
        awaitingRun_ = connect(&model_.analysis(), &Analysis::changed, this,
                               [this, levels = *lesson.levelsShown] {
                                   if (model_.analysis().isChosenCurrent()) {
                                       disconnect(awaitingRun_);

                                       model_.playback().seek(levels);
                                   }
                               });
    }
    emit opened(lesson.panel);
}

void LessonBanner::leave() {
    if (const std::optional<Saved> saved = std::exchange(saved_, std::nullopt)) {
        disconnect(awaitingRun_);
        model_.document().comeBack();
        model_.analysis().setOptions(saved->options);
        restoreAppearance(saved->appearance, model_.appearance());
        model_.planning().setZoneField(saved->zoneField);
    }
    page_ = -1;
    hide();
}

} // namespace quadcover
