#pragma once

#include "ui/jobs/scene_model.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDialog>

namespace quadcover {

/// Scatters sensors over the region, showing them on the map while the settings are chosen.
class ScatterDialog : public QDialog {
    Q_OBJECT

public:
    ScatterDialog(SceneModel& model, double radius, QWidget* parent);

    void done(int result) override;

private:
    void preview();

    SceneModel& model_;
    std::shared_ptr<const RegionSnapshot> region_;
    QComboBox* pattern_ = new QComboBox;
    NumberField* count_ = new NumberField(1, 1e6, true);
    NumberField* radius_ = new NumberField(1e-150, 1e150);
    NumberField* seed_ = new NumberField(0, 1e15, true);
    QLabel* outcome_ = plainLabel({}, true);
    bool acceptsWhenReady_ = false;
    LatestJob job_;
};

} // namespace quadcover
