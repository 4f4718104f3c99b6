#include "ui/window/manual_window.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QGridLayout>
#include <QImage>
#include <QKeySequence>
#include <QListWidgetItem>
#include <QPalette>
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QScrollBar>
#include <QSignalBlocker>
#include <QTextBlock>
#include <QTextBlockFormat>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextFormat>
#include <QTextFrame>
#include <QTextFrameFormat>
#include <QTextImageFormat>
#include <QTextTable>
#include <QTextTableFormat>
#include <QToolTip>

namespace quadcover {
namespace {

QString pageText(const QUrl& page) {
    QFile file(':' + page.path());
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// As Markdown's usual renderers name a heading.
QString anchorOf(const QString& heading) {
    return heading.toLower().remove(QRegularExpression(R"([^\w\- ])")).replace(' ', '-');
}

void dressTables(QTextFrame& root, const QPalette& palette) {
    for (QTextFrame* frame : root.childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(palette.mid());
            format.setCellPadding(5);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Manual"));
    const auto list = [this](const QString& title, const QUrl& page) {
        (new QListWidgetItem(title, pages_))->setData(Qt::UserRole, page);
    };
    list(QStringLiteral("QuadCover"), shown_);
    for (const QRegularExpressionMatch& row :
         QRegularExpression(R"(\n\| \[(.+?)\]\((.+?)\))").globalMatch(pageText(shown_))) {
        list(row.captured(1), shown_.resolved(row.captured(2)));
    }
    pages_->setAccessibleName(tr("Pages"));
    pages_->setSpacing(2);
    pages_->setFixedWidth(pages_->sizeHintForColumn(0) + 24);
    search_->setPlaceholderText(tr("Find"));
    search_->setAccessibleName(tr("Find in the manual"));
    search_->setFixedWidth(pages_->width());
    text_->setAccessibleName(tr("Manual"));
    text_->setOpenLinks(false);
    text_->setSearchPaths({":/manual"});
    text_->document()->setDocumentMargin(16);
    auto* grid = new QGridLayout(this);
    grid->addWidget(search_, 0, 0);
    grid->addWidget(pages_, 1, 0);
    grid->addWidget(text_, 0, 1, 2, 1);
    resize(1080, 640);

    connect(pages_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr) {
            follow(item->data(Qt::UserRole).toUrl());
        }
    });
    connect(text_, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    connect(search_, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
    addAction({}, QKeySequence::Find, search_, qOverload<>(&QWidget::setFocus));
    follow(shown_);
    pages_->setFocus();
}

bool ManualWindow::follow(const QUrl& link) {
    const QUrl page = shown_.resolved(link).adjusted(QUrl::RemoveFragment);
    const QString source = pageText(page);
    if (source.isEmpty()) {
        return false;
    }
    shown_ = page;
    page.path().endsWith(".md") ? text_->setMarkdown(source) : text_->setPlainText(source);
    dress();
    const QSignalBlocker quiet(pages_);
    for (int row = 0; row < pages_->count(); ++row) {
        if (pages_->item(row)->data(Qt::UserRole).toUrl() == page) {
            pages_->setCurrentRow(row);
        }
    }
    return !link.hasFragment() || scrollToHeading(link.fragment());
}

/// Qt lays Markdown out with no room around headings, and pictures at their full size.
void ManualWindow::dress() {
    QTextDocument& document = *text_->document();
    dressTables(*document.rootFrame(), palette());
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() > 1 ? 18 : 0);
            format.setBottomMargin(6);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(palette().alternateBase());
            format.setNonBreakableLines(false);
        }
        cursor.setBlockFormat(format);
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        if (QTextImageFormat image = cursor.charFormat().toImageFormat();
            cursor.charFormat().isImageFormat()) {
            constexpr int kWidth = 720;
            QImage scaled =
                QImage(':' + shown_.resolved(image.name()).path())
                    .scaledToWidth(qRound(kWidth * devicePixelRatioF()), Qt::SmoothTransformation);
            scaled.setDevicePixelRatio(devicePixelRatioF());
            document.addResource(QTextDocument::ImageResource, image.name(), scaled);
            image.setWidth(kWidth);
            cursor.setCharFormat(image);
        }
    }
}

bool ManualWindow::scrollToHeading(const QString& anchor) {
    const QTextDocument& document = *text_->document();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor) {
            text_->setTextCursor(QTextCursor(block));
            text_->verticalScrollBar()->setValue(
                qRound(document.documentLayout()->blockBoundingRect(block).top()));
            return true;
        }
    }
    return false;
}

void ManualWindow::findNext() {
    if (search_->text().isEmpty() || text_->find(search_->text())) {
        return;
    }
    for (int step = 1; step <= pages_->count(); ++step) {
        const QUrl page = pages_->item((pages_->currentRow() + step) % pages_->count())
                              ->data(Qt::UserRole)
                              .toUrl();
        if (pageText(page).contains(search_->text(), Qt::CaseInsensitive) && follow(page) &&
            text_->find(search_->text())) {
            return;
        }
    }
    QToolTip::showText(search_->mapToGlobal(search_->rect().bottomLeft()), tr("Not found"),
                       search_);
}

} // namespace quadcover
