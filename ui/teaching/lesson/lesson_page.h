#pragma once

#include "ui/map/canvas/canvas.h"

#include <QLabel>
#include <QSlider>
#include <QVBoxLayout>

namespace quadcover {

/// What the window shows while a page is open.
struct LessonSetup {
    Scene scene;
    Options options{};
    /// Besides the region, its outline and the sensors.
    QStringList layers{};
    /// The sensor that the learner is asked to drag.
    Selection marked{};
    bool hasPlayback = false;
    bool hasTools = false;
    /// Of the window's width, what the page takes.
    int percent = 34;
};

/// One idea of the lesson: a live scene, a few sentences, and the figures that follow the scene. A
/// page may first ask for a prediction, and then keeps the rest back until that is answered.
class LessonPage : public QWidget {
    Q_OBJECT

public:
    LessonPage(Canvas& canvas, QString title, LessonSetup setup);

    [[nodiscard]] const QString& title() const { return title_; }
    [[nodiscard]] const LessonSetup& setup() const { return setup_; }
    [[nodiscard]] bool isAsking() const { return question_ != nullptr && !question_->isHidden(); }
    /// Does nothing until the scene's run has come.
    void reveal();

    /// Over the map. Only while there is a run.
    virtual void paint(QPainter& /*painter*/) const {}
    /// A click on the map, while it is asking. Returns whether it was the page's.
    virtual bool click(Point /*inScene*/) { return false; }
    [[nodiscard]] bool hasRun() const;

protected:
    /// Once, when the first run has come.
    virtual void start() {}
    /// Whenever the run or the playback has changed.
    virtual void refresh() {}
    /// Returns what to say of the learner's prediction.
    [[nodiscard]] virtual QString judge() { return {}; }

    void addText(const QString& text);
    void addFormula(const QString& name, const QString& spoken);
    void addTask(const QString& text);
    void add(QWidget* widget, int stretch = 0);
    QSlider* addSlider(const QString& name, int most, int value);
    /// A table of figures that setReadout fills. Numbers stand to the right.
    void addReadout();
    void setReadout(const QList<QStringList>& rows, qsizetype boldRow = -1);
    /// What is added from here on belongs to the question, until beginAnswer.
    void beginQuestion(const QString& text);
    void beginAnswer();

    /// A tick or a cross in the middle of a box on the map.
    void paintVerdict(QPainter& painter, const Box& inScene, bool isRight) const;
    void paintChosen(QPainter& painter, const Box& inScene) const;

    [[nodiscard]] Canvas& canvas() const { return canvas_; }
    [[nodiscard]] SceneModel& model() const { return canvas_.toolContext().model(); }
    [[nodiscard]] const Run& run() const { return *model().playback().run(); }
    [[nodiscard]] Box inScene(const Box& onSheet) const;

private:
    void follow();

    Canvas& canvas_;
    QString title_;
    LessonSetup setup_;
    bool hasStarted_ = false;
    QVBoxLayout* column_ = new QVBoxLayout(this);
    /// The layout that is being added to.
    QVBoxLayout* open_ = column_;
    QWidget* question_ = nullptr;
    QWidget* answer_ = nullptr;
    QLabel* verdict_ = nullptr;
    QLabel* readout_ = nullptr;
};

/// The field of most pages.
[[nodiscard]] Scene fieldUnder(std::vector<Disk> disks);
[[nodiscard]] QString twoDecimals(double value);

} // namespace quadcover
