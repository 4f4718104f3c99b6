// The paper's method: where it splits, where it samples, and how finely.

#include "core/io/text/number_format.h"
#include "ui/style/readouts.h"
#include "ui/teaching/lesson/lesson_page.h"

#include <QButtonGroup>
#include <QRadioButton>

#include <set>

namespace quadcover {

namespace {

void showCellLayers(Appearance& appearance) {
    for (const char* layer : {"interior", "exterior", "boundary"}) {
        appearance.showLayer(layer, true);
    }
}

class SplitPage final : public LessonPage {
public:
    explicit SplitPage(Canvas& canvas)
        : LessonPage(canvas, LessonPage::tr("Only the boundary is hard"),
                     {.scene = {Surface::Plane,
                                {{{{0, 0.3}, {7.7, 0}, {8, 7.7}, {0.3, 8}}}},
                                {{{3, 3}, 2.3}, {{7, 7}, 0.6}}},
                      .options = {.method = "aqbf"},
                      .layers = {"heatmap"},
                      .hasPlayback = true}) {
        addText(LessonPage::tr(
            "A quadtree starts with one square and splits it into four, again and again. But a "
            "cell that is all covered, or all bare, is finished, and is not split."));
        beginQuestion(LessonPage::tr(
            "Here it has split twice. Click the cells that you expect to be split next."));
        beginAnswer();
        addText(LessonPage::tr("From level to level the cells to examine only double, while those "
                               "of a full grid grow fourfold."));
        addReadout();
        addTask(LessonPage::tr("Drag the slider under the map to grow the tree."));
    }

    bool click(Point place) override {
        for (std::size_t i = 0; i < cells_.size(); ++i) {
            if (cells_[i].box.contains(place) && chosen_.erase(i) == 0) {
                chosen_.insert(i);
            }
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        for (std::size_t i = 0; i < cells_.size(); ++i) {
            if (isAsking()) {
                painter.setPen(QPen(model().appearance().theme().faintInk, 1));
                painter.setBrush(Qt::NoBrush);
                painter.drawRect(canvas().camera().toScreen(cells_[i].box));
            }
            if (isAsking() && chosen_.contains(i)) {
                paintChosen(painter, cells_[i].box);
            }
            if (!isAsking() && &run() == judged_ && model().playback().position() == kDepth + 1 &&
                chosen_.contains(i)) {
                paintVerdict(painter, cells_[i].box, cells_[i].isSplit);
            }
        }
    }

private:
    static constexpr int kDepth = 2;

    struct Cell {
        Box box;
        bool isSplit;
    };

    void start() override {
        const CellTree& tree = run().trees.front();
        tree.walk([&](const CellTree::Place& place) {
            cells_.insert(cells_.end(), place.depth == kDepth ? 1 : 0,
                          {inScene(place.box), !tree.isLeaf(place.index)});
            return place.depth < kDepth;
        });
    }

    QString judge() override {
        showCellLayers(model().appearance());
        model().playback().seek(kDepth + 1);
        judged_ = &run();
        const auto found =
            std::ranges::count_if(chosen_, [this](std::size_t i) { return cells_[i].isSplit; });
        return LessonPage::tr("The %1 orange cells are split, and you found %2. Wrong choices: %3.")
            .arg(std::ranges::count_if(cells_, &Cell::isSplit))
            .arg(found)
            .arg(std::ssize(chosen_) - found);
    }

    void refresh() override {
        const Playback& playback = model().playback();
        const NumberFormat format;
        QList<QStringList> rows{{LessonPage::tr("Level"), LessonPage::tr("Examined"),
                                 LessonPage::tr("Split"), LessonPage::tr("Full grid")}};
        for (int depth = 0;
             depth < std::min(playback.position(), static_cast<int>(playback.levels().size()));
             ++depth) {
            const auto& [leaves, split, area] = playback.levels()[static_cast<std::size_t>(depth)];
            rows.push_back(
                {format.count(depth),
                 format.count(leaves.interior + leaves.exterior + leaves.boundary + split),
                 format.count(split), format.count(qint64{1} << (2 * depth))});
        }
        setReadout(rows, rows.size() - 1);
    }

    std::vector<Cell> cells_;
    std::set<std::size_t> chosen_;
    /// Only compared, to see that the scene is still the one that was asked about.
    const Run* judged_ = nullptr;
};

class SamplesPage final : public LessonPage {
public:
    explicit SamplesPage(Canvas& canvas)
        : LessonPage(canvas, LessonPage::tr("Where circles meet"),
                     {.scene = fieldUnder({{{3, 3.6}, 2.5}, {{7, 3.6}, 2.5}, {{5.2, 1.45}, 0.75}}),
                      .options = {.method = "aqbf", .epsilon = 1e-2},
                      .layers = {"heatmap", "boundary"},
                      .marked = {2}}) {
        addText(LessonPage::tr(
            "Green’s theorem settles each small cell that one circle crosses. Where several cross, "
            "the paper goes back to darts, but in those cells alone."));
        beginQuestion(LessonPage::tr("Click the cell that you expect to get the most darts."));
        beginAnswer();
        addText(LessonPage::tr(
            "A cell E gets more darts the more circles cross it (its multiplicity m), and the more "
            "tightly they bend (its curvature κ, which adds up 1/r). Lengths are in units of the "
            "field’s diameter."));
        addFormula("samples", "N = max(Nmin, ⌈C m κ |E| / ε²⌉)");
        addReadout();
        addTask(LessonPage::tr("Drag the small disk. The darts go where it meets the others."));
    }

    bool click(Point place) override {
        const std::optional<CellRef> cell = cellAt(run(), {}, place);
        chosen_ = cell ? std::optional(inScene(run().trees.front().pathTo(cell->node).back().box))
                       : std::nullopt;
        return true;
    }

