#include "ui/teaching/playback_bar.h"

#include "ui/style/icons.h"
#include "ui/style/readouts.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace quadcover {

PlaybackBar::PlaybackBar(SceneModel& model) : model_(model) {
    Playback& playback = model.playback();
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    halves_->setContentsMargins({});
    halves_->setSpacing(2);
    transport_->setSpacing(0);
    addControl("first", tr("Back to the start"), Qt::Key_BracketLeft,
               [&playback] { playback.step(-playback.length()); });
    addControl("previous", tr("Step back"), Qt::Key_Comma, [&playback] { playback.step(-1); });
    play_ = addControl("play", tr("Play or pause"), Qt::Key_Space,
                       [&playback] { playback.isPlaying() ? playback.pause() : playback.play(); });
    // From the finished picture, the next step is the first.
    addControl("next", tr("Step forward"), Qt::Key_Period,
               [&playback] { playback.step(playback.isFinished() ? 1 - playback.length() : 1); });
    addControl("last", tr("Skip to the end"), Qt::Key_BracketRight,
               [&playback] { playback.finish(); });

    follow_ = addControl("follow", tr("Follow the current cell"), Qt::Key_J,
                         [&playback] { playback.setFollowing(!playback.isFollowing()); });
    follow_->setCheckable(true);
    scrubber_->setObjectName("scrubber");
    scrubber_->setAccessibleName(tr("Position in the run"));
    connect(scrubber_, &QSlider::valueChanged, &playback, &Playback::seek);
    mode_->setObjectName("playback-mode");
    mode_->setAccessibleName(tr("Size of a step"));
    mode_->addItems({tr("Cell by cell"), tr("Level by level")});
    connect(mode_, &QComboBox::activated, this,
            [&playback](int index) { playback.setByLevels(index == 1); });
    speed_->setObjectName("playback-speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("Speed. At 1× the whole run takes about ten seconds."));
    for (const double speed : {0.001, 0.01, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0}) {
        speed_->addItem(QLocale().toString(speed) + QChar(0xD7), speed);
    }
    speed_->setCurrentIndex(speed_->findData(1.0));
    connect(speed_, &QComboBox::currentIndexChanged, this,
            [this, &playback] { playback.setSpeed(speed_->currentData().toDouble()); });
    transport_->addSpacing(8);
    transport_->addWidget(scrubber_, 1);
    transport_->addSpacing(6);
    auto* choices = new QHBoxLayout;
    choices->addWidget(mode_);
    choices->addWidget(speed_);
    settings_->setSpacing(8);
    settings_->addLayout(choices);
    settings_->addWidget(total_, 1);
    halves_->addLayout(transport_, 1);
    halves_->addLayout(settings_, 1);
    connect(&playback, &Playback::changed, this, &PlaybackBar::refresh);
    connect(&model.analysis(), &Analysis::changed, this, &PlaybackBar::refresh);
    refresh();
}

QAction* PlaybackBar::addControl(const char* name, const QString& text,
                                 const QKeySequence& shortcut,
                                 const std::function<void()>& action) {
    QAction* control = addAction(icon(name), text, shortcut, this, action);
    control->setObjectName(name);
    control->setToolTip(
        QStringLiteral("%1 (%2)").arg(text, shortcut.toString(QKeySequence::NativeText)));
    auto* button = new QToolButton;
    button->setDefaultAction(control);
    button->setAutoRaise(true);
    button->setIconSize({20, 20});
    transport_->addWidget(button);
    return control;
}

void PlaybackBar::setSettingsShown(bool areShown) {
    for (QWidget* widget : {static_cast<QWidget*>(mode_), static_cast<QWidget*>(speed_),
                            static_cast<QWidget*>(total_),
                            qobject_cast<QWidget*>(follow_->associatedObjects().constLast())}) {
        widget->setVisible(areShown);
    }
    halves_->setStretch(1, areShown ? 1 : 0);
}

/// Where room is short, it takes two lines or three.
void PlaybackBar::resizeEvent(QResizeEvent* /*event*/) {
    const int settings = mode_->sizeHint().width() + speed_->sizeHint().width() +
                         fontMetrics().horizontalAdvance(tr("So far: %1").arg("0,000,000.00 km²")) +
                         20;
    halves_->setDirection(width() > 2 * settings ? QBoxLayout::LeftToRight
                                                 : QBoxLayout::TopToBottom);
    settings_->setDirection(width() > settings ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
}

void PlaybackBar::refresh() {
    const Playback& playback = model_.playback();
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setRange(0, playback.length());
    scrubber_->setPageStep(std::max(1, playback.length() / 20));
    scrubber_->setValue(playback.position());
    scrubber_->setEnabled(playback.length() > 0);
    for (QAction* action : actions()) {
        action->setEnabled(playback.length() > 0);
    }
    if (play_->data().toBool() != playback.isPlaying()) {
        play_->setData(playback.isPlaying());
        play_->setIcon(icon(playback.isPlaying() ? "pause" : "play"));
    }
    mode_->setCurrentIndex(playback.isByLevels() ? 1 : 0);
    mode_->setEnabled(playback.hasTree());
    follow_->setEnabled(playback.hasTree());
    follow_->setChecked(playback.isFollowing());

    const std::shared_ptr<const Run>& run = playback.run();
    const bool hasTotal = playback.length() > 0 && !model_.analysis().isChosenStale();
    const QString label = playback.isFinished() ? tr("Total: %1") : tr("So far: %1");
    total_->setText(
        hasTotal ? label.arg(Readouts::area(playback.runningTotal(), run->coverage.regionArea,
                                            run->scene.projection.isEarth()))
                 : QString());
    if (std::exchange(wasFinished_, playback.isFinished()) && !playback.isFinished()) {
        emit started();
    }
}

} // namespace quadcover
