#include "ui/teaching/algorithm_panel.h"

#include "ui/widgets/widgets.h"

namespace quadcover {

AlgorithmPanel::AlgorithmPanel(SceneModel& model) : model_(model), sentence_(plainLabel()) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 2, 12, 6);
    column->setSpacing(10);
    code_->setSpacing(0);
    column->addLayout(code_);
    column->addWidget(sentence_);
    column->addStretch();
    connect(&model.playback(), &Playback::changed, this, &AlgorithmPanel::refresh);
    connect(&model.inspection(), &Inspection::changed, this, &AlgorithmPanel::refresh);
    refresh();
}

void AlgorithmPanel::showCode(const std::string& method) {
    method_ = method;
    for (const auto& [line, label] : std::exchange(lines_, {})) {
        delete label;
    }
    for (const Explanation::CodeLine& line : Explanation::pseudocode(method)) {
        auto* label = new QLabel(line.text);
        label->setTextFormat(Qt::RichText);
        label->setWordWrap(true);
        label->setContentsMargins(std::max(0, 16 * line.indent - 8), line.indent == 0 ? 8 : 2, 2,
                                  2);
        if (line.indent == 0) {
            emphasise(*label);
        }
        code_->addWidget(label);
        lines_.push_back({line.line, label});
    }
}

Explanation::Step AlgorithmPanel::currentStep() const {
    const Playback& playback = model_.playback();
    const Playhead playhead = playback.playhead();
    if (const auto& subject = model_.inspection().subject()) {
        const bool isInHand =
            playhead.mode == Playhead::Mode::Cells && playhead.cell == subject->cell;
        return Explanation::ofCell(*subject, isInHand && playhead.stepsOfCell == 1);
    }
    if (playhead.mode == Playhead::Mode::Levels && playhead.levels > 0) {
        return Explanation::ofLevel(
            playback.levels()[static_cast<std::size_t>(playhead.levels - 1)], playhead.levels - 1);
    }
    if (const auto& run = playback.run(); run && !run->sketches.empty()) {
        return {{}, Explanation::ofSketch(run->sketches.front())};
    }
    if (playhead.mode != Playhead::Mode::Finished) {
        return {{},
                tr("It all starts with one square around the scene. Step forward to classify it.")};
    }
    if (playback.run() && playback.length() == 0 && playback.run()->coverage.regionArea > 0) {
        return {{}, tr("This run has too many cells to step through. Choose a larger ε.")};
    }
    return {
        {},
        tr("Press play under the map to watch the tree grow, or inspect a cell. P is the region, δ "
           "= √ε · diam(P), κ sums 1/radius over the crossing circles, and A is the cell’s area.")};
}

void AlgorithmPanel::refresh() {
    if (const std::string& method = model_.analysis().options().method; method != method_) {
        showCode(method);
    }
    step_ = currentStep();
    sentence_->setText(step_.sentence);
    for (const auto& [line, label] : lines_) {
        const bool isLit = step_.lit.contains(line);
        if (isLit != label->autoFillBackground()) {
            label->setAutoFillBackground(isLit);
            label->setBackgroundRole(isLit ? QPalette::Highlight : QPalette::Window);
            label->setForegroundRole(isLit ? QPalette::HighlightedText : QPalette::WindowText);
            label->update();
        }
    }
}

} // namespace quadcover
