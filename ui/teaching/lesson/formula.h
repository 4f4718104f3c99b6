#pragma once

#include <QWidget>

namespace quadcover {

/// The formula resources/formulas/`name`.svg, in the size and the colour of the text around it.
class Formula : public QWidget {
public:
    /// `spoken` says the same in plain text, for a screen reader.
    Formula(const QString& name, const QString& spoken);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QByteArray svg_;
    /// In points, for type of ten.
    QSizeF size_;
};

} // namespace quadcover