    void paint(QPainter& painter) const override {
        if (chosen_ && isAsking()) {
            paintChosen(painter, *chosen_);
        }
    }

private:
    /// The leaf with the most samples, if any has some.
    [[nodiscard]] std::optional<Box> busiest() const {
        const CellTree& tree = run().trees.front();
        const auto most = std::ranges::max_element(
            tree.nodes, {}, [](const CellTree::Node& node) { return node.result.samples; });
        return most->result.samples > 0
                   ? std::optional(
                         inScene(tree.pathTo(static_cast<std::uint32_t>(most - tree.nodes.begin()))
                                     .back()
                                     .box))
                   : std::nullopt;
    }

    QString judge() override {
        model().appearance().set(&MapStyle::colouring, LeafColouring::BySamples);
        model().appearance().showLayer("samples", true);
        const std::optional<CellRef> cell =
            chosen_ ? cellAt(run(), {}, chosen_->centre()) : std::nullopt;
        const auto samplesOf = [this](const std::optional<CellRef>& leaf) {
            return leaf ? run().trees.front().nodes[leaf->node].result.samples : 0;
        };
        const std::int64_t most = samplesOf(cellAt(run(), {}, busiest().value_or(Box()).centre()));
        const NumberFormat format;
        return cell ? LessonPage::tr("Your cell gets %1 darts. The most is %2.")
                          .arg(format.count(samplesOf(cell)), format.count(most))
                    : LessonPage::tr("The marked cell gets the most.");
    }

    void refresh() override {
        if (isAsking()) {
            return;
        }
        if (const std::optional<Box> cell = busiest(); std::exchange(inspected_, cell) != cell) {
            cell ? model().inspection().inspectAt(cell->centre()) : model().inspection().clear();
        }
        const auto& subject = model().inspection().subject();
        const SampleCount count = subject ? subject->report.sampleCount : SampleCount{};
        const NumberFormat format;
        setReadout({{LessonPage::tr("In the marked cell")},
                    {"m", format.count(static_cast<qint64>(count.circles))},
                    {"κ", twoDecimals(count.curvature)},
                    {"N", format.count(subject ? subject->report.result.samples : 0)},
                    {LessonPage::tr("Darts in all cells"), format.count(run().coverage.samples)}},
                   0);
    }

    std::optional<Box> chosen_;
    std::optional<Box> inspected_;
};

class EpsilonPage final : public LessonPage {
public:
    explicit EpsilonPage(Canvas& canvas)
        : LessonPage(canvas, LessonPage::tr("What ε buys"),
                     {.scene = fieldUnder({{{3, 3.5}, 2.5}, {{7, 3.5}, 2.5}, {{7.5, 6.5}, 1.4}}),
                      .options = {.method = "aqbf", .epsilon = 1e-2},
                      .layers = {"heatmap", "interior", "exterior", "boundary"}}) {
        addText(LessonPage::tr("One number, the tolerance ε, sets the effort. Boundary cells are "
                               "split until their side is at most δ."));
        addFormula("side", "δ = √ε · diam P");
        beginQuestion(LessonPage::tr("Make ε a hundred times smaller. About how many times more "
                                     "boundary cells will there be?"));
        for (const int factor : {10, 100, 10'000}) {
            auto* choice = new QRadioButton(NumberFormat().count(factor));
            choices_->addButton(choice, factor);
            add(choice);
        }
        beginAnswer();
        addText(
            LessonPage::tr("The cells become ten times smaller, and they line a curve and do not "
                           "fill an area. The darts grow much faster, and the error falls."));
        addTask(LessonPage::tr("Drag the slider to change ε."));
        slider_ = addSlider(LessonPage::tr("Tolerance, from coarse to fine"), 16, 4);
        connect(slider_, &QSlider::valueChanged, this, [this](int step) {
            Options options = model().analysis().options();
            options.epsilon = Readouts::roundedTo(std::pow(10.0, -1 - step / 4.0), 1);
            model().analysis().setOptions(options);
        });
        addReadout();
    }

private:
    static QStringList figuresOf(const Run& run) {
        const NumberFormat format;
        return {Readouts::scientific(run.options.epsilon),
                format.count(run.coverage.cells.boundary), format.count(run.coverage.samples),
                "± " + Readouts::scientific(run.coverage.errorBound.value_or(0)),
                Readouts::scientific(std::abs(run.coverage.coveredArea() - run.exactArea))};
    }

    QString judge() override {
        before_ = figuresOf(run());
        slider_->setValue(12);
        return choices_->checkedId() == 10 ? LessonPage::tr("Right: about ten times.")
                                           : LessonPage::tr("Only about ten times.");
    }

    void refresh() override {
        if (isAsking() || run().isDraft) {
            return;
        }
        const QStringList names{"ε", LessonPage::tr("Boundary cells"), LessonPage::tr("Darts"),
                                LessonPage::tr("95% interval"), LessonPage::tr("Error")};
        const QStringList now = figuresOf(run());
        QList<QStringList> rows;
        for (qsizetype i = 0; i < names.size(); ++i) {
            rows.push_back({names[i], before_[i], now[i]});
        }
        setReadout(rows, 0);
    }

    QButtonGroup* choices_ = new QButtonGroup(this);
    QSlider* slider_;
    QStringList before_;
};

} // namespace

std::unique_ptr<LessonPage> splitPage(Canvas& canvas) {
    return std::make_unique<SplitPage>(canvas);
}

std::unique_ptr<LessonPage> samplesPage(Canvas& canvas) {
    return std::make_unique<SamplesPage>(canvas);
}

std::unique_ptr<LessonPage> epsilonPage(Canvas& canvas) {
    return std::make_unique<EpsilonPage>(canvas);
}

} // namespace quadcover
