// The question, and the two answers that need no idea.

#include "core/io/text/number_format.h"
#include "ui/figures/figure_dialog.h"
#include "ui/style/readouts.h"
#include "ui/teaching/lesson/lesson_page.h"
#include "ui/widgets/widgets.h"

#include <numbers>
#include <numeric>

namespace quadcover {

namespace {

Scene threeDisks() {
    return fieldUnder({{{2.6, 3.4}, 2.7}, {{5.4, 3}, 2.4}, {{7.6, 5.4}, 2.3}});
}

class QuestionPage final : public LessonPage {
public:
    explicit QuestionPage(Canvas& canvas)
        : LessonPage(canvas, LessonPage::tr("How much is covered?"),
                     {.scene = fieldUnder({{{2.2, 3.6}, 2.8}, {{4, 2.6}, 2.4}, {{7.8, 6}, 2.4}}),
                      .layers = {"heatmap"},
                      .marked = {1}}) {
        addText(LessonPage::tr("Each sensor covers a disk C. We want the area A of the field P "
                               "that at least one of them covers: the green, of any shade."));
        addText(LessonPage::tr("Why not add up the disks? Here their areas come to a little more "
                               "than the whole field’s."));
        beginQuestion(LessonPage::tr("Guess first: how much of the field do they cover?"));
        guess_ = addSlider(LessonPage::tr("Your guess"), 100, 100);
        QLabel* shown = plainLabel(NumberFormat().percent(1, 0));
        shown->setAlignment(Qt::AlignCenter);
        emphasise(*shown, 1.4);
        add(shown);
        connect(guess_, &QSlider::valueChanged, shown, [shown](int percent) {
            shown->setText(NumberFormat().percent(percent / 100.0, 0));
        });
        beginAnswer();
        addText(LessonPage::tr("The sum is wrong twice. It counts what lies outside the field, and "
                               "it counts an overlap once for each disk."));
        addFormula("union", "A = |P ∩ ⋃ C| ≤ Σ π r²");
        addReadout();
        addTask(LessonPage::tr(
            "Drag the marked disk. The sum stays as it is, and the answer does not."));
    }

private:
    QString judge() override {
        return LessonPage::tr("You guessed %1. It is %2.")
            .arg(NumberFormat().percent(guess_->value() / 100.0, 0),
                 NumberFormat().percent(model().analysis().exact()->coverage.coveredFraction(), 0));
    }

    void refresh() override {
        const Run& exact = *model().analysis().exact();
        double sum = 0;
        for (const Disk& disk : exact.scene.sensors->disks()) {
            sum += std::numbers::pi * disk.radius * disk.radius;
        }
        const double inside =
            std::accumulate(exact.coverage.atLeast.begin(), exact.coverage.atLeast.end(), 0.0);
        setReadout(
            {{LessonPage::tr("The disks, added up"), twoDecimals(sum)},
             {LessonPage::tr("Outside the field"), twoDecimals(inside - sum)},
             {LessonPage::tr("Counted again"), twoDecimals(exact.coverage.coveredArea() - inside)},
             {LessonPage::tr("Covered"), twoDecimals(exact.coverage.coveredArea())},
             {LessonPage::tr("The whole field"), twoDecimals(exact.coverage.regionArea)}},
            3);
    }

    QSlider* guess_;
};

class DartsPage final : public LessonPage {
public:
    /// This ε asks for just under the number of samples that a sketch holds.
    explicit DartsPage(Canvas& canvas)
        : LessonPage(canvas, LessonPage::tr("Throw darts"),
                     {.scene = threeDisks(),
                      .options = {.method = "mc", .epsilon = 0.0155},
                      .layers = {"heatmap", "method"},
                      .hasPlayback = true,
                      .percent = 38}),
          chart_(newExportablePlotView(model().appearance())) {
        addText(LessonPage::tr(
            "Throw N darts at random into the dashed box B. If a fraction p of them lands on "
            "covered field, then about that fraction of the box is covered."));
        addFormula("darts", "A ≈ |B| p ± 1.96 |B| √(p (1 − p) / N)");
        add(chart_, 1);
        addText(LessonPage::tr("The estimate wanders, mostly inside a band that narrows as 1/√N. "
                               "Each further digit costs a hundred times the darts."));
        addTask(LessonPage::tr("Drag the slider under the map to throw fewer darts, or more."));
    }

private:
    void start() override { model().playback().play(); }

