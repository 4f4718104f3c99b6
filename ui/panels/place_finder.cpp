#include "ui/panels/place_finder.h"

#include "core/io/world/countries.h"
#include "ui/style/icons.h"
#include "ui/style/readouts.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QToolTip>

namespace quadcover {

namespace {

QString placeTitle(const Place& place) {
    QString title = QString::fromStdString(place.name);
    if (title.isEmpty()) {

        title = Readouts::coordinate(place.point.y, 1e-4, true, Qt::Vertical) + ' ' +
                Readouts::coordinate(place.point.x, 1e-4, true, Qt::Horizontal);
    }
    return place.country != nullptr && !place.isCountry
               ? title + ", " + QString::fromStdString(place.country->localName())
               : title;
}

} // namespace

PlaceFinder::PlaceFinder(SceneModel& model, Canvas& canvas) : model_(model), canvas_(canvas) {
    setObjectName("place-finder");
    setPlaceholderText(tr("Find a place"));
    setAccessibleName(placeholderText());
    setToolTip(tr("A country, a city, or latitude and longitude"));
    addAction(icon("find"), LeadingPosition);
    matches_->setWidget(this);
    matches_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    matches_->setMaxVisibleItems(10);
    connect(this, &QLineEdit::textEdited, this, &PlaceFinder::search);
    connect(&model.document(), &Document::changed, this, [this](bool isNewScene) {
        if (isNewScene) {
            clear();
        }
    });
    connect(matches_, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { goTo(static_cast<std::size_t>(index.row())); });
}

void PlaceFinder::search() {
    goesWhenListed_ = false;
    job_.start([this, typed = text().toStdString()](const std::stop_token&) {
        return [this, places = findPlaces(typed, 8)] { list(places); };
    });
}

void PlaceFinder::list(std::vector<Place> places) {
    places_ = std::move(places);
    QStringList titles;
    std::ranges::transform(places_, std::back_inserter(titles), placeTitle);
    names_->setStringList(titles);
    // Where countries share the name, Enter opens the list and chooses none.
    if (std::exchange(goesWhenListed_, false) && countriesCalled(text().toStdString()).size() < 2) {
        goTo(0);
    } else if (places_.empty() || !hasFocus()) {
        matches_->popup()->hide();
    } else {
        const int needed = std::max(width(), matches_->popup()->sizeHintForColumn(0) + 12);
        matches_->complete({width() - needed, 0, needed, height()});
        matches_->popup()->setCurrentIndex(matches_->completionModel()->index(0, 0));
    }
}

void PlaceFinder::goTo(std::size_t match) {
    matches_->popup()->hide();
    if (match >= places_.size()) {
        QToolTip::showText(
            mapToGlobal(rect().bottomLeft()),
            text().contains(QRegularExpression("^[^\\p{L}]*\\d"))
                ? tr("Type a latitude from −90 to 90 and a longitude from −180 to 180.")
                : tr("No country or city has that name. Try a larger city nearby, or latitude and "
                     "longitude."),
            this);
        return;
    }
    const Place& place = places_[match];
    setText(placeTitle(place));
    setCursorPosition(0);
    canvas_.showPlace(place.bounds);
    const Region outline =
        place.isCountry
            ? place.country->land
            : Region{{ringAround(
                  Box::around(place.point, 1e-6).intersection({{-540, -90}, {540, 90}}))}};
    model_.planning().setSpotlight(model_.projection().toMap(RingSet(outline)));
    model_.land().offer(place.country);
    canvas_.setFocus();
}

void PlaceFinder::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        matches_->popup()->hide();
        clear();
        model_.land().offer(model_.document().region().empty() ? model_.land().offered() : nullptr);
        canvas_.setFocus();
    } else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QLineEdit::keyPressEvent(event);
    } else if (matches_->popup()->isVisible() && !isBusy()) {
        // The list takes it.
        event->ignore();
    } else if (!text().trimmed().isEmpty()) {
        search();
        goesWhenListed_ = true;
    }
}

} // namespace quadcover
