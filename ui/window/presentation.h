#pragma once

#include "ui/panels/workspace.h"

namespace quadcover {

/// Full screen with large type and bold lines, and without the menus, for a projector.
class Presentation : public QObject {
    Q_OBJECT

public:
    explicit Presentation(const Workspace& space) : QObject(&space.window), space_(space) {}
    ~Presentation() override;

    void setActive(bool isActive);
    [[nodiscard]] bool isActive() const { return isActive_; }

signals:
    void toggled(bool isActive);

private:
    void makeRoomForMap();

    Workspace space_;
    bool isActive_ = false;
    QFont usualFont_;
    QByteArray usualGeometry_;
    QByteArray usualLayout_;
};

} // namespace quadcover