    void refresh() override {
        const Sketch& sketch = run().sketches.front();
        const double box = inScene(sketch.sampledBox).area();
        if (sketch.totals.empty()) {
            chart_->setPlot({});
            return;
        }
        const double exact = run().exactArea;
        const double deviation = std::sqrt(exact * std::max(box - exact, 0.0));
        const std::size_t thrown = sketch.partsAt(model().playback().playhead().fraction);
        constexpr std::size_t kFirstShown = 10;
        Plot::Series darts{.name = LessonPage::tr("Darts").toStdString(), .isCurve = true};
        Plot::Series truth{.name = LessonPage::tr("True").toStdString(), .isGuide = true};
        for (std::size_t count = kFirstShown; count <= sketch.totals.size();
             count += 1 + count / 60) {
            const double reach = 1.96 * deviation / std::sqrt(static_cast<double>(count));
            truth.points.push_back({static_cast<double>(count), exact});
            truth.band.emplace_back(exact - reach, exact + reach);
            darts.points.insert(darts.points.end(), count <= thrown ? 1 : 0,
                                {static_cast<double>(count), sketch.totals[count - 1]});
        }
        chart_->setPlot({.name = "darts",
                         .title = title().toStdString(),
                         .x = {LessonPage::tr("N = %1: A ≈ %2")
                                   .arg(NumberFormat().count(static_cast<qint64>(thrown)),
                                        twoDecimals(thrown > 0 ? sketch.totals[thrown - 1] : 0))
                                   .toStdString(),
                               true},
                         .y = {.title = "A",
                               .least = exact - 0.7 * deviation - 1e-9,
                               .most = exact + 0.7 * deviation + 1e-9},
                         .series = {darts, truth}});
    }

    PlotView* chart_;
};

class GridPage final : public LessonPage {
public:
    explicit GridPage(Canvas& canvas)
        : LessonPage(canvas, LessonPage::tr("Lay a grid"),
                     {.scene = threeDisks(),
                      .options = {.method = "grid", .epsilon = kCoarsest},
                      .layers = {"heatmap", "method"}}) {
        addText(LessonPage::tr("Darts clump and leave holes. So put one in the middle of each "
                               "square of side h, and count the n that hit."));
        addFormula("grid", "A ≈ n h²");
        addText(LessonPage::tr(
            "Only the orange squares can be wrong, because the boundary of the covered area runs "
            "through them. The work on all the others is wasted."));
        addTask(LessonPage::tr("Drag the slider to make the squares smaller. The orange ones "
                               "become an ever smaller part."));
        connect(addSlider(LessonPage::tr("Fineness of the grid"), 20, 0), &QSlider::valueChanged,
                this, [this](int step) {
                    Options options = model().analysis().options();
                    options.epsilon = kCoarsest * std::pow(0.2, step / 20.0);
                    model().analysis().setOptions(options);
                });
        addReadout();
    }

    void paint(QPainter& painter) const override {
        for (const Box& square : cut_) {
            painter.fillRect(canvas().camera().toScreen(square),
                             withAlpha(model().appearance().theme().boundary, 0.4));
        }
    }

private:
    static constexpr double kCoarsest = 0.085;

    /// By a few points along each side, which miss only the faintest graze.
    static bool isCut(const Box& square, const Sketch::Grid& grid) {
        const bool atCentre = grid.isCovered(square.centre());
        bool differs = false;
        forEachEdge(square.corners(), [&](Point from, Point to) {
            for (int i = 0; i < 6; ++i) {
                differs = differs || grid.isCovered(from + i / 6.0 * (to - from)) != atCentre;
            }
        });
        return differs;
    }

    void refresh() override {
        cut_.clear();
        const std::optional<Sketch::Grid>& grid = run().sketches.front().grid;
        constexpr std::int64_t kMostSquares = 100'000;
        if (!grid || run().coverage.samples > kMostSquares) {
            return;
        }
        for (int row = 0; (row + 0.5) * grid->side < grid->bounds.height(); ++row) {
            for (int column = 0; (column + 0.5) * grid->side < grid->bounds.width(); ++column) {
                const Box square = Box::around(
                    grid->bounds.min + grid->side * Point{column + 0.5, row + 0.5}, grid->side / 2);
                cut_.insert(cut_.end(), isCut(square, *grid) ? 1 : 0, inScene(square));
            }
        }
        const NumberFormat format;
        const auto squares = static_cast<double>(run().coverage.samples);
        setReadout({{LessonPage::tr("Squares"), format.count(run().coverage.samples)},
                    {LessonPage::tr("On the boundary"),
                     QStringLiteral("%1 (%2)").arg(
                         format.count(std::ssize(cut_)),
                         format.percent(static_cast<double>(cut_.size()) / squares, 0))},
                    {LessonPage::tr("Estimate"), twoDecimals(run().coverage.coveredArea())},
                    {LessonPage::tr("True area"), twoDecimals(run().exactArea)}},
                   1);
    }

    std::vector<Box> cut_;
};

} // namespace

std::unique_ptr<LessonPage> questionPage(Canvas& canvas) {
    return std::make_unique<QuestionPage>(canvas);
}

std::unique_ptr<LessonPage> dartsPage(Canvas& canvas) {
    return std::make_unique<DartsPage>(canvas);
}

std::unique_ptr<LessonPage> gridPage(Canvas& canvas) {
    return std::make_unique<GridPage>(canvas);
}

} // namespace quadcover
