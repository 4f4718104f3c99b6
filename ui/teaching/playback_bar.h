#pragma once

#include "ui/jobs/scene_model.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSlider>

namespace quadcover {

/// Play, pause, step, scrub and speed, with the running total.
class PlaybackBar : public QWidget {
    Q_OBJECT

public:
    explicit PlaybackBar(SceneModel& model);

    /// The choices of step and speed, and the total.
    void setSettingsShown(bool areShown);

signals:
    /// The user has left the finished picture.
    void started();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QAction* addControl(const char* name, const QString& text, const QKeySequence& shortcut,
                        const std::function<void()>& action);
    void refresh();

    SceneModel& model_;
    QBoxLayout* halves_ = new QBoxLayout(QBoxLayout::LeftToRight, this);
    QHBoxLayout* transport_ = new QHBoxLayout;
    QAction* play_ = nullptr;
    QAction* follow_ = nullptr;
    QSlider* scrubber_ = new QSlider(Qt::Horizontal);
    QComboBox* mode_ = new QComboBox;
    QComboBox* speed_ = new QComboBox;
    QBoxLayout* settings_ = new QBoxLayout(QBoxLayout::LeftToRight);
    QLabel* total_ = new NumberLabel("running-total");
    bool wasFinished_ = true;
};

} // namespace quadcover
