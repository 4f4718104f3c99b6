#include "ui/teaching/lesson/lesson_page.h"

#include "ui/teaching/lesson/formula.h"
#include "ui/widgets/widgets.h"

namespace quadcover {

Scene fieldUnder(std::vector<Disk> disks) {
    return {Surface::Plane,
            {{{{0, 1}, {4, 0}, {9, 0.5}, {10, 5}, {7, 8}, {4.5, 6}, {1, 7}}}},
            std::move(disks)};
}

QString twoDecimals(double value) {
    return QLocale()
        .toString(std::abs(value) < 0.005 ? 0 : value, 'f', 2)
        .replace('-', QChar(0x2212));
}

LessonPage::LessonPage(Canvas& canvas, QString title, LessonSetup setup)
    : canvas_(canvas), title_(std::move(title)), setup_(std::move(setup)) {
    column_->setContentsMargins(16, 4, 16, 4);
    column_->setSpacing(10);
    // Queued, because following may seek, which is announced in turn.
    const std::function<void()> later = coalesced(this, [this] { follow(); });
    connect(&model().playback(), &Playback::changed, this, later);
    connect(&model().inspection(), &Inspection::changed, this, later);
}

bool LessonPage::hasRun() const {
    const std::shared_ptr<const Run>& shown = model().playback().run();
    return shown && model().analysis().exact() && shown->options.method == setup_.options.method &&
           shown->coverage.regionArea > 0 && !model().projection().isEarth();
}

void LessonPage::follow() {
    if (!hasRun()) {
        return;
    }
    if (!std::exchange(hasStarted_, true)) {
        start();
    }
    refresh();
    canvas_.viewport()->update();
}

void LessonPage::reveal() {
    if (isAsking() && hasRun()) {
        question_->hide();
        verdict_->setText(judge());
        answer_->show();
        follow();
    }
}

void LessonPage::add(QWidget* widget, int stretch) {
    open_->addWidget(widget, stretch);
}

void LessonPage::addText(const QString& text) {
    add(plainLabel(text));
}

void LessonPage::addFormula(const QString& name, const QString& spoken) {
    add(new Formula(name, spoken));
}

void LessonPage::addTask(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::Link);
    add(label);
}

QSlider* LessonPage::addSlider(const QString& name, int most, int value) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("lesson-slider");
    slider->setAccessibleName(name);
    slider->setRange(0, most);
    slider->setValue(value);
    add(slider);
    return slider;
}

void LessonPage::addReadout() {
    readout_ = plainLabel();
    readout_->setObjectName("lesson-readout");
    readout_->setTextFormat(Qt::RichText);
    add(readout_);
}

void LessonPage::setReadout(const QList<QStringList>& rows, qsizetype boldRow) {
    QString table;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        table += "<tr>";
        for (qsizetype i = 0; i < rows[row].size(); ++i) {
            table += QStringLiteral("<td align=%1>%2</td>")
                         .arg(i == 0 ? "left" : "right",
                              row == boldRow ? "<b>" + rows[row][i] + "</b>" : rows[row][i]);
        }
        table += "</tr>";
    }
    readout_->setText("<table width='100%' cellspacing=0 cellpadding=1>" + table + "</table>");
}

void LessonPage::beginQuestion(const QString& text) {
    column_->addWidget(question_ = new QWidget);
    open_ = new QVBoxLayout(question_);
    open_->setContentsMargins({});
    addTask(text);
}

void LessonPage::beginAnswer() {
    column_->addWidget(answer_ = new QWidget);
    answer_->hide();
    open_ = new QVBoxLayout(answer_);
    open_->setContentsMargins({});
    open_->setSpacing(column_->spacing());
    verdict_ = plainLabel();
    verdict_->setObjectName("lesson-verdict");
    QFont bold;
    bold.setBold(true);
    verdict_->setFont(bold);
    add(verdict_);
}

Box LessonPage::inScene(const Box& onSheet) const {
    const Chart& chart = *run().sheets->front().region->chart;
    return {chart.toScene(onSheet.min), chart.toScene(onSheet.max)};
}

void LessonPage::paintChosen(QPainter& painter, const Box& inScene) const {
    const QColor& accent = model().appearance().theme().accent;
    painter.setPen(QPen(accent, 2));
    painter.setBrush(withAlpha(accent, isAsking() ? 0.18 : 0));
    painter.drawRect(canvas_.camera().toScreen(inScene).adjusted(3, 3, -3, -3));
}

void LessonPage::paintVerdict(QPainter& painter, const Box& inScene, bool isRight) const {
    const Theme& theme = model().appearance().theme();
    const double size = 0.9 * fontMetrics().height();
    painter.save();
    painter.translate(canvas_.camera().toScreen(inScene.centre()));
    painter.scale(size, size);
    painter.setPen(Qt::NoPen);
    painter.setBrush(isRight ? theme.sensor : theme.fault);
    painter.drawEllipse(QPointF(), 1, 1);
    painter.setPen(QPen(theme.paper, 0.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (isRight) {
        painter.drawPolyline(QPolygonF{{-0.45, 0.05}, {-0.12, 0.38}, {0.45, -0.35}});
    } else {
        painter.drawLines({QLineF(-0.35, -0.35, 0.35, 0.35), QLineF(-0.35, 0.35, 0.35, -0.35)});
    }
    painter.restore();
}

} // namespace quadcover
