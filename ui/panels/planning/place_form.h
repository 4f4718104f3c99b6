#pragma once

#include "core/reports/planning_reports.h"
#include "ui/document/document.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QJsonObject>
#include <QPushButton>

namespace quadcover {

/// The question for a placement: two of count, radius and coverage, and where sensors may go.
class PlaceForm : public QWidget {
    Q_OBJECT

public:
    explicit PlaceForm(const Document& document);

    [[nodiscard]] Sought sought() const { return static_cast<Sought>(sought_->currentIndex()); }
    [[nodiscard]] PlacementOptions options() const;
    /// As a fraction, unless the coverage is sought.
    [[nodiscard]] std::optional<double> target() const;

    void setRadius(double radius) { radius_->setValue(radius); }
    /// Fills in the field that was sought.
    void showAnswer(int count, double radius, const Coverage& coverage);

    [[nodiscard]] QJsonObject settings() const;
    /// What they do not say, or say wrongly, stays as it is.
    void restore(const QJsonObject& settings);

signals:
    void returnPressed();
    void candidatesWanted();

private:
    enum class Moving : std::uint8_t { None, Selected, Unselected, All };

    void refresh();
    [[nodiscard]] bool usesCandidates() const {
        return atCandidates_->isEnabled() && atCandidates_->isChecked();
    }

    const Document& document_;
    QFormLayout* form_ = new QFormLayout(this);
    QComboBox* sought_ = new QComboBox;
    NumberField* count_ = new NumberField(0, PlacementOptions::kMostSensors, true);
    NumberField* radius_ = new NumberField(1e-150, 1e150);
    NumberField* coverage_ = new NumberField(1e-7, 100);
    QLabel* radiusLabel_ = new QLabel;
    QLabel* coverageLabel_ = new QLabel;
    QComboBox* moving_ = new QComboBox;
    QCheckBox* atCandidates_ = new QCheckBox;
    QPushButton* chooseFile_ = new QPushButton(tr("File…"));
    QCheckBox* inside_ = new QCheckBox(tr("Keep centres inside the region"));
    QComboBox* effort_ = new QComboBox;
    NumberField* seed_ = new NumberField(0, 1e15, true);
    /// Those that the form has seen, so that new ones are used at once.
    std::shared_ptr<const LoadedScene> candidates_;
    /// The user's, while the field shows a coverage that was found.
    double targetPercent_ = 100;
};

} // namespace quadcover
