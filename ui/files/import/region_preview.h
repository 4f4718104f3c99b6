#pragma once

#include "ui/files/import/import_job.h"
#include "ui/map/layers/camera.h"
#include "ui/style/theme.h"

#include <QWidget>

namespace quadcover {

/// A file's features, on which to drag a window or click the ones to keep.
class RegionPreview : public QWidget {
    Q_OBJECT

public:
    explicit RegionPreview(const Theme& theme);

    void setOutcome(const ImportOutcome& outcome);
    /// Zooms to the features that the outcome keeps.
    void showChosen();
    void setWindowBox(const std::optional<Box>& window);
    [[nodiscard]] const Camera& camera() const { return camera_; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {360, 200}; }

signals:
    void windowDragged(const quadcover::Box& window);
    void featureClicked(std::size_t feature);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void fit();
    void invalidate();
    void paintFeatures(QPainter& painter) const;
    void paintSensors(QPainter& painter) const;
    [[nodiscard]] Box draggedBox(QPointF to) const;

    const Theme& theme_;
    ImportOutcome outcome_;
    std::optional<Box> window_;
    Camera camera_;
    QPixmap drawn_;
    QPointF pressedAt_;
    bool isDragging_ = false;
    bool isOnChosen_ = false;
};

} // namespace quadcover
