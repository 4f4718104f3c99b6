#pragma once

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QString>
#include <QTextBrowser>
#include <QUrl>
#include <QWidget>

namespace quadcover {

/// Shows the README and the pages under docs/, which are built into the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// `link` is relative to the page shown, and may name a heading. Returns whether it leads
    /// anywhere.
    bool follow(const QUrl& link);

private:
    void dress();
    bool scrollToHeading(const QString& anchor);
    /// Goes on to the next page that has the words.
    void findNext();

    QListWidget* pages_ = new QListWidget;
    QLineEdit* search_ = new QLineEdit;
    QTextBrowser* text_ = new QTextBrowser;
    QUrl shown_{QStringLiteral("qrc:/manual/README.md")};
};

} // namespace quadcover
