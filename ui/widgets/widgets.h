#pragma once

// Small things that several panels need.

#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QTableView>

#include <functional>
#include <optional>

namespace quadcover {

/// Wrapping plain text, so that a name from a file can never become markup.
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, bool isFaint = false);

/// Bold, and `factor` times the application's type size, following that when it changes.
void emphasise(QWidget& widget, double factor = 1);

/// Runs `action` now, and again whenever the size of the type may have changed.
void followFont(QWidget& widget, const std::function<void()>& action);

/// Scrolls `content` when the window is too low for it.
[[nodiscard]] QScrollArea* scrolling(QWidget* content);

/// A function that runs `action` once the current event is done, however often it is called.
[[nodiscard]] std::function<void()> coalesced(QObject* owner, std::function<void()> action);

/// One line that takes the room it is given, and sets its text smaller rather than cut a number.
class NumberLabel : public QLabel {
public:
    explicit NumberLabel(const char* name);

    /// The one that the text is drawn in.
    [[nodiscard]] QFont fittedFont() const;

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// A number within a range, typed in any notation. What is out of range is refused with a tip.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    NumberField(double least, double most, bool isWhole = false);

    /// Nothing leaves the field empty, which the user may do only if it has a placeholder.
    void setValue(std::optional<double> value);
    [[nodiscard]] std::optional<double> value() const { return value_; }

signals:
    void valueEdited();

private:
    void take();

    double least_;
    double most_;
    bool isWhole_;
    std::optional<double> value_;
};

/// A key under which "Mast 9" comes before "mast 10". QCollator does that too, but only with ICU
/// and a locale other than C.
[[nodiscard]] QString naturalKey(const QString& name);

/// The look that all tables share: whole rows, stripes, no grid, and Tab leaves them.
void makePlain(QTableView& table);

/// Lets a click on a heading sort, and offers the same to the keyboard in a context menu.
void makeSortable(QTableView& table);

} // namespace quadcover
