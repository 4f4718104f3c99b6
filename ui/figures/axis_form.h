#pragma once

#include "core/reports/plot.h"
#include "ui/figures/plot_figure.h"
#include "ui/widgets/widgets.h"

#include <QFormLayout>

namespace quadcover {

/// The limits of a chart's two axes, as rows of a form.
class AxisForm : public QObject {
    Q_OBJECT

public:
    explicit AxisForm(QFormLayout& form);

    /// Clears the limits, and shows the rows that this plot has a use for. Null hides them all.
    void startWith(const Plot* plot);
    [[nodiscard]] AxisLimits horizontal() const {
        return {fields_[0]->value(), fields_[1]->value()};
    }
    [[nodiscard]] AxisLimits vertical() const { return {fields_[2]->value(), fields_[3]->value()}; }

signals:
    void changed();

private:
    QFormLayout& form_;
    std::array<NumberField*, 4> fields_{};
    std::array<QLayout*, 2> rows_{};
};

} // namespace quadcover
