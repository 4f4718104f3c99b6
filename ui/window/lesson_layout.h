#pragma once

#include "ui/panels/workspace.h"

namespace quadcover {

/// While the lesson is open, puts away the panels and bars that its page does not need.
class LessonLayout : public QObject {
    Q_OBJECT

public:
    explicit LessonLayout(const Workspace& space);

private:
    void follow();

    Workspace space_;
    bool isInLesson_ = false;
    QList<QDockWidget*> putAway_;
};

} // namespace quadcover
