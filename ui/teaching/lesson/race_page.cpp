#include "ui/figures/error_time_view.h"
#include "ui/teaching/lesson/lesson_page.h"

#include <QPushButton>

namespace quadcover {

namespace {

/// A short budget, so that the chart soon follows each edit.
constexpr double kRaceSeconds = 0.4;

class RacePage final : public LessonPage {
public:
    explicit RacePage(Canvas& canvas)
        : LessonPage(canvas, LessonPage::tr("The race"),
                     {.scene = fieldUnder({{{2.5, 3.5}, 2.6},
                                           {{4.5, 2.5}, 2.4},
                                           {{5, 4.5}, 2.2},
                                           {{7.2, 3}, 2.5},
                                           {{7.2, 5.6}, 1.9}}),
                      .options = {.method = "aqbf", .epsilon = 1e-3},
                      .layers = {"grid", "heatmap"},
                      .hasTools = true,
                      .percent = 46}),
          live_(model(), kRaceSeconds) {
        addText(LessonPage::tr(
            "Every method now runs on this scene, with more and more effort. Lower and further "
            "left is better. A slope of −1 means that ten times the time buys one more digit."));
        add(newErrorTimeView(model(), live_), 1);
        addTask(LessonPage::tr("Make the scene your own: add disks (D), draw a field (P), or start "
                               "afresh. The race starts again after each change."));
        auto* clear = new QPushButton(LessonPage::tr("Start Afresh"));
        clear->setObjectName("lesson-clear");
        clear->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        add(clear);
        connect(clear, &QPushButton::clicked, this, [this] {
            model().document().apply({LessonPage::tr("Start Afresh"), Content{.title = title()}});
            this->canvas().setTool("polygon");
            this->canvas().setFocus();
        });
    }

private:
    void start() override { live_.setWanted(true); }

    LiveComparison live_;
};

} // namespace

std::unique_ptr<LessonPage> racePage(Canvas& canvas) {
    return std::make_unique<RacePage>(canvas);
}

} // namespace quadcover
