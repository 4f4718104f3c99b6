#pragma once

#include "core/experiments/findings.h"
#include "core/io/scene/loaded_scene.h"

#include <QJsonObject>

#include <string>
#include <vector>

namespace quadcover {

/// Which planning figures `area` is to add to its answer.
struct PlanningQuestions {
    bool perSensor = false;
    bool redundant = false;
    bool gaps = false;
    std::string zoneField{};
};

class PlanningReport {
public:
    /// Adds what is worth a warning to `coverage`, which is that of the whole scene.
    PlanningReport(const PlanningQuestions& questions, const LoadedScene& loaded,
                   const Options& options, Coverage& coverage);

    void addTo(QJsonObject& answer) const;
    void print() const;

private:
    /// Named by their keys in JSON.
    std::vector<Table> tables_;
    /// One for each zone.
    std::vector<Coverage> zones_;
};

} // namespace quadcover
