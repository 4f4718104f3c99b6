#include "ui/figures/figure_dialog.h"

#include "ui/figures/caption.h"
#include "ui/figures/playback_figures.h"
#include "ui/figures/plot_figure.h"
#include "ui/widgets/save_path.h"
#include "ui/widgets/widgets.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QDir>
#include <QGuiApplication>
#include <QMimeData>

namespace quadcover {
namespace {

/// Choices from zero on are plots.
constexpr int kMapChoice = -1;
constexpr int kLevelsChoice = -2;
constexpr int kCellsChoice = -3;
constexpr int kCellFrames = 60;

} // namespace

FigureDialog::FigureDialog(std::vector<ShownPlot> plots, SceneModel* model, const Box& view,
                           QWidget* parent)
    : QDialog(parent), plots_(std::move(plots)), model_(model), view_(view), status_(plainLabel()),
      images_(plainLabel({}, true)) {
    setWindowTitle(tr("Export a figure"));
    setAttribute(Qt::WA_DeleteOnClose);

    form_->setContentsMargins({});
    form_->addRow(tr("F&igure"), subject_);
    page_ = new PageForm(*form_);
    form_->addRow(caption_);
    form_->addRow(tr("&Data from"), credit_);
    axes_ = new AxisForm(*form_);
    caption_->setObjectName("caption");
    extent_->setObjectName("extent");
    credit_->setText(model_ != nullptr ? model_->document().content().credit : QString());
    credit_->setEnabled(false);
    form_->addRow(tr("&Extent"), extent_);
    form_->addRow(tr("&Layers"), layers_);
    extent_->addItems({tr("The whole scene"), tr("The current view"),
                       tr("The whole scene, with the view as an inset")});
    if (model_ != nullptr) {
        subject_->addItem(tr("Map"), kMapChoice);
        subject_->addItem(tr("Playback"), kLevelsChoice);
        subject_->addItem(tr("Playback in %1 frames").arg(kCellFrames), kCellsChoice);
        listLayers();
        connect(&model_->analysis(), &Analysis::changed, this, &FigureDialog::outdate);
    }
    for (int i = 0; const ShownPlot& shown : plots_) {
        subject_->addItem(QString::fromStdString(shown.plot.title), i++);
    }
    layers_->setAccessibleName(tr("Layers"));
    subject_->setObjectName("subject");
    status_->setObjectName("status");
    images_->setObjectName("images");
    canvas_->setAlignment(Qt::AlignCenter);
    canvas_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    canvas_->setMinimumSize(320, 240);
    canvas_->setBackgroundRole(QPalette::Mid);
    canvas_->setAutoFillBackground(true);
    canvas_->setAccessibleName(tr("Preview"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    close_ = buttons->button(QDialogButtonBox::Close);
    save_ = buttons->addButton(tr("&Save…"), QDialogButtonBox::ActionRole);
    copy_ = buttons->addButton(tr("C&opy"), QDialogButtonBox::ActionRole);
    copy_->setObjectName("copy");
    auto* grid = new QGridLayout(this);
    grid->addWidget(settings_, 0, 0, 2, 1);
    grid->addWidget(canvas_, 0, 1, 1, 2);
    grid->addWidget(images_, 1, 1, 1, 2);
    grid->addWidget(status_, 2, 0, 1, 2);
    grid->addWidget(buttons, 2, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    save_->setDefault(true);
    resize(1100, 620);

    delay_.setSingleShot(true);
    delay_.setInterval(60);
    connect(&delay_, &QTimer::timeout, this, &FigureDialog::refresh);
    connect(page_, &PageForm::changed, this, &FigureDialog::outdate);
    const auto followSubject = [this] {
        axes_->startWith(choice() >= 0 ? &plots_.at(static_cast<std::size_t>(choice())).plot
                                       : nullptr);
        form_->setRowVisible(extent_, choice() < 0);
        form_->setRowVisible(layers_, choice() < 0);
        outdate();
    };
    connect(subject_, &QComboBox::currentIndexChanged, this, followSubject);
    connect(axes_, &AxisForm::changed, this, &FigureDialog::outdate);
    connect(caption_, &QCheckBox::toggled, credit_, &QWidget::setEnabled);
    connect(caption_, &QCheckBox::toggled, this, &FigureDialog::outdate);
    connect(credit_, &QLineEdit::textChanged, this, &FigureDialog::outdate);
    connect(extent_, &QComboBox::currentIndexChanged, this, &FigureDialog::outdate);
    connect(layers_, &QListWidget::itemChanged, this, &FigureDialog::outdate);
    connect(&job_, &LatestJob::failed, this, [this](const QString& reason) {
        setSaving(false);
        status_->setText(reason);
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(copy_, &QPushButton::clicked, this, &FigureDialog::copy);
    connect(save_, &QPushButton::clicked, this, [this] {
        saveTo(SavePath::ask(this, tr("figure"),
                             choice() < kMapChoice ? QStringList{"pdf", "gif", "svg", "png"}
                                                   : QStringList{"pdf", "svg", "png"}));
    });
    followSubject();
}

void FigureDialog::listLayers() {
    for (const auto& layer : allLayers() | std::views::reverse) {
        if (layer->inputs().selection ||
            (layer->id() == "basemap" && !model_->projection().isEarth()) ||
            (layer->inputs().zones && !model_->planning().zones())) {
            continue;
        }
        auto* item = new QListWidgetItem(layer->title(), layers_);
        item->setData(Qt::UserRole, layer->id());
        item->setCheckState(layer->shownState(model_->appearance()).isVisible ? Qt::Checked
                                                                              : Qt::Unchecked);
    }
}

MapContent FigureDialog::mapContent() const {
    MapContent content{model_->picture(),
                       {},
                       extent_->currentIndex() == 1 ? std::optional(view_) : std::nullopt,
                       extent_->currentIndex() == 2 ? std::optional(view_) : std::nullopt};
    for (int row = 0; row < layers_->count(); ++row) {
        if (const QListWidgetItem& item = *layers_->item(row); item.checkState() == Qt::Checked) {
            const QString id = item.data(Qt::UserRole).toString();
            content.layers[id] = shownOpacities(model_->appearance())
                                     .value(id, model_->appearance().layer(id).opacity);
        }
    }
    return content;
}

void FigureDialog::resizeEvent(QResizeEvent* /*event*/) {
    if (!job_.isBusy()) {
        delay_.start();
    }
}

void FigureDialog::setSaving(bool isSaving) {
    if (std::exchange(isSaving_, isSaving) != isSaving) {
        settings_->setEnabled(!isSaving);
        save_->setEnabled(!isSaving);
        copy_->setEnabled(!isSaving && choice() >= kMapChoice);
        close_->setText(isSaving ? tr("Cancel") : tr("Close"));
    }
}

void FigureDialog::outdate() {
    if (isSaving_) {
        return;
    }
    save_->setEnabled(false);
    copy_->setEnabled(false);

    status_->setText(tr("Drawing…"));
    job_.cancel();
    delay_.start();
}

void FigureDialog::withFigures(Page page, const Use& use) {
    const int chosen = choice();
    try {
        page_->page().validate();
        if (chosen >= 0) {
            const auto& [plot, hidden, caption] = plots_.at(static_cast<std::size_t>(chosen));
            page.caption =
                caption_->isChecked() ? withCredits(caption, credit_->text(), false) : QString();
            images_->clear();
            use(std::array{
                Figure{page, plotFigure(withLimits(plot, axes_->horizontal(), axes_->vertical()),
                                        page.theme(), hidden)}})();
            return;
        }
    } catch (const std::exception& error) {
        setSaving(false);
        status_->setText(error.what());
        return;
    }
    page.caption = caption_->isChecked() ? captionOfMap(mapContent(), credit_->text()) : QString();
    job_.start([this, page, use, chosen, content = mapContent()](const std::stop_token& stop) {
        MapFigure map(content, page, stop);
        const LatestJob::Delivery deliver = use(
            chosen == kMapChoice ? std::vector{Figure{page, map.painting(content.picture.playhead)}}
                                 : playbackFigures(map, content.picture.run, page,
                                                   chosen == kCellsChoice ? kCellFrames : 0));
        return [this, deliver, images = map.imageLayers()] {
            images_->setText(images.isEmpty()
                                 ? tr("In SVG and PDF, all of it is vectors.")
                                 : tr("Too heavy for vectors, so saved as images at %1 dpi: %2.")
                                       .arg(page_->page().dpi)
                                       .arg(images.join(", ")));
            deliver();
        };
    });
}

void FigureDialog::refresh() {
    if (choice() < 0 && model_->analysis().isBusy()) {
        delay_.start();
        return;
    }
    Page page = page_->page();
    const QSizeF fitted =
        page.points().scaled(canvas_->size() - QSizeF(24, 24), Qt::KeepAspectRatio);
    page.dpi = std::max(
        1, static_cast<int>(72 * devicePixelRatioF() * fitted.width() / page.points().width()));
    withFigures(page, [this](std::span<const Figure> figures) {
        return [this, count = figures.size(),
                image = figureImage(figures[figures.size() * 2 / 3])] {
            image_ = image;
            image_.setDevicePixelRatio(devicePixelRatioF());
            canvas_->setPixmap(QPixmap::fromImage(image_));
            status_->setText(count > 1 ? tr("One of %1 frames. A GIF plays them, a PDF gets a page "
                                            "for each, and PNG and SVG are numbered files.")
                                             .arg(count)
                                       : QString());
            save_->setEnabled(true);
            copy_->setEnabled(count == 1);
        };
    });
}

void FigureDialog::saveTo(const QString& path) {
    if (path.isEmpty()) {
        return;
    }
    delay_.stop();
    setSaving(true);
    status_->setText(tr("Saving…"));
    Page page = page_->page();
    if (path.endsWith(".gif", Qt::CaseInsensitive) && page.dpi == Page().dpi) {
        page.dpi = Page::kAnimationDpi;
    }
    withFigures(page, [this, path,
                       areFrames = choice() < kMapChoice](std::span<const Figure> figures) {
        return [this, paths = saveFigures(figures, QDir(path).filesystemPath(), areFrames)] {
            setSaving(false);
            const QString first = QString::fromStdString(paths.front().string());
            status_->setText(paths.size() == 1
                                 ? tr("Saved as %1.").arg(first)
                                 : tr("Saved %1 files, from %2 on.").arg(paths.size()).arg(first));
        };
    });
}

void FigureDialog::copy() {
    withFigures(page_->page(), [this](std::span<const Figure> figures) {
        return [this, image = figureImage(figures.front()),
                svg = figureBytes(FigureFormat::Svg, figures.front()),
                pdf = figureBytes(FigureFormat::Pdf, figures.front())] {
            auto* content = new QMimeData;
            content->setImageData(image);
            content->setData("image/svg+xml", svg);
            content->setData("application/pdf", pdf);
            QGuiApplication::clipboard()->setMimeData(content);
            status_->setText(tr("Copied, as an image and as vectors."));
        };
    });
}

} // namespace quadcover
