#pragma once

#include "core/io/world/find_place.h"
#include "ui/map/canvas/canvas.h"

#include <QCompleter>
#include <QLineEdit>
#include <QStringListModel>

namespace quadcover {

/// A field that lists the countries, cities and coordinates that match what is typed, and goes to
/// the chosen one.
class PlaceFinder : public QLineEdit {
    Q_OBJECT

public:
    PlaceFinder(SceneModel& model, Canvas& canvas);

    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void search();
    void list(std::vector<Place> places);
    void goTo(std::size_t match);

    SceneModel& model_;
    Canvas& canvas_;
    std::vector<Place> places_;
    QStringListModel* names_ = new QStringListModel(this);
    QCompleter* matches_ = new QCompleter(names_, this);
    /// Enter was pressed before the matches came.
    bool goesWhenListed_ = false;
    LatestJob job_;
};

} // namespace quadcover
