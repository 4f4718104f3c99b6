#include "ui/panels/layers_panel.h"

#include "ui/map/layers/marks.h"
#include "ui/widgets/widgets.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace quadcover {
namespace {

constexpr int kIndent = 22;

} // namespace

LayersPanel::LayersPanel(SceneModel& model) : model_(model) {
    Appearance& appearance = model.appearance();
    colouring_->setObjectName("colouring");
    colouring_->addItems({tr("One colour"), tr("Rule that settled it"), tr("Sample count")});
    connect(colouring_, &QComboBox::activated, this, [&appearance](int index) {
        appearance.set(&MapStyle::colouring, static_cast<LeafColouring>(index));
    });
    levels_->setRange(2, MapStyle::kMostLevels);
    levels_->setKeyboardTracking(false);
    connect(levels_, &QSpinBox::valueChanged, this,
            [&appearance](int levels) { appearance.set(&MapStyle::levels, levels); });

    auto* controls = new QWidget;
    auto* rows = new QVBoxLayout(controls);
    rows->setContentsMargins({});
    rows->setSpacing(2);
    for (const auto& layer : allLayers() | std::views::reverse) {
        addRow(*layer, *rows);
    }
    controls->hide();

    auto* customise = new QToolButton;
    customise->setObjectName("customise");
    customise->setText(tr("Customise"));
    customise->setToolTip(tr("Switch single layers, and set their opacity"));
    customise->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    customise->setArrowType(Qt::RightArrow);
    customise->setAutoRaise(true);
    customise->setCheckable(true);
    connect(customise, &QToolButton::toggled, this, [customise, controls](bool isOpen) {
        customise->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        controls->setVisible(isOpen);
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 12, 6);
    column->setSpacing(0);
    // The answer comes first, and then how it was found.
    for (const Row& row : rows_ | std::views::reverse) {
        column->addWidget(row.legend);
    }
    column->addSpacing(8);
    column->addWidget(customise);
    column->addWidget(controls);
    column->addStretch();
    setFocusProxy(customise);
    connect(&model, &SceneModel::pictureChanged, this, coalesced(this, [this] { refresh(); }));
}

QWidget* LayersPanel::settingFor(const Layer& layer) {
    const bool isBoundary = layer.id() == "boundary";
    if (!isBoundary && layer.id() != "heatmap") {
        return nullptr;
    }
    QWidget* control = isBoundary ? static_cast<QWidget*>(colouring_) : levels_;
    QLabel* label = plainLabel(isBoundary ? tr("Colour by") : tr("Count up to"), true);
    label->setBuddy(control);
    auto* setting = new QWidget;
    auto* line = new QHBoxLayout(setting);
    line->setContentsMargins(kIndent, 0, 0, 2);
    line->addWidget(label, 1);
    line->addWidget(control);
    return setting;
}

void LayersPanel::addRow(const Layer& layer, QVBoxLayout& column) {
    const Row row{&layer, new QCheckBox(layer.title()), new QSlider(Qt::Horizontal),
                  new LegendView(LegendView::Arrangement::Rows), settingFor(layer)};
    row.toggle->setObjectName(layer.id() + "-switch");
    row.legend->setObjectName(layer.id() + "-legend");
    row.opacity->setObjectName(layer.id() + "-opacity");
    row.opacity->setRange(5, 100);
    row.opacity->setFixedWidth(72);
    row.opacity->setAccessibleName(tr("Opacity of %1").arg(layer.title()));
    row.opacity->setToolTip(row.opacity->accessibleName());
    const auto store = [this, row] {
        model_.appearance().setLayer(row.layer->id(),
                                     {row.toggle->isChecked(), row.opacity->value() / 100.0});
    };
    connect(row.toggle, &QCheckBox::toggled, this, store);
    connect(row.opacity, &QSlider::valueChanged, this, store);

    auto* line = new QHBoxLayout;
    line->addWidget(row.toggle, 1);
    line->addWidget(row.opacity);
    column.addLayout(line);
    if (row.setting != nullptr) {
        column.addWidget(row.setting);
    }
    rows_.push_back(row);
}

void LayersPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void LayersPanel::refresh() {
    if (!isVisible()) {
        return;
    }
    const Picture picture = model_.picture();
    const QSignalBlocker quietLevels(levels_);
    levels_->setValue(picture.style.levels);
    colouring_->setCurrentIndex(static_cast<int>(picture.style.colouring));
    for (const Row& row : rows_) {
        const LayerState state = model_.appearance().layer(row.layer->id());
        const QSignalBlocker quietToggle(row.toggle);
        const QSignalBlocker quietOpacity(row.opacity);
        row.toggle->setChecked(state.isVisible);
        row.opacity->setValue(qRound(100 * state.opacity));
        const bool isShown = row.layer->shownState(model_.appearance()).isVisible;
        row.opacity->setEnabled(isShown);
        row.toggle->setEnabled(isShown == state.isVisible);
        row.toggle->setToolTip(isShown == state.isVisible ? QString()
                                                          : tr("Hidden while the zones are shown"));

        const QList<LegendEntry> entries = row.layer->legend(picture);
        if (entries.front() != row.legend->entries().value(0, {})) {
            row.toggle->setIcon(markIcon(entries.front(), devicePixelRatioF()));
        }

        const bool isArea = row.layer->inputs().region && row.layer->inputs().sensors &&
                            !row.layer->inputs().selection;
        const bool isStale = row.layer->inputs().run ? model_.analysis().isChosenStale()
                                                     : isArea && model_.analysis().isExactStale();
        row.legend->setEntries(entries, isStale);
        // The legend under the map explains the colours. Here are those that come with a number.
        const auto hasNumber = [](const LegendEntry& entry) { return !entry.value.isEmpty(); };
        row.legend->setVisible(isShown && !model_.document().sensors().empty() &&
                               (isArea ? !model_.document().region().empty()
                                       : std::ranges::any_of(entries, hasNumber)) &&
                               !row.layer->isBlank(picture, {}));
        if (row.setting != nullptr) {
            row.setting->setVisible(isShown);
        }
    }
}

} // namespace quadcover
