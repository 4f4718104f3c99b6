#include "ui/jobs/land_chooser.h"

#include "core/io/scene/load_scene.h"
#include "core/io/world/countries.h"

namespace quadcover {

namespace {

Content withLand(Content content, LoadedScene land, const QString& title, bool adds) {
    if (adds && !content.region->empty()) {
        land.scene.region.insert(land.scene.region.begin(), content.region->begin(),
                                 content.region->end());
        if (content.districts->fields == land.districts.fields) {
            land.districts.all.insert(land.districts.all.begin(), content.districts->all.begin(),
                                      content.districts->all.end());
        } else if (!content.districts->all.empty()) {
            land.districts = *content.districts;
        }
        if (!title.isEmpty() && content.credit == QString::fromStdString(land.credit) &&
            !content.title.contains(title)) {
            content.title += ", " + title;
        }
    } else if (!content.region->empty() || content.title.isEmpty()) {
        content.title = title;
    }
    content.credit = QString::fromStdString(land.credit);
    content.region = std::make_shared<Region>(std::move(land.scene.region));
    content.districts = std::make_shared<Districts>(std::move(land.districts));
    return content;
}

} // namespace

LandChooser::LandChooser(Document& document) : document_(document) {
    connect(&document, &Document::changed, this, &LandChooser::followDocument);
    connect(&landJob_, &LatestJob::failed, this, &LandChooser::failed);
}

void LandChooser::useCountry(const Country& country, bool adds) {
    start({.countries = {country.name}}, QString::fromStdString(country.localName()), adds);
}

void LandChooser::useLandIn(const Box& lonLat, bool adds) {
    start({.window = lonLat, .countries = {kAllCountries}}, {}, adds);
}

void LandChooser::start(InputOptions options, const QString& title, bool adds) {
    options.keepsDistricts = true;
    landJob_.start([=, this](const std::stop_token& stop) {
        return [=, this, land = loadScene({}, {}, options, {stop})] {
            document_.apply({tr("Choose land"), withLand(document_.settled(), land, title, adds)});
        };
    });
}

void LandChooser::offer(const Country* country) {
    offerJob_.cancel();
    if (std::exchange(offered_, country) != country) {
        emit offerChanged();
    }
}

void LandChooser::followDocument(bool isNewScene) {
    const bool hasRegion = !document_.region().empty();
    if (std::exchange(hadRegion_, hasRegion) != hasRegion || isNewScene) {
        offer(nullptr);
    }
    if (!isNewScene) {
        return;
    }
    landJob_.cancel();
    if (!hasRegion && document_.surface() == Surface::Earth && !document_.sensors().empty()) {
        offerJob_.start([this, sensors = document_.content().sensors](const std::stop_token&) {
            std::vector<Point> centres;
            for (const Sensor& sensor : *sensors) {
                centres.push_back(sensor.disk.centre);
            }
            return [this, country = countryOfMost(centres)] { offer(country); };
        });
    }
}

} // namespace quadcover
