#include "ui/teaching/lesson/lesson_panel.h"

#include "ui/map/layers/layer.h"
#include "ui/map/layers/saved_view.h"
#include "ui/style/icons.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QGridLayout>
#include <QToolButton>

namespace quadcover {

using MakeLessonPage = std::unique_ptr<LessonPage>(Canvas& canvas);

MakeLessonPage questionPage, dartsPage, gridPage, splitPage, greenPage, samplesPage, epsilonPage,
    powerPage, racePage;

namespace {

/// To add a page, define it and list it here.
constexpr std::array kLessonPages{questionPage, dartsPage,   gridPage,  splitPage, greenPage,
                                  samplesPage,  epsilonPage, powerPage, racePage};

} // namespace

LessonPanel::LessonPanel(Canvas& canvas)
    : canvas_(canvas), model_(canvas.toolContext().model()), count_(plainLabel({}, true)),
      title_(plainLabel()), body_(scrolling(new QWidget)) {
    emphasise(*title_, 1.35);
    next_->setObjectName("lesson-next");
    next_->setText(tr("Next"));
    body_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setToolTip(tr("Leave the lesson") + " (Esc)");
    close->setAccessibleName(tr("Leave the lesson"));
    auto* header = new QHBoxLayout;
    header->setContentsMargins(16, 10, 8, 0);
    header->addWidget(title_, 1);
    header->addWidget(close, 0, Qt::AlignTop);
    auto* footer = new QHBoxLayout;
    footer->setContentsMargins(16, 0, 16, 6);
    footer->setSpacing(6);
    footer->addWidget(count_, 1);
    footer->addWidget(back_);
    footer->addWidget(next_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(6);
    column->addLayout(header);
    column->addWidget(body_, 1);
    column->addLayout(footer);

    connect(back_, &QPushButton::clicked, this, [this] { open(number_ - 1); });
    connect(next_, &QPushButton::clicked, this, &LessonPanel::goOn);
    connect(close, &QToolButton::clicked, this, &LessonPanel::leave);
    connect(&model_.appearance(), &Appearance::changed, this, &LessonPanel::fitWidth);
    // The keys that a presenter's remote sends. They, and Esc, work only while the lesson shows.
    for (const auto& [button, key] :
         {std::pair(back_, Qt::Key_PageUp), {next_, Qt::Key_PageDown}}) {
        button->setToolTip(tr("Key: %1").arg(QKeySequence(key).toString(QKeySequence::NativeText)));
        button->setFocusPolicy(Qt::TabFocus);
        addAction({}, QKeySequence(key), button, &QPushButton::click);
    }
    // On the last page the learner draws, and there Esc first puts the tool away.
    addAction({}, QKeySequence(Qt::Key_Escape), this,
              [this] { canvas_.tool().id() == "select" ? leave() : canvas_.setTool("select"); });
    hide();
}

int LessonPanel::pageCount() {
    return kLessonPages.size();
}

void LessonPanel::open(int page) {
    if (!saved_) {
        saved_ = {model_.document().settled(),
                  model_.analysis().options(),
                  appearanceJson(model_.appearance()),
                  model_.planning().zoneField(),
                  model_.projection(),
                  canvas_.camera(),
                  model_.document().selection(),
                  canvas_.tool().id(),
                  model_.playback().isByLevels()};
        parentWidget()->installEventFilter(this);
    }
    dropPage();
    number_ = page;
    page_ = kLessonPages.at(static_cast<std::size_t>(page))(canvas_).release();
    // Without a chart, the room that is left goes below the text.
    auto* column = qobject_cast<QVBoxLayout*>(page_->layout());
    column->addStretch();
    body_->setWidget(page_);
    title_->setText(page_->title());
    count_->setText(tr("%1 of %2").arg(page + 1).arg(pageCount()));
    showButtons();
    fitWidth();
    show();
    setUpScene(page_->setup());
    canvas_.setAnnotation({[this](QPainter& painter) {
                               if (page_->hasRun()) {
                                   page_->paint(painter);
                               }
                           },
                           [this](Point place) {
                               return page_->isAsking() && page_->hasRun() && page_->click(place);
                           }});
    emit turned();
}

void LessonPanel::setUpScene(const LessonSetup& setup) {
    canvas_.setTool("select");
    model_.document().goAside(contentOf({setup.scene}, page_->title()));
    Options options = setup.options;
    options.levels = model_.analysis().options().levels;
    model_.analysis().setOptions(options);
    model_.playback().setByLevels(true);
    model_.appearance().set(&MapStyle::colouring, LeafColouring::Plain);
    const QStringList shown = setup.layers + QStringList{"region", "outline", "sensors"};
    for (const auto& layer : allLayers()) {
        model_.appearance().setLayer(layer->id(), {shown.contains(layer->id()), 1});
    }
    model_.document().select(setup.marked);
    canvas_.setFocus();
}

void LessonPanel::goOn() {
    if (page_->isAsking()) {
        page_->reveal();
        showButtons();
        emit turned();
    } else {
        number_ + 1 < pageCount() ? open(number_ + 1) : leave();
    }
}

void LessonPanel::showButtons() {
    const QString onwards = number_ + 1 < pageCount() ? tr("Next") : tr("Finish");
    next_->setText(page_->isAsking() ? tr("Show the Answer") : onwards);
    back_->setEnabled(number_ > 0);
}

void LessonPanel::dropPage() {
    canvas_.setAnnotation({});
    delete body_->takeWidget();
    page_ = nullptr;
}

void LessonPanel::leave() {
    const std::optional<Saved> saved = saved_;
    if (!saved) {
        return;
    }
    dropPage();
    number_ = -1;
    hide();
    parentWidget()->removeEventFilter(this);
    model_.document().comeBack();
    model_.analysis().setOptions(saved->options);
    restoreAppearance(saved->appearance, model_.appearance());
    model_.planning().setZoneField(saved->zoneField);
    model_.playback().setByLevels(saved->isByLevels);
    model_.document().select(saved->selection);
    model_.setProjection(saved->projection);
    canvas_.setTool(saved->tool);
    canvas_.showHeight(saved->camera.centre, canvas_.camera().size.height() / saved->camera.scale);
    saved_.reset();
    emit turned();
}

void LessonPanel::fitWidth() {
    // An audience needs the map more than the text, but for the race, whose chart is its picture.
    constexpr int kPercentOnProjector = 29;
    if (page_ != nullptr) {
        const bool isProjected =
            model_.appearance().style().emphasis > 1 && !page_->setup().hasTools;
        setFixedWidth(window()->width() *
                      (isProjected ? kPercentOnProjector : page_->setup().percent) / 100);
        // A page is read and not scanned, so its type grows with the room.
        QFont type = QApplication::font();
        type.setPointSizeF(
            type.pointSizeF() *
            std::clamp(window()->height() / (45.0 * QFontMetricsF(type).height()) * 1.05, 0.8,
                       1.3));
        page_->setFont(type);
    }
}

bool LessonPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fitWidth();
    }
    return false;
}

} // namespace quadcover
