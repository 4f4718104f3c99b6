// The two ideas that give an area exactly: Green's theorem, and power cells.

#include "ui/map/layers/marks.h"
#include "ui/teaching/cell_magnifier.h"
#include "ui/teaching/lesson/lesson_page.h"

namespace quadcover {

namespace {

class GreenPage final : public LessonPage {
public:
    explicit GreenPage(Canvas& canvas)
        : LessonPage(canvas, LessonPage::tr("Walk around the boundary"),
                     {.scene = {Surface::Plane,
                                {{{{1, 2.2}, {5, 1}, {9.5, 2}, {9.5, 7}, {6, 6}, {2, 7.5}}}},
                                {{{5.4, 4}, 2.9}}},
                      .options = {.method = "boundary"},
                      .layers = {"heatmap", "method"},
                      .hasPlayback = true}) {
        addText(LessonPage::tr("The boundary alone gives the area, exactly. By Green’s theorem, "
                               "walk once around it with the covered side on your left:"));
        addFormula("green", "A = ½ ∮ (x dy − y dx)");
        addText(LessonPage::tr("Each edge and arc adds the area that it sweeps from the origin O: "
                               "plus if anticlockwise, minus if clockwise. What lies outside is "
                               "swept both ways, and cancels."));
        addReadout();
        addTask(LessonPage::tr("Drag the slider under the map to go from term to term."));
    }

    void paint(QPainter& painter) const override {
        const Theme& theme = model().appearance().theme();
        const QPointF origin = canvas().camera().toScreen(inScene(Box::around({}, 0)).centre());
        paintLabel(painter, origin + QPointF(-1.2, 0.3) * fontMetrics().height(), "O", theme.ink,
                   theme.paper);
        painter.setBrush(theme.ink);
        painter.drawEllipse(origin, 3, 3);
    }

private:
    void start() override {
        canvas().showBox({{-0.3, -0.3}, {9.8, 7.8}});
        model().playback().seek(1);
        model().playback().play();
    }

    void refresh() override {
        const Sketch& sketch = run().sketches.front();
        const std::size_t done = sketch.partsAt(model().playback().playhead().fraction);
        constexpr std::size_t kMostListed = 8;
        QList<QStringList> rows{{"", LessonPage::tr("Term"), LessonPage::tr("Sum")}};
        for (std::size_t i = done - std::min(done, kMostListed); i < done; ++i) {
            const double term = sketch.totals[i] - (i > 0 ? sketch.totals[i - 1] : 0);
            rows.push_back(
                {sketch.boundary[i].isStraight() ? LessonPage::tr("Edge") : LessonPage::tr("Arc"),
                 (term > 0 ? "+" : "") + twoDecimals(term), twoDecimals(sketch.totals[i])});
        }
        rows.push_back({LessonPage::tr("True area"), "", twoDecimals(run().exactArea)});
        setReadout(rows, done > 0 ? rows.size() - 2 : -1);
    }
};

class PowerPage final : public LessonPage {
public:
    explicit PowerPage(Canvas& canvas)
        : LessonPage(canvas, LessonPage::tr("No darts at all"),
                     {.scene = fieldUnder({{{3.2, 3.8}, 2.6}, {{6.4, 2.4}, 2}, {{6.8, 5.2}, 1.9}}),
                      .marked = {2}}) {
        addText(LessonPage::tr("Overlapping disks can be measured one at a time. Give each point q "
                               "to the disk for which its "
                               "power, |q − c|² − r², is least. That is the disk’s power cell V:"));
        addFormula("power", "V = {q : |q − c|² − r² is least}");
        addText(
            LessonPage::tr("The squares of q cancel, so the borders are straight lines, through "
                           "the points where two circles meet. In its own cell a disk covers "
                           "whatever any disk does, so Green’s theorem gives each part exactly:"));
        addFormula("parts", "A = Σ |P ∩ C ∩ V|");
        addReadout();
        addTask(LessonPage::tr("Drag the marked disk, and watch the lines follow. With many disks, "
                               "the quadtree first finds cells that few of them cross."));
    }

    void paint(QPainter& painter) const override {
        const Camera& map = canvas().camera();
        const Chart& chart = *run().sheets->front().region->chart;
        const Camera onSheet{chart.toSheet(map.centre),
                             map.scale * inScene(Box::around({}, 0.5)).width(), map.size,
                             map.pixelRatio};
        for (const CellDetails& leaf : leaves_) {
            paintPowerCells(painter, leaf, onSheet, model().appearance().theme());
        }
    }

private:
    /// So few disks leave the root a leaf.
    void refresh() override {
        leaves_ = {inspectCell(run(), 0, 0)};
        QList<QStringList> rows;
        for (std::size_t i = 0; const PowerCellPart& part : leaves_.front().powerCells) {
            rows.push_back(
                {QStringLiteral("<span style='color:%1'>■</span> %2")
                     .arg(powerCellColour(i).name(), LessonPage::tr("Part %1").arg(i + 1)),
                 twoDecimals(part.area)});
            ++i;
        }
        rows.push_back({LessonPage::tr("Covered"), twoDecimals(run().coverage.coveredArea())});
        setReadout(rows, rows.size() - 1);
    }

    std::vector<CellDetails> leaves_;
};

} // namespace

std::unique_ptr<LessonPage> greenPage(Canvas& canvas) {
    return std::make_unique<GreenPage>(canvas);
}

std::unique_ptr<LessonPage> powerPage(Canvas& canvas) {
    return std::make_unique<PowerPage>(canvas);
}

} // namespace quadcover
