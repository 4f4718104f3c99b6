#pragma once

#include "core/io/scene/loaded_scene.h"
#include "core/reports/report.h"
#include "quadcover/prepared_scene.h"

#include <QJsonObject>

#include <string>
#include <vector>

namespace quadcover {

/// Which planning answers `area` is to add to its answer.
struct PlanningQuestions {
    bool perSensor = false;
    bool redundant = false;
    bool gaps = false;
    std::string zoneField{};
};

class PlanningAnswers {
public:
    /// Adds what is worth a warning to `coverage`, which is that of the whole scene.
    PlanningAnswers(const PlanningQuestions& questions, const LoadedScene& loaded,
                    const PreparedScene& scene, const Options& options, Coverage& coverage);

    void addTo(QJsonObject& answer) const;
    void print() const;

private:
    std::vector<Report> reports_;
    /// One for each zone.
    std::vector<Coverage> zones_;
};

} // namespace quadcover
