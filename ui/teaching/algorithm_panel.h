#pragma once

#include "ui/jobs/scene_model.h"
#include "ui/teaching/explanation.h"

#include <QLabel>
#include <QVBoxLayout>

namespace quadcover {

/// The pseudocode with the current line lit, and a sentence on the current step.
class AlgorithmPanel : public QWidget {
    Q_OBJECT

public:
    explicit AlgorithmPanel(SceneModel& model);

    [[nodiscard]] const Explanation::Step& step() const { return step_; }

private:
    void refresh();
    void showCode(const std::string& method);
    [[nodiscard]] Explanation::Step currentStep() const;

    SceneModel& model_;
    std::string method_;
    Explanation::Step step_;
    QVBoxLayout* code_ = new QVBoxLayout;
    QList<std::pair<Explanation::Line, QLabel*>> lines_;
    QLabel* sentence_;
};

} // namespace quadcover
