#include "ui/widgets/widgets.h"

#include "ui/document/sensor_text.h"

#include <QApplication>
#include <QHeaderView>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace quadcover {
namespace {

class Emphasis final : public QObject {
public:
    Emphasis(QWidget& widget, double factor) : QObject(&widget), widget_(widget), factor_(factor) {
        widget.installEventFilter(this);
        apply();
    }

    /// A widget with a font of its own is no longer told of changes, but its parent is.
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched == &widget_ && event->type() == QEvent::Polish && widget_.parent() != nullptr) {
            widget_.parent()->installEventFilter(this);
            apply();
        } else if (watched != &widget_ && event->type() == QEvent::FontChange) {
            apply();
        }
        return false;
    }

private:
    void apply() {
        QFont font = QApplication::font();
        font.setBold(true);
        font.setPointSizeF(factor_ * font.pointSizeF());
        widget_.setFont(font);
    }

    QWidget& widget_;
    double factor_;
};

class FontWatch final : public QObject {
public:
    FontWatch(QWidget& widget, std::function<void()> action)
        : QObject(&widget), action_(std::move(action)) {
        widget.installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        // Queued, because the widget's children are told after it.
        if (event->type() == QEvent::FontChange) {
            QMetaObject::invokeMethod(this, action_, Qt::QueuedConnection);
        }
        return false;
    }

private:
    std::function<void()> action_;
};

} // namespace

void followFont(QWidget& widget, const std::function<void()>& action) {
    new FontWatch(widget, action);
    action();
}

QLabel* plainLabel(const QString& text, bool isFaint) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(isFaint ? QPalette::PlaceholderText : QPalette::WindowText);
    return label;
}

void emphasise(QWidget& widget, double factor) {
    new Emphasis(widget, factor);
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setFocusProxy(content->focusProxy());
    return area;
}

std::function<void()> coalesced(QObject* owner, std::function<void()> action) {
    return [owner, action = std::move(action), isDue = std::make_shared<bool>(false)] {
        if (!std::exchange(*isDue, true)) {
            QMetaObject::invokeMethod(
                owner,
                [action, isDue] {
                    *isDue = false;
                    action();
                },
                Qt::QueuedConnection);
        }
    };
}

NumberLabel::NumberLabel(const char* name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    // A number that changes must not make its panel change its width.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

QFont NumberLabel::fittedFont() const {
    QFont fitted = font();
    while (fitted.pointSizeF() > 2 && QFontMetrics(fitted).horizontalAdvance(text()) > width()) {
        fitted.setPointSizeF(0.95 * fitted.pointSizeF());
    }
    return fitted;
}

void NumberLabel::paintEvent(QPaintEvent* event) {
    if (const QFont fitted = fittedFont(); fitted != font()) {
        QPainter painter(this);
        painter.setFont(fitted);
        painter.drawText(rect(), static_cast<int>(alignment()) | Qt::AlignVCenter, text());
    } else {
        QLabel::paintEvent(event);
    }
}

NumberField::NumberField(double least, double most, bool isWhole)
    : least_(least), most_(most), isWhole_(isWhole) {
    connect(this, &QLineEdit::editingFinished, this, &NumberField::take);
}

void NumberField::setValue(std::optional<double> value) {
    value_ = value;
    const bool isShortWhole = isWhole_ && value && *value < 1e7;
    setText(isShortWhole
                ? QString::number(*value, 'f', 0)
                : SensorText::text(value.value_or(0)).replace("e-0", "e-").replace("e+0", "e"));
    if (!value) {
        clear();
    }
}

void NumberField::take() {
    const std::optional<double> typed = SensorText::number(text());
    const bool isCleared = text().trimmed().isEmpty() && !placeholderText().isEmpty();
    const bool isAllowed =
        typed && *typed >= least_ && *typed <= most_ && (!isWhole_ || *typed == std::floor(*typed));
    if (!isAllowed && !isCleared) {
        const QString advice = isWhole_ ? tr("Type a whole number from %1 to %2.")
                                        : tr("Type a number from %1 to %2.");
        QToolTip::showText(mapToGlobal(rect().bottomLeft()),
                           advice.arg(SensorText::text(least_), SensorText::text(most_)), this);
        setValue(value_);
    } else if (typed != value_) {
        setValue(typed);
        emit valueEdited();
    }
}

QString naturalKey(const QString& name) {
    QString key;
    for (qsizetype i = 0; i < name.size();) {
        qsizetype end = i;
        while (end < name.size() && name[end].isDigit()) {
            ++end;
        }
        key += end > i ? name.mid(i, end - i).rightJustified(12, '0') : QString(name[i].toLower());
        i = std::max(end, i + 1);
    }
    return key;
}

void makePlain(QTableView& table) {
    table.setSelectionBehavior(QTableView::SelectRows);
    table.setFrameShape(QFrame::NoFrame);
    table.setAlternatingRowColors(true);
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.verticalHeader()->hide();
    followFont(table, [&table] {
        table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 6);
    });
    // A header that highlights asks whether whole columns are selected, row by row.
    table.horizontalHeader()->setHighlightSections(false);
}

void makeSortable(QTableView& table) {
    table.horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    table.setSortingEnabled(true);
    table.setHorizontalScrollMode(QTableView::ScrollPerPixel);
    table.setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto offer = [&table](const QString& text, Qt::SortOrder order) {
        table.addAction(text, &table, [&table, order] {
            const int column = std::max(0, table.currentIndex().column());
            table.sortByColumn(column, order);
            table.selectionModel()->setCurrentIndex(table.model()->index(0, column),
                                                    QItemSelectionModel::NoUpdate);
        });
    };
    offer(QCoreApplication::translate("quadcover::Tables", "Sort This Column &Ascending"),
          Qt::AscendingOrder);
    offer(QCoreApplication::translate("quadcover::Tables", "Sort This Column &Descending"),
          Qt::DescendingOrder);
}

} // namespace quadcover
