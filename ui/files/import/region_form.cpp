#include "ui/files/import/region_form.h"

#include "core/io/text/words.h"

#include <set>

namespace quadcover {

RegionForm::RegionForm(ImportRequest& request, const Theme& theme, ControlNames& names)
    : ImportForm(tr("Region: drag a window, or click the features to keep"), request.region,
                 tr("No file"), names),
      options_(request.options), preview_(new RegionPreview(theme)) {
    setPreview(preview_);
    window_->setPlaceholderText(tr("W, S, E, N"));
    addControl(tr("Window"), "--bbox", window_);
    layer_ = addChoice(tr("Layer"), "--layer", {}, [this](int) {
        forget();
        options_.layer = chosenIn(*layer_);
    });
    field_ = addChoice(tr("Only where"), "--where field", {}, [this](int) {
        value_->setCurrentIndex(0);
        takeFilter();
    });
    value_ = addChoice(tr("is"), "--where value", {}, [this](int) { takeFilter(); });
    addAlias("--where", {field_});
    system_ = addText(tr("Region's system"), "--crs", options_.crs, tr("as in the file"));
    QComboBox* surface =
        addChoice(tr("Surface"), "--planar", {tr("As the files say"), tr("Plain numbers")},
                  [this](int index) { options_.planar = index == 1; });
    surface->setCurrentIndex(options_.planar ? 1 : 0);
    addAlias("--planar", {surface}, 1);
    QComboBox* land = addChoice(
        tr("Land lies"), "--land",
        {tr("Find out"), tr("Left of the lines"), tr("Right of the lines")}, [this](int index) {
            options_.landSide = index == 0
                                    ? std::nullopt
                                    : std::optional(static_cast<InputOptions::Side>(index - 1));
        });
    land->setCurrentIndex(options_.landSide ? 1 + static_cast<int>(*options_.landSide) : 0);
    addAlias("--land left", {land}, 1);
    addAlias("--land right", {land}, 2);
    QComboBox* seam =
        addChoice(tr("Long edges"), "--seam", {tr("Find out"), tr("Cross 180°"), tr("Go straight")},
                  [this](int index) {
                      options_.seam =
                          index == 0 ? std::nullopt
                                     : std::optional(static_cast<InputOptions::Seam>(index - 1));
                  });
    seam->setCurrentIndex(options_.seam ? 1 + static_cast<int>(*options_.seam) : 0);
    addAlias("--seam short", {seam}, 1);
    addAlias("--seam straight", {seam}, 2);

    const auto showWindow = [this](const Box& box) {
        window_->setText(
            QString::fromStdString(listOf(std::array{box.min.x, box.min.y, box.max.x, box.max.y},
                                          [](double side) { return toText(side); })));
    };
    if (options_.window) {
        showWindow(*options_.window);
        preview_->setWindowBox(options_.window);
    }
    window_->setClearButtonEnabled(true);
    connect(window_, &QLineEdit::textChanged, this, &RegionForm::takeWindow);
    connect(preview_, &RegionPreview::windowDragged, this, showWindow);
    connect(preview_, &RegionPreview::featureClicked, this, [this](std::size_t feature) {
        if (std::erase(options_.features, feature) == 0) {
            options_.features.push_back(feature);
        }
        options_.where.clear();
        field_->setCurrentIndex(0);
        emit edited();
    });
}

void RegionForm::takeWindow() {
    options_.window = parseBox(window_->text().toStdString());
    preview_->setWindowBox(options_.window);
    emit edited();
}

QString RegionForm::fault() const {
    return options_.window || window_->text().trimmed().isEmpty()
               ? QString()
               : tr("The window needs four numbers with commas between them and points for "
                    "decimals: west, south, east and north, as in -90, 7.5, -59, 24.");
}

void RegionForm::takeFilter() {
    options_.where.clear();
    options_.features.clear();
    if (field_->currentIndex() > 0 && value_->currentIndex() > 0) {
        options_.where.emplace(chosenIn(*field_), chosenIn(*value_));
    }
}

void RegionForm::forget() {
    options_.layer.clear();
    options_.where.clear();
    options_.features.clear();
    field_->setCurrentIndex(0);
}

void RegionForm::showOutcome(const ImportOutcome& outcome) {
    showFile();
    preview_->setOutcome(outcome);
    // Not for clicks, under which the map must hold still.
    if (std::exchange(shownFilter_, options_.where) != options_.where &&
        options_.features.empty()) {
        preview_->showChosen();
    }
    const std::vector<std::string> nothing;
    const DataLayer* data = outcome.region ? &outcome.region->data.layer : nullptr;
    const std::pair<std::string, std::string> filter =
        options_.where.empty() ? std::pair(chosenIn(*field_), std::string())
                               : std::pair<std::string, std::string>(*options_.where.begin());
    fill(*layer_, tr("Find out"), outcome.region ? outcome.region->data.choice.offered : nothing,
         options_.layer);
    fill(*field_, tr("Any feature"), data != nullptr ? data->fields : nothing, filter.first);
    std::set<std::string> values;
    constexpr std::size_t kMostListed = 5000;
    for (std::size_t i = 0;
         field_->currentIndex() > 0 && i < data->features.size() && values.size() < kMostListed;
         ++i) {
        values.emplace(
            data->features[i].valueOf(static_cast<std::size_t>(field_->currentIndex() - 1)));
    }
    fill(*value_, tr("Anything"), {values.begin(), values.end()}, filter.second);
    explain(*system_, outcome.account.region.value_or(RegionAccount()).reasons, "crs");
    value_->setEnabled(!values.empty());
    layer_->setEnabled(layer_->count() > 2 || !options_.layer.empty());
}

} // namespace quadcover
