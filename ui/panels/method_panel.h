#pragma once

#include "ui/jobs/scene_model.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSlider>

namespace quadcover {

/// The method and its parameters, and what its latest run cost.
class MethodPanel : public QWidget {
    Q_OBJECT

public:
    explicit MethodPanel(SceneModel& model);

private:
    NumberField* addField(const char* name, const QString& label, const QString& tip,
                          NumberField* field);
    void store();
    void showOptions();
    void showCost();

    Analysis& analysis_;
    std::optional<Options> shown_;
    QFormLayout* form_;
    QComboBox* method_ = new QComboBox;
    QSlider* epsilonSlider_ = new QSlider(Qt::Horizontal);
    NumberField* epsilon_ = nullptr;
    NumberField* sampleEpsilon_ = nullptr;
    NumberField* constant_ = nullptr;
    NumberField* minSamples_ = nullptr;
    NumberField* maxSamples_ = nullptr;
    NumberField* seed_ = nullptr;
    QLabel* cost_ = plainLabel({}, true);
};

} // namespace quadcover
