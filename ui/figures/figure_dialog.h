#pragma once

#include "core/reports/plot.h"
#include "ui/charts/plot_view.h"
#include "ui/figures/axis_form.h"
#include "ui/figures/map_figure.h"
#include "ui/figures/page_form.h"
#include "ui/jobs/scene_model.h"

#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace quadcover {

/// A chart with the series that the user has hidden.
struct ShownPlot {
    Plot plot;
    QSet<QString> hidden;
    QString caption;
};

/// Previews a figure, and saves or copies it.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    /// Without a model it offers the plots alone. `view` is what the canvas shows.
    FigureDialog(std::vector<ShownPlot> plots, SceneModel* model, const Box& view, QWidget* parent);

    void saveTo(const QString& path);
    [[nodiscard]] bool isBusy() const { return job_.isBusy() || delay_.isActive(); }
    [[nodiscard]] const QImage& preview() const { return image_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Works on the figures, maybe off the GUI thread, and returns what is then to be done on it.
    using Use = std::function<LatestJob::Delivery(std::span<const Figure>)>;

    void listLayers();
    void outdate();
    /// Locks the settings, since a change would cancel the work.
    void setSaving(bool isSaving);
    void refresh();
    void copy();
    void withFigures(Page page, const Use& use);
    [[nodiscard]] MapContent mapContent() const;
    [[nodiscard]] int choice() const { return subject_->currentData().toInt(); }

    std::vector<ShownPlot> plots_;
    SceneModel* model_;
    Box view_;
    QImage image_;
    bool isSaving_ = false;
    QWidget* settings_ = new QWidget;
    QComboBox* subject_ = new QComboBox;
    QComboBox* extent_ = new QComboBox;
    QListWidget* layers_ = new QListWidget;
    PageForm* page_ = nullptr;
    AxisForm* axes_ = nullptr;
    QFormLayout* form_ = new QFormLayout(settings_);
    QCheckBox* caption_ = new QCheckBox(tr("Caption with the &method and the data"));
    QLineEdit* credit_ = new QLineEdit;
    QLabel* canvas_ = new QLabel;
    QLabel* status_;
    QLabel* images_;
    QPushButton* close_ = nullptr;
    QPushButton* save_ = nullptr;
    QPushButton* copy_ = nullptr;
    QTimer delay_;
    LatestJob job_;
};

/// A PlotView whose menu opens a FigureDialog for its plot.
[[nodiscard]] inline PlotView* newExportablePlotView(const Appearance& appearance) {
    auto* view = new PlotView(appearance);
    QObject::connect(view, &PlotView::exportRequested, view, [view] {
        (new FigureDialog({{view->plot(), view->hidden(), view->caption()}}, nullptr, {}, view))
            ->open();
    });
    return view;
}

} // namespace quadcover
